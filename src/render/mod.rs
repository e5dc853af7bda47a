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
use core::fmt::Display;
use core::ops::Range;

use self::report::{Mark, Report};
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
        let mut report = Report::new(source, self.severity(), self.message().to_string());
        report.code = Some(self.code());
        report.hint = self.hint();
        // The text of a file in the wrong encoding may not be readable.
        let place = (origin > 0 || !self.is_about_whole_source())
            .then(|| Mark { range: self.range(), label: None });
        let marks = place.into_iter().chain(self.related().map(Mark::labelled));
        report.marks = marks.map(|it| Mark { range: moved(it.range), ..it }).collect();
        report.note = self.logical_line().map(|line| {
            let file = Visible::line(self.logical_file().unwrap_or(source.name()));
            let line_of_error = source.position(self.range().start).line;
            format!("by the source's directives, line {line_of_error} is {file}:{line}")
        });
        // A run of special spaces can have a million edits.
        report.fix = self
            .fix()
            .iter()
            .take(MOST_EDITS_SHOWN)
            .map(|it| Edit::replace(moved(it.range()), it.replacement))
            .collect();
        report
    }
}

impl<L: Language> SyntaxError<L> {
    /// The error with its source line, and no final newline. `{:#}` displays it in colour.
    pub fn render<'a>(&self, source: &'a Source<'a>) -> impl Display + use<'a, L> {
        let mut report = Report::new(source, Severity::Error, self.message().to_string());
        report.marks.push(Mark { range: self.range(), label: None });
        report.marks.extend(self.related().map(Mark::labelled));
        (report.code, report.hint) = (self.code(), self.hint());
        report
    }
}
