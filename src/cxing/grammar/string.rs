//! Strings, raw strings, characters and their escapes. Their values are bytes.

use alloc::borrow::Cow;

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{tag, take_until};
use nom::combinator::opt;
use nom::sequence::{delimited, preceded};

use super::trivia::space;
use crate::CommonCause::{UnclosedCharacter, UnclosedString};
use crate::cxing::Parsed;
use crate::form::{self, Quotes, unclosed};
use crate::{Quoted, Span};

pub(in crate::cxing) const DOUBLE_QUOTES: Quotes = Quotes::new("\"", "\"");
pub(in crate::cxing) const SINGLE_QUOTES: Quotes =
    Quotes::new("'", "'").unclosed_as(UnclosedCharacter);

/// A string. It may hold line breaks and any other character.
///
/// ```text
/// string = '"' ~ ([^"\] | escape)* '"'
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(*cxing::string(Span::new(r#""\e[0m\xFF""#)).unwrap().1.decode(), *b"\x1B[0m\xFF");
/// ```
pub fn string<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Quoted<'_, [u8]>, X> {
    DOUBLE_QUOTES
        .string(escape)
        .map(|body| Quoted::new(body, |it| form::decode(it, escape)))
        .parse(input)
}

/// A string without escapes, in either kind of quote.
///
/// ```text
/// raw_string = '\"' ~ [^"]* '"' | "\'" ~ [^']* "'"
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(cxing::raw_string(Span::new(r#"\'"\w+"'"#)).unwrap().1, r#""\w+""#);
/// ```
pub fn raw_string<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let raw = |opening, quote| {
        let closed = delimited(tag(opening), take_until(quote), tag(quote));
        alt((closed, unclosed(UnclosedString, tag(opening))))
    };
    alt((raw("\\\"", "\""), raw("\\'", "'"))).map(Span::into_fragment).parse(input)
}

/// A character literal. Its value is its first byte, or 0 if it is empty.
///
/// ```text
/// character = "'" ~ ([^'\] | escape)* "'"
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(cxing::character(Span::new(r"'\377'")).unwrap().1, 255);
/// ```
pub fn character<X: Clone>(input: Span<'_, X>) -> Parsed<'_, u8, X> {
    SINGLE_QUOTES.string(escape).map(first_byte).parse(input)
}

fn first_byte(body: &str) -> u8 {
    let mut utf8 = [0; 4];
    body.chars().next().unwrap_or('\0').encode_utf8(&mut utf8);
    let [first, _, _, _] = utf8;
    escape(Span::new(body)).map_or(first, |(_, byte)| byte)
}

/// An escape, which stands for one byte.
///
/// ```text
/// escape = "\" ["'\abefnrtv] | hex_escape | octal_escape
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(cxing::escape(Span::new(r"\101")).unwrap().1, b'A');
/// ```
pub fn escape<X: Clone>(input: Span<'_, X>) -> Parsed<'_, u8, X> {
    alt((
        form::simple_escape(r#""'\abefnrtv"#).map(|ascii| ascii as u8),
        form::hex_escape,
        form::octal_escape,
        form::unknown_escape,
    ))
    .parse(input)
}

/// A string of either kind, after any spaces: what the expanded view joins to the one before it.
pub(in crate::cxing) fn adjacent_string<X: Clone>(
    input: Span<'_, X>,
) -> Parsed<'_, Quoted<'_, [u8]>, X> {
    let raw = raw_string.map(|body| Quoted::new(body, |body| Cow::Borrowed(body.as_ref())));
    preceded(opt(space), alt((string, raw))).parse(input)
}
