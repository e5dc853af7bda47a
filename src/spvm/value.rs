//! The values of tokens, decoded on request. A token is valid, so the common ones need no parser.

use alloc::borrow::Cow;
use core::fmt;
use core::str::FromStr;

use nom::Parser;

use super::parts::text_bytes;
use super::{
    Directive, Float, Kind, SearchDirectory, Spvm, StringLiteral, Token, Variable, character,
    file_directive, float, here_document, lib_directive, line_directive, single_quoted_string,
};
use crate::Radix;
use crate::language::reader::{Reader, as_found};
use crate::text::debug_bytes::DebugBytes;

/// What a token stands for. Keywords and operators have none: their [`Kind`] says it all.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum Value<'a> {
    /// A name, as written.
    Name(&'a str),
    /// A variable.
    Variable(Variable<'a>),
    /// An `int`.
    Int(i32),
    /// A `long`.
    Long(i64),
    /// A `float`.
    Float(f32),
    /// A `double`.
    Double(f64),
    /// A character literal, which is a signed byte.
    Character(i8),
    /// A string without variables, a here document or a key. The bytes need not be UTF-8.
    String(Cow<'a, [u8]>),
    /// A string with variables. The expanded view has none.
    Interpolated(StringLiteral<'a>),
    /// The number of `#line`.
    Line(u32),
    /// The path of `#file`.
    File(&'a str),
    /// The path of `#lib`.
    Lib(SearchDirectory<'a>),
}

/// As derived, but a string shows as text.
impl fmt::Debug for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (variant, field): (_, &dyn fmt::Debug) = match self {
            Self::Name(it) => ("Name", it),
            Self::Variable(it) => ("Variable", it),
            Self::Int(it) => ("Int", it),
            Self::Long(it) => ("Long", it),
            Self::Float(it) => ("Float", it),
            Self::Double(it) => ("Double", it),
            Self::Character(it) => ("Character", it),
            Self::String(it) => ("String", &DebugBytes(it)),
            Self::Interpolated(it) => ("Interpolated", it),
            Self::Line(it) => ("Line", it),
            Self::File(it) => ("File", it),
            Self::Lib(it) => ("Lib", it),
        };
        f.debug_tuple(variant).field(field).finish()
    }
}

impl<'a> Token<'a> {
    /// Decodes the token. `None` for keywords, operators, errors, and trivia but directives.
    pub fn value(&self) -> Option<Value<'a>> {
        let text = |text: &'a str| Value::String(text.as_bytes().into());
        match self.kind {
            Kind::Name => Some(Value::Name(self.text)),
            Kind::Variable => variable(self.text).map(Value::Variable),
            Kind::Int => Some(Value::Int(bits(self.text, self.radix()?) as i32)),
            Kind::Long => Some(Value::Long(bits(self.text, self.radix()?))),
            Kind::Float => plain_decimal(self.text).map(Value::Float).or_else(|| self.any_float()),
            Kind::Double => {
                plain_decimal(self.text).map(Value::Double).or_else(|| self.any_float())
            }
            Kind::Character => match *self.text.as_bytes() {
                [_, byte, _] => Some(Value::Character(byte.cast_signed())),
                _ => self.reparse(character.map(Value::Character)),
            },
            Kind::Key => Some(text(self.text)),
            Kind::String if self.is_part() => Some(Value::String(text_bytes(self.text))),
            Kind::String | Kind::HereDocument => match self.string_literal() {
                Some(literal) => {
                    Some(literal.constant().map_or(Value::Interpolated(literal), Value::String))
                }
                None if self.text.starts_with('<') => self.reparse(here_document.map(text)),
                None => Some(match self.reparse(single_quoted_string)?.decode() {
                    Cow::Borrowed(plain) => text(plain),
                    Cow::Owned(decoded) => Value::String(decoded.into_bytes().into()),
                }),
            },
            Kind::Directive(Directive::Line) => self.reparse(line_directive.map(Value::Line)),
            Kind::Directive(Directive::File) => self.reparse(file_directive.map(Value::File)),
            Kind::Directive(Directive::Lib) => self.reparse(lib_directive.map(Value::Lib)),
            _ => None,
        }
    }

    /// The radix in which a number is written. `None` for other tokens.
    pub fn radix(&self) -> Option<Radix> {
        let is_integer = matches!(self.kind, Kind::Int | Kind::Long);
        Some(match self.text.trim_start_matches('-').as_bytes() {
            _ if !is_integer && !matches!(self.kind, Kind::Float | Kind::Double) => return None,
            [b'0', b'x' | b'X', ..] => Radix::Hexadecimal,
            [b'0', b'b' | b'B', ..] => Radix::Binary,
            [b'0', rest @ ..] if is_integer && rest.iter().any(u8::is_ascii_digit) => Radix::Octal,
            _ => Radix::Decimal,
        })
    }

    /// The line as the compiler counts it, which is the value of `__LINE__`.
    ///
    /// `#line` sets it for the next line, and `#file` and `#lib` lines do not count.
    ///
    /// ```
    /// let token = tokenom::tokenize("#line 40\n\ndie")?[0];
    /// assert_eq!((token.line(), token.logical_line()), (3, 41));
    /// # Ok::<(), tokenom::Error>(())
    /// ```
    pub fn logical_line(&self) -> u32 {
        self.note
    }

    fn any_float(&self) -> Option<Value<'a>> {
        self.reparse(float.map(|float| match float {
            Float::Float(value) => Value::Float(value),
            Float::Double(value) => Value::Double(value),
        }))
    }

    /// The token as a whole string in double quotes, if it is one.
    pub(super) fn string_literal(&self) -> Option<StringLiteral<'a>> {
        let body = self.text.strip_prefix('"')?.strip_suffix('"')?;
        let literal = StringLiteral {
            body,
            start: self.range().start + 1,
            line: self.line,
            logical_line: self.note,
        };
        (self.kind == Kind::String).then_some(literal)
    }
}

fn variable(text: &str) -> Option<Variable<'_>> {
    let name = text.strip_prefix('$')?;
    Some(match name.strip_prefix('{').and_then(|it| it.strip_suffix('}')).unwrap_or(name) {
        "@" => Variable::Exception,
        "^MONITOR" => Variable::Monitor,
        name => Variable::Named(name),
    })
}

/// The two's complement of an integer. Its prefix and suffix have no digit but a leading zero.
fn bits(integer: &str, radix: Radix) -> i64 {
    let magnitude = radix.wrapping_value(integer).cast_signed();
    if integer.starts_with('-') { magnitude.wrapping_neg() } else { magnitude }
}

/// A short float without separators, which Rust reads as SPVM does. It refuses a hexadecimal one.
fn plain_decimal<F: FromStr>(float: &str) -> Option<F> {
    Some(float.trim_end_matches(['f', 'F', 'd', 'D'])).filter(|it| it.len() < 100)?.parse().ok()
}

/// The path that a source gives itself with `#file`, which is the value of `__FILE__`.
///
/// ```
/// # use tokenom::spvm;
/// assert_eq!(spvm::logical_file("#!spvm\n#file \"A.spvm\"\nclass {}"), Some("A.spvm"));
/// assert_eq!(spvm::logical_file("class {}"), None);
/// ```
pub fn logical_file(source: &str) -> Option<&str> {
    let reader = Reader::<Spvm>::new(source.into(), Default::default(), as_found);
    reader
        .lexemes(source)
        .map(|lexeme| lexeme.token)
        .find(|token| !matches!(token.kind, Kind::ByteOrderMark | Kind::Shebang))?
        .reparse(file_directive)
}
