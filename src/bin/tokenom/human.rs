//! Diagnostics for people: the message, the source line and a caret, as rustc prints them.

use std::io::{self, Write};
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use tokenom::{Diagnostic, Language, Severity};

use crate::input::Source;
use crate::terminal::Output;
use crate::visible::Visible;

const MOST_SHOWN: usize = 100;

/// How many bytes of a long line to show of the fault, and on each side of it.
const CONTEXT: usize = 60;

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
        let renderer = if out.has_colour { Renderer::styled() } else { Renderer::plain() };
        for diagnostic in &self.shown {
            writeln!(out, "{}\n", render(&renderer, source, diagnostic))?;
        }
        if let Some(remainder) = self.remainder() {
            writeln!(out, "{}: {remainder}", Visible::line(&source.name))?;
        }
        out.flush()
    }
}

fn render<L: Language>(
    renderer: &Renderer,
    source: &Source<'_>,
    diagnostic: &Diagnostic<L>,
) -> String {
    let level = match diagnostic.severity() {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
    };
    let name = Visible::line(&source.name).to_string();
    let primary = (AnnotationKind::Primary, diagnostic.range(), None);
    let related =
        diagnostic.related().map(|(range, label)| (AnnotationKind::Context, range, Some(label)));

    let title = level.primary_title(diagnostic.cause().to_string()).id(diagnostic.code());
    let mut group = Group::with_title(title);
    let mut corrections = Vec::new();
    for (kind, range, label) in [primary].into_iter().chain(related) {
        // An empty range stands for the whole file, whose text may not be readable.
        if range.is_empty() {
            group = group.element(Origin::path(&name).line(1).char_column(1));
            continue;
        }
        let position = source.position(range.start);
        let (text, span) = excerpt(source, position.line, range);
        let column_in_excerpt = text[..span.start].chars().count() + 1;
        corrections.push((format!("{name}:{}:{column_in_excerpt}\n", position.line), position));
        let snippet = Snippet::source(text).path(&name).line_start(position.line as usize);
        group = group.element(snippet.annotation(kind.span(span).label(label)));
    }
    let group = group.elements(diagnostic.hint().map(|hint| Level::HELP.message(hint)));

    // The renderer counts columns in the excerpt, which is shortened and escaped.
    corrections.into_iter().fold(renderer.render(&[group]), |text, (counted, position)| {
        text.replacen(&counted, &format!("{name}:{position}\n"), 1)
    })
}

/// The line on which `range` starts, cut down and made visible, and the range within that.
fn excerpt(source: &Source<'_>, line: u32, range: Range<usize>) -> (String, Range<usize>) {
    let line = source.lines.line_range(line).unwrap_or(range.clone());
    let within_line = |offset: usize| {
        (offset.max(line.start)..line.end)
            .find(|&at| source.text.is_char_boundary(at))
            .unwrap_or(line.end)
    };
    let from = within_line(range.start.saturating_sub(CONTEXT));
    let end = within_line(range.end.min(range.start + CONTEXT));
    let to = within_line(end + CONTEXT);
    let visible = |range: Range<usize>| Visible::lines(&source.text[range]).to_string();

    let mut text = String::from(if from > line.start { "..." } else { "" });
    text += &visible(from..range.start);
    let span_start = text.len();
    text += &visible(range.start..end);
    let span = span_start..text.len();
    text += &visible(end..to);
    text += if to < line.end { "..." } else { "" };
    (text, span)
}
