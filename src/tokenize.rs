//! The `token` parser of any language, and its loop for valid source: no recovery, no warnings.

use alloc::vec::Vec;

use crate::language::{Input, Parsed, Rules};
use crate::source::check_size;
use crate::span::bytes;
use crate::{Diagnostic, Language, Lexer, Span, Token};

/// A common token if there is one, or else any form.
#[inline(always)]
pub(crate) fn token<L: Language>(input: Input<'_, L>) -> Parsed<'_, L, Token<'_, L>, L::Context> {
    check_size(&input).map_err(nom::Err::Failure)?;
    match common_token(input, |found| found) {
        Some(found) => Ok(found),
        None => any_token(input),
    }
}

#[inline(always)]
pub(crate) fn common_token<'a, L: Language, R>(
    input: Input<'a, L>,
    then: impl FnOnce((Input<'a, L>, Token<'a, L>)) -> R,
) -> Option<R> {
    L::Rules::common_token(
        input,
        #[inline(always)]
        |(rest, token)| {
            // The shortcut is only that. Every test and every fuzzing run holds it to the grammar.
            debug_assert_eq!(
                any_token(input).ok().map(|(rest, token)| (rest.extra, token)),
                Some((rest.extra, token)),
            );
            then((rest, token))
        },
    )
}

#[inline(always)]
fn any_token<L: Language>(input: Input<'_, L>) -> Parsed<'_, L, Token<'_, L>, L::Context> {
    L::Rules::form(input).map(|(rest, kind)| L::Rules::emit(input, rest, kind))
}

/// All tokens but trivia, or the first error.
#[inline(always)]
pub(crate) fn tokenize<L: Language>(source: &str) -> Result<Vec<Token<'_, L>>, Diagnostic<L>> {
    let input = Span::new_extra(source, L::Context::default());
    check_size(&input)?;
    // Which error comes first in the source, and how to say it best, is the lexer's business.
    valid_tokens(input).map_or_else(|| Lexer::new(source).tokenize(), Ok)
}

/// Runs [`token`] in a loop, and gives up at the first sign of an error.
///
/// Its two halves are called one by one. That keeps a common token out of a `Result`, whose
/// layout would cost more than reading the token does.
#[inline(always)]
fn valid_tokens<'a, L: Language>(mut input: Input<'a, L>) -> Option<Vec<Token<'a, L>>> {
    let mut tokens = Vec::with_capacity(expected_tokens(input.len()));
    let mut rules = L::Rules::default();
    loop {
        // One token in four is a lone space. Behind this test the compiler knows what the call
        // will find, and reduces it to a few instructions.
        if let [b' ', b'!'..=b'~', ..] = bytes(&input) {
            input = common_token::<L, _>(input, |(rest, _)| rest)?;
        }
        tokens.extend(rules.insert(&input));
        if input.is_empty() {
            return rules.is_complete().then_some(tokens);
        }
        let mut keep = {
            #[inline(always)]
            |(rest, token): (_, Token<'a, L>)| {
                if !token.is_trivia() {
                    tokens.push(token);
                }
                rules.track(&token).is_none().then_some(rest)
            }
        };
        // Passed as `&mut keep`, it would not be inlined.
        #[allow(clippy::redundant_closure)]
        let kept = common_token(
            input,
            #[inline(always)]
            |found| keep(found),
        );
        input = match kept {
            Some(rest) => rest?,
            None => {
                let (rest, kind) = L::Rules::form(input).ok()?;
                keep(L::Rules::emit(input, rest, kind))?
            }
        };
    }
}

/// Real code has a token every four or five bytes. The cap spares a huge comment a huge guess.
fn expected_tokens(source_length: usize) -> usize {
    (source_length / 3 + 8).min(1 << 20)
}
