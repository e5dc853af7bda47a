//! String literals: `"…"` and `q'…'`.

use alloc::borrow::Cow;

use nom::Parser;
use nom::branch::alt;
use nom::combinator::eof;
use nom::sequence::terminated;

use super::escape::{byte_escape, raw_escape_in};
use super::{Edition, Parsed, Parts, expansion, unicode_escape};
use crate::form::quoted::{self, InnerQuote, Piece, Quotes, text_until, unescaped};
use crate::form::{escape, symbol};
use crate::span::bytes;
use crate::{Quoted, Span};

pub(super) const DOUBLE_QUOTES: Quotes = Quotes::string("\"", InnerQuote::Backslashed);
pub(super) const SINGLE_QUOTES: Quotes = Quotes::string("q'", InnerQuote::Backslashed);

/// A valid string in double quotes, which may hold variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct StringLiteral<'a> {
    pub(super) body: &'a str,
    pub(super) start: usize,
    pub(super) line: u32,
}

impl<'a> StringLiteral<'a> {
    /// The text between the quotes.
    pub fn as_written(self) -> &'a str {
        self.body
    }

    /// The bytes of the string, or `None` if it holds a variable.
    pub fn constant(self) -> Option<Cow<'a, [u8]>> {
        (!self.has_variable()).then(|| decode(self.body))
    }

    /// Text and expansions in turn. The first and the last part are text, even if it is empty.
    pub fn parts(self) -> Parts<'a> {
        Parts::new(self)
    }

    pub(super) fn has_variable(self) -> bool {
        self.body.contains('$') && self.parts().nth(1).is_some()
    }
}

/// A string in double quotes, in the default edition. It may span lines.
///
/// ```text
/// string = '"' (text | escape | expansion)* "$"? '"'
/// escape = simple_escape | "\$" | octal_escape | hex_escape | unicode_escape | raw_escape
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// let (_, literal) = spvm::string(Span::new(r#""\x41\N{U+E9}\n""#))?;
/// assert_eq!(literal.constant().unwrap(), "Aé\n".as_bytes());
///
/// let (_, literal) = spvm::string(Span::new(r#""Hello, $name!""#))?;
/// assert!(literal.parts().map(|part| part.text()).eq(["Hello, ", "$name", "!"]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn string<X: Clone>(input: Span<'_, X>) -> Parsed<'_, StringLiteral<'_>, X> {
    string_in(Edition::default())(input)
}

/// [`string`] for one edition.
///
/// ```
/// # use tokenom::{Span, spvm::{self, Edition}};
/// assert!(spvm::string_in(Edition::E2025)(Span::new(r#""\Q""#)).is_err());
/// ```
#[inline(always)]
pub fn string_in<X: Clone>(
    edition: Edition,
) -> impl Fn(Span<'_, X>) -> Parsed<'_, StringLiteral<'_>, X> {
    #[inline(always)]
    move |input| {
        let (rest, body) = DOUBLE_QUOTES.literal(move |body| element(edition, body), input)?;
        let (start, line) = (body.location_offset(), body.location_line());
        Ok((rest, StringLiteral { body: body.into_fragment(), start, line }))
    }
}

/// A string without variables, in which only `\'` and `\\` are escapes. It may span lines.
///
/// ```text
/// single_quoted_string = "q'" (text | "\'" | "\\")* "'"
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::single_quoted_string(Span::new(r"q'$5 \\ day'"))?.1.decode(), r"$5 \ day");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn single_quoted_string<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Quoted<'_, str>, X> {
    let (rest, body) = SINGLE_QUOTES.literal(single_quoted_piece, input)?;
    Ok((rest, Quoted::new(&body, |body| quoted::decode_text(body, single_quoted_piece))))
}

pub(super) fn single_quoted_piece(input: Span<'_>) -> Parsed<'_, Piece<'_>> {
    alt((unescaped, escape::simple(r"'\").map(Piece::Byte), escape::unknown)).parse(input)
}

/// A stretch of the inside of a string in double quotes.
#[derive(Clone, Copy)]
pub(super) enum Element<'a> {
    Constant,
    /// Its text, and the rest of the string from its `$` on.
    Expansion(&'a str, Span<'a>),
}

#[inline]
pub(super) fn element(edition: Edition, input: Span<'_>) -> Parsed<'_, Element<'_>> {
    match bytes(&input) {
        [b'$', _, ..] => {
            expansion(input).map(|(rest, text)| (rest, Element::Expansion(text, input)))
        }
        _ => piece(edition, input).map(|(rest, _)| (rest, Element::Constant)),
    }
}

#[inline]
fn piece(edition: Edition, input: Span<'_>) -> Parsed<'_, Piece<'_>> {
    match bytes(&input) {
        [b'\\', ..] => alt((
            alt((escape::simple("$"), byte_escape)).map(Piece::Byte),
            unicode_escape.map(Piece::Char),
            (|input| raw_escape_in(edition, input)).map(Piece::Text),
            escape::unknown,
        ))
        .parse(input),
        [b'$', ..] => terminated(symbol("$"), eof).map(Piece::Text).parse(input),
        _ => text_until([b'\\', b'$'], input),
    }
}

/// The bytes of text and escapes that some edition has accepted.
pub(super) fn decode(text: &str) -> Cow<'_, [u8]> {
    quoted::decode_bytes(text, |input| piece(Edition::LATEST, input))
}
