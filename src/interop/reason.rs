//! The errors that nom's `map_res`, and [`lift`](crate::lift), can hand to one of ours.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::string::String;
use core::any::Any;
use core::error::Error;
use core::fmt::Display;

use nom::error::ErrorKind;

use crate::{Catalogued, Diagnostic, Language, Span, SyntaxError};

/// What nom's `map_res` may fail with, if the parser's error is a [`Diagnostic`], a
/// [`Fault`](crate::form::Fault) or a [`SyntaxError`]. Its `Display` becomes the message.
///
/// A [`Catalogued`] cause keeps its code and its hint, and a `SyntaxError` stays whole in another.
/// Anything else has the code `invalid-value`. That goes for a diagnostic too, since its place is
/// one in other text.
///
/// ```
/// use nom::{Finish, IResult, Parser, character::complete::digit1};
/// use tokenom::{Reason, Span, form::Fault};
///
/// #[derive(Debug, thiserror::Error)]
/// #[error("this port is taken")]
/// struct Taken;
///
/// impl Reason for Taken {}
///
/// let result: IResult<_, (), Fault> = digit1.map_res(|_| Err(Taken)).parse(Span::new("8080/tcp"));
/// let fault = result.finish().unwrap_err();
/// assert_eq!((fault.code(), fault.range()), ("invalid-value", 0..4));
/// assert_eq!(fault.to_string(), "this port is taken");
/// ```
#[diagnostic::on_unimplemented(
    message = "tokenom cannot take the message of `{Self}`",
    note = "for a type of your own, add `impl tokenom::Reason for {Self} {{}}`",
    note = "otherwise turn the error into a `String`, or use `map_opt` if it has no message"
)]
pub trait Reason: Display {
    /// The diagnostic for the value at `input`. The `kind` is `Fail` under `lift`.
    #[doc(hidden)]
    fn to_diagnostic<L: Language, X>(
        &self,
        input: &Span<'_, X>,
        _kind: ErrorKind,
    ) -> Diagnostic<L> {
        Diagnostic::invalid_value(self, input)
    }

    #[doc(hidden)]
    fn to_syntax_error<L: Language>(&self) -> Option<SyntaxError<L>> {
        None
    }
}

macro_rules! by_their_message {
    ($($error:ty),*) => { $(impl Reason for $error {})* };
}

by_their_message! {
    &str, String, Cow<'_, str>, Box<dyn Error + '_>, Box<dyn Error + Send + Sync + '_>,
    core::num::ParseIntError, core::num::ParseFloatError, core::num::TryFromIntError,
    core::char::ParseCharError, core::char::CharTryFromError, core::char::TryFromCharError,
    core::str::ParseBoolError, core::str::Utf8Error, alloc::string::FromUtf8Error,
    core::net::AddrParseError, core::array::TryFromSliceError, core::convert::Infallible
}

#[diagnostic::do_not_recommend]
impl<C: Catalogued + Display + 'static> Reason for C {
    fn to_diagnostic<L: Language, X>(&self, input: &Span<'_, X>, _: ErrorKind) -> Diagnostic<L> {
        Diagnostic::refusing_value(self, input)
    }
}

impl<M: Language> Reason for Diagnostic<M> {
    fn to_diagnostic<L: Language, X>(&self, input: &Span<'_, X>, kind: ErrorKind) -> Diagnostic<L> {
        match kind {
            ErrorKind::Fail => self.translated(),
            _ => Diagnostic::invalid_value(&self.message(), input),
        }
    }
}

impl<M: Language> Reason for SyntaxError<M> {
    fn to_diagnostic<L: Language, X>(&self, input: &Span<'_, X>, _: ErrorKind) -> Diagnostic<L> {
        Diagnostic::invalid_value(&self.message(), input)
    }

    fn to_syntax_error<L: Language>(&self) -> Option<SyntaxError<L>> {
        (self as &dyn Any).downcast_ref().cloned()
    }
}

/// nom's own error has no message for a person. Under `lift`, it has a place.
impl<Y> Reason for nom::error::Error<Span<'_, Y>> {
    fn to_diagnostic<L: Language, X>(&self, input: &Span<'_, X>, kind: ErrorKind) -> Diagnostic<L> {
        match kind {
            ErrorKind::Fail => Diagnostic::mismatch(&self.input),
            _ => Diagnostic::mismatch(input),
        }
    }
}
