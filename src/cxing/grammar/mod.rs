//! The grammar of CXING. This file chooses among the forms, and each of the others holds one.

mod float;
pub(super) mod integer;
mod number;
pub(super) mod string;
mod trivia;
mod word;

use nom::Parser;
use nom::branch::alt;
use nom::combinator::value;

pub use self::float::{decimal_float, float, hex_float};
pub use self::integer::{
    Integer, decimal_integer, hex_integer, integer, octal_integer, radix64_integer,
};
pub use self::string::{character, escape, raw_string, string};
pub use self::trivia::{block_comment, byte_order_mark, line_comment, space};
pub use self::word::{identifier, keyword, punctuation};

use super::{Context, Input, Kind, Parsed};
use crate::form::stray;

/// The first character tells which forms this can be. Where they overlap, `alt` has their order.
pub(super) fn lexeme(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let comment = value(Kind::Comment, alt((line_comment, block_comment)));
    let integer = integer.map(|integer| match integer {
        Integer::Long(_) => Kind::Long,
        Integer::Ulong(_) => Kind::Ulong,
    });
    let mark = punctuation.map(Kind::Punctuation);
    match input.chars().next() {
        Some('a'..='z' | 'A'..='Z' | '_') => {
            alt((keyword.map(Kind::Keyword), value(Kind::Identifier, identifier))).parse(input)
        }
        Some('0'..='9' | '.') => alt((value(Kind::Double, float), integer, mark)).parse(input),
        Some('"') => value(Kind::String, string).parse(input),
        Some('\\') => alt((value(Kind::String, raw_string), stray)).parse(input),
        Some('\'') => value(Kind::Character, character).parse(input),
        Some('/' | '#') => alt((comment, mark)).parse(input),
        _ => {
            let byte_order_mark = value(Kind::ByteOrderMark, byte_order_mark);
            alt((value(Kind::Space, space), mark, byte_order_mark, stray)).parse(input)
        }
    }
}
