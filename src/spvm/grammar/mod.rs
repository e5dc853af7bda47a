//! The grammar of SPVM. This file chooses among the forms, and each of the others holds one.

mod character;
mod directive;
pub(super) mod encoding;
mod escape;
mod expansion;
pub(super) mod float;
mod heredoc;
mod integer;
mod keyword;
mod name;
mod number;
mod operator;
pub(super) mod string;
pub(super) mod trivia;
mod variable;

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
pub use self::keyword::{boolean, keyword, keyword_in};
pub use self::name::{ClassName, class_name, fat_comma_key, field_name, method_name, symbol_name};
pub use self::operator::{current_class, operator, operator_in};
pub use self::string::{StringLiteral, single_quoted_string, string, string_in};
pub use self::trivia::{byte_order_mark, comment, end_of_code, pod, shebang, space};
pub use self::variable::{
    Variable, class_variable_name, local_variable_name, variable, variable_in, variable_name,
};

use self::directive::placed_directive;
use self::name::anonymous_method;
use self::trivia::space_or_cr;
use super::context::{Awaited, Context, Place};
use super::{Input, Kind, Parsed};
use crate::form::stray;

/// Any form, with none of the characters that SPVM forbids everywhere.
pub(super) fn lexeme(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    encoding::checked(any_form, input)
}

/// The first character tells which forms this can be. Where they overlap, `alt` has their order.
pub(super) fn any_form(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let (edition, place) = (input.extra.edition(), input.extra.place());
    let operator = alt((operator_in(edition).map(Kind::Operator), stray));
    match input.chars().next() {
        Some(' ' | '\t' | '\n' | '\x0C' | '\r') => value(Kind::Space, space_or_cr).parse(input),
        Some('a'..='z' | 'A'..='Z' | '_') => {
            alt((value(Kind::String, single_quoted_string), word)).parse(input)
        }
        Some('0'..='9' | '-') => alt((number, operator)).parse(input),
        Some('"') => value(Kind::String, string_in(edition)).parse(input),
        Some('\'') => value(Kind::Character, character).parse(input),
        Some('$') => alt((value(Kind::Variable, variable_in(edition)), operator)).parse(input),
        Some('&') => alt((value(Kind::CurrentClass, current_class), operator)).parse(input),
        Some('<') => alt((value(Kind::HereDocument, here_document), operator)).parse(input),
        Some(':') => alt((value(Kind::Name, symbol_name), operator)).parse(input),
        Some('=') if place != Place::MidLine => alt((value(Kind::Pod, pod), operator)).parse(input),
        Some('#') if place == Place::SourceStart => {
            alt((value(Kind::Shebang, shebang), directive_or_comment)).parse(input)
        }
        Some('#') => directive_or_comment(input),
        _ => alt((value(Kind::ByteOrderMark, byte_order_mark), operator)).parse(input),
    }
}

/// The neighbours of a word decide what it is: `length => 1`, `length $s`, `$list->length`.
fn word(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let key = value(Kind::Key, fat_comma_key);
    let name = value(Kind::Name, symbol_name);
    match input.extra.awaited() {
        Awaited::Anything => {
            let keyword = keyword_in(input.extra.edition()).map(Kind::Keyword);
            alt((key, value(Kind::EndOfCode, end_of_code), keyword, name)).parse(input)
        }
        Awaited::Name => alt((key, name)).parse(input),
        Awaited::Member => alt((key, value(Kind::Name, anonymous_method), name)).parse(input),
    }
}

fn number(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let float = float.map(|float| match float {
        Float::Float(_) => Kind::Float,
        Float::Double(_) => Kind::Double,
    });
    let integer = integer.map(|integer| match integer {
        Integer::Int(_) => Kind::Int,
        Integer::Long(_) => Kind::Long,
    });
    alt((float, integer)).parse(input)
}

fn directive_or_comment(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    alt((placed_directive.map(Kind::Directive), value(Kind::Comment, comment))).parse(input)
}
