//! Faults of a source as a whole: its size and its encoding.

use crate::scan::count_newlines;
use crate::{CommonCause, Diagnostic, Language, Span};

/// The size of the largest source that tokenom accepts: 1 GiB. It keeps tokens small.
pub const MAX_SOURCE_LEN: usize = 1 << 30;

/// Refuses a source whose offsets might not fit a token.
#[inline(always)]
pub(crate) fn check_size<L: Language, X>(input: &Span<'_, X>) -> Result<(), Diagnostic<L>> {
    check_length(
        input.location_offset() + input.len(),
        input.location_offset(),
        input.location_line(),
    )
}

/// The whole rest of the source, from `offset` on, counts as one broken lexeme.
#[inline(always)]
fn check_length<L: Language>(length: usize, offset: usize, line: u32) -> Result<(), Diagnostic<L>> {
    if length > MAX_SOURCE_LEN {
        return Err(
            Diagnostic::new(CommonCause::SourceTooLarge, offset..offset, line).resume_at(length)
        );
    }
    Ok(())
}

/// Takes bytes as UTF-8 text, or names the encoding that they are in.
pub(crate) fn decode<L: Language>(bytes: &[u8]) -> Result<&str, Diagnostic<L>> {
    check_length(bytes.len(), 0, 1)?;
    core::str::from_utf8(bytes).map_err(|error| {
        wide_encoding(bytes).unwrap_or_else(|| {
            let at = error.valid_up_to();
            let line = 1 + count_newlines(&bytes[..at]);
            Diagnostic::new(CommonCause::InvalidUtf8(bytes[at]), at..at + 1, line)
        })
    })
}

/// Recognises UTF-16 and UTF-32: by the byte-order mark, or else by the zero bytes of ASCII text.
pub(crate) fn wide_encoding<L: Language>(bytes: &[u8]) -> Option<Diagnostic<L>> {
    let cause = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => CommonCause::Utf32,
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] => CommonCause::Utf16,
        _ if is_padded_ascii(bytes, 4) => CommonCause::Utf32,
        _ if is_padded_ascii(bytes, 2) => CommonCause::Utf16,
        _ => return None,
    };
    Some(Diagnostic::new(cause, 0..0, 1).resume_at(bytes.len()))
}

/// Whether most of the first code units, each `width` bytes wide, are one byte and zeros.
fn is_padded_ascii(bytes: &[u8], width: usize) -> bool {
    const SAMPLE: usize = 512;
    let is_padded = |unit: &&[u8]| unit.iter().filter(|&&byte| byte != 0).count() == 1;
    let units = bytes.chunks_exact(width).take(SAMPLE);
    bytes.len().is_multiple_of(width)
        && bytes.iter().take(width).any(|&byte| byte == 0)
        && units.len() > 1
        && 2 * units.clone().filter(is_padded).count() > units.len()
}
