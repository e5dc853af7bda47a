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
//! which characters a source may hold at all ([`source_text`]), is checked by [`token`]. Only
//! [`byte_order_mark`] checks its own place.

mod catch_up;
mod cause;
mod context;
mod edition;
mod expand;
#[cfg(not(tokenom_no_fast_path))]
mod fast;
mod grammar;
mod half_typed;
mod hints;
mod kind;
mod language;
mod parts;
mod previous;
mod remarks;
mod value;
mod vocabulary;
mod warnings;

use alloc::vec::Vec;

pub use self::cause::Cause;
pub use self::context::Context;
pub use self::edition::Edition;
pub use self::grammar::*;
pub use self::kind::{Directive, Kind};
pub use self::parts::{Part, PartValue, Parts};
pub use self::value::{Value, logical_file};
pub use self::vocabulary::{Keyword, Operator};

use self::catch_up::catch_up;
use crate::language::size::check_size;
use crate::language::token::room_for_tokens;
use crate::lexer::first_error;

/// SPVM, as the type parameter of the shared types.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Spvm;

crate::macros::aliases!(Spvm, "SPVM");
type Lexeme<'a> = crate::Lexeme<'a, Spvm>;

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
    let mut tokens = room_for_tokens(source);
    let mut input = Input::from(source);
    while !input.is_empty() {
        let (rest, token) = token(input).map_err(|error| first_error(source, error))?;
        if !token.is_trivia() {
            tokens.push(token);
        }
        #[cfg(not(tokenom_no_fast_path))]
        let rest = fast::push_common_tokens(rest, &mut tokens); // It only saves time.
        input = rest;
    }
    Ok(tokens)
}

/// The next token, trivia included. It declines only at the end of input; all else is a failure.
///
/// Its grammar is in `src/spvm/grammar/`, where `any_form` chooses among the forms.
///
/// Other parsers may consume text between two calls. It counts as one ordinary token, unless it is
/// all trivia. To find out, `token` reads the source before its span, which Miri refuses.
///
/// A loop of your own over `token` runs at about a third of the speed of [`tokenize`].
///
/// ```text
/// token = any_form   ; which is source_text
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
#[inline(always)]
pub fn token(input: Input<'_>) -> Parsed<'_, Token<'_>, Context> {
    #[cfg(not(tokenom_no_fast_path))]
    if let Some(found) = fast::token(input) {
        return Ok(found); // It only saves time: the grammar would find the same.
    }
    token_by_grammar(input)
}

/// The work of [`token`]: it asks `lexeme`, in `grammar/mod.rs`, what comes next.
///
/// The documentation hides it, because `token` gives the same results faster.
#[doc(hidden)]
#[inline(always)]
pub fn token_by_grammar(input: Input<'_>) -> Parsed<'_, Token<'_>, Context> {
    check_size(&input).map_err(nom::Err::Failure)?;
    let input = catch_up(input);
    let (rest, kind) = grammar::lexeme(input)?;
    Ok(emit(input, rest, kind))
}

/// Makes the token that leads from `input` to `rest`, and brings the context up to date.
#[inline(always)]
fn emit<'a>(input: Input<'a>, mut rest: Input<'a>, kind: Kind) -> (Input<'a>, Token<'a>) {
    let token = Token::new(kind, &input, &rest);
    let ends_line = token.text.ends_with('\n');
    rest.extra = rest.extra.after(kind, ends_line).ending_at(rest.location_offset());
    (rest, token)
}
