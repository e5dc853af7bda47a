//! Errors for people: the message, the source line and a caret, as rustc prints them.
//!
//! ```
//! use tokenom::render::Source;
//!
//! let text = "my $x = 0x;";
//! let error = tokenom::tokenize(text).unwrap_err();
//! let shown = error.render(&Source::new("A.spvm", text)).to_string();
//! let lines = [
//!     "error[missing-digits]: this hexadecimal number has no digits",
//!     " --> A.spvm:1:9",
//!     "  |",
//!     "1 | my $x = 0x;",
//!     "  |         ^^",
//! ];
//! assert!(shown.lines().eq(lines));
//! ```

mod excerpt;
mod report;
mod source;
mod visible;

use alloc::format;
use alloc::string::ToString;
use alloc::vec::Vec;
use core::fmt::Display;
use core::ops::Range;

use self::report::Report;
pub use self::source::Source;
pub use self::visible::Visible;
use crate::{Diagnostic, Edit, Language, Severity, SyntaxError};

const MOST_EDITS_SHOWN: usize = 20;

impl<L: Language> Diagnostic<L> {
    /// The diagnostic with its source line and its fix, and no final newline. `{:#}` displays it
    /// in colour.
    ///
    /// For a fault from [`reuse`](crate::form::reuse), `source` must end with that parser's input.
    pub fn render<'a>(&self, source: &'a Source<'a>) -> impl Display + use<'a, L> {
        let origin = self.origin_in(source.text());
        let moved = |range: Range<usize>| origin + range.start..origin + range.end;
        let note = self.logical_line().map(|line| {
            let file = Visible::line(self.logical_file().unwrap_or(source.name()));
            let line_of_error = source.position(self.range().start).line;
            format!("by the source's directives, line {line_of_error} is {file}:{line}")
        });
        // A run of special spaces can have a million edits.
        let edits = self.fix().iter().take(MOST_EDITS_SHOWN).map(|it| match moved(it.range()) {
            // An excerpt has no LF, so the edit for CRLF shows as the loss of its CR.
            at if source.text().get(at.clone()) == Some("\r\n") && it.replacement == "\n" => {
                Edit::delete(at.start..at.end - 1)
            }
            at => Edit::replace(at, it.replacement),
        });
        Report {
            source,
            severity: self.severity(),
            code: Some(self.code()),
            title: self.message().to_string(),
            place: moved(self.range()),
            related: self.related().map(|(range, label)| (moved(range), label)),
            note,
            hint: self.hint(),
            fix: edits.collect(),
        }
    }
}

impl<L: Language> SyntaxError<L> {
    /// The error with its source line, and no final newline. `{:#}` displays it in colour.
    pub fn render<'a>(&self, source: &'a Source<'a>) -> impl Display + use<'a, L> {
        Report {
            source,
            severity: Severity::Error,
            code: self.code(),
            title: self.message().to_string(),
            place: self.range(),
            related: self.related(),
            note: None,
            hint: self.hint(),
            fix: Vec::new(),
        }
    }
}
