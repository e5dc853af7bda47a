//! Strings, raw strings, characters and their escapes. Their values are bytes.

use alloc::borrow::Cow;

use nom::Parser;
use nom::branch::alt;
use nom::combinator::opt;
use nom::sequence::preceded;

use super::{Parsed, space};
use crate::form::escape::{self as shared, counted_digits, introduced};
use crate::form::quoted::{self, InnerQuote, Piece, Quotes, unescaped};
use crate::{CommonCause, Quoted, Radix, Span};

pub(super) const STRING: Quotes = Quotes::string("\"", InnerQuote::Backslashed);
pub(super) const CHARACTER: Quotes = Quotes {
    unclosed: CommonCause::UnclosedCharacter,
    ..Quotes::string("'", InnerQuote::Backslashed)
};

/// A string. It may hold line breaks and any other character.
///
/// ```text
/// string = '"' (text | escape)* '"'
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(*cxing::string(Span::new(r#""\e[0m\xFF""#))?.1.decode(), *b"\x1B[0m\xFF");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn string<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Quoted<'_, [u8]>, X> {
    STRING.literal(piece, input).map(|(rest, body)| (rest, Quoted::new(&body, decode)))
}

/// A string without escapes, in either kind of quote.
///
/// ```text
/// raw_string = '\"' [^"]* '"' | "\'" [^']* "'"
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(cxing::raw_string(Span::new(r#"\'"\w+"'"#))?.1, r#""\w+""#);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn raw_string<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let raw = |opening| move |input| Quotes::string(opening, InnerQuote::Impossible).body(input);
    alt((raw("\\\""), raw("\\'"))).map(Span::into_fragment).parse(input)
}

/// A character literal. Its value is its first byte, or 0 if it is empty.
///
/// ```text
/// character = "'" (text | escape)* "'"
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(cxing::character(Span::new(r"'\377'"))?.1, 255);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn character<X: Clone>(input: Span<'_, X>) -> Parsed<'_, u8, X> {
    let (rest, body) = CHARACTER.literal(piece, input)?;
    Ok((rest, first_byte(body).map_or(0, |(byte, _)| byte)))
}

/// The first byte of a valid body, and how many bytes of source it takes.
pub(super) fn first_byte(body: Span<'_>) -> Option<(u8, usize)> {
    match escape(body) {
        Ok((rest, byte)) => Some((byte, body.len() - rest.len())),
        Err(_) => body.bytes().next().map(|byte| (byte, 1)),
    }
}

/// An escape, which stands for one byte.
///
/// ```text
/// escape = "\" (["'\abefnrtv] | "x" digit(16){2} | digit(8){1,3})
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(cxing::escape(Span::new(r"\101"))?.1, b'A');
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn escape<X: Clone>(input: Span<'_, X>) -> Parsed<'_, u8, X> {
    let expected = r"`\x` and two hexadecimal digits";
    let hex = introduced(r"\x", expected, counted_digits(Radix::Hexadecimal, 2, 2));
    alt((shared::simple(r#""'\abefnrtv"#), shared::byte(hex), shared::octal(), shared::unknown))
        .parse(input)
}

pub(super) fn piece(input: Span<'_>) -> Parsed<'_, Piece<'_>> {
    alt((unescaped, escape.map(Piece::Byte))).parse(input)
}

fn decode(body: &str) -> Cow<'_, [u8]> {
    quoted::decode_bytes(body, piece)
}

/// A string of either kind, after any spaces: what the expanded view joins to the one before it.
pub(super) fn adjacent_string<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Quoted<'_, [u8]>, X> {
    let raw = raw_string.map(|text| Quoted::new(text, |text| text.as_bytes().into()));
    preceded(opt(space), alt((string, raw))).parse(input)
}
