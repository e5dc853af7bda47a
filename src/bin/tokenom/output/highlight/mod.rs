//! Cuts a source into lines and coloured pieces, for a [`Canvas`] to draw.

pub mod ansi;
pub mod html;

use std::io;
use std::ops::Range;

use tokenom::render::Source;
use tokenom::{Diagnostic, Language, Lexer, Severity, View};

use crate::output::describe::{Class, Describe};
use crate::output::human::Report;
use crate::output::short::one_line;

/// A diagnostic, ready to be shown under its line.
pub struct Note {
    pub severity: Severity,
    pub text: String,
    range: Range<usize>,
    line: u32,
}

pub trait Canvas {
    fn start(&mut self, _name: &str) -> io::Result<()> {
        Ok(())
    }
    fn start_line(&mut self, _number: u32) -> io::Result<()> {
        Ok(())
    }
    /// Text within a line, and the fault that it belongs to.
    fn piece(&mut self, text: &str, class: Class, fault: Option<&Note>) -> io::Result<()>;
    /// `ending` is LF or a legal CRLF, or empty on a last line without one.
    fn end_line(&mut self, ending: &str, notes: &[Note]) -> io::Result<()>;
    fn finish(&mut self, remainder: Option<String>) -> io::Result<()>;
}

pub fn highlight<L: Describe>(
    mut canvas: impl Canvas,
    source: &Source<'_>,
    lexer: Lexer<'_, L>,
    report: &Report<L>,
) -> io::Result<()> {
    canvas.start(source.name())?;
    let notes: Vec<_> = report.shown().iter().map(|diagnostic| note(source, diagnostic)).collect();
    let mut cuts: Vec<_> =
        notes.iter().flat_map(|note| [note.range.start, note.range.end]).collect();
    cuts.sort_unstable();
    let mut pen = Pen {
        canvas,
        notes: &notes,
        cuts: &cuts,
        fault: None,
        at: 0,
        line: 1,
        is_in_line: false,
        allows_crlf: L::ALLOWS_CRLF,
    };

    for token in lexer.view(View::Lossless).tokens() {
        let class = L::class(L::intended_kind(&token));
        let mut code = L::code_inside(&token).peekable();
        while let Some(Range { start, mut end }) = code.next() {
            while let Some(touching) = code.next_if(|next| next.start == end) {
                end = touching.end;
            }
            pen.draw(&source.text()[pen.at..start], class)?;
            pen.draw(&source.text()[start..end], Class::Expansion)?;
        }
        pen.draw(&source.text()[pen.at..token.range().end], class)?;
    }
    if pen.is_in_line {
        pen.end_line("")?;
    }
    pen.canvas.finish(report.remainder())
}

fn note<L: Language>(source: &Source<'_>, diagnostic: &Diagnostic<L>) -> Note {
    let hint = diagnostic.hint().map(|hint| format!(" ({hint})")).unwrap_or_default();
    let (text, range) = (one_line(source, diagnostic) + &hint, diagnostic.range());
    Note { severity: diagnostic.severity(), text, line: source.position(range.start).line, range }
}

struct Pen<'a, C> {
    canvas: C,
    notes: &'a [Note],
    /// The offsets ahead at which a fault starts or ends.
    cuts: &'a [usize],
    fault: Option<&'a Note>,
    at: usize,
    line: u32,
    is_in_line: bool,
    allows_crlf: bool,
}

impl<C: Canvas> Pen<'_, C> {
    fn draw(&mut self, mut text: &str, class: Class) -> io::Result<()> {
        while !text.is_empty() {
            if !self.is_in_line {
                self.is_in_line = true;
                self.canvas.start_line(self.line)?;
            }
            while self.cuts.split_first().is_some_and(|(&cut, _)| cut <= self.at) {
                self.cuts = &self.cuts[1..];
                let here = self.notes.iter().filter(|note| note.range.contains(&self.at));
                self.fault = here.max_by_key(|note| note.severity);
            }
            let uncut = self.cuts.first().map_or(text.len(), |cut| text.len().min(cut - self.at));
            let newline = text[..uncut].find('\n');
            let is_crlf = self.allows_crlf && newline.is_some_and(|at| text[..at].ends_with('\r'));
            let ending = if is_crlf { "\r\n" } else { "\n" };
            let length = match newline.map_or(uncut, |at| at + 1 - ending.len()) {
                0 => self.end_line(ending).map(|()| ending.len()),
                length => self.canvas.piece(&text[..length], class, self.fault).map(|()| length),
            }?;
            self.at += length;
            text = &text[length..];
        }
        Ok(())
    }

    fn end_line(&mut self, ending: &str) -> io::Result<()> {
        let before = |line| self.notes.partition_point(|note| note.line < line);
        self.canvas.end_line(ending, &self.notes[before(self.line)..before(self.line + 1)])?;
        self.line += 1;
        self.is_in_line = false;
        Ok(())
    }
}
