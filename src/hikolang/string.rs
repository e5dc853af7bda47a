//! Strings, raw strings, characters and their escapes.

use alloc::borrow::Cow;
use alloc::string::ToString;

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::take_while;
use nom::character::complete::none_of;
use nom::sequence::delimited;

use super::{Cause, Diagnostic, Parsed};
use crate::form::escape::{self as shared, introduced};
use crate::form::quoted::{self, InnerQuote, Piece, Quotes, unescaped};
use crate::form::symbol;
use crate::{Quoted, Span};

pub(super) const STRING: Quotes = Quotes::string("\"", InnerQuote::Backslashed);

/// A string. It may span lines, and keeps its line breaks as written.
///
/// ```text
/// string = '"' (text | escape)* '"'
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::string(Span::new(r#""\u{3C0}\t\N{snowman}""#))?.1.decode(), "π\t☃");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn string<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Quoted<'_, str>, X> {
    let (rest, body) = STRING.literal(piece, input)?;
    Ok((rest, Quoted::new(&body, |body| quoted::decode_text(body, piece))))
}

/// A string without escapes, in which a quote is written twice.
///
/// ```text
/// raw_string = 'r"' ([^"] | '""')* '"'
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::raw_string(Span::new(r#"r"""\d""""#))?.1.decode(), r#""\d""#);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn raw_string<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Quoted<'_, str>, X> {
    fn undouble(body: &str) -> Cow<'_, str> {
        if body.contains('"') { body.replace("\"\"", "\"").into() } else { body.into() }
    }
    let (rest, body) = Quotes::string("r\"", InnerQuote::Doubled).body(input)?;
    Ok((rest, Quoted::new(&body, undouble)))
}

/// A character literal, which holds exactly one code point.
///
/// ```text
/// character = "'" (escape | any character) "'"
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::character(Span::new("'🦀'"))?.1, '🦀');
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn character<X: Clone>(input: Span<'_, X>) -> Parsed<'_, char, X> {
    quoted::character(alt((none_of("\\"), escape)), input)
}

/// An escape. A name is a character's Unicode name or one of its aliases, in any case.
///
/// ```text
/// escape = "\" (['"\abfnrtv0] | "u{" digit(16)+ "}" | "N{" name "}")
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::escape(Span::new(r"\N{EURO SIGN}"))?.1, '€');
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn escape<X: Clone>(input: Span<'_, X>) -> Parsed<'_, char, X> {
    let expected = r"`\u{`, hexadecimal digits and `}`";
    alt((
        shared::simple(r#"'"\abfnrtv0"#).map(char::from),
        shared::scalar_value(introduced(r"\u", expected, shared::code_point("{"))),
        named_escape,
        shared::unknown,
    ))
    .parse(input)
}

fn named_escape<X: Clone>(input: Span<'_, X>) -> Parsed<'_, char, X> {
    let name = take_while(|c: char| c.is_ascii_alphanumeric() || matches!(c, ' ' | '-' | '_'));
    let braced = delimited(symbol("{"), name, symbol("}"));
    let expected = r"`\N{`, the name of a character and `}`";
    let (rest, name) = introduced(r"\N", expected, braced).parse(input.clone())?;
    match character_named(&name) {
        Some(character) => Ok((rest, character)),
        None => Diagnostic::between(Cause::UnknownCharacterName, &input, &rest).fail(),
    }
}

/// `unicode_names2` ignores spaces, hyphens and underscores besides case, so its answer is checked.
fn character_named(name: &str) -> Option<char> {
    // The crate also panics on a leading hyphen in a debug build.
    let is_word = |word: &str| word.contains(|c: char| c.is_ascii_alphanumeric());
    if name.starts_with('-') || name.contains('_') || !name.split(' ').all(is_word) {
        return None;
    }
    let character = unicode_names2::character(name)?;
    let official = unicode_names2::name(character).map(|name| name.to_string()).unwrap_or_default();
    let is_alias = !letters(&official).eq(letters(name));
    (is_alias || official.eq_ignore_ascii_case(name)).then_some(character)
}

fn letters(name: &str) -> impl Iterator<Item = u8> {
    name.bytes().filter(u8::is_ascii_alphanumeric).map(|letter| letter.to_ascii_uppercase())
}

pub(super) fn piece(input: Span<'_>) -> Parsed<'_, Piece<'_>> {
    alt((unescaped, escape.map(Piece::Char))).parse(input)
}
