//! The limit on the size of a source.

use crate::{CommonCause, Diagnostic, Language, MAX_SOURCE_LEN, Span};

/// Refuses a source whose offsets might not fit a token.
#[inline]
pub(crate) fn check_size<L: Language, X>(input: &Span<'_, X>) -> Result<(), Diagnostic<L>> {
    let (offset, line) = (input.location_offset(), input.location_line());
    check_length(offset + input.len(), offset, line)
}

/// The whole rest of the source, from `offset` on, counts as one broken lexeme.
#[inline]
pub(crate) fn check_length<L: Language>(
    length: usize,
    offset: usize,
    line: u32,
) -> Result<(), Diagnostic<L>> {
    if length > MAX_SOURCE_LEN {
        let fault = Diagnostic::at(CommonCause::SourceTooLarge, offset..offset, line);
        return Err(fault.resume_at(length));
    }
    Ok(())
}
