//! Tools for the fast paths. A reader may skip this folder, and each language's `fast.rs`: the
//! grammar is complete without them, and `--cfg tokenom_no_fast_path` compiles them out.

mod scan;

pub(crate) use self::scan::{ByteSet, WORD, blank, count_while, find, plain_string, small_integer};
use crate::language::lexeme::Input;
pub(crate) use crate::text::advance;
use crate::{Findings, Language, Lexeme, MAX_SOURCE_LEN, Span, Token};

/// The rest of the input and a token, if the fast path is sure of it.
pub(crate) type Found<'a, L> = Option<(Input<'a, L>, Token<'a, L>)>;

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
