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

use super::{Context, Input, Keyword, Kind, Parsed};
use crate::form::{self, stray};

/// The choice among all the forms. The first two characters tell which one it can be.
///
/// ```text
/// any_form = space | word | number | string | raw_string | character | line_comment
///          | block_comment | punctuation | byte_order_mark
/// ```
#[inline]
pub(super) fn any_form(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let mut ahead = input.chars();
    match (ahead.next(), ahead.next()) {
        (Some(' ' | '\t' | '\n' | '\x0B' | '\r'), _) => {
            space(input).map(|(rest, _)| (rest, Kind::Space))
        }
        (Some('a'..='z' | 'A'..='Z' | '_'), _) => word(input),
        (Some('0'..='9'), _) | (Some('.'), Some('0'..='9')) => number(input),
        (Some('"'), _) => value(Kind::String, string).parse(input),
        (Some('\\'), Some('"' | '\'')) => value(Kind::String, raw_string).parse(input),
        (Some('\''), _) => value(Kind::Character, character).parse(input),
        (Some('/'), Some('/')) | (Some('#'), _) => value(Kind::Comment, line_comment).parse(input),
        (Some('/'), Some('*')) => value(Kind::Comment, block_comment).parse(input),
        _ => match punctuation(input) {
            Ok((rest, mark)) => Ok((rest, Kind::Punctuation(mark))),
            Err(_) => alt((value(Kind::ByteOrderMark, byte_order_mark), stray)).parse(input),
        },
    }
}

/// Reads a word once, and then looks it up among the keywords.
///
/// ```text
/// word = (letter | "_") word_character*
/// ```
#[inline]
fn word(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let (rest, word) = form::identifier(input)?;
    Ok((rest, Keyword::from_spelling(word).map_or(Kind::Identifier, Kind::Keyword)))
}

/// ```text
/// number = integer | float
/// ```
#[inline(never)]
fn number(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let integer = integer.map(|integer| match integer {
        Integer::Long(_) => Kind::Long,
        Integer::Ulong(_) => Kind::Ulong,
    });
    alt((integer, value(Kind::Double, float))).parse(input)
}
