//! A source with a name.

use std::sync::OnceLock;

use crate::text::line_index::LineTable;
use crate::{ColumnUnit, LineIndex, Position};

/// The text that errors point into, and the name to show for it. Make one for all of its errors.
#[derive(Clone, Debug)]
pub struct Source<'a> {
    name: &'a str,
    text: &'a str,
    /// Built when a place is first asked for, which never happens to a clean source.
    /// A `LineIndex` in here would keep the lifetime from being shortened.
    lines: OnceLock<LineTable>,
}

impl<'a> Source<'a> {
    /// The source `text`, which is shown as `name`.
    pub fn new(name: &'a str, text: &'a str) -> Self {
        Self { name, text, lines: OnceLock::new() }
    }

    /// The name.
    pub fn name(&self) -> &'a str {
        self.name
    }

    /// The text.
    pub fn text(&self) -> &'a str {
        self.text
    }

    /// The line and the column, in characters, of a byte. Past the end, those of the end.
    pub fn position(&self, offset: usize) -> Position {
        let position = self.lines().position(self.boundary_from(offset), ColumnUnit::Char);
        position.unwrap_or(Position { line: u32::MAX, column: u32::MAX })
    }

    pub(super) fn lines(&self) -> LineIndex<'_> {
        self.lines.get_or_init(|| LineTable::of(self.text)).index(self.text)
    }

    /// The first character boundary at `offset` or after it.
    pub(super) fn boundary_from(&self, offset: usize) -> usize {
        let mut ahead = offset..self.text.len();
        ahead.find(|&at| self.text.is_char_boundary(at)).unwrap_or(self.text.len())
    }
}
