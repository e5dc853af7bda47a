//! Highlighted source for a terminal.

use std::io::{self, Write};

use anstyle::{AnsiColor, Style};
use tokenom::Severity;
use tokenom::render::Visible;

use super::{Canvas, Note};
use crate::output::describe::Class;
use crate::output::terminal::{Output, style};

pub struct Ansi<'a>(&'a mut Output);

impl<'a> Ansi<'a> {
    /// Colour is what was asked for, so it goes into a pipe too, as for `less -R`.
    pub fn new(out: &'a mut Output) -> Self {
        out.has_colour = std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        Self(out)
    }
}

fn alarm(severity: Severity) -> Style {
    match severity {
        Severity::Error => style(Class::Error),
        Severity::Warning => AnsiColor::Yellow.on_default().bold(),
    }
}

impl Canvas for Ansi<'_> {
    fn piece(&mut self, text: &str, class: Class, fault: Option<&Note>) -> io::Result<()> {
        let style = fault.map_or(style(class), |note| alarm(note.severity).underline());
        self.0.styled(style, Visible::lines(text))
    }

    fn end_line(&mut self, ending: &str, notes: &[Note]) -> io::Result<()> {
        self.0.write_all(if notes.is_empty() { ending } else { "\n" }.as_bytes())?;
        notes.iter().try_for_each(|note| {
            self.0.styled(alarm(note.severity), format_args!("  └ {}", note.text))?;
            writeln!(self.0)
        })
    }

    fn finish(&mut self, remainder: Option<String>) -> io::Result<()> {
        remainder.map_or(Ok(()), |remainder| writeln!(self.0, "\n{remainder}"))
    }
}
