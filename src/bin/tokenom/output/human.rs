//! Diagnostics for people: the first of a file with their source lines, and a count of the rest.

use std::io::{self, Write};

use tokenom::render::{Source, Visible};
use tokenom::{Diagnostic, Language};

use crate::output::terminal::Output;
use crate::tally::Count;

const MOST_SHOWN: usize = 100;

pub struct Report<L: Language> {
    shown: Vec<Diagnostic<L>>,
    others: Count,
}

impl<L: Language> Default for Report<L> {
    fn default() -> Self {
        Self { shown: Vec::new(), others: Count::default() }
    }
}

impl<L: Language> FromIterator<Diagnostic<L>> for Report<L> {
    fn from_iter<I: IntoIterator<Item = Diagnostic<L>>>(diagnostics: I) -> Self {
        let mut report = Self::default();
        diagnostics.into_iter().for_each(|it| report.add(it));
        report
    }
}

impl<L: Language> Report<L> {
    pub fn add(&mut self, diagnostic: Diagnostic<L>) {
        match self.shown.len() {
            ..MOST_SHOWN => self.shown.push(diagnostic),
            _ => self.others.add(diagnostic.severity()),
        }
    }

    pub fn shown(&self) -> &[Diagnostic<L>] {
        &self.shown
    }

    /// A sentence about the diagnostics that are not shown, if there are any.
    pub fn remainder(&self) -> Option<String> {
        let Count { errors, warnings } = self.others;
        let total = errors + warnings;
        (total > 0)
            .then(|| format!("{total} more not shown (errors: {errors}, warnings: {warnings})"))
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
