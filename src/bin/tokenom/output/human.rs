//! Diagnostics for people: the first of a file with their source lines, and a count of the rest.

use std::io::{self, Write};

use tokenom::render::{Source, Visible};
use tokenom::{Diagnostic, Language, Lexer, Severity};

use crate::output::terminal::Output;
use crate::tally::Count;

const MOST_SHOWN: usize = 100;

/// The lexer whose diagnostics people see. `None` for a clean source, which need not be read again.
///
/// It closes lost quotes only if there is an error anyway, so that the exit status is that of JSON.
pub fn for_people<'a, L: Language>(lexer: &Lexer<'a, L>) -> Option<Lexer<'a, L>> {
    let mut diagnostics = lexer.clone().diagnostics().peekable();
    diagnostics.peek()?;
    let has_error = diagnostics.any(|it| it.severity() == Severity::Error);
    Some(if has_error { lexer.clone().close_lost_quotes() } else { lexer.clone() })
}

pub struct Report<L: Language> {
    shown: Vec<Diagnostic<L>>,
    others: Count,
}

impl<L: Language> FromIterator<Diagnostic<L>> for Report<L> {
    fn from_iter<I: IntoIterator<Item = Diagnostic<L>>>(diagnostics: I) -> Self {
        let (mut diagnostics, mut others) = (diagnostics.into_iter().fuse(), Count::default());
        let shown = diagnostics.by_ref().take(MOST_SHOWN).collect();
        diagnostics.for_each(|it| others.add(it.severity()));
        Self { shown, others }
    }
}

impl<L: Language> Report<L> {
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
