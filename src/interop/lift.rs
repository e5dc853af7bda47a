//! Calling tokenom's parsers from a parser that has its own error type.

use nom::Parser;
use nom::error::{ErrorKind, FromExternalError, ParseError};

use crate::interop::closure::combinator;

/// Gives a parser your error type, through nom's [`FromExternalError`].
///
/// A parser that declined still declines, and one that failed for good still fails for good.
/// Your error gets the input at which the parser started, and the parser's own error. If it is
/// a [`Fault`](crate::form::Fault) or the [`Diagnostic`](crate::Diagnostic) of any language, another
/// of those keeps its code, its message, its place and the extent of its lexeme.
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
