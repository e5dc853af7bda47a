//! Mending the context after another parser has consumed text between two calls of `token`.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::all_consuming;
use nom::multi::many0_count;

use super::context::{Awaited, Place};
use super::{Input, comment, pod, space};
use crate::Span;
use crate::text::text_before;

/// The other parser's text counts as one ordinary token, unless it is all trivia.
#[inline]
pub(super) fn catch_up(input: Input<'_>) -> Input<'_> {
    match input.extra.gap_before(input.location_offset()) {
        // At offset 0, a context with a gap was carried over from some other text.
        gap if gap > 0 && input.location_offset() > 0 => after_gap(input, gap),
        _ => input,
    }
}

#[cold]
fn after_gap(mut input: Input<'_>, gap: usize) -> Input<'_> {
    let before = text_before(&input);
    let place = match before.strip_prefix('\u{FEFF}').unwrap_or(before) {
        "" => Place::SourceStart,
        text if !text.ends_with('\n') => Place::MidLine,
        text if text.starts_with("#!") && input.location_line() == 2 => Place::AfterShebang,
        _ => Place::LineStart,
    };
    let skipped = before.get(before.len().saturating_sub(gap)..);
    let awaited = match input.extra.awaited() {
        awaited @ (Awaited::Name | Awaited::Member) if skipped.is_some_and(is_trivia) => awaited,
        _ => Awaited::Anything,
    };
    input.extra = input.extra.moved(place, awaited);
    input
}

fn is_trivia(text: &str) -> bool {
    all_consuming(many0_count(alt((space, comment, pod)))).parse(Span::new(text)).is_ok()
}
