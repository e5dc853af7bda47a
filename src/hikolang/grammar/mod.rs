//! The grammar of Hikolang. This file chooses among the forms, and each of the others holds one.

mod encoding;
mod float;
pub(super) mod identifier;
mod integer;
mod operator;
pub(super) mod string;
pub(super) mod trivia;

use nom::Parser;
use nom::branch::alt;
use nom::character::complete::char;
use nom::combinator::{consumed, value};

pub use self::encoding::source_text;
pub use self::float::{decimal_float, float, hex_float};
pub use self::identifier::identifier;
pub use self::integer::{
    binary_integer, decimal_integer, hex_integer, integer, octal_integer, superscript,
};
pub use self::operator::{bracket, operator};
pub use self::string::{character, escape, raw_string, string};
pub use self::trivia::{Comment, block_comment, byte_order_mark, line_comment, newline, space};

use super::{Context, Input, Kind, Parsed};
use crate::form::{stray, within};

/// The choice among all the forms. The first two characters tell which one it can be.
///
/// ```text
/// any_form = space | newline | free_text | identifier | integer | float | bracket | ";" | other
/// ```
#[inline]
pub(super) fn any_form(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let mut ahead = input.chars();
    match (ahead.next(), ahead.next()) {
        (Some(' ' | '\t'), _) => value(Kind::Space, space).parse(input),
        (Some('\n' | '\r'), _) => value(Kind::Newline, newline).parse(input),
        (Some('"' | '\''), _) | (Some('r'), Some('"')) | (Some('/'), Some('/' | '*')) => {
            let (rest, (text, kind)) = consumed(free_text).parse(input)?;
            source_text(text).map_err(|error| within(&text, error))?;
            Ok((rest, kind))
        }
        (Some('a'..='z' | 'A'..='Z' | '_'), _) => value(Kind::Identifier, identifier).parse(input),
        (Some('0'..='9'), _) | (Some('+' | '-' | '.'), Some('0'..='9' | '.')) => {
            alt((value(Kind::Integer, integer), value(Kind::Float, float), other)).parse(input)
        }
        (Some('(' | ')' | '[' | ']' | '{' | '}'), _) => bracket.map(Kind::Bracket).parse(input),
        (Some(';'), _) => value(Kind::EndOfStatement, char(';')).parse(input),
        _ => other(input),
    }
}

/// The forms that can hold any character, even a NUL.
///
/// ```text
/// free_text = (?= ["'] | 'r"' | "//" | "/*")
///             ~ (line_comment | block_comment | character | string | raw_string)   ; which is source_text
/// ```
fn free_text(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let comment = alt((line_comment, block_comment)).map(|comment| match comment {
        Comment::Plain(_) => Kind::Comment,
        Comment::Doc(_) => Kind::DocComment,
        Comment::BackDoc(_) => Kind::BackDocComment,
    });
    let string = value(Kind::String, alt((string, raw_string)));
    alt((comment, value(Kind::Character, character), string)).parse(input)
}

/// An operator, or a form that starts beyond ASCII.
///
/// ```text
/// other = operator | identifier | superscript | space | newline | byte_order_mark
/// ```
fn other(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    alt((
        value(Kind::Operator, operator),
        value(Kind::Identifier, identifier),
        value(Kind::Superscript, superscript),
        value(Kind::Space, space),
        value(Kind::Newline, newline),
        value(Kind::ByteOrderMark, byte_order_mark),
        stray,
    ))
    .parse(input)
}
