//! Diagnostics on one line each, for editors.

use std::io::{self, Write};
use std::ops::Range;

use tokenom::render::{Source, Visible};
use tokenom::{Diagnostic, Language};

/// It stops at a lost quote, since all that follows comes from that.
pub fn write<L: Language>(
    out: &mut impl Write,
    source: &Source<'_>,
    diagnostics: impl Iterator<Item = Diagnostic<L>>,
) -> io::Result<()> {
    let mut is_lost = false;
    for diagnostic in diagnostics {
        if !is_lost {
            let (_, line) = one_line(source, &diagnostic);
            writeln!(out, "{}:{line}", Visible::line(source.name()))?;
        }
        is_lost |= diagnostic.lost_quote().is_some();
    }
    Ok(())
}

/// The place that a person should look at, and `line:column: severity[code]: message`.
pub fn one_line<L: Language>(
    source: &Source<'_>,
    diagnostic: &Diagnostic<L>,
) -> (Range<usize>, String) {
    let mut message = diagnostic.message().to_string();
    if let Some(line) = diagnostic.logical_line() {
        let file = Visible::line(diagnostic.logical_file().unwrap_or(source.name()));
        message += &format!(" (logical place {file}:{line})");
    }
    if diagnostic.lost_quote().is_some() {
        let later = source.position(diagnostic.range().start);
        message = format!("a quote is probably missing on this line; at {later}, {message}");
    }
    let range = diagnostic.lost_quote().unwrap_or(diagnostic.range());
    let (position, severity, code) =
        (source.position(range.start), diagnostic.severity(), diagnostic.code());
    (range, format!("{position}: {severity}[{code}]: {message}"))
}
