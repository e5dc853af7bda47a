//! Tools for the fast paths. A reader may skip this folder, and each language's `fast.rs`: the
//! grammar is complete without them, and `--cfg tokenom_no_fast_path` compiles them out.

mod scan;

use alloc::boxed::Box;

pub(crate) use self::scan::{ByteSet, WORD, blank, count_while, find, plain_string, small_integer};
use crate::form::Parsed;
use crate::language::lexeme::Input;
pub(crate) use crate::text::advance;
use crate::{Diagnostic, Findings, Language, Lexeme, MAX_SOURCE_LEN, Span, Token};

/// The rest of the input and a token, if the fast path is sure of it.
pub(crate) type Found<'a, L> = Option<(Input<'a, L>, Token<'a, L>)>;
type ParsedToken<'a, L> = Parsed<'a, L, Token<'a, L>, <L as Language>::Context>;
/// A token's length, its newlines, its kind, and the context after it.
type TokenNumbers<L> = (usize, u32, <L as Language>::Kind, <L as Language>::Context);

/// The token that the fast path has `found`, or else the one that `grammar` reads.
///
/// The grammar's result comes back as a few numbers or a boxed error. If the whole `Result` did,
/// the loop would keep every token in memory, and run at half its speed.
#[inline(always)]
pub(crate) fn or_else<'a, L: Language>(
    found: Found<'a, L>,
    grammar: fn(Input<'a, L>) -> ParsedToken<'a, L>,
    input: Input<'a, L>,
) -> ParsedToken<'a, L> {
    if let Some(found) = found {
        return Ok(found);
    }
    // The grammar gets a fresh copy, so that the loop's own span can stay in registers.
    match ask_grammar(grammar, advance(&input, 0, 0, input.extra)) {
        Ok((length, newlines, kind, context)) => {
            let rest = advance(&input, length, newlines, context);
            Ok((rest, Token::new(kind, &input, &rest)))
        }
        Err(error) => Err(*error),
    }
}

#[cold]
#[inline(never)]
fn ask_grammar<'a, L: Language>(
    grammar: fn(Input<'a, L>) -> ParsedToken<'a, L>,
    input: Input<'a, L>,
) -> Result<TokenNumbers<L>, Box<nom::Err<Diagnostic<L>>>> {
    let (rest, token) = grammar(input)?;
    Ok((token.text.len(), rest.location_line() - token.line, token.kind, rest.extra))
}

/// Whether the source is within the size limit. If not, the grammar says so.
#[inline(always)]
pub(crate) fn fits<X>(input: &Span<'_, X>) -> bool {
    input.location_offset() + input.len() <= MAX_SOURCE_LEN
}

/// Whether a token has no diagnostic and no rewrite, as one that skips its review must.
pub(crate) fn draws_nothing<'a, L: Language>(
    lexeme: &Lexeme<'a, L>,
    state: &mut L::State,
    source: &'a str,
) -> bool {
    let mut findings = Findings::new(source);
    L::review(state, lexeme, &mut findings);
    findings.is_empty() && L::expand(lexeme).is_none()
}
