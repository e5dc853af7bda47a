//! The values of tokens, decoded on request.

use alloc::borrow::Cow;

use nom::Parser;
use nom::branch::alt;

use super::grammar::identifier::normalized;
use super::{Integer, Kind, Token, character, escape, float, integer, raw_string, superscript};
use crate::Radix;
use crate::form::{Sign, decode_text};

/// What a token stands for. Brackets and ends of statements have none: their [`Kind`] says it all.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value<'a> {
    /// An identifier, in Normalization Form C.
    Identifier(Cow<'a, str>),
    /// The spelling of an operator, even of the `**` that a superscript implies.
    Operator(&'a str),
    /// An integer or a superscript.
    Integer(Integer<'a>),
    /// The nearest `f64`. The token's text has the exact number.
    Float(f64),
    /// A character.
    Character(char),
    /// A string.
    String(Cow<'a, str>),
}

impl<'a> Token<'a> {
    /// For an `Error` token, the kind that its start announces, if any. Otherwise its own kind.
    ///
    /// ```
    /// # use tokenom::hikolang::{Kind, Lexer};
    /// assert_eq!(Lexer::new("'ab'").tokens().next().unwrap().intended_kind(), Kind::Character);
    /// ```
    pub fn intended_kind(&self) -> Kind {
        match self.text.as_bytes() {
            _ if self.kind != Kind::Error => self.kind,
            [b'"', ..] | [b'r', b'"', ..] => Kind::String,
            [b'\'', ..] => Kind::Character,
            [b'0'..=b'9', ..] | [b'+' | b'-', b'0'..=b'9', ..] => Kind::Integer,
            _ if self.text.starts_with(['⁺', '⁻']) => Kind::Superscript,
            _ if self.text.starts_with(|c: char| c.is_alphabetic() || c == '_') => Kind::Identifier,
            _ => Kind::Error,
        }
    }

    /// Decodes the token. `None` for brackets, ends of statements, trivia and errors.
    pub fn value(&self) -> Option<Value<'a>> {
        match self.kind {
            Kind::Identifier => Some(Value::Identifier(normalized(self.text))),
            Kind::Operator if self.is_part() => Some(Value::Operator("**")),
            Kind::Operator => Some(Value::Operator(self.text)),
            Kind::Integer if self.text.bytes().all(|byte| byte.is_ascii_digit()) => {
                Some(Value::Integer(Integer {
                    sign: Sign::Plus,
                    digits: self.text,
                    radix: Radix::Decimal,
                }))
            }
            Kind::Integer | Kind::Superscript => {
                self.reparse(alt((integer, superscript)).map(Value::Integer))
            }
            Kind::Float => self.reparse(float.map(Value::Float)),
            Kind::Character => self.reparse(character.map(Value::Character)),
            Kind::String => {
                match self.text.strip_prefix('"').and_then(|text| text.strip_suffix('"')) {
                    Some(body) => Some(Value::String(decode_text(body, escape))),
                    None => self.reparse(raw_string.map(|text| Value::String(text.decode()))),
                }
            }
            _ => None,
        }
    }

    /// The radix in which a number is written. `None` for other tokens.
    pub fn radix(&self) -> Option<Radix> {
        match self.kind {
            Kind::Integer | Kind::Superscript => {
                self.reparse(alt((integer, superscript)).map(Integer::radix))
            }
            Kind::Float if self.text.contains(['x', 'X']) => Some(Radix::Hexadecimal),
            Kind::Float => Some(Radix::Decimal),
            _ => None,
        }
    }
}
