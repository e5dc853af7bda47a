//! Faults of a source as a whole: its size and its encoding.

use crate::text::count_newlines;
use crate::text::encoding::WideEncoding;
use crate::{CommonCause, Diagnostic, Language, MAX_SOURCE_LEN, Span};

/// Refuses a source whose offsets might not fit a token.
#[inline]
pub(crate) fn check_size<L: Language, X>(input: &Span<'_, X>) -> Result<(), Diagnostic<L>> {
    let (offset, line) = (input.location_offset(), input.location_line());
    check_length(offset + input.len(), offset, line)
}

/// The whole rest of the source, from `offset` on, counts as one broken lexeme.
#[inline]
fn check_length<L: Language>(length: usize, offset: usize, line: u32) -> Result<(), Diagnostic<L>> {
    if length > MAX_SOURCE_LEN {
        let fault = Diagnostic::at(CommonCause::SourceTooLarge, offset..offset, line);
        return Err(fault.resume_at(length));
    }
    Ok(())
}

/// Takes bytes as UTF-8 text, or names the encoding that they are in.
pub(super) fn utf8_text<L: Language>(bytes: &[u8]) -> Result<&str, Diagnostic<L>> {
    check_length(bytes.len(), 0, 1)?;
    core::str::from_utf8(bytes).map_err(|error| {
        wide_encoding(bytes).unwrap_or_else(|| {
            let at = error.valid_up_to();
            let line = 1 + count_newlines(&bytes[..at]);
            Diagnostic::at(CommonCause::InvalidUtf8(bytes[at]), at..at + 1, line)
        })
    })
}

pub(super) fn wide_encoding<L: Language>(bytes: &[u8]) -> Option<Diagnostic<L>> {
    let cause = match WideEncoding::of(bytes)? {
        WideEncoding::Utf16 => CommonCause::Utf16,
        WideEncoding::Utf32 => CommonCause::Utf32,
    };
    Some(Diagnostic::at(cause, 0..0, 1).resume_at(bytes.len()))
}
