//! A ready error for the parsers of `form`, and their use over a plain `&str`.

use nom::Parser;
use nom::error::{ContextError, ErrorKind, FromExternalError, ParseError};

use super::Parsed;
use crate::interop::closure::combinator;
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
            let fault = fault.in_text_of_length(input.len());
            E::add_context(at, code, E::from_external_error(at, ErrorKind::Fail, fault))
        })),
    })
}

/// The error for a parser over a [`Span`] that has no [`Language`]: a [`Diagnostic`] whose cause is a
/// [`CommonCause`]. It is always an error, and displays as its message alone.
///
/// nom's `context` and `alt` say what was expected, and `map_res` takes a [`Reason`](crate::Reason).
/// Under [`reuse`], its ranges and its line count from where that parser started.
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
pub type Fault = Diagnostic<NoLanguage>;

/// It only names the causes of a [`Fault`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NoLanguage;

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
