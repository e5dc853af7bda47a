//! The characters that SPVM forbids everywhere, even in comments and strings.

use super::{Cause, Diagnostic, Parsed};
use crate::form::characters::{forbid, objections};
use crate::span::{split_lines, window};
use crate::{CommonCause, Span};

/// DEL and every ASCII control character but HT, LF and FF.
#[inline(always)]
fn is_forbidden(byte: u8) -> bool {
    ((byte < b' ') & (byte != b'\t') & (byte != b'\n') & (byte != b'\x0C')) | (byte == 0x7F)
}

/// All of the input, if it holds no control character but HT, LF and FF.
///
/// Non-ASCII text passes here; it is an error only where no form takes it.
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert!(spvm::source_text(Span::new("# café\n")).is_ok());
/// assert!(spvm::source_text(Span::new("# café\r\n")).is_err());
/// ```
pub fn source_text<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    check(&input, input.fragment())?;
    Ok(split_lines(&input, input.len()))
}

/// Fails at the first forbidden character of `text`, with which `input` starts.
#[inline(always)]
pub(super) fn check<X: Clone>(input: &Span<'_, X>, text: &str) -> Result<(), nom::Err<Diagnostic>> {
    forbid(input, text.len(), is_forbidden, objection)
}

pub(super) fn faults(text: Span<'_>) -> impl Iterator<Item = Diagnostic> + Clone {
    objections(text, is_forbidden, objection)
}

fn objection(forbidden: char) -> Option<Cause> {
    Some(match forbidden {
        '\r' => Cause::CarriageReturn,
        _ => CommonCause::ControlCharacter(forbidden).into(),
    })
}

/// Where lines end in a lone CR, a directive or a here document runs on into the lines after it.
/// The cause to name is then the CR.
#[cold]
pub(super) fn blame_line_endings<X: Clone>(
    error: nom::Err<Diagnostic>,
    input: &Span<'_, X>,
) -> nom::Err<Diagnostic> {
    error.map(|fault| {
        let length = fault.broken_length(input);
        faults(window(input, length))
            .find(|it| {
                *it.cause() == Cause::CarriageReturn && fault.range().contains(&it.range().start)
            })
            .map_or(fault, |cr| cr.resume_at(input.location_offset() + length))
    })
}
