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

use self::report::{Mark, Report};
pub use self::source::Source;
pub use self::visible::Visible;
use crate::form::Fault;
use crate::{Diagnostic, Language, Severity, SyntaxError};

const MOST_EDITS_SHOWN: usize = 20;

impl<L: Language> Diagnostic<L> {
    /// The diagnostic with its source line and its fix, and no final newline. `{:#}` displays it
    /// in colour.
    pub fn render<'a>(&self, source: &'a Source<'a>) -> impl Display + use<'a, L> {
        let mut report = Report::new(source, self.severity(), self.message().to_string());
        report.code = Some(self.code());
        report.hint = self.hint();
        // The text of a file in the wrong encoding may not be readable.
        let place =
            (!self.is_about_whole_source()).then(|| Mark { range: self.range(), label: None });
        report.marks = place.into_iter().chain(self.related().map(Mark::labelled)).collect();
        report.note = self.logical_line().map(|line| {
            let file = Visible::line(self.logical_file().unwrap_or(source.name()));
            let line_of_error = source.position(self.range().start).line;
            format!("by the source's directives, line {line_of_error} is {file}:{line}")
        });
        // A run of special spaces can have a million edits.
        report.fix = self.fix().iter().copied().take(MOST_EDITS_SHOWN).collect();
        report
    }
}

impl Fault {
    /// The fault with its source line, and no final newline. `{:#}` displays it in colour.
    ///
    /// `source` is the text that the parser started with, which under `reuse` is the rest of yours.
    ///
    /// ```
    /// use nom::{Finish, IResult, Parser};
    /// use tokenom::{Span, form::{self, Fault}, render::Source};
    ///
    /// let result: IResult<_, u8, Fault> = form::integer("").parse(Span::new("256"));
    /// let shown = result.finish().unwrap_err().render(&Source::new("a.conf", "256")).to_string();
    /// assert!(shown.ends_with(" --> a.conf:1:1\n  |\n1 | 256\n  | ^^^"));
    /// ```
    pub fn render<'a>(&self, source: &'a Source<'a>) -> impl Display + use<'a> {
        self.0.clone().fatal().render(source)
    }
}

impl<L: Language> SyntaxError<L> {
    /// The error with its source line, and no final newline. `{:#}` displays it in colour.
    pub fn render<'a>(&self, source: &'a Source<'a>) -> impl Display + use<'a, L> {
        let mut report = Report::new(source, Severity::Error, self.message().to_string());
        report.marks.push(Mark { range: self.range(), label: None });
        report.marks.extend(self.related().map(Mark::labelled));
        report.hint = self.hint();
        report
    }
}
