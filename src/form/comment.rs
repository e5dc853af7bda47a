//! Comments, the rest of a line, and the byte-order mark.

use nom::branch::alt;
use nom::bytes::complete::{tag, take_until};
use nom::character::complete::anychar;
use nom::combinator::{value, verify};
use nom::error::ParseError;
use nom::sequence::terminated;
use nom::{IResult, Input as _, Parser};

use super::error::{FormError, enclosed};
use crate::text::between;
use crate::{CommonCause, Span};

/// All up to the next LF or CRLF, or the end of input. nom's `not_line_ending` refuses a lone CR.
///
/// ```
/// # use nom::{Parser, bytes::complete::tag, sequence::preceded};
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = preceded(tag("--"), form::rest_of_line).parse("-- why\r\n".into());
/// assert_eq!(result.unwrap().1, " why");
/// ```
pub fn rest_of_line<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    input: Span<'a, X>,
) -> IResult<Span<'a, X>, &'a str, E> {
    let line = match input.fragment().split_once('\n') {
        Some((line, _)) => line.strip_suffix('\r').unwrap_or(line),
        None => input.fragment(),
    };
    Ok((input.take_from(line.len()), line))
}

/// A comment from `opening` to the first `closing`. Returns the text between them.
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::block_comment("/*", "*/").parse("/* a /* b */ c".into());
/// assert_eq!(result.unwrap().1, " a /* b ");
/// ```
pub fn block_comment<'a, X: Clone, E: FormError<'a, X>>(
    opening: &'static str,
    closing: &'static str,
) -> impl Parser<Span<'a, X>, Output = &'a str, Error = E> {
    let text = terminated(take_until(closing), tag(closing)).map(Span::into_fragment);
    enclosed(opening, CommonCause::UnclosedComment, text)
}

/// A comment that may hold others, to any depth. Returns the text inside the outermost.
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::nested_comment("(*", "*)").parse("(* a (* b *) *) c".into());
/// assert_eq!(result.unwrap().1, " a (* b *) ");
/// ```
pub fn nested_comment<'a, X: Clone, E: FormError<'a, X>>(
    opening: &'static str,
    closing: &'static str,
) -> impl Parser<Span<'a, X>, Output = &'a str, Error = E> {
    let mut step = alt((value(-1, tag(closing)), value(1, tag(opening)), value(0, anychar)));
    // It counts, because recursion would overflow the stack on deep nesting.
    let text = move |inside: Span<'a, X>| {
        let (mut at, mut depth) = (inside.clone(), 1_i64);
        loop {
            let (rest, change) = step.parse(at.clone())?;
            depth += change;
            if depth == 0 || rest.len() == at.len() {
                return Ok((rest, between(&inside, &at).into_fragment()));
            }
            at = rest;
        }
    };
    enclosed(opening, CommonCause::UnclosedComment, text)
}

/// U+FEFF, but only as the first character of the source.
pub(crate) fn byte_order_mark<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    input: Span<'a, X>,
) -> IResult<Span<'a, X>, (), E> {
    value((), verify(tag("\u{FEFF}"), |mark: &Span<'a, X>| mark.location_offset() == 0))
        .parse(input)
}
