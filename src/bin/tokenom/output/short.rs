//! Diagnostics on one line each, for editors.

use std::io::{self, Write};

use tokenom::render::{Source, Visible};
use tokenom::{Diagnostic, Language};

pub fn write<L: Language>(
    out: &mut impl Write,
    source: &Source<'_>,
    mut diagnostics: impl Iterator<Item = Diagnostic<L>>,
) -> io::Result<()> {
    let name = Visible::line(source.name());
    diagnostics.try_for_each(|it| writeln!(out, "{name}:{}", one_line(source, &it)))
}

/// `line:column: severity[code]: message`
pub fn one_line<L: Language>(source: &Source<'_>, diagnostic: &Diagnostic<L>) -> String {
    let mut message = diagnostic.message().to_string();
    if let Some(line) = diagnostic.logical_line() {
        let file = Visible::line(diagnostic.logical_file().unwrap_or(source.name()));
        message += &format!(" (logical place {file}:{line})");
    }
    let position = source.position(diagnostic.range().start);
    format!("{position}: {}[{}]: {message}", diagnostic.severity(), diagnostic.code())
}
