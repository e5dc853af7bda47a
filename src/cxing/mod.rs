//! The tokenizer of CXING, a small scripting language with the look of C.
//!
//! The entry points are those of [`spvm`](crate::spvm): [`tokenize`], [`Lexer`], [`token`], and a
//! parser for each form.
//!
//! ```
//! use tokenom::View;
//! use tokenom::cxing::{Lexer, Value};
//!
//! let tokens = Lexer::new(r#""a\t" \"\d+""#).view(View::Expanded).tokenize()?;
//! assert_eq!(tokens[0].value(), Some(Value::String(b"a\t\\d+".into())));
//! # Ok::<(), tokenom::cxing::Diagnostic>(())
//! ```

mod cause;
mod float;
mod integer;
mod kind;
mod number;
mod punctuation;
mod rules;
mod string;
mod trivia;
mod value;
mod word;

use alloc::vec::Vec;

use nom::Parser;
use nom::branch::alt;

pub use self::cause::Cause;
pub use self::float::{decimal_float, float, hex_float};
pub use self::integer::{
    Integer, decimal_integer, hex_integer, integer, octal_integer, radix64_integer,
};
pub use self::kind::Kind;
pub use self::punctuation::{Punctuation, punctuation};
pub use self::string::{character, escape, raw_string, string};
pub use self::trivia::{block_comment, byte_order_mark, line_comment, space};
pub use self::value::Value;
pub use self::word::{Keyword, identifier, keyword};

use crate::form::characters::stray;
use crate::form::digits::small_integer;
use crate::form::is;
use crate::span::bytes;

/// CXING, as the type parameter of the shared types.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Cxing;

/// The `extra` of [`token`]'s input. No CXING token depends on those before it, so it is empty.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Context;

crate::language::aliases!(Cxing, "CXING");

/// Splits CXING source into tokens, without trivia.
///
/// # Errors
///
/// The first error in the source. A [`Lexer`] reports all of them, and warnings too.
///
/// ```
/// let tokens = tokenom::cxing::tokenize("decl n = 0o17; // mode")?;
/// assert!(tokens.iter().map(|token| token.text()).eq(["decl", "n", "=", "0o17", ";"]));
/// # Ok::<(), tokenom::cxing::Diagnostic>(())
/// ```
pub fn tokenize(source: &str) -> Result<Vec<Token<'_>>, Diagnostic> {
    crate::tokenize::tokenize(source)
}

/// The next token, trivia included. It declines only at the end of input; all else is a failure.
///
/// ```
/// use nom::{Parser, multi::many0};
/// use tokenom::cxing::{self, Input, Kind};
///
/// let (_, tokens) = many0(cxing::token).parse(Input::from("n 1u"))?;
/// assert!(tokens.iter().map(|token| token.kind()).eq([Kind::Identifier, Kind::Space, Kind::Ulong]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[inline]
pub fn token(input: Input<'_>) -> Parsed<'_, Token<'_>, Context> {
    crate::tokenize::token(input)
}

/// Any one lexeme. The first bytes tell which form it can be.
#[cold]
#[inline(never)]
fn form(input: Input<'_>) -> Parsed<'_, Kind, Context> {
    match bytes(&input) {
        [b' ' | b'\t' | b'\n' | b'\x0B' | b'\r', ..] => is(Kind::Space, space, input),
        [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => {
            alt((keyword.map(Kind::Keyword), identifier.map(|_| Kind::Identifier))).parse(input)
        }
        [b'"', ..] => is(Kind::String, string, input),
        [b'\\', b'"' | b'\'', ..] => is(Kind::String, raw_string, input),
        [b'\'', ..] => is(Kind::Character, character, input),
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => {
            alt((float::real.map(|_| Kind::Double), integer::integer_not_float.map(Integer::kind)))
                .parse(input)
        }
        [b'#', ..] | [b'/', b'/', ..] => is(Kind::Comment, line_comment, input),
        [b'/', b'*', ..] => is(Kind::Comment, block_comment, input),
        _ => {
            alt((punctuation.map(Kind::Punctuation), byte_order_mark.map(|()| Kind::ByteOrderMark)))
                .parse(input)
                .or_else(|_| stray(&input))
        }
    }
}

/// The commonest forms, without the cost of an error type. Anything else is left to [`form`].
#[inline(always)]
fn common_token<'a, R>(
    input: Input<'a>,
    then: impl FnOnce((Input<'a>, Token<'a>)) -> R,
) -> Option<R> {
    let text = bytes(&input);
    Some(match text.first()? {
        b' ' | b'\t' | b'\n' => then(emit(input, space(input).ok()?.0, Kind::Space)),
        b'a'..=b'z' | b'A'..=b'Z' | b'_' => {
            let (rest, word) = word::word(input).ok()?;
            then(emit(
                input,
                rest,
                Keyword::find(text, word.len()).map_or(Kind::Identifier, Kind::Keyword),
            ))
        }
        b'0' => then(emit(input, small_integer(&input)?.0, Kind::Ulong)),
        b'1'..=b'9' => then(emit(input, small_integer(&input)?.0, Kind::Long)),
        b'/' | b'.' if matches!(text, [b'/', b'/' | b'*', ..] | [b'.', b'0'..=b'9', ..]) => {
            return None;
        }
        _ => {
            let (rest, mark) = punctuation(input).ok()?;
            then(emit(input, rest, Kind::Punctuation(mark)))
        }
    })
}

#[inline(always)]
fn emit<'a>(input: Input<'a>, rest: Input<'a>, kind: Kind) -> (Input<'a>, Token<'a>) {
    (rest, Token::new(kind, &input, &rest, ()))
}
