//! The fast path, which a reader may skip: it measures the commonest lexemes byte by byte.
//!
//! It answers only for a lexeme that is certainly valid, and reports nothing. Whatever it passes
//! on goes to the grammar, and `tests/suite/support/fast_path.rs` checks that the two agree.

use super::{Bracket, Input, Kind, Token, emit};
use crate::fast::{ByteSet, WORD, advance, blank, count_while, find, fits};

const SPACE: ByteSet = ByteSet::of(b" \t");
const SYMBOL: ByteSet = ByteSet::of(b"!#$%&*+-.:<=>?@\\^`|~");

#[inline(always)]
pub(super) fn token(input: Input<'_>) -> Option<(Input<'_>, Token<'_>)> {
    let text = input.fragment().as_bytes();
    // Other characters could make a space, a word or an operator longer.
    let before_ascii = |length: usize| text.get(length).is_none_or(u8::is_ascii).then_some(length);
    let (length, newlines, kind) = match text.first().filter(|_| fits(&input))? {
        b' ' if matches!(text, [_, b'!'..=b'~', ..]) => (1, 0, Kind::Space),
        b' ' | b'\t' => (before_ascii(blank(&SPACE, text).0)?, 0, Kind::Space),
        b'\n' => (1, 1, Kind::Newline),
        b'\r' if text.starts_with(b"\r\n") => (2, 1, Kind::Newline),
        b'r' if text.starts_with(b"r\"") => return None,
        b'a'..=b'z' | b'A'..=b'Z' | b'_' => {
            (before_ascii(WORD.prefix_length(text))?, 0, Kind::Identifier)
        }
        b'0'..=b'9' => (decimal_integer(text)?, 0, Kind::Integer),
        b'(' => (1, 0, Kind::Bracket(Bracket::OpenParen)),
        b')' => (1, 0, Kind::Bracket(Bracket::CloseParen)),
        b'[' => (1, 0, Kind::Bracket(Bracket::OpenBracket)),
        b']' => (1, 0, Kind::Bracket(Bracket::CloseBracket)),
        b'{' => (1, 0, Kind::Bracket(Bracket::OpenBrace)),
        b'}' => (1, 0, Kind::Bracket(Bracket::CloseBrace)),
        b';' => (1, 0, Kind::EndOfStatement),
        b',' => (1, 0, Kind::Operator),
        b'/' => comment(text)?,
        b'+' | b'-' | b'.' if matches!(text, [_, b'0'..=b'9', ..] | [_, b'.', b'0'..=b'9', ..]) => {
            return None;
        }
        _ => match before_ascii(SYMBOL.prefix_length(text))? {
            length if length == 0 || text[length..].starts_with(b"/") => return None,
            length => (length, 0, Kind::Operator),
        },
    };
    Some(emit(input, advance(&input, length, newlines, input.extra), kind))
}

#[inline(always)]
fn decimal_integer(text: &[u8]) -> Option<usize> {
    let length = count_while(text, |byte| byte.is_ascii_digit() || byte == b'\'');
    (!WORD.starts(&text[length..]) && text.get(length) != Some(&b'.')).then_some(length)
}

#[inline(never)]
fn comment(text: &[u8]) -> Option<(usize, u32, Kind)> {
    let kind = match *text {
        [_, b'/', b'/', ..] | [_, b'*', b'*', ..] if !text.starts_with(b"/**/") => Kind::DocComment,
        [_, b'/', b'<', ..] => Kind::BackDocComment,
        [_, b'/' | b'*', ..] => Kind::Comment,
        _ => return None,
    };
    if text[1] == b'/' {
        // As signed bytes, all that are not ASCII lie below the control characters.
        let length = find(text, |byte| byte.cast_signed() < 0x20)?;
        return matches!(text[length], b'\n' | b'\r').then_some((length, 0, kind));
    }
    let (mut length, mut newlines) = (2, 0);
    while length < 4 || !text[..length].ends_with(b"*/") {
        length += 1 + find(&text[length..], |byte| (byte == b'/') | (byte == b'\n') | (byte == 0))?;
        match text[length - 1] {
            0 => return None,
            stop => newlines += u32::from(stop == b'\n'),
        }
    }
    Some((length, newlines, kind))
}
