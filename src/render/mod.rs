//! Errors for people: the message, the source line and a caret, as rustc prints them.
//!
//! ```
//! use tokenom::render::Source;
//!
//! let text = "my $x = 0x;";
//! let shown = tokenom::tokenize(text).unwrap_err().render(&Source::new("A.spvm", text)).to_string();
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

use alloc::string::ToString;
use core::fmt::Display;

use self::report::{Mark, Report};
pub use self::source::Source;
pub use self::visible::Visible;
use crate::{Diagnostic, Language, Severity, SyntaxError};

impl<L: Language> Diagnostic<L> {
    /// The diagnostic with its source line, and no final newline. `{:#}` displays it in colour.
    pub fn render<'a>(&self, source: &'a Source<'a>) -> impl Display + use<'a, L> {
        let mut report = Report::new(source, self.severity(), self.message().to_string());
        report.code = Some(self.code());
        report.hint = self.hint();
        // An empty range stands for the whole file, whose text may not be readable.
        if self.range() != (0..0) {
            report.marks.push(Mark { range: self.range(), label: None });
        }
        if let Some((range, label)) = self.related() {
            report.marks.push(Mark { range, label: Some(label.into()) });
        }
        report
    }
}

impl<L: Language> SyntaxError<L> {
    /// The error with its source line, and no final newline. `{:#}` displays it in colour.
    pub fn render<'a>(&self, source: &'a Source<'a>) -> impl Display + use<'a, L> {
        let mut report = Report::new(source, Severity::Error, self.message().to_string());
        report.marks.push(Mark { range: self.range(), label: None });
        report
    }
}
