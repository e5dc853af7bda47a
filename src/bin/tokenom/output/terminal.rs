//! Buffered output that knows whether it may use colour.

use std::fmt;
use std::io::{self, BufWriter, Write};

use anstream::stream::{AsLockedWrite, RawStream};
use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};
use tokenom::render::Visible;

use crate::output::describe::Class;

const BUFFER: usize = 1 << 16;

pub struct Output {
    stream: BufWriter<Box<dyn Write>>,
    pub has_colour: bool,
    is_terminal: bool,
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
        let is_terminal = raw.is_terminal();
        // Without colour no escape is written, so there is no need to filter the stream.
        let stream: Box<dyn Write> =
            if has_colour { Box::new(AutoStream::auto(raw)) } else { Box::new(raw) };
        Self { stream: BufWriter::with_capacity(BUFFER, stream), has_colour, is_terminal }
    }

    /// Whether a person reads it, so that text from a source must be made safe to show.
    pub fn is_for_people(&self) -> bool {
        self.is_terminal || self.has_colour
    }

    /// Discards what is written after the reader has closed the pipe.
    pub fn outlasting_its_reader(self) -> Self {
        let (stream, _) = self.stream.into_parts();
        Self { stream: BufWriter::with_capacity(BUFFER, Box::new(Outlasting(stream))), ..self }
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

struct Outlasting(Box<dyn Write>);

impl Write for Outlasting {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes).or_else(|error| ignore_closed_pipe(error).map(|()| bytes.len()))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush().or_else(ignore_closed_pipe)
    }
}

fn ignore_closed_pipe(error: io::Error) -> io::Result<()> {
    if error.kind() == io::ErrorKind::BrokenPipe { Ok(()) } else { Err(error) }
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

/// Tells the user of something that is not in the source.
pub fn tell(news: fmt::Arguments<'_>) {
    // If standard error is closed too, the exit status is all that is left to say it with.
    let _ = writeln!(io::stderr(), "tokenom: {}", Visible::line(&news.to_string()));
}
