//! A ready error for the parsers of `form`, and their use over a plain `&str`.

use alloc::string::ToString;
use core::hash::{Hash, Hasher};
use core::ops::Range;

use nom::Parser;
use nom::error::{ContextError, ErrorKind, FromExternalError, ParseError};

use super::Parsed;
use super::error::FormError;
use crate::interop::closure::combinator;
use crate::interop::lifted::common_cause;
use crate::interop::reason::for_conversion_errors;
use crate::{CommonCause, Diagnostic, Language, Span};

/// Makes `parser` read a plain `&str`, and return your error type.
///
/// Your error gets the input at the fault. It also gets the [`Fault`] through nom's
/// [`FromExternalError`], and then the fault's code through [`ContextError`].
/// [Reusing single parsers](crate::docs::reuse) says more.
///
/// ```
/// use nom::{Finish, IResult, Parser};
/// use tokenom::{form::{self, reuse}, lift, spvm};
///
/// fn name(input: &str) -> IResult<&str, &str> {
///     reuse(form::identifier).parse(input)
/// }
/// fn string(input: &str) -> IResult<&str, spvm::StringLiteral<'_>> {
///     reuse(lift(spvm::string)).parse(input)
/// }
/// assert_eq!(name("max = 3"), Ok((" = 3", "max")));
/// assert_eq!(string(r#""a\yb""#).finish().unwrap_err().input, r#"\yb""#);
/// ```
pub fn reuse<'a, T, E>(
    mut parser: impl Parser<Span<'a>, Output = T, Error = Fault>,
) -> impl Parser<&'a str, Output = T, Error = E>
where
    E: ParseError<&'a str> + FromExternalError<&'a str, Fault> + ContextError<&'a str>,
{
    combinator(move |input: &'a str, ending| match ending.parse(&mut parser, Span::new(input)) {
        Ok((rest, value)) => Ok((rest.into_fragment(), value)),
        Err(error) => Err(error.map(|fault| {
            // A parser can blame a span of its own making, which need not lie in the input.
            let (at, code) = (input.get(fault.range().start..).unwrap_or(input), fault.code());
            E::add_context(at, code, E::from_external_error(at, ErrorKind::Fail, fault))
        })),
    })
}

/// A whole nom error for a parser over a [`Span`] that has no [`Language`]: a cause, and its place.
///
/// It displays as its message alone. nom's `context` and `alt` say what was expected. `map_res` gives
/// it the message of a string or of one of Rust's conversion errors, and [`lift`](crate::lift) that
/// of any [`Diagnostic`]. Only those additions allocate.
///
/// ```
/// use nom::{Finish, IResult, Parser, error::context};
/// use tokenom::{CommonCause, Span, form::{self, Fault}};
///
/// fn escape(input: Span<'_>) -> IResult<Span<'_>, char, Fault> {
///     context("an escape", form::unicode_escape).parse(input)
/// }
/// let fault = escape(Span::new("\n")).finish().unwrap_err();
/// assert_eq!(fault.to_string(), "expected an escape, found the end of the line");
///
/// let fault = escape(Span::new(r"\u{D800}")).finish().unwrap_err();
/// assert_eq!(*fault.cause(), CommonCause::InvalidCodePoint);
/// assert_eq!((fault.code(), fault.range(), fault.line()), ("invalid-code-point", 0..8, 1));
/// assert_eq!(fault.hint(), Some("use 0 to D7FF, or E000 to 10FFFF"));
/// ```
#[derive(Clone, Debug, Eq, thiserror::Error)]
#[error("{}", .0.message())]
pub struct Fault(pub(crate) Diagnostic<NoLanguage>);

/// Two faults are equal if they have the same cause, range and message.
impl PartialEq for Fault {
    fn eq(&self, other: &Self) -> bool {
        (self.cause(), self.range()) == (other.cause(), other.range())
            && self.to_string() == other.to_string()
    }
}

impl Hash for Fault {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.cause(), self.range()).hash(state);
    }
}

/// It only names the causes of a [`Fault`], which is then a diagnostic like any other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct NoLanguage;

impl Language for NoLanguage {
    type Kind = &'static str;
    type Cause = CommonCause;
    type Context = ();
    type State = ();
    const ERROR: &str = "error";

    fn token(input: Span<'_>) -> Parsed<'_, Self, Self::Kind> {
        Err(nom::Err::Error(Diagnostic::mismatch(&input)))
    }

    fn is_trivia(_: Self::Kind) -> bool {
        false
    }
}

impl Fault {
    /// What is wrong. A cause that is one language's own is [`CommonCause::Lifted`].
    pub fn cause(&self) -> &CommonCause {
        self.0.cause()
    }

    /// A name for the cause that never changes, such as `unknown-escape`.
    pub fn code(&self) -> &'static str {
        self.0.code()
    }

    /// The bytes at fault. Under [`reuse`], they count from where that parser started.
    pub fn range(&self) -> Range<usize> {
        self.0.range()
    }

    /// The line on which [`range`](Self::range) starts, from 1. It counts from the same place.
    pub fn line(&self) -> u32 {
        self.0.line()
    }

    /// How to mend the text, where the message does not make that plain.
    pub fn hint(&self) -> Option<&'static str> {
        self.0.hint()
    }
}

impl<'a, X> ParseError<Span<'a, X>> for Fault {
    #[inline]
    fn from_error_kind(input: Span<'a, X>, kind: ErrorKind) -> Self {
        Self(Diagnostic::from_error_kind(input, kind))
    }

    #[inline]
    fn append(_: Span<'a, X>, _: ErrorKind, inner: Self) -> Self {
        inner
    }

    /// Keeps the alternative that got further, or the labels of both if neither did.
    #[inline]
    fn or(self, other: Self) -> Self {
        Self(ParseError::<Span<'a, X>>::or(self.0, other.0))
    }
}

impl<X> ContextError<Span<'_, X>> for Fault {
    fn add_context(input: Span<'_, X>, label: &'static str, inner: Self) -> Self {
        Self(Diagnostic::add_context(input, label, inner.0))
    }
}

impl<'a, X> FormError<'a, X> for Fault {
    type Cause = CommonCause;

    fn from_cause(cause: CommonCause, text: Span<'a, X>) -> Self {
        Self(Diagnostic::new(cause, &text))
    }

    fn blamed(&self) -> Option<Range<usize>> {
        Some(self.range())
    }

    fn blame(&mut self, text: Span<'a, X>) {
        self.0.blame(text);
    }
}

/// Lets [`lift`](crate::lift) carry the diagnostic of any language.
impl<'a, X, L: Language> FromExternalError<Span<'a, X>, Diagnostic<L>> for Fault {
    fn from_external_error(input: Span<'a, X>, _: ErrorKind, fault: Diagnostic<L>) -> Self {
        // How a user's language wraps a common cause is unknown, but a mismatch can be tried out.
        let common = common_cause(fault.cause()).cloned().or_else(|| {
            let at = fault.range().start.checked_sub(input.location_offset())?;
            let (mismatch, _) = CommonCause::of_mismatch(&Span::new(input.get(at..)?));
            (*fault.cause() == mismatch.clone().into()).then_some(mismatch)
        });
        Self(fault.translated(common.as_ref()))
    }
}

// One `impl` for all errors would collide with the one above.
macro_rules! from_map_res {
    ($($error:ty),*) => {$(
        /// Lets `map_res` work: the parser declines, with this error's message.
        impl<'a, X> FromExternalError<Span<'a, X>, $error> for Fault {
            fn from_external_error(input: Span<'a, X>, kind: ErrorKind, error: $error) -> Self {
                Self(Diagnostic::from_external_error(input, kind, error))
            }
        }
    )*};
}

for_conversion_errors!(from_map_res);
