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
use crate::source::check_size;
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
#[inline(always)]
pub fn token(input: Input<'_>) -> Parsed<'_, Token<'_>, Context> {
    check_size(&input).map_err(nom::Err::Failure)?;
    match bytes(&input) {
        [b' ' | b'\t' | b'\n' | b'\x0B' | b'\r', ..] => {
            space(input).map(|(rest, _)| emit(input, rest, Kind::Space))
        }
        [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => word::word(input).map(|(rest, word)| {
            emit(
                input,
                rest,
                Keyword::from_spelling(word).map_or(Kind::Identifier, Kind::Keyword),
            )
        }),
        [b'1'..=b'9', ..] => match small_integer(&input) {
            Some((rest, _)) => Ok(emit(input, rest, Kind::Long)),
            None => rare_token(input),
        },
        [b'/', b'/' | b'*', ..] | [b'.', b'0'..=b'9', ..] => rare_token(input),
        _ => match punctuation(input) {
            Ok((rest, mark)) => Ok(emit(input, rest, Kind::Punctuation(mark))),
            Err(_) => rare_token(input),
        },
    }
}

/// Kept out of the hot loop.
#[inline(never)]
fn rare_token(input: Input<'_>) -> Parsed<'_, Token<'_>, Context> {
    let (rest, kind) = match bytes(&input) {
        [b'"', ..] => string.map(|_| Kind::String).parse(input),
        [b'\\', b'"' | b'\'', ..] => raw_string.map(|_| Kind::String).parse(input),
        [b'\'', ..] => character.map(|_| Kind::Character).parse(input),
        [b'0'..=b'9' | b'.', ..] => alt((
            float::real.map(|_| Kind::Double),
            integer.map(Integer::kind),
        ))
        .parse(input),
        [b'/' | b'#', ..] => alt((line_comment, block_comment))
            .map(|_| Kind::Comment)
            .parse(input),
        _ => byte_order_mark
            .map(|()| Kind::ByteOrderMark)
            .parse(input)
            .or_else(|_| stray(&input)),
    }?;
    Ok(emit(input, rest, kind))
}

#[inline(always)]
fn emit<'a>(input: Input<'a>, rest: Input<'a>, kind: Kind) -> (Input<'a>, Token<'a>) {
    (rest, Token::new(kind, &input, &rest, ()))
}
