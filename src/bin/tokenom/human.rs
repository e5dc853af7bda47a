//! Diagnostics for people: the message, the source line and a caret, as rustc prints them.

use std::io::{self, Write};
use std::ops::Range;

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use tokenom::{Diagnostic, Language, Severity};

use crate::input::Source;
use crate::terminal::Output;
use crate::visible::Visible;

const MOST_SHOWN: usize = 100;

/// How many bytes of a long line to show of the fault, and on each side of it.
const CONTEXT: usize = 80;

/// The first diagnostics of a file, and a count of the rest.
pub struct Report<L: Language> {
    shown: Vec<Diagnostic<L>>,
    more_errors: usize,
    more_warnings: usize,
}

impl<L: Language> Default for Report<L> {
    fn default() -> Self {
        Self {
            shown: Vec::new(),
            more_errors: 0,
            more_warnings: 0,
        }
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
            format!(
                "{} more not shown (errors: {errors}, warnings: {warnings})",
                errors + warnings
            )
        })
    }

    pub fn write(&self, out: &mut Output, source: &Source<'_>) -> io::Result<()> {
        let renderer = if out.has_colour {
            Renderer::styled()
        } else {
            Renderer::plain()
        };
        for diagnostic in &self.shown {
            writeln!(out, "{}\n", renderer.render(&[group(source, diagnostic)]))?;
        }
        if let Some(remainder) = self.remainder() {
            writeln!(out, "{}: {remainder}", Visible::line(&source.name))?;
        }
        out.flush()
    }
}

fn group<'a, L: Language>(source: &Source<'_>, diagnostic: &Diagnostic<L>) -> Group<'a> {
    let level = match diagnostic.severity() {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
    };
    let range = diagnostic.range();
    let position = source.position(range.start);
    // The excerpt is shortened and escaped, so the true column has to be given apart from it.
    let origin = Origin::path(Visible::line(&source.name).to_string())
        .line(position.line as usize)
        .char_column(position.column as usize);
    let related = diagnostic.related().map(|(range, label)| {
        excerpt(source, range, |span| {
            AnnotationKind::Context.span(span).label(label)
        })
    });
    // An empty range stands for the whole file, whose text may not be readable.
    let primary = (!range.is_empty())
        .then(|| excerpt(source, range, |span| AnnotationKind::Primary.span(span)));
    Group::with_title(
        level
            .primary_title(diagnostic.cause().to_string())
            .id(diagnostic.code()),
    )
    .element(origin)
    .elements(related)
    .elements(primary)
    .elements(diagnostic.hint().map(|hint| Level::HELP.message(hint)))
}

/// The line on which `range` starts, cut down to the text around it.
fn excerpt<'a>(
    source: &Source<'_>,
    range: Range<usize>,
    annotate: impl FnOnce(Range<usize>) -> Annotation<'a>,
) -> Snippet<'a, Annotation<'a>> {
    let number = source.position(range.start).line;
    let line = source.lines.line_range(number).unwrap_or(range.clone());
    let within_line = |offset: usize| {
        source
            .text
            .ceil_char_boundary(offset.clamp(line.start, line.end))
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
    Snippet::source(text)
        .line_start(number as usize)
        .annotation(annotate(span))
}
