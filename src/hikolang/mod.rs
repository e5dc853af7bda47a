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
use crate::form::{is, symbol};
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
#[inline]
pub fn token(input: Input<'_>) -> Parsed<'_, Token<'_>, Context> {
    crate::tokenize::token(input)
}

/// Any one lexeme, without a NUL. The first bytes tell which form it can be, if they are ASCII.
#[cold]
#[inline(never)]
fn form(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    let (rest, kind) = match bytes(&input) {
        [b'/', b'/', ..] => line_comment.map(Comment::kind).parse(input),
        [b'/', b'*', ..] => block_comment.map(Comment::kind).parse(input),
        [b'"', ..] => is(Kind::String, string, input),
        [b'r', b'"', ..] => is(Kind::String, raw_string, input),
        [b'\'', ..] => is(Kind::Character, character, input),
        [b';', ..] => is(Kind::EndOfStatement, symbol(";"), input),
        [b'0'..=b'9' | b'+' | b'-' | b'.', ..] => alt((
            float::real.map(|_| Kind::Float),
            integer::integer_not_float.map(|_| Kind::Integer),
            operator.map(|_| Kind::Operator),
        ))
        .parse(input),
        _ => alt((
            identifier::as_written.map(|_| Kind::Identifier),
            operator.map(|_| Kind::Operator),
            bracket.map(Kind::Bracket),
            space.map(|_| Kind::Space),
            newline.map(|_| Kind::Newline),
            superscript.map(|_| Kind::Superscript),
            byte_order_mark.map(|()| Kind::ByteOrderMark),
        ))
        .parse(input),
    }
    .or_else(|error| match error {
        nom::Err::Error(_) => stray(&input),
        failure => Err(failure),
    })?;
    encoding::check(&input, consumed(&input, &rest))?;
    Ok((rest, kind))
}

/// The commonest forms, without the cost of an error type. Anything else is left to [`form`].
#[inline(always)]
fn common_token<'a, R>(
    input: Input<'a>,
    then: impl FnOnce((Input<'a>, Token<'a>)) -> R,
) -> Option<R> {
    let text = bytes(&input);
    Some(match text.first()? {
        b' ' | b'\t' => then(emit(input, trivia::ascii_space(&input)?, Kind::Space)),
        b'\n' => then(emit(input, advance(&input, 1, 1), Kind::Newline)),
        b'\r' => then(emit(input, newline(input).ok()?.0, Kind::Newline)),
        b'r' if text.starts_with(b"r\"") => return None,
        b'a'..=b'z' | b'A'..=b'Z' | b'_' => {
            then(emit(input, identifier::ascii(&input)?.0, Kind::Identifier))
        }
        b'(' | b')' | b'[' | b']' | b'{' | b'}' => {
            let (bracket, _) = Bracket::measure(text)?;
            then(emit(input, advance(&input, 1, 0), Kind::Bracket(bracket)))
        }
        b';' => then(emit(input, advance(&input, 1, 0), Kind::EndOfStatement)),
        b'0'..=b'9' => then(emit(input, small_integer(&input)?.0, Kind::Integer)),
        b'+' | b'-' | b'.' if matches!(text, [_, b'0'..=b'9', ..] | [_, b'.', b'0'..=b'9', ..]) => {
            return None;
        }
        _ => match operator::length(&input) {
            0 => return None,
            length => then(emit(input, advance(&input, length, 0), Kind::Operator)),
        },
    })
}

/// Makes the token that leads from `input` to `rest`, and brings the context up to date.
#[inline(always)]
fn emit<'a>(input: Input<'a>, mut rest: Input<'a>, kind: Kind) -> (Input<'a>, Token<'a>) {
    if kind.is_documentable() {
        rest.extra.documentable_end = rest.location_offset() as u32;
    }
    (rest, Token::new(kind, &input, &rest, input.extra.documentable_end))
}
