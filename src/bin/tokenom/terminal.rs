//! Buffered output that knows whether it may use colour.

use std::fmt;
use std::io::{self, BufWriter, Write};

use anstream::stream::{AsLockedWrite, RawStream};
use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};

use crate::describe::Class;
use tokenom::render::Visible;

pub struct Output {
    stream: BufWriter<Box<dyn Write>>,
    pub has_colour: bool,
}

impl Output {
    pub fn stdout() -> Self {
        Self::new(io::stdout())
    }

    pub fn stderr() -> Self {
        Self::new(io::stderr())
    }

    fn new(raw: impl RawStream + AsLockedWrite + 'static) -> Self {
        let has_colour = AutoStream::choice(&raw) != ColorChoice::Never;
        // Without colour no escape is written, so there is no need to filter the stream.
        let stream: Box<dyn Write> =
            if has_colour { Box::new(AutoStream::auto(raw)) } else { Box::new(raw) };
        Self { stream: BufWriter::with_capacity(1 << 16, stream), has_colour }
    }

    pub fn styled(&mut self, style: Style, text: impl fmt::Display) -> io::Result<()> {
        let style = if self.has_colour { style } else { Style::new() };
        write!(self, "{style}{text}{style:#}")
    }
}

impl Write for Output {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.stream.write(bytes)
    }

    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.stream.write_all(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.stream.flush()
    }
}

/// Only the sixteen standard colours, so that the user's light or dark theme applies.
pub fn style(class: Class) -> Style {
    match class {
        Class::Plain => Style::new(),
        Class::Keyword => AnsiColor::Magenta.on_default(),
        Class::Variable => AnsiColor::Blue.on_default(),
        Class::Number => AnsiColor::Cyan.on_default(),
        Class::String => AnsiColor::Green.on_default(),
        Class::Expansion => AnsiColor::Yellow.on_default(),
        Class::Comment => Style::new().dimmed(),
        Class::Meta => AnsiColor::Cyan.on_default().italic(),
        Class::Error => AnsiColor::Red.on_default().bold(),
    }
}

/// Tells the user of a problem that is not in the source.
pub fn complain(problem: fmt::Arguments<'_>) {
    // If standard error is closed too, the exit status is all that is left to say it with.
    let _ = writeln!(io::stderr(), "tokenom: {}", Visible::line(&problem.to_string()));
}
