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

use self::context::{Awaited, Place};

use crate::form::characters::stray;
use crate::form::digits::small_integer;
use crate::source::check_size;
use crate::span::{bytes, consumed, split_lines};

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
/// ```
/// use nom::{Parser, multi::many0};
/// use tokenom::spvm::{self, Input, Kind};
///
/// let (_, tokens) = many0(spvm::token).parse(Input::from("has length"))?;
/// let kinds: Vec<_> = tokens.iter().map(|token| token.kind()).collect();
/// assert_eq!(kinds, [Kind::Keyword(spvm::Keyword::Has), Kind::Space, Kind::Name]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[inline(always)]
pub fn token(input: Input<'_>) -> Parsed<'_, Token<'_>, Context> {
    check_size(&input).map_err(nom::Err::Failure)?;
    // The first bytes tell which form this can be, so no form is tried in vain.
    match bytes(&input) {
        [b' ' | b'\t' | b'\n' | b'\x0C', ..] => match space(input)? {
            (rest, _) if rest.starts_with('\r') => rare_token(input),
            (rest, _) => Ok(emit(input, rest, Kind::Space)),
        },
        [b'q', b'\'', ..] => rare_token(input),
        [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => word_token(input),
        [b'$', ..] => match variable_in(input.extra.edition)(input) {
            Ok((rest, _)) => Ok(emit(input, rest, Kind::Variable)),
            Err(_) => rare_token(input),
        },
        [b'0'..=b'9', ..] => match small_integer(&input) {
            Some((rest, _)) => Ok(emit(input, rest, Kind::Int)),
            None => rare_token(input),
        },
        [b'-', b'0'..=b'9', ..]
        | [b'&' | b'=', b'a'..=b'z' | b'A'..=b'Z' | b'_', ..]
        | [b':', b':', ..]
        | [b'<', b'<', ..] => rare_token(input),
        _ => match operator_in(input.extra.edition)(input) {
            Ok((rest, operator)) => Ok(emit(input, rest, Kind::Operator(operator))),
            Err(_) => rare_token(input),
        },
    }
}

/// A word is scanned once, and then its neighbours decide what it is.
#[inline(always)]
fn word_token(input: Input<'_>) -> Parsed<'_, Token<'_>, Context> {
    let Context {
        edition, awaited, ..
    } = input.extra;
    let (rest, word) = name::word(input)?;
    if name::is_before_fat_comma(&rest) {
        return fat_comma_key(input).map(|(rest, _)| emit(input, rest, Kind::Key));
    }
    if awaited == Awaited::Anything {
        match Keyword::in_edition(word.text, edition) {
            Some(Keyword::EndOfCode) => return rare_token(input),
            Some(keyword) => return Ok(emit(input, rest, Kind::Keyword(keyword))),
            None => {}
        }
    }
    match word.fault() {
        None => Ok(emit(input, rest, Kind::Name)),
        // `$self->Base::()` calls the method whose name is empty.
        Some(Cause::TrailingColons) if awaited == Awaited::Member => {
            Ok(emit(input, rest, Kind::Name))
        }
        Some(cause) => Diagnostic::between(cause, &input, &rest).fail(),
    }
}

/// Kept out of the hot loop. Only these forms can hold a character that SPVM forbids everywhere.
#[inline(never)]
fn rare_token(input: Input<'_>) -> Parsed<'_, Token<'_>, Context> {
    let (rest, kind) = rare_form(input)?;
    encoding::check(&input, consumed(&input, &rest))?;
    Ok(emit(input, rest, kind))
}

#[inline(always)]
fn rare_form(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let Context { edition, place, .. } = input.extra;
    let operator = |input| operator_in(edition).map(Kind::Operator).parse(input);
    match bytes(&input) {
        [b'"', ..] => string_in(edition).map(|_| Kind::String).parse(input),
        [b'q', b'\'', ..] => single_quoted_string.map(|_| Kind::String).parse(input),
        [b'\'', ..] => character.map(|_| Kind::Character).parse(input),
        [b'<', b'<', b'\'', ..] => here_document.map(|_| Kind::HereDocument).parse(input),
        [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..] => alt((
            float::float_kind,
            integer::integer_not_float.map(Integer::kind),
        ))
        .parse(input),
        [b'#', b'!', ..] if place == Place::SourceStart => {
            shebang.map(|_| Kind::Shebang).parse(input)
        }
        [b'#', ..] => alt((directive::placed, comment.map(|_| Kind::Comment))).parse(input),
        [b'=', b'a'..=b'z' | b'A'..=b'Z', ..] if place != Place::MidLine => {
            pod.map(|_| Kind::Pod).parse(input)
        }
        [b'_', ..] => end_of_code.map(|_| Kind::EndOfCode).parse(input),
        [b'$', ..] => alt((variable_in(edition).map(|_| Kind::Variable), operator)).parse(input),
        [b'&', ..] => current_class.map(|()| Kind::CurrentClass).parse(input),
        [b':', b':', ..] => alt((symbol_name.map(|_| Kind::Name), operator)).parse(input),
        [b' ' | b'\t' | b'\n' | b'\x0C' | b'\r', ..] => Ok((
            split_lines(&input, trivia::SPACE_OR_CR.run(bytes(&input))).0,
            Kind::Space,
        )),
        _ => alt((operator, byte_order_mark.map(|()| Kind::ByteOrderMark)))
            .parse(input)
            .or_else(|_| stray(&input)),
    }
}

/// Makes the token that leads from `input` to `rest`, and brings the context up to date.
#[inline(always)]
fn emit<'a>(input: Input<'a>, mut rest: Input<'a>, kind: Kind) -> (Input<'a>, Token<'a>) {
    let token = Token::new(
        kind,
        &input,
        &rest,
        input.extra.logical_line(input.location_line()),
    );
    rest.extra = rest.extra.after(&token);
    (rest, token)
}
