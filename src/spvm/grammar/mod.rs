//! The grammar of SPVM. This file chooses among the forms, and each of the others holds one.

mod character;
mod directive;
pub(super) mod encoding;
pub(super) mod escape;
mod expansion;
mod float;
mod heredoc;
mod integer;
mod keyword;
mod name;
mod number;
mod operator;
pub(super) mod string;
pub(super) mod trivia;
mod variable;
mod word;

use nom::Parser;
use nom::branch::alt;
use nom::combinator::value;

pub use self::character::character;
pub use self::directive::{SearchDirectory, file_directive, lib_directive, line_directive};
pub use self::encoding::source_text;
pub use self::escape::{hex_escape, octal_escape, raw_escape, simple_escape, unicode_escape};
pub use self::expansion::expansion;
pub use self::float::{Float, decimal_float, float, hex_float};
pub use self::heredoc::here_document;
pub use self::integer::{
    Integer, binary_integer, decimal_integer, hex_integer, integer, octal_integer,
};
pub use self::keyword::{boolean, end_of_code, keyword, keyword_in};
pub use self::name::{ClassName, class_name, fat_comma_key, field_name, method_name, symbol_name};
pub use self::operator::{current_class, operator, operator_in};
pub use self::string::{StringLiteral, single_quoted_string, string, string_in};
pub use self::trivia::{byte_order_mark, comment, pod, shebang, space};
pub use self::variable::{
    Variable, class_variable_name, local_variable_name, variable, variable_in, variable_name,
};

use self::directive::placed_directive;
use self::encoding::{blame_line_endings, check_characters};
use self::trivia::spacing;
use self::word::{final_word, word};
use super::context::{Awaited, Context, LinePosition};
use super::{Input, Kind, Parsed};
use crate::form::{is_word_start, stray};

/// Reads [`any_form`], and then checks its text for the characters that SPVM forbids everywhere.
#[inline]
pub(super) fn lexeme(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    match any_form(input) {
        Ok((rest, kind)) if !can_hold_forbidden_character(kind) => Ok((rest, kind)),
        Ok((rest, kind)) => check_characters(input, rest).map(|()| (rest, kind)),
        Err(error) => Err(blame_line_endings(error, input)),
    }
}

/// The choice among all the forms. The first two characters tell which one it can be.
///
/// ```text
/// any_form = spacing | string | single_quoted_string | character | final_word | word | number
///          | variable | current_class | symbol_name | here_document | pod | shebang
///          | placed_directive | comment | byte_order_mark | operator
/// ```
#[inline(never)]
pub(super) fn any_form(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let (context, mut ahead) = (input.extra, input.chars());
    match (ahead.next(), ahead.next()) {
        (Some(' ' | '\t' | '\n' | '\x0C' | '\r'), _) => value(Kind::Space, spacing).parse(input),
        (Some('"'), _) => value(Kind::String, string_in(context.edition())).parse(input),
        (Some('q'), Some('\'')) => value(Kind::String, single_quoted_string).parse(input),
        (Some('\''), _) => value(Kind::Character, character).parse(input),
        (Some('_'), Some('_')) if context.awaited() == Awaited::Anything => {
            alt((final_word, word)).parse(input)
        }
        (Some('a'..='z' | 'A'..='Z' | '_'), _) => word(input),
        (Some('0'..='9'), _) | (Some('-'), Some('0'..='9')) => number(input),
        (Some('$'), _) => {
            alt((value(Kind::Variable, variable_in(context.edition())), any_operator)).parse(input)
        }
        (Some('&'), Some(next)) if is_word_start(next) => {
            value(Kind::CurrentClass, current_class).parse(input)
        }
        (Some(':'), Some(':')) => alt((value(Kind::Name, symbol_name), any_operator)).parse(input),
        (Some('<'), Some('<')) if input.starts_with("<<'") => {
            value(Kind::HereDocument, here_document).parse(input)
        }
        (Some('='), Some('a'..='z' | 'A'..='Z'))
            if context.line_position() != LinePosition::MidLine =>
        {
            value(Kind::Pod, pod).parse(input)
        }
        (Some('#'), Some('!')) if context.line_position() == LinePosition::SourceStart => {
            value(Kind::Shebang, shebang).parse(input)
        }
        (Some('#'), _) => {
            alt((placed_directive.map(Kind::Directive), value(Kind::Comment, comment))).parse(input)
        }
        (Some('\u{FEFF}'), _) => {
            alt((value(Kind::ByteOrderMark, byte_order_mark), stray)).parse(input)
        }
        _ => any_operator(input),
    }
}

/// The other forms take only allowed characters.
#[inline]
fn can_hold_forbidden_character(kind: Kind) -> bool {
    matches!(kind, Kind::String | Kind::Character | Kind::HereDocument)
        || (kind.is_trivia() && kind != Kind::Space)
}

/// An operator. If none starts here either, `stray` says why.
#[inline]
fn any_operator(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    match operator_in(input.extra.edition())(input) {
        Ok((rest, operator)) => Ok((rest, Kind::Operator(operator))),
        Err(_) => stray(input),
    }
}

/// `integer` declines a float, whose digits `float` then reads again. Only the kind is kept.
///
/// ```text
/// number = integer | float
/// ```
#[inline(never)]
fn number(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let float = float.map(|float| match float {
        Float::Float(_) => Kind::Float,
        Float::Double(_) => Kind::Double,
    });
    let integer = integer.map(|integer| match integer {
        Integer::Int(_) => Kind::Int,
        Integer::Long(_) => Kind::Long,
    });
    alt((integer, float)).parse(input)
}
