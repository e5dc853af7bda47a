//! Calling tokenom's parsers from a parser that has its own error type, or reads a plain `&str`.

use nom::Parser;
use nom::error::{ErrorKind, FromExternalError, ParseError};

use crate::Span;
use crate::interop::closure::combinator;

/// Gives a parser your error type, through nom's [`FromExternalError`].
///
/// A parser that declined still declines, and one that failed for good still fails for good.
/// Your error gets the input at which the parser started, and the parser's own error. If it is
/// the [`Diagnostic`](crate::Diagnostic) of your own language, a fault from one of our languages
/// keeps its code, its message, its place and the extent of its lexeme.
///
/// ```
/// use nom::{IResult, Parser, character::complete::char, multi::separated_list1};
/// use tokenom::{Span, lift, spvm};
///
/// // This returns nom's default error, not tokenom's.
/// fn list(input: Span<'_>) -> IResult<Span<'_>, Vec<i64>> {
///     separated_list1(char(','), lift(spvm::integer).map(i64::from)).parse(input)
/// }
/// assert_eq!(list(Span::new("1,0x10,-0b11")).unwrap().1, [1, 16, -3]);
/// assert!(matches!(list(Span::new("1,0x")), Err(nom::Err::Failure(_))));
/// ```
pub fn lift<I, P, E>(mut parser: P) -> impl Parser<I, Output = P::Output, Error = E>
where
    I: Clone,
    P: Parser<I>,
    E: ParseError<I> + FromExternalError<I, P::Error>,
{
    combinator(move |input: I, ending| {
        ending.parse(&mut parser, input.clone()).map_err(|error| {
            error.map(|inner| E::from_external_error(input, ErrorKind::Fail, inner))
        })
    })
}

/// Makes a form a parser over a plain `&str`, with your error type, as [`lift`] does.
///
/// The form takes the text for a whole source, so the places in its error count from there.
///
/// ```
/// use nom::{IResult, Parser, character::complete::char, multi::separated_list1};
/// use tokenom::{on_str, spvm};
///
/// fn list(input: &str) -> IResult<&str, Vec<i64>> {
///     separated_list1(char(','), on_str(spvm::integer).map(i64::from)).parse(input)
/// }
/// assert_eq!(list("1,0x10;"), Ok((";", vec![1, 16])));
/// ```
pub fn on_str<'a, P, E>(mut form: P) -> impl Parser<&'a str, Output = P::Output, Error = E>
where
    P: Parser<Span<'a>>,
    E: ParseError<&'a str> + FromExternalError<&'a str, P::Error>,
{
    combinator(move |input, ending| match ending.parse(&mut form, Span::new(input)) {
        Ok((rest, value)) => Ok((rest.into_fragment(), value)),
        Err(error) => Err(error.map(|inner| E::from_external_error(input, ErrorKind::Fail, inner))),
    })
}
