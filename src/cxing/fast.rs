//! The fast path, which a reader may skip: it measures the commonest lexemes byte by byte.
//!
//! It answers only for a lexeme that is certainly valid, and reports nothing. Whatever it passes
//! on goes to the grammar, and `tests/suite/support/fast_path.rs` checks that the two agree.

use super::{Input, Keyword, Kind, Punctuation, Token};
use crate::fast::{ByteSet, WORD, advance, blank, fits, plain_string, small_integer};

const SPACE: ByteSet = ByteSet::of(b" \t\n\x0B\r");

#[inline(always)]
pub(super) fn token(input: Input<'_>) -> Option<(Input<'_>, Token<'_>)> {
    let text = input.fragment().as_bytes();
    let (length, newlines, kind) = match text.first().filter(|_| fits(&input))? {
        b' ' if matches!(text, [_, b'!'..=b'~', ..]) => (1, 0, Kind::Space),
        b' ' | b'\t' | b'\n' | b'\r' => {
            let (length, newlines) = blank(&SPACE, text);
            (length, newlines, Kind::Space)
        }
        b'a'..=b'z' | b'A'..=b'Z' | b'_' => {
            let length = WORD.prefix_length(text);
            let keyword = Keyword::lexicon().get_start(text, length);
            (length, 0, keyword.map_or(Kind::Identifier, Kind::Keyword))
        }
        b'0' => (small_integer(text)?, 0, Kind::Ulong),
        b'1'..=b'9' => (small_integer(text)?, 0, Kind::Long),
        b'"' => (plain_string(text, |_| None)?, 0, Kind::String),
        b'/' | b'.' if matches!(text, [b'/', b'/' | b'*', ..] | [b'.', b'0'..=b'9', ..]) => {
            return None;
        }
        _ => {
            let (mark, length) = Punctuation::lexicon().longest_prefix(text)?;
            (length, 0, Kind::Punctuation(mark))
        }
    };
    let rest = advance(&input, length, newlines, input.extra);
    Some((rest, Token::new(kind, &input, &rest)))
}
