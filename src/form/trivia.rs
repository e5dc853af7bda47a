//! Blank space, the rest of a line, and the byte-order mark.

use super::symbol;
use crate::language::Parsed;
use crate::scan::ByteSet;
use crate::span::{advance, bytes, split};
use crate::{Diagnostic, Language, Span};

/// One or more bytes of `spaces`. It counts lines as it measures, and then advances once.
#[inline(always)]
pub(crate) fn blank<'a, L: Language, X: Clone>(
    spaces: &ByteSet,
    input: Span<'a, X>,
) -> Parsed<'a, L, &'a str, X> {
    let (mut length, mut newlines) = (0, 0);
    for &byte in bytes(&input)
        .iter()
        .take_while(|&&byte| spaces.contains(byte))
    {
        length += 1;
        newlines += u32::from(byte == b'\n');
    }
    match length {
        0 => Diagnostic::mismatch(&input).decline(),
        _ => Ok((
            advance(&input, length, newlines),
            &input.fragment()[..length],
        )),
    }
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
    let length = memchr::memchr(b'\n', bytes(&input)).map_or(input.len(), |newline| {
        newline - usize::from(input[..newline].ends_with('\r'))
    });
    Ok(split(&input, length))
}
