//! Comments, the rest of a line, and the byte-order mark.

use nom::branch::alt;
use nom::bytes::complete::tag;
use nom::character::complete::anychar;
use nom::combinator::{value, verify};
use nom::error::ParseError;
use nom::sequence::preceded;
use nom::{IResult, Parser};

use super::error::{FormError, unclosed};
use super::leaf::{after, decline, skip};
use crate::text::{between, count_newlines};
use crate::{CommonCause, Span};

/// All up to the next LF or CRLF, or the end of input. nom's `not_line_ending` refuses a lone CR.
///
/// ```text
/// rest_of_line = ((?! line_ending) ANY)*
/// ```
///
/// ```
/// # use nom::{Parser, bytes::complete::tag, sequence::preceded};
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = preceded(tag("--"), form::rest_of_line).parse("-- why\r\n".into());
/// assert_eq!(result.unwrap().1, " why");
/// ```
#[inline]
pub fn rest_of_line<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    input: Span<'a, X>,
) -> IResult<Span<'a, X>, &'a str, E> {
    let text = *input.fragment();
    let line = memchr::memchr(b'\n', text.as_bytes()).map(|newline| &text[..newline]);
    let line = line.map_or(text, |line| line.strip_suffix('\r').unwrap_or(line));
    Ok((skip(&input, (line.len(), 0)), line))
}

/// A comment from `opening` to the first `closing`. Returns the text between them.
///
/// ```text
/// block_comment(opening, closing) = opening ~ ((?! closing) ANY)* closing
/// ```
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
    let closed = move |input: Span<'a, X>| {
        let Some(inside) = after(opening, &input) else { return Err(decline(input)) };
        let length = memchr::memmem::find(inside.as_bytes(), closing.as_bytes());
        let Some(length) = length else { return Err(decline(input)) };
        let whole = &inside.as_bytes()[..length + closing.len()];
        Ok((skip(&inside, (whole.len(), count_newlines(whole))), &inside.fragment()[..length]))
    };
    alt((closed, unclosed(CommonCause::UnclosedComment, tag(opening))))
}

/// A comment that may hold others, to any depth. Returns the text inside the outermost.
///
/// ```text
/// nested_comment(opening, closing) = opening ~ (nested_comment(opening, closing)
///                                  | (?! opening | closing) ANY)* closing
/// ```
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
    // The longer is tried first, since it may start with the other, as `%{` does with `%`.
    let mut marks = [(closing, -1), (opening, 1)];
    marks.sort_by_key(|(mark, _)| core::cmp::Reverse(mark.len()));
    let mut step =
        alt((alt(marks.map(|(mark, change)| value(change, tag(mark)))), value(0, anychar)));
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
    alt((preceded(tag(opening), text), unclosed(CommonCause::UnclosedComment, tag(opening))))
}

/// U+FEFF, but only as the first character of the source.
///
/// ```text
/// byte_order_mark = U+FEFF   ; at the start of the source
/// ```
///
/// ```
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::byte_order_mark(Span::new("\u{FEFF}a"));
/// assert_eq!(*result.unwrap().0, "a");
/// ```
pub fn byte_order_mark<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    input: Span<'a, X>,
) -> IResult<Span<'a, X>, (), E> {
    value((), verify(tag("\u{FEFF}"), |mark: &Span<'a, X>| mark.location_offset() == 0))
        .parse(input)
}
