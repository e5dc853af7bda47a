//! Here documents that do not end where they seem to, or that the compiler refuses.

use core::ops::Range;

use nom::Input as _;

use super::Lexeme;
use crate::spvm::cause::STAND_ALONE;
use crate::spvm::{Cause, Diagnostic, Token};
use crate::text::near_miss::{later_lines, near_miss};

/// `<<'';`
pub(super) fn empty_name(lexeme: &Lexeme<'_>) -> Option<Diagnostic> {
    let is_empty = lexeme.input.starts_with("<<''");
    is_empty.then(|| Diagnostic::new(Cause::CompilerRefusesEmptyName, &lexeme.input.take(4)))
}

/// A here document that has missed its last line, and ends with that of the next one.
pub(super) fn runs_on(lexeme: &Lexeme<'_>) -> Option<Diagnostic> {
    let (text, opening) = (lexeme.token.text, lexeme.first_line());
    let second =
        later_lines(text).find(|line| text[line.clone()].trim_end().ends_with(*opening))?;
    let warning = |line: Range<usize>| {
        Diagnostic::new(
            Cause::HereDocumentRunsOn,
            &lexeme.input.take(line.end).take_from(line.start),
        )
    };
    Some(match near_miss_in(&text[..second.start]) {
        Some(line) => warning(line).with_hint(STAND_ALONE),
        None => warning(second),
    })
}

/// Points the error about an unclosed here document at the line that was meant to close it.
pub(in crate::spvm) fn with_near_miss(diagnostic: Diagnostic, token: &Token<'_>) -> Diagnostic {
    if *diagnostic.cause() == Cause::UnclosedHereDocument
        && let Some(line) = near_miss_in(token.text)
    {
        let start = token.range().start;
        return diagnostic
            .with_related(start + line.start..start + line.end, "this line does not close it")
            .with_hint(STAND_ALONE);
    }
    diagnostic
}

/// The first line that nearly ends `here_document`.
fn near_miss_in(here_document: &str) -> Option<Range<usize>> {
    let (name, _) = here_document.strip_prefix("<<'")?.split_once('\'')?;
    near_miss(here_document, name)
}
