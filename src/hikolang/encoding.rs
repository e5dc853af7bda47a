//! The characters that Hikolang objects to even in comments and literals.

use super::{Cause, Diagnostic, Parsed};
use crate::form::characters::{forbid, objections};
use crate::span::split_lines;
use crate::{CommonCause, Span};

/// All of the input, if it holds no NUL.
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert!(hikolang::source_text(Span::new("// \u{7}")).is_ok());
/// assert!(hikolang::source_text(Span::new("// \0")).is_err());
/// ```
pub fn source_text<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    check(&input, input.fragment())?;
    Ok(split_lines(&input, input.len()))
}

/// Fails at the first NUL of `text`, with which `input` starts.
#[inline(always)]
pub(super) fn check<X: Clone>(input: &Span<'_, X>, text: &str) -> Result<(), nom::Err<Diagnostic>> {
    forbid(input, text.len(), |byte| byte == 0, objection)
}

/// An error for each NUL, and a warning for each bidirectional control.
pub(super) fn diagnostics(text: Span<'_>) -> impl Iterator<Item = Diagnostic> + Clone {
    objections(text, |byte| (byte == 0) | (byte == 0xE2), objection)
}

fn objection(character: char) -> Option<Cause> {
    match character {
        '\0' => Some(CommonCause::ControlCharacter(character).into()),
        '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => {
            Some(Cause::BidirectionalControl(character))
        }
        _ => None,
    }
}
