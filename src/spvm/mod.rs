//! The tokenizer of SPVM, a statically typed language with the look of Perl.
//!
//! | To | Use |
//! |---|---|
//! | get the tokens, or the first error | [`tokenize`] |
//! | get every diagnostic, trivia, the expanded view or another edition | [`Lexer`] |
//! | read tokens inside a nom parser | [`token`] |
//! | read one form inside a nom parser | [`integer`], [`string`], [`class_name`] and the rest |
//!
//! The parser of a single form follows that form's grammar only. Where the form may stand, and
//! which characters a source may hold at all ([`source_text`]), is checked by [`token`].

mod cause;
mod character;
mod common;
mod context;
mod directive;
mod encoding;
mod escape;
mod expand;
mod float;
mod heredoc;
mod integer;
mod interpolation;
mod keyword;
mod kind;
mod name;
mod number;
mod operator;
mod rules;
mod string;
mod trivia;
mod value;
mod variable;
mod warnings;

use alloc::vec::Vec;

use nom::Parser;
use nom::branch::alt;

pub use self::cause::Cause;
pub use self::character::character;
pub use self::context::{Context, Edition};
pub use self::directive::{
    Directive, SearchDirectory, file_directive, lib_directive, line_directive, logical_file,
};
pub use self::encoding::source_text;
pub use self::escape::{hex_escape, octal_escape, raw_escape, simple_escape, unicode_escape};
pub use self::float::{Float, decimal_float, float, hex_float};
pub use self::heredoc::here_document;
pub use self::integer::{
    Integer, binary_integer, decimal_integer, hex_integer, integer, octal_integer,
};
pub use self::interpolation::{Part, PartValue, Parts, expansion};
pub use self::keyword::{Keyword, boolean, keyword, keyword_in};
pub use self::kind::Kind;
pub use self::name::{ClassName, class_name, fat_comma_key, field_name, method_name, symbol_name};
pub use self::operator::{Operator, current_class, operator, operator_in};
pub use self::string::{StringLiteral, single_quoted_string, string, string_in};
pub use self::trivia::{byte_order_mark, comment, end_of_code, pod, shebang, space};
pub use self::value::Value;
pub use self::variable::{
    Variable, class_variable_name, local_variable_name, variable, variable_in, variable_name,
};

use self::common::common_token;
use self::context::{Awaited, Place};

use self::trivia::space_or_cr;
use crate::form::characters::stray;
use crate::form::is;
use crate::span::{bytes, consumed};

/// SPVM, as the type parameter of the shared types.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Spvm;

crate::language::aliases!(Spvm, "SPVM");

/// Splits SPVM source of the default edition into tokens, without trivia.
///
/// # Errors
///
/// The first error in the source. A [`Lexer`] reports all of them, and warnings too.
///
/// ```
/// let tokens = tokenom::tokenize("my $x = 0xFF; # a byte")?;
/// let texts: Vec<_> = tokens.iter().map(|token| token.text()).collect();
/// assert_eq!(texts, ["my", "$x", "=", "0xFF", ";"]);
/// # Ok::<(), tokenom::Error>(())
/// ```
pub fn tokenize(source: &str) -> Result<Vec<Token<'_>>, Diagnostic> {
    crate::tokenize::tokenize(source)
}

/// The next token, trivia included. It declines only at the end of input; all else is a failure.
///
/// ```text
/// token = space | comment | shebang | pod | end_of_code | byte_order_mark
///       | line_directive | file_directive | lib_directive
///       | fat_comma_key | keyword | symbol_name | variable | current_class | operator
///       | float | integer | character | string | single_quoted_string | here_document
/// ```
///
/// ```
/// use nom::{Parser, multi::many0};
/// use tokenom::spvm::{self, Input, Kind};
///
/// let (_, tokens) = many0(spvm::token).parse(Input::from("has length"))?;
/// let kinds: Vec<_> = tokens.iter().map(|token| token.kind()).collect();
/// assert_eq!(kinds, [Kind::Keyword(spvm::Keyword::Has), Kind::Space, Kind::Name]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[inline]
pub fn token(input: Input<'_>) -> Parsed<'_, Token<'_>, Context> {
    crate::tokenize::token(input)
}

/// Any one lexeme, with none of the characters that SPVM forbids everywhere.
#[cold]
#[inline(never)]
fn form(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let (rest, kind) =
        dispatch(input).map_err(|error| encoding::blame_line_endings(error, &input))?;
    encoding::check(&input, consumed(&input, &rest))?;
    Ok((rest, kind))
}

/// The first bytes tell which form this can be, so hardly any form is tried in vain.
#[inline(always)]
fn dispatch(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let (edition, place) = (input.extra.edition(), input.extra.place());
    let operator = |input| operator_in(edition).map(Kind::Operator).parse(input);
    match bytes(&input) {
        [b' ' | b'\t' | b'\n' | b'\x0C' | b'\r', ..] => is(Kind::Space, space_or_cr, input),
        [b'"', ..] => is(Kind::String, string_in(edition), input),
        [b'q', b'\'', ..] => is(Kind::String, single_quoted_string, input),
        [b'\'', ..] => is(Kind::Character, character, input),
        [b'<', b'<', b'\'', ..] => is(Kind::HereDocument, here_document, input),
        [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => word(input),
        [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..] => number::number(input),
        [b'#', b'!', ..] if place == Place::SourceStart => is(Kind::Shebang, shebang, input),
        [b'#', ..] => match Directive::at_start_of(&input) {
            Some(which) => directive::placed(which, input),
            None => is(Kind::Comment, comment, input),
        },
        [b'=', b'a'..=b'z' | b'A'..=b'Z', ..] if place != Place::MidLine => {
            is(Kind::Pod, pod, input)
        }
        [b'&', b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => {
            is(Kind::CurrentClass, current_class, input)
        }
        [b'$', ..] => alt((variable_in(edition).map(|_| Kind::Variable), operator)).parse(input),
        [b':', b':', ..] => alt((symbol_name.map(|_| Kind::Name), operator)).parse(input),
        _ => alt((operator, byte_order_mark.map(|()| Kind::ByteOrderMark)))
            .parse(input)
            .or_else(|_| stray(&input)),
    }
}

/// A word is measured once, and then its neighbours decide what it is.
fn word(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let (rest, word) = name::word(input)?;
    match (keyword_here(&input, word.text.len()), word.fault()) {
        _ if name::is_before_fat_comma(bytes(&rest)) => is(Kind::Key, fat_comma_key, input),
        (Some(Keyword::EndOfCode), _) => is(Kind::EndOfCode, end_of_code, input),
        (Some(keyword), _) => Ok((rest, Kind::Keyword(keyword))),
        (None, None) => Ok((rest, Kind::Name)),
        // `$self->Base::()` calls the method whose name is empty.
        (None, Some(Cause::TrailingColons)) if input.extra.awaited() == Awaited::Member => {
            Ok((rest, Kind::Name))
        }
        (None, Some(cause)) => Diagnostic::between(cause, &input, &rest).fail(),
    }
}

/// The keyword that the next `length` bytes spell, unless a name is due here.
#[inline(always)]
fn keyword_here(input: &Input<'_>, length: usize) -> Option<Keyword> {
    if input.extra.awaited() != Awaited::Anything {
        return None;
    }
    Keyword::find_in(input.extra.edition(), bytes(input), length)
}

/// Makes the token that leads from `input` to `rest`, and brings the context up to date.
#[inline(always)]
fn emit<'a>(input: Input<'a>, mut rest: Input<'a>, kind: Kind) -> (Input<'a>, Token<'a>) {
    let token = Token::new(kind, &input, &rest, input.extra.logical_line(input.location_line()));
    rest.extra = rest.extra.after(&token);
    (rest, token)
}
