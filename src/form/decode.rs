//! The value of text that holds escapes.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;

use nom::Parser;

use crate::Span;

/// What an escape stands for. A `u8`, a `char` and a `&str` convert into it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Unescaped<'a> {
    /// One byte.
    Byte(u8),
    /// A number of up to 31 bits in the pattern of UTF-8, even if it is no Unicode scalar value.
    CodePoint(u32),
    /// Any text, or none.
    Text(&'a str),
}

/// The bytes of the inside of a valid string, in which each backslash starts an `escape`.
///
/// They borrow from `body` unless it has one. A backslash that `escape` refuses stays as it is.
///
/// ```
/// # use tokenom::{form, spvm};
/// assert_eq!(*form::decode(r"a\xFF", spvm::hex_escape), *b"a\xFF");
/// ```
pub fn decode<'a>(
    body: &'a str,
    mut escape: impl Parser<Span<'a>, Output: Into<Unescaped<'a>>>,
) -> Cow<'a, [u8]> {
    let (mut bytes, mut rest) = (Vec::new(), body);
    while let Some(backslash) = memchr::memchr(b'\\', rest.as_bytes()) {
        let (text, escaped) = rest.split_at(backslash);
        bytes.reserve(rest.len());
        bytes.extend_from_slice(text.as_bytes());
        let (after, value) = match escape.parse_complete(Span::new(escaped)) {
            Ok((after, value)) if after.len() < escaped.len() => (*after.fragment(), value.into()),
            _ => (&escaped[1..], Unescaped::Byte(b'\\')),
        };
        value.append_to(&mut bytes);
        rest = after;
    }
    if rest.len() == body.len() {
        return body.as_bytes().into();
    }
    bytes.extend_from_slice(rest.as_bytes());
    bytes.into()
}

/// [`decode`] for a language whose strings are text. A byte is the character of that number, as in
/// JavaScript and Python. A code point that is no character becomes U+FFFD.
///
/// ```
/// # use tokenom::{form, spvm};
/// assert_eq!(form::decode_text(r"caf\xE9", spvm::hex_escape), "café");
/// ```
pub fn decode_text<'a>(
    body: &'a str,
    escape: impl Parser<Span<'a>, Output: Into<Unescaped<'a>>>,
) -> Cow<'a, str> {
    let as_text = escape.map(|value| match value.into() {
        Unescaped::Byte(byte) => char::from(byte).into(),
        Unescaped::CodePoint(number) => char::from_u32(number).unwrap_or('\u{FFFD}').into(),
        text => text,
    });
    match decode(body, as_text) {
        Cow::Borrowed(_) => body.into(),
        Cow::Owned(bytes) => String::from_utf8(bytes).expect("each piece is text").into(),
    }
}

impl Unescaped<'_> {
    #[inline]
    fn append_to(self, bytes: &mut Vec<u8>) {
        match self {
            Self::Byte(byte) => bytes.push(byte),
            Self::Text(text) => bytes.extend_from_slice(text.as_bytes()),
            Self::CodePoint(ascii @ ..0x80) => bytes.push(ascii as u8),
            Self::CodePoint(number) => {
                // Each further byte holds six bits, and takes one from the first.
                let further = ((number.ilog2() - 1) / 5).min(5);
                bytes.push(!(0x7F >> further) | (number >> (6 * further)) as u8);
                bytes.extend((0..further).rev().map(|at| 0x80 | (number >> (6 * at)) as u8 & 0x3F));
            }
        }
    }
}

impl From<u8> for Unescaped<'_> {
    fn from(byte: u8) -> Self {
        Self::Byte(byte)
    }
}

impl From<char> for Unescaped<'_> {
    fn from(character: char) -> Self {
        Self::CodePoint(character.into())
    }
}

impl<'a> From<&'a str> for Unescaped<'a> {
    fn from(text: &'a str) -> Self {
        Self::Text(text)
    }
}
