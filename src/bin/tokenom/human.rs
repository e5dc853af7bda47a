//! Diagnostics for people: the message, the source line and a caret, as rustc prints them.

use std::io::{self, Write};

use tokenom::{Diagnostic, Language, Severity};

use crate::terminal::Output;
use tokenom::render::Source;
use tokenom::render::Visible;

const MOST_SHOWN: usize = 100;

/// The first diagnostics of a file, and a count of the rest.
pub struct Report<L: Language> {
    shown: Vec<Diagnostic<L>>,
    more_errors: usize,
    more_warnings: usize,
}

impl<L: Language> Default for Report<L> {
    fn default() -> Self {
        Self { shown: Vec::new(), more_errors: 0, more_warnings: 0 }
    }
}

impl<L: Language> Report<L> {
    pub fn add(&mut self, diagnostic: Diagnostic<L>) {
        match diagnostic.severity() {
            _ if self.shown.len() < MOST_SHOWN => self.shown.push(diagnostic),
            Severity::Error => self.more_errors += 1,
            Severity::Warning => self.more_warnings += 1,
        }
    }

    pub fn shown(&self) -> &[Diagnostic<L>] {
        &self.shown
    }

    /// A sentence about the diagnostics that are not shown, if there are any.
    pub fn remainder(&self) -> Option<String> {
        let (errors, warnings) = (self.more_errors, self.more_warnings);
        (errors + warnings > 0).then(|| {
            format!("{} more not shown (errors: {errors}, warnings: {warnings})", errors + warnings)
        })
    }

    pub fn write(&self, out: &mut Output, source: &Source<'_>) -> io::Result<()> {
        for diagnostic in &self.shown {
            match out.has_colour {
                true => writeln!(out, "{:#}\n", diagnostic.render(source)),
                false => writeln!(out, "{}\n", diagnostic.render(source)),
            }?;
        }
        if let Some(remainder) = self.remainder() {
            writeln!(out, "{}: {remainder}", Visible::line(source.name()))?;
        }
        out.flush()
    }
}
