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
mod character_names;
mod docs;
#[cfg(not(tokenom_no_fast_path))]
mod fast;
mod grammar;
mod integer;
mod kind;
mod language;
mod nesting;
mod structure;
mod value;

use alloc::vec::Vec;

pub use self::bracket::Bracket;
pub use self::cause::Cause;
pub use self::grammar::*;
pub use self::integer::Integer;
pub use self::kind::Kind;
pub use self::value::Value;

use self::structure::Structure;
use crate::language::size::check_size;
use crate::language::token::room_for_tokens;
use crate::lexer::first_error;

/// Hikolang, as the type parameter of the shared types.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Hikolang;

/// The `extra` of [`token`]'s input. The default is the start of a source.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Context {
    /// Where the last token that can take documentation ended; 0 before the first.
    documentable_end: u32,
}

crate::macros::aliases!(Hikolang, "Hikolang");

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
    let mut tokens = room_for_tokens(source);
    let mut structure = Structure::default();
    let mut input = Input::from(source);
    loop {
        if structure.ends_statement(&input) {
            let (_, end) = emit(input, input, Kind::EndOfStatement);
            structure.track(&end);
            tokens.push(end);
        }
        if input.is_empty() {
            return if structure.is_complete() {
                Ok(tokens)
            } else {
                Lexer::new(source).tokenize()
            };
        }
        let (rest, token) = token(input).map_err(|error| first_error(source, error))?;
        if let Some(mismatch) = structure.track(&token) {
            return Err(first_error(source, nom::Err::Failure(mismatch)));
        }
        if !token.is_trivia() {
            tokens.push(token);
        }
        input = rest;
    }
}

/// The next token, trivia included. It declines only at the end of input; all else is a failure.
///
/// Its grammar is in `src/hikolang/grammar/`, where `any_form` chooses among the forms.
///
/// It matches no brackets, and a newline is only a [`Kind::Newline`].
///
/// ```text
/// token = any_form
/// ```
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
    Ok(emit(input, rest, kind))
}

/// Makes the token that leads from `input` to `rest`, and brings the context up to date.
#[inline(always)]
fn emit<'a>(input: Input<'a>, mut rest: Input<'a>, kind: Kind) -> (Input<'a>, Token<'a>) {
    if kind.is_documentable() {
        rest.extra.documentable_end = rest.location_offset() as u32;
    }
    (rest, Token::new(kind, &input, &rest))
}
