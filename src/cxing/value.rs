//! The values of tokens, decoded on request.

use alloc::borrow::Cow;
use core::fmt;

use nom::Parser;
use nom::combinator::iterator;

use super::grammar::string::adjacent_string;
use super::{Kind, Token, character, float};
use crate::text::debug_bytes::DebugBytes;
use crate::{Radix, Span};

/// What a token stands for. Keywords and punctuation have none: their [`Kind`] says it all.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Value<'a> {
    /// An identifier.
    Identifier(&'a str),
    /// A `long`.
    Long(i64),
    /// A `ulong`.
    Ulong(u64),
    /// A `double`.
    Double(f64),
    /// The first byte of a character literal.
    Character(u8),
    /// The bytes of a string, which need not be UTF-8.
    String(Cow<'a, [u8]>),
}

/// As derived, but a string shows as text.
impl fmt::Debug for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (variant, field): (_, &dyn fmt::Debug) = match self {
            Self::Identifier(it) => ("Identifier", it),
            Self::Long(it) => ("Long", it),
            Self::Ulong(it) => ("Ulong", it),
            Self::Double(it) => ("Double", it),
            Self::Character(it) => ("Character", it),
            Self::String(it) => ("String", &DebugBytes(it)),
        };
        f.debug_tuple(variant).field(field).finish()
    }
}

impl<'a> Token<'a> {
    /// For an `Error` token, the kind that its start announces, if any. Otherwise its own kind.
    ///
    /// ```
    /// # use tokenom::cxing::{Kind, Lexer};
    /// assert!(Lexer::new("08 `").tokens().map(|it| it.intended_kind()).eq([Kind::Ulong, Kind::Error]));
    /// ```
    pub fn intended_kind(&self) -> Kind {
        match self.text.as_bytes() {
            _ if self.kind != Kind::Error => self.kind,
            [b'"', ..] | [b'\\', b'"' | b'\'', ..] => Kind::String,
            [b'\'', ..] => Kind::Character,
            [b'0'..=b'9' | b'.', ..] if self.text.contains('.') => Kind::Double,
            [b'0', ..] | [b'1'..=b'9', .., b'u' | b'U'] => Kind::Ulong,
            [b'1'..=b'9', ..] => Kind::Long,
            _ => Kind::Error,
        }
    }

    /// Decodes the token. `None` for keywords, punctuation, trivia and errors.
    pub fn value(&self) -> Option<Value<'a>> {
        match self.kind {
            Kind::Identifier => Some(Value::Identifier(self.text)),
            Kind::Long => self.text.parse().ok().map(Value::Long),
            Kind::Ulong => Some(Value::Ulong(bits(self.text, self.radix()?))),
            Kind::Double => self.reparse(float.map(Value::Double)),
            Kind::Character => self.reparse(character.map(Value::Character)),
            Kind::String => iterator(Span::new(self.text), adjacent_string)
                .map(|literal| literal.decode())
                .reduce(|mut joined, next| {
                    joined.to_mut().extend_from_slice(&next);
                    joined
                })
                .map(Value::String),
            _ => None,
        }
    }

    /// The radix in which a number is written. `None` for other tokens.
    pub fn radix(&self) -> Option<Radix> {
        Some(match self.text.as_bytes() {
            _ if !matches!(self.kind, Kind::Long | Kind::Ulong | Kind::Double) => return None,
            [b'0', b'x' | b'X', ..] => Radix::Hexadecimal,
            [b'0', b'\\', ..] => Radix::Base64,
            [b'0', ..] if self.kind != Kind::Double => Radix::Octal,
            _ => Radix::Decimal,
        })
    }
}

/// The low 64 bits of an integer. Its prefix and suffix have no digit but a leading zero.
fn bits(integer: &str, radix: Radix) -> u64 {
    radix.wrapping_value(integer.strip_prefix(r"0\").unwrap_or(integer))
}
