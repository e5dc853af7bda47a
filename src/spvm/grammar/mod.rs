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
use self::name::{name_text, well_formed};
use self::trivia::space_or_cr;
use super::context::{Awaited, Context, LinePosition};
use super::{Cause, Input, Keyword, Kind, Parsed};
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
/// any_form = space_or_cr | string | single_quoted_string | character | word | number | variable
///          | current_class | symbol_name | here_document | pod | shebang | placed_directive
///          | comment | byte_order_mark | operator
/// ```
#[inline(never)]
pub(super) fn any_form(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let (context, mut ahead) = (input.extra, input.chars());
    match (ahead.next(), ahead.next()) {
        (Some(' ' | '\t' | '\n' | '\x0C' | '\r'), _) => {
            value(Kind::Space, space_or_cr).parse(input)
        }
        (Some('"'), _) => value(Kind::String, string_in(context.edition())).parse(input),
        (Some('q'), Some('\'')) => value(Kind::String, single_quoted_string).parse(input),
        (Some('\''), _) => value(Kind::Character, character).parse(input),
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

/// The other forms take only allowed characters. A run of spaces with a CR is one broken lexeme.
#[inline]
fn can_hold_forbidden_character(kind: Kind) -> bool {
    matches!(kind, Kind::String | Kind::Character | Kind::HereDocument) || kind.is_trivia()
}

/// Reads a word once. Its neighbours then decide what it is: `length => 1`, `length $s`,
/// `$list->length`. A name is awaited after `->`, `->{`, `has`, `method` and [`current_class`].
///
/// ```text
/// word       = fat_comma_key | final_word | other_word
/// final_word = end_of_code   ; unless a name is awaited
/// other_word = (?= letter | "_") ~ name_text   ; which is reserved | well_formed | base_class
/// reserved   = KEYWORD   ; unless a name is awaited
/// base_class = well_formed "::"   ; after "->"
/// ```
#[inline]
fn word(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let (rest, text) = name_text().parse(input)?;
    if rest.trim_ascii_start().starts_with("=>") {
        return value(Kind::Key, fat_comma_key).parse(input);
    }
    let (awaited, edition) = (input.extra.awaited(), input.extra.edition());
    let is_reserved = |it: &Keyword| it.since() <= edition && awaited == Awaited::Anything;
    match Keyword::from_spelling(text).filter(is_reserved) {
        Some(Keyword::EndOfCode) => value(Kind::EndOfCode, end_of_code).parse(input),
        Some(keyword) => Ok((rest, Kind::Keyword(keyword))),
        None => match well_formed(text) {
            Ok(_) => Ok((rest, Kind::Name)),
            // `$self->Base::()` calls the method whose name is empty.
            Err(Cause::TrailingColons) if awaited == Awaited::Member => Ok((rest, Kind::Name)),
            // `symbol_name` fails here, with the cause and the place.
            Err(_) => value(Kind::Name, symbol_name).parse(input),
        },
    }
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
