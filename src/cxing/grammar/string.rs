//! Strings, raw strings, characters and their escapes. Their values are bytes.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{tag, take_till1, take_until};
use nom::character::complete::none_of;
use nom::combinator::{opt, recognize, success};
use nom::multi::many0_count;
use nom::sequence::{preceded, terminated};

use super::trivia::space;
use crate::CommonCause::{MalformedEscape, UnclosedString};
use crate::cxing::Parsed;
use crate::form::{self, Digits, Fragment, commit, counted_digits, enclosed, judge, quoted};
use crate::{Quoted, Radix, Span};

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
    quoted("\"", recognize(many0_count(fragment('"'))))
        .map(|body| Quoted::new(&body, |body| form::decode(body, fragment('"'))))
        .parse(input)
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
    let raw = |opening, quote| {
        enclosed(opening, UnclosedString, terminated(take_until(quote), tag(quote)))
    };
    alt((raw("\\\"", "\""), raw("\\'", "'"))).map(Span::into_fragment).parse(input)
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
    let first_byte = alt((escape, none_of("'").map(first_byte_of), success(0)));
    quoted("'", terminated(first_byte, many0_count(fragment('\'')))).parse(input)
}

fn first_byte_of(character: char) -> u8 {
    let mut utf8 = [0; 4];
    character.encode_utf8(&mut utf8);
    let [first, _, _, _] = utf8;
    first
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
    let malformed = MalformedEscape(r"`\x` and two hexadecimal digits");
    let hex = commit(tag(r"\x"), malformed, counted_digits(Radix::Hexadecimal, 2, 2));
    alt((
        form::simple_escape(r#""'\abefnrtv"#).map(|ascii| ascii as u8),
        judge(hex, Digits::to_byte),
        form::octal_escape,
        form::unknown_escape,
    ))
    .parse(input)
}

/// Text or an escape, inside a literal that ends with `quote`.
pub(in crate::cxing) fn fragment<X: Clone>(
    quote: char,
) -> impl Fn(Span<'_, X>) -> Parsed<'_, Fragment<'_>, X> + Clone {
    move |input| {
        let text = take_till1(|c| c == quote || c == '\\').map(Span::into_fragment);
        alt((text.map(Fragment::Text), escape.map(Fragment::Byte))).parse(input)
    }
}

/// A string of either kind, after any spaces: what the expanded view joins to the one before it.
pub(in crate::cxing) fn adjacent_string<X: Clone>(
    input: Span<'_, X>,
) -> Parsed<'_, Quoted<'_, [u8]>, X> {
    let raw = raw_string.map(Quoted::raw);
    preceded(opt(space), alt((string, raw))).parse(input)
}
