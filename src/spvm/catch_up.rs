//! Mending the context after another parser has consumed text between two calls of `token`.
//!
//! `tokenize` and the `Lexer` leave no such gap, so only a caller who mixes in other parsers gets here.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::all_consuming;
use nom::multi::many0_count;

use super::context::{Awaited, LinePosition};
use super::{Input, comment, pod, space};
use crate::Span;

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
        "" => LinePosition::SourceStart,
        text if !text.ends_with('\n') => LinePosition::MidLine,
        text if text.starts_with("#!") && input.location_line() == 2 => LinePosition::AfterShebang,
        _ => LinePosition::LineStart,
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

/// All of the source before `input`. nom_locate can only look back to the start of the line.
///
/// This reads outside the `&str` that the span holds, as nom_locate's `get_column` does. The memory
/// is valid, but Rust's stricter aliasing models, which Miri checks, do not lend it to that `&str`.
#[allow(unsafe_code)]
fn text_before<'a>(input: &Input<'a>) -> &'a str {
    #[cfg(test)]
    tests::LOOKS_BACK.fetch_add(1, tests::Relaxed);
    let length = input.location_offset();
    // SAFETY: a span's offset counts the bytes of the same `str` that precede its text, which
    // nom_locate's `get_column` relies on too. They end where a `str` starts, so they are UTF-8.
    unsafe {
        str::from_utf8_unchecked(core::slice::from_raw_parts(input.as_ptr().sub(length), length))
    }
}

#[cfg(test)]
mod tests {
    use core::sync::atomic::AtomicUsize;
    pub(super) use core::sync::atomic::Ordering::Relaxed;

    use nom::Input as _;
    use pretty_assertions::assert_eq;

    use crate::View;
    use crate::spvm::{Input, Lexer, token, tokenize};

    pub(super) static LOOKS_BACK: AtomicUsize = AtomicUsize::new(0);

    #[test]
    fn only_a_gap_makes_token_look_back() {
        const PIECES: &str = "|\"a;\n|\"$a->{b}\"|->|$n-1|<|1.5+|1e|−|A::|é|／|＃|\r\n|'|#line 1\n";
        let pieces = || PIECES.split('|');
        for parts in
            pieces().flat_map(|a| pieces().flat_map(move |b| pieces().map(move |c| [a, b, c, a])))
        {
            let source = parts.concat();
            let lexer = Lexer::new(&source).view(View::Expanded);
            assert_eq!(tokenize(&source).is_ok(), lexer.clone().tokenize().is_ok());
            lexer.for_each(drop);
            assert_eq!(LOOKS_BACK.load(Relaxed), 0, "in {source:?}");
        }
        token(Input::from("a #").take_from(2)).unwrap();
        assert_eq!(LOOKS_BACK.load(Relaxed), 1);
    }
}
