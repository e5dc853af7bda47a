//! Blank space, the rest of a line, and the byte-order mark.

use super::symbol;
use crate::language::Parsed;
use crate::scan::ByteSet;
use crate::span::{advance, bytes, split};
use crate::{Diagnostic, Language, Span};

/// One or more bytes of `spaces`, SP among them. It counts lines as it measures, and then advances once.
#[inline(always)]
pub(crate) fn blank<'a, L: Language, X: Clone>(
    spaces: &ByteSet,
    input: Span<'a, X>,
) -> Parsed<'a, L, &'a str, X> {
    let text = bytes(&input);
    if let [b' ', b'!'..=b'~', ..] = text {
        return Ok(split(&input, 1));
    }
    let (mut length, mut newlines) = (0, 0);
    while let Some(&byte) = text.get(length)
        && spaces.contains(byte)
    {
        newlines += u32::from(byte == b'\n');
        length += 1 + indentation(&text[length + 1..]);
    }
    match length {
        0 => Diagnostic::mismatch(&input).decline(),
        _ => Ok((advance(&input, length, newlines), &input.fragment()[..length])),
    }
}

/// How many of the next eight bytes are leading spaces, counted without a branch for each.
#[inline(always)]
fn indentation(text: &[u8]) -> usize {
    let others = |&block| u64::from_le_bytes(block) ^ u64::from_le_bytes([b' '; 8]);
    text.first_chunk().map_or(0, |block| others(block).trailing_zeros() as usize / 8)
}

/// U+FEFF, but only as the first character of the source.
pub(crate) fn byte_order_mark<L: Language, X: Clone>(input: Span<'_, X>) -> Parsed<'_, L, (), X> {
    if input.location_offset() > 0 {
        return Diagnostic::mismatch(&input).decline();
    }
    symbol("\u{FEFF}")(input).map(|(rest, _)| (rest, ()))
}

/// Up to the next LF or CRLF, or the end of input.
#[inline]
pub(crate) fn rest_of_line<L: Language, X: Clone>(input: Span<'_, X>) -> Parsed<'_, L, &str, X> {
    let length = memchr::memchr(b'\n', bytes(&input))
        .map_or(input.len(), |newline| newline - usize::from(input[..newline].ends_with('\r')));
    Ok(split(&input, length))
}
