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
#[cfg(not(tokenom_no_fast_path))]
mod fast;
mod grammar;
mod kind;
mod language;
mod value;
mod vocabulary;

use alloc::vec::Vec;

pub use self::cause::Cause;
pub use self::grammar::*;
pub use self::kind::Kind;
pub use self::value::Value;
pub use self::vocabulary::{Keyword, Punctuation};

use crate::language::size::check_size;
use crate::language::token::room_for_tokens;
use crate::lexer::first_error;

/// CXING, as the type parameter of the shared types.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Cxing;

/// The `extra` of [`token`]'s input. No CXING token depends on those before it, so it is empty.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Context;

crate::macros::aliases!(Cxing, "CXING");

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
    let mut tokens = room_for_tokens(source);
    let mut input = Input::from(source);
    while !input.is_empty() {
        let (rest, token) = token(input).map_err(|error| first_error(source, error))?;
        if !token.is_trivia() {
            tokens.push(token);
        }
        input = rest;
    }
    Ok(tokens)
}

/// The next token, trivia included. It declines only at the end of input; all else is a failure.
///
/// Its grammar is in `src/cxing/grammar/`, where `any_form` chooses among the forms.
///
/// ```text
/// token = any_form
/// ```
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
    #[cfg(not(tokenom_no_fast_path))]
    if let Some(found) = fast::token(input) {
        return Ok(found); // It only saves time: the grammar would find the same.
    }
    token_by_grammar(input)
}

/// The work of [`token`]: it asks `any_form`, in `grammar/mod.rs`, what comes next.
///
/// The documentation hides it, because `token` gives the same results faster.
#[doc(hidden)]
#[inline(always)]
pub fn token_by_grammar(input: Input<'_>) -> Parsed<'_, Token<'_>, Context> {
    check_size(&input).map_err(nom::Err::Failure)?;
    let (rest, kind) = grammar::any_form(input)?;
    Ok((rest, Token::new(kind, &input, &rest)))
}
