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
pub(super) fn find<L: Language>(mut reader: Reader<'_, L>) -> Option<Diagnostic<L>> {
    let source = *reader.input.fragment();
    let mut findings = Findings::new(source);
    source.find(MARKER)?;
    while reader.read(&mut findings).is_some() {
        while let Some(found) = findings.pop() {
            if *found.cause() == ConflictMarker.into() {
                return Some(found);
            }
        }
    }
    None
}
