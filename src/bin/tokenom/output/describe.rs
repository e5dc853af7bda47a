//! What the outputs need to know about each language's tokens.

use std::borrow::Cow;
use std::ops::Range;

use tokenom::cxing::{self, Cxing};
use tokenom::hikolang::{self, Hikolang};
use tokenom::spvm::{self, Spvm};
use tokenom::{Language, Lexer, Token};

/// The colour of a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Plain,
    Keyword,
    Variable,
    Number,
    String,
    /// A variable inside a string.
    Expansion,
    Comment,
    /// Directives and documentation.
    Meta,
    Error,
}

pub trait Describe: Language {
    const ALLOWS_CRLF: bool = true;

    fn class(kind: Self::Kind) -> Class;

    fn intended_kind(token: &Token<'_, Self>) -> Self::Kind;

    /// The places of the tokens inside a string.
    fn code_inside(_token: &Token<'_, Self>) -> impl Iterator<Item = Range<usize>> {
        std::iter::empty()
    }

    /// The value as text, which for a string need not be UTF-8. A token without one gives its text.
    fn value<'a>(token: &Token<'a, Self>) -> Cow<'a, [u8]>;

    fn set_up<'a>(
        lexer: Lexer<'a, Self>,
        _edition: spvm::Edition,
        _absolute_path: &str,
    ) -> Lexer<'a, Self> {
        lexer
    }

    fn logical_line(_token: &Token<'_, Self>) -> Option<u32> {
        None
    }

    /// The parts of a string with variables.
    fn parts<'a>(_token: &Token<'a, Self>) -> Option<spvm::Parts<'a>> {
        None
    }

    fn docs<'s>(_token: &Token<'_, Self>, _source: &'s str) -> Option<Vec<&'s str>> {
        None
    }
}

impl Describe for Spvm {
    const ALLOWS_CRLF: bool = false;

    fn class(kind: spvm::Kind) -> Class {
        use spvm::Kind;
        match kind {
            Kind::Keyword(_) => Class::Keyword,
            Kind::Variable => Class::Variable,
            Kind::Int | Kind::Long | Kind::Float | Kind::Double => Class::Number,
            Kind::Character | Kind::String | Kind::HereDocument | Kind::Key => Class::String,
            Kind::Comment | Kind::Shebang | Kind::Pod | Kind::EndOfCode => Class::Comment,
            Kind::Directive(_) => Class::Meta,
            Kind::Error => Class::Error,
            _ => Class::Plain,
        }
    }

    fn intended_kind(token: &spvm::Token<'_>) -> spvm::Kind {
        token.intended_kind()
    }

    fn code_inside(token: &Token<'_, Self>) -> impl Iterator<Item = Range<usize>> {
        token.inner_tokens().map(|inner| inner.range())
    }

    fn value<'a>(token: &spvm::Token<'a>) -> Cow<'a, [u8]> {
        use spvm::Value;
        match (token.kind(), token.value()) {
            (spvm::Kind::Operator(operator), _) => text(operator.as_str()),
            (_, Some(Value::Variable(variable))) => displayed(variable),
            (_, Some(Value::Int(number))) => displayed(number),
            (_, Some(Value::Long(number))) => displayed(number),
            // Widened, it is exact for a reader that knows only doubles.
            (_, Some(Value::Float(number))) => decimal(number.into()),
            (_, Some(Value::Double(number))) => decimal(number),
            (_, Some(Value::Character(byte))) => displayed(byte),
            (_, Some(Value::String(bytes))) => bytes,
            (_, Some(Value::Interpolated(literal))) => {
                literal.parts().flat_map(|part| part_value(&part).into_owned()).collect()
            }
            (_, Some(Value::Line(line))) => displayed(line),
            (_, Some(Value::File(path))) => text(path),
            (_, Some(Value::Lib(directory))) => text(directory.as_str()),
            _ => text(token.text()),
        }
    }

    fn set_up<'a>(lexer: spvm::Lexer<'a>, edition: spvm::Edition, path: &str) -> spvm::Lexer<'a> {
        lexer.edition(edition).path(path)
    }

    fn logical_line(token: &spvm::Token<'_>) -> Option<u32> {
        Some(token.logical_line())
    }

    fn parts<'a>(token: &spvm::Token<'a>) -> Option<spvm::Parts<'a>> {
        // Asking for the value of a string without variables would decode it for nothing.
        let may_have_variable = token.kind() == spvm::Kind::String && token.text().contains('$');
        match may_have_variable.then(|| token.value())? {
            Some(spvm::Value::Interpolated(literal)) => Some(literal.parts()),
            _ => None,
        }
    }
}

/// Decoded text, or the code of an expansion as written.
pub fn part_value<'a>(part: &spvm::Part<'a>) -> Cow<'a, [u8]> {
    match part.value() {
        spvm::PartValue::Text(quoted) => quoted.decode(),
        spvm::PartValue::Expansion(code) => text(code),
    }
}

impl Describe for Cxing {
    fn class(kind: cxing::Kind) -> Class {
        use cxing::Kind;
        match kind {
            Kind::Keyword(_) => Class::Keyword,
            Kind::Long | Kind::Ulong | Kind::Double => Class::Number,
            Kind::Character | Kind::String => Class::String,
            Kind::Comment => Class::Comment,
            Kind::Error => Class::Error,
            _ => Class::Plain,
        }
    }

    fn intended_kind(token: &cxing::Token<'_>) -> cxing::Kind {
        token.intended_kind()
    }

    fn value<'a>(token: &cxing::Token<'a>) -> Cow<'a, [u8]> {
        use cxing::Value;
        match token.value() {
            Some(Value::Long(number)) => displayed(number),
            Some(Value::Ulong(number)) => displayed(number),
            Some(Value::Double(number)) => decimal(number),
            Some(Value::Character(byte)) => displayed(byte),
            Some(Value::String(bytes)) => bytes,
            _ => text(token.text()),
        }
    }
}

impl Describe for Hikolang {
    fn class(kind: hikolang::Kind) -> Class {
        use hikolang::Kind;
        match kind {
            // The language has no keywords for a tokenizer, and its operators play their part.
            Kind::Operator => Class::Keyword,
            Kind::Integer | Kind::Float | Kind::Superscript => Class::Number,
            Kind::Character | Kind::String => Class::String,
            Kind::Comment => Class::Comment,
            Kind::DocComment | Kind::BackDocComment => Class::Meta,
            Kind::Error => Class::Error,
            _ => Class::Plain,
        }
    }

    fn intended_kind(token: &hikolang::Token<'_>) -> hikolang::Kind {
        token.intended_kind()
    }

    fn value<'a>(token: &hikolang::Token<'a>) -> Cow<'a, [u8]> {
        use hikolang::Value;
        match token.value() {
            Some(Value::Identifier(words) | Value::String(words)) => displayed(words),
            Some(Value::Operator(spelling)) => text(spelling),
            Some(Value::Integer(number)) => displayed(number),
            Some(Value::Float(number)) => decimal(number),
            Some(Value::Character(character)) => displayed(character),
            _ if token.kind() == hikolang::Kind::EndOfStatement => text(";"),
            _ => text(token.text()),
        }
    }

    fn docs<'s>(token: &hikolang::Token<'_>, source: &'s str) -> Option<Vec<&'s str>> {
        Some(token.docs(source).collect())
    }
}

fn text(text: &str) -> Cow<'_, [u8]> {
    text.as_bytes().into()
}

fn displayed<'a>(value: impl ToString) -> Cow<'a, [u8]> {
    value.to_string().into_bytes().into()
}

/// The shortest decimal that reads back as `number`, with an exponent where that is shorter.
fn decimal<'a>(number: f64) -> Cow<'a, [u8]> {
    displayed(format_args!("{number:?}"))
}
