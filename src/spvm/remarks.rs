//! What SPVM adds to a diagnostic for the reader: its logical place, and what its fix means.

use super::{Cause, Diagnostic, Directive, Kind, Token, Value};
use crate::Edit;
use crate::diagnostic::SharedText;

/// Whether `#line` or `#file` has been seen.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Renaming {
    is_in_force: bool,
    file: Option<SharedText>,
}

impl Renaming {
    pub(super) fn track(&mut self, token: &Token<'_>) {
        if let Kind::Directive(Directive::Line | Directive::File) = token.kind {
            self.is_in_force = true;
            if let Some(Value::File(path)) = token.value() {
                self.file = Some(path.into());
            }
        }
    }

    /// `diagnostic` is about `token`.
    pub(super) fn locate(&self, diagnostic: Diagnostic, token: &Token<'_>) -> Diagnostic {
        if !self.is_in_force {
            return diagnostic;
        }
        let line = token.logical_line().wrapping_add(diagnostic.line() - token.line);
        diagnostic.with_logical_place(line, self.file.clone())
    }
}

/// Makes LF of a CRLF or CR ending. In a file that has LFs, a lone CR in a literal or a comment
/// may be text.
pub(super) fn mend_line_ending(
    diagnostic: Diagnostic,
    token: &Token<'_>,
    source: &str,
    has_line_feed: impl FnOnce() -> bool,
) -> Diagnostic {
    if *diagnostic.cause() != Cause::CarriageReturn {
        return diagnostic;
    }
    let cr = diagnostic.range();
    match source.as_bytes()[cr.end..] {
        // An editor has no position between a CR and its LF, so the edit takes both.
        [b'\n', ..] => diagnostic.with_fix([Edit::replace(cr.start..cr.end + 1, "\n")]),
        [b'\r', b'\n', ..] => diagnostic.with_fix([Edit::delete(cr)]),
        // New line endings may start POD or a here document, so later fixes must wait for this one.
        _ if token.kind == Kind::Space || !has_line_feed() => {
            diagnostic.with_fix([Edit::replace(cr, "\n")]).withholding_later_fixes()
        }
        _ => diagnostic,
    }
}
