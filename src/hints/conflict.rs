//! The markers that a merge leaves in a file.

use nom::Input as _;

use crate::CommonCause::ConflictMarker;
use crate::language::reader::Reader;
use crate::{Diagnostic, Findings, Language, Lexeme};

pub(crate) const MARKER: &str = "<<<<<<<";

/// The warning for a conflict that starts with `lexeme`.
pub(crate) fn conflict_marker<L: Language>(
    lexeme: &Lexeme<'_, L>,
    source: &str,
) -> Option<Diagnostic<L>> {
    let after = lexeme.input.strip_prefix(MARKER)?;
    let before = &source[..lexeme.token.range().start];
    let is_marker = (matches!(before, "" | "\u{FEFF}") || before.ends_with(['\n', '\r']))
        && (after.is_empty() || after.starts_with([' ', '\n', '\r']));
    is_marker.then(|| Diagnostic::new(ConflictMarker, &lexeme.input.take(MARKER.len())))
}

/// The first conflict that the language warns of, for a `reader` at the start of the source.
pub(super) fn find<'a, L: Language>(
    reader: Reader<'a, L>,
    findings: Findings<'a, L>,
) -> Option<Diagnostic<L>> {
    findings.source.find(MARKER)?;
    reader.diagnostics(findings).find(|found| *found.cause() == ConflictMarker.into())
}
