//! A ready error for the parsers of `form`, and their use over a plain `&str`.

use alloc::boxed::Box;
use alloc::string::ToString;
use core::fmt::Display;
use core::ops::Range;

use nom::Parser;
use nom::error::{ContextError, ErrorKind, FromExternalError, ParseError};

use super::error::FormError;
use crate::interop::closure::combinator;
use crate::interop::lifted::common_cause;
use crate::text::{is_further, range_of};
use crate::{Catalogued, CommonCause, Diagnostic, Language, Span};

/// Makes `parser` read a plain `&str`, and return your error type.
///
/// Your error gets the input at the fault. It also gets the [`Fault`] through nom's
/// [`FromExternalError`], and then the fault's code through [`ContextError`].
/// [Reusing single parsers](crate::docs::reuse) builds a whole parser in this way.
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
            let (at, code) = (input.get(fault.range.start..).unwrap_or(input), fault.code());
            E::add_context(at, code, E::from_external_error(at, ErrorKind::Fail, fault))
        })),
    })
}

/// An error for the parsers of `form` that knows no language: a cause, and the bytes at fault.
///
/// It displays as its message alone. [`lift`](crate::lift) makes one of any [`Diagnostic`]. Only
/// that can allocate, and only for a message that no [`CommonCause`] has.
///
/// ```
/// use nom::{Finish, IResult};
/// use tokenom::{CommonCause, Span, form::{self, Fault}};
///
/// let result: IResult<_, _, Fault> = form::unicode_escape(Span::new(r"\u{D800}"));
/// let fault = result.finish().unwrap_err();
/// assert_eq!(*fault.cause(), CommonCause::InvalidCodePoint);
/// assert_eq!((fault.code(), fault.range()), ("invalid-code-point", 0..8));
/// assert_eq!(fault.to_string(), "this escape is not a Unicode scalar value");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[error("{}", self.message())]
pub struct Fault {
    cause: CommonCause,
    range: Range<usize>,
    /// The message of a lifted diagnostic, unless the cause says the same.
    lifted_message: Option<Box<str>>,
}

impl Fault {
    /// What is wrong. A cause that is one language's own is [`CommonCause::Lifted`].
    pub fn cause(&self) -> &CommonCause {
        &self.cause
    }

    /// A name for the cause that never changes, such as `unknown-escape`.
    pub fn code(&self) -> &'static str {
        self.cause.entry().code
    }

    /// The bytes at fault. Under [`reuse`], they count from where that parser started.
    pub fn range(&self) -> Range<usize> {
        self.range.clone()
    }

    fn message(&self) -> &dyn Display {
        self.lifted_message.as_ref().map_or(&self.cause, |message| message)
    }
}

impl<'a, X> ParseError<Span<'a, X>> for Fault {
    #[inline]
    fn from_error_kind(input: Span<'a, X>, _: ErrorKind) -> Self {
        let (cause, range) = CommonCause::of_mismatch(&input);
        Self { cause, range, lifted_message: None }
    }

    #[inline]
    fn append(_: Span<'a, X>, _: ErrorKind, inner: Self) -> Self {
        inner
    }

    /// Keeps the alternative that got further.
    #[inline]
    fn or(self, other: Self) -> Self {
        if is_further(other.range(), self.range()) { other } else { self }
    }
}

impl<'a, X> FormError<'a, X> for Fault {
    type Cause = CommonCause;

    fn from_cause(cause: CommonCause, text: Span<'a, X>) -> Self {
        Self { cause, range: range_of(&text), lifted_message: None }
    }

    fn blamed(&self) -> Option<Range<usize>> {
        Some(self.range())
    }

    fn blame(&mut self, text: Span<'a, X>) {
        self.range = range_of(&text);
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
        let has_own_message = common.is_none() || fault.is_reworded();
        Self {
            lifted_message: has_own_message.then(|| fault.message().to_string().into()),
            cause: common.unwrap_or(CommonCause::Lifted(fault.code())),
            range: fault.range(),
        }
    }
}
