//! The tokenizer of Hikolang, a language with Unicode identifiers and operators.
//!
//! The entry points are those of [`spvm`](crate::spvm): [`tokenize`], [`Lexer`], [`token`], and a
//! parser for each form. Matching brackets and ending statements at newlines take a stack, so
//! [`tokenize`] and the [`Lexer`] do that on top of [`token`].
//!
//! ```
//! use tokenom::hikolang::{self, Kind};
//!
//! let source = "/// Area.\nπ * r²";
//! let tokens = hikolang::tokenize(source)?;
//! assert!(tokens[0].docs(source).eq(["Area."]));
//! assert_eq!(tokens[3].kind(), Kind::Superscript);
//! assert_eq!(tokens[4].kind(), Kind::EndOfStatement);
//! # Ok::<(), hikolang::Diagnostic>(())
//! ```

mod bracket;
mod cause;
mod docs;
mod encoding;
mod float;
mod identifier;
mod integer;
mod kind;
mod nesting;
mod operator;
mod rules;
mod string;
mod trivia;
mod value;

use alloc::vec::Vec;

use nom::Parser;
use nom::branch::alt;

pub use self::bracket::{Bracket, bracket};
pub use self::cause::Cause;
pub use self::encoding::source_text;
pub use self::float::{decimal_float, float, hex_float};
pub use self::identifier::identifier;
pub use self::integer::{
    Integer, binary_integer, decimal_integer, hex_integer, integer, octal_integer, superscript,
};
pub use self::kind::Kind;
pub use self::operator::operator;
pub use self::string::{character, escape, raw_string, string};
pub use self::trivia::{Comment, block_comment, byte_order_mark, line_comment, newline, space};
pub use self::value::Value;

use crate::form::characters::stray;
use crate::form::digits::small_integer;
use crate::source::check_size;
use crate::span::{advance, bytes, consumed};

/// Hikolang, as the type parameter of the shared types.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Hikolang;

/// The `extra` of [`token`]'s input. The default is the start of a source.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Context {
    /// Where the last token that can take documentation ended; 0 before the first.
    documentable_end: u32,
}

crate::language::aliases!(Hikolang, "Hikolang");

/// Splits Hikolang source into tokens, without trivia and with each end of a statement.
///
/// # Errors
///
/// The first error in the source. A [`Lexer`] reports all of them, and warnings too.
///
/// ```
/// let tokens = tokenom::hikolang::tokenize("f(1,\n2)\n")?;
/// assert!(tokens.iter().map(|token| token.text()).eq(["f", "(", "1", ",", "2", ")", ""]));
/// # Ok::<(), tokenom::hikolang::Diagnostic>(())
/// ```
pub fn tokenize(source: &str) -> Result<Vec<Token<'_>>, Diagnostic> {
    crate::tokenize::tokenize(source)
}

/// The next token, trivia included. It declines only at the end of input; all else is a failure.
///
/// It matches no brackets, and a newline is only a [`Kind::Newline`].
///
/// ```
/// use nom::{Parser, multi::many0};
/// use tokenom::hikolang::{self, Input, Kind};
///
/// let (_, tokens) = many0(hikolang::token).parse(Input::from("a-1\n"))?;
/// let kinds: Vec<_> = tokens.iter().map(|token| token.kind()).collect();
/// assert_eq!(kinds, [Kind::Identifier, Kind::Integer, Kind::Newline]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[inline(always)]
pub fn token(input: Input<'_>) -> Parsed<'_, Token<'_>, Context> {
    check_size(&input).map_err(nom::Err::Failure)?;
    match bytes(&input) {
        [b' ' | b'\t', ..] => space(input).map(|(rest, _)| emit(input, rest, Kind::Space)),
        [b'\n'..=b'\r', ..] => newline(input).map(|(rest, _)| emit(input, rest, Kind::Newline)),
        [b'r', b'"', ..] => rare_token(input),
        [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => {
            identifier::as_written(input).map(|(rest, _)| emit(input, rest, Kind::Identifier))
        }
        [b'(' | b')' | b'[' | b']' | b'{' | b'}', ..] => {
            bracket(input).map(|(rest, bracket)| emit(input, rest, Kind::Bracket(bracket)))
        }
        [b';', ..] => Ok(emit(input, advance(&input, 1, 0), Kind::EndOfStatement)),
        [b'0'..=b'9', ..] => match small_integer(&input) {
            Some((rest, _)) => Ok(emit(input, rest, Kind::Integer)),
            None => rare_token(input),
        },
        [b'+' | b'-', b'0'..=b'9' | b'.', ..] | [b'.', b'0'..=b'9', ..] => rare_token(input),
        _ => match operator(input) {
            Ok((rest, _)) => Ok(emit(input, rest, Kind::Operator)),
            Err(_) => rare_token(input),
        },
    }
}

/// Kept out of the hot loop. Only these forms can hold a NUL, which is forbidden everywhere.
#[inline(never)]
fn rare_token(input: Input<'_>) -> Parsed<'_, Token<'_>, Context> {
    let (rest, kind) = match bytes(&input) {
        [b'/', ..] => alt((line_comment, block_comment))
            .map(Comment::kind)
            .parse(input),
        [b'"' | b'r', ..] => alt((string, raw_string)).map(|_| Kind::String).parse(input),
        [b'\'', ..] => character.map(|_| Kind::Character).parse(input),
        [b'0'..=b'9' | b'+' | b'-' | b'.', ..] => alt((
            float::real.map(|_| Kind::Float),
            integer.map(|_| Kind::Integer),
            operator.map(|_| Kind::Operator),
        ))
        .parse(input),
        _ => alt((
            identifier::as_written.map(|_| Kind::Identifier),
            superscript.map(|_| Kind::Superscript),
            space.map(|_| Kind::Space),
            newline.map(|_| Kind::Newline),
            byte_order_mark.map(|()| Kind::ByteOrderMark),
            |input| stray(&input),
        ))
        .parse(input),
    }?;
    encoding::check(&input, consumed(&input, &rest))?;
    Ok(emit(input, rest, kind))
}

/// Makes the token that leads from `input` to `rest`, and brings the context up to date.
#[inline(always)]
fn emit<'a>(input: Input<'a>, mut rest: Input<'a>, kind: Kind) -> (Input<'a>, Token<'a>) {
    if kind.is_documentable() {
        rest.extra.documentable_end = rest.location_offset() as u32;
    }
    (
        rest,
        Token::new(kind, &input, &rest, input.extra.documentable_end),
    )
}
