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

/// Any form, without a NUL.
pub(super) fn lexeme(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let (rest, (text, kind)) = consumed(any_form).parse(input)?;
    source_text(text).map_err(|error| within(&text, error))?;
    Ok((rest, kind))
}

/// The first character tells which forms this can be. Where they overlap, `alt` has their order.
fn any_form(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let comment = alt((line_comment, block_comment)).map(|comment| match comment {
        Comment::Plain(_) => Kind::Comment,
        Comment::Doc(_) => Kind::DocComment,
        Comment::BackDoc(_) => Kind::BackDocComment,
    });
    let number = alt((value(Kind::Float, float), value(Kind::Integer, integer)));
    let identifier = value(Kind::Identifier, identifier);
    let operator = value(Kind::Operator, operator);
    match input.chars().next() {
        Some('/') => alt((comment, operator)).parse(input),
        Some('"') => value(Kind::String, string).parse(input),
        Some('r') => alt((value(Kind::String, raw_string), identifier)).parse(input),
        Some('\'') => value(Kind::Character, character).parse(input),
        Some('0'..='9' | '+' | '-' | '.') => alt((number, operator)).parse(input),
        Some(';') => value(Kind::EndOfStatement, char(';')).parse(input),
        _ => alt((
            value(Kind::Space, space),
            identifier,
            value(Kind::Superscript, superscript),
            value(Kind::Newline, newline),
            operator,
            bracket.map(Kind::Bracket),
            value(Kind::ByteOrderMark, byte_order_mark),
            stray,
        ))
        .parse(input),
    }
}
