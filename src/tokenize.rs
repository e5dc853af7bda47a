//! The token loop for valid source: no recovery, no warnings, one allocation.

use alloc::vec::Vec;

use crate::language::{Input, Rules};
use crate::source::check_size;
use crate::{Diagnostic, Language, Lexer, Span, Token};

/// All tokens but trivia, or the first error.
#[inline(always)]
pub(crate) fn tokenize<L: Language>(source: &str) -> Result<Vec<Token<'_, L>>, Diagnostic<L>> {
    let input = Span::new_extra(source, L::Context::default());
    check_size(&input)?;
    // Which error comes first in the source, and how to say it best, is the lexer's business.
    valid_tokens(input).map_or_else(|| Lexer::new(source).tokenize(), Ok)
}

/// Runs `token` in a loop, and gives up at the first sign of an error.
#[inline(always)]
fn valid_tokens<L: Language>(mut input: Input<'_, L>) -> Option<Vec<Token<'_, L>>> {
    let mut tokens = Vec::with_capacity(expected_tokens(input.len()));
    let mut rules = L::Rules::default();
    loop {
        if let Some(inserted) = rules.insert(&input) {
            tokens.push(inserted);
        }
        if input.is_empty() {
            return rules.is_complete().then_some(tokens);
        }
        let (rest, token) = L::Rules::token(input).ok()?;
        if rules.track(&token).is_some() {
            return None;
        }
        if !token.is_trivia() {
            tokens.push(token);
        }
        input = rest;
    }
}

/// Real code has a token every four or five bytes. The cap spares a huge comment a huge guess.
fn expected_tokens(source_length: usize) -> usize {
    (source_length / 3 + 8).min(1 << 20)
}
