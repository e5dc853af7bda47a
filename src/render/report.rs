//! Lays out one error or warning.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use alloc::{format, vec};
use core::fmt;
use core::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Patch, Renderer, Snippet};

use super::excerpt::Excerpt;
use super::source::Source;
use super::visible::Visible;
use crate::{Edit, Severity};

pub(super) struct Report<'a> {
    pub(super) source: &'a Source<'a>,
    pub(super) severity: Severity,
    pub(super) code: Option<&'static str>,
    pub(super) title: String,
    pub(super) place: Range<usize>,
    pub(super) related: Option<(Range<usize>, &'static str)>,
    pub(super) note: Option<String>,
    pub(super) hint: Option<&'static str>,
    pub(super) fix: Vec<Edit>,
}

impl Report<'_> {
    /// The line of the main place as the fix makes it.
    fn patched_line(&self) -> Option<Snippet<'_, Patch<'_>>> {
        let line = self.source.position(self.place.start).line;
        let excerpt = Excerpt::new(self.source, self.place.clone());
        // A language's own edits may overlap, or cut a character in two.
        let mut free_from = excerpt.shown.start;
        let edits = self.fix.iter().filter(|edit| {
            let Range { start, end } = edit.range();
            let fits = free_from <= start && end <= excerpt.shown.end;
            free_from = free_from.max(end);
            fits && self.source.text().get(start..end).is_some()
        });
        let patches: Vec<_> =
            edits.map(|it| Patch::new(excerpt.locate(&it.range()), it.replacement())).collect();
        // In a folded snippet, the renderer drops what follows a replacement that ends in LF.
        let snippet = Snippet::source(excerpt.text()).fold(false).line_start(line as usize);
        (!patches.is_empty()).then(|| snippet.patches(patches))
    }
}

impl fmt::Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = Visible::line(self.source.name()).to_string();
        let level = if self.severity == Severity::Error { Level::ERROR } else { Level::WARNING };
        let title = level.primary_title(Visible::line(&self.title).to_string());
        let mut group =
            Group::with_title(self.code.into_iter().fold(title, |it, code| it.id(code)));
        let main = (AnnotationKind::Primary, self.place.clone(), None);
        let related = self.related.clone().map(|it| (AnnotationKind::Context, it.0, Some(it.1)));
        let mut places = Vec::new();
        for (kind, range, label) in [main].into_iter().chain(related) {
            let excerpt = Excerpt::new(self.source, range.clone());
            let position = self.source.position(range.start);
            let snippet =
                Snippet::source(excerpt.text()).path(&name).line_start(position.line as usize);
            let mark = kind.span(excerpt.locate(&excerpt.fault)).label(label);
            group = group.element(snippet.annotation(mark));
            let column = excerpt.up_to(excerpt.fault.start).chars().count() + 1;
            places.push((format!("{name}:{}:{column}\n", position.line), position));
        }
        let group = group.elements(self.note.as_ref().map(|note| Level::NOTE.message(note)));
        let groups = match self.patched_line() {
            Some(line) => {
                let help = Level::HELP.secondary_title(self.hint.unwrap_or("write it like this"));
                vec![group, Group::with_title(help).element(line.path(&name))]
            }
            None => vec![group.elements(self.hint.map(|hint| Level::HELP.message(hint)))],
        };

        let renderer = if f.alternate() { Renderer::styled() } else { Renderer::plain() };
        // The renderer counts columns in the excerpt, which is shortened and escaped.
        let text = places.iter().fold(renderer.render(&groups), |text, (counted, position)| {
            text.replacen(counted, &format!("{name}:{position}\n"), 1)
        });
        f.write_str(&text)
    }
}
