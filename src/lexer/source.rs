//! Taking the bytes of a file as text, or naming their encoding.

use crate::language::size::check_length;
use crate::text::count_newlines;
use crate::text::encoding::WideEncoding;
use crate::{CommonCause, Diagnostic, Language};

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
