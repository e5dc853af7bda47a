//! A source with a name.

use crate::{ColumnUnit, LineIndex, Position};

/// The text that errors point into, and the name to show for it. Make one for all of its errors.
#[derive(Clone, Debug)]
pub struct Source<'a> {
    name: &'a str,
    text: &'a str,
    pub(super) lines: LineIndex<'a>,
}

impl<'a> Source<'a> {
    /// Indexes the lines of `text`.
    pub fn new(name: &'a str, text: &'a str) -> Self {
        Self { name, text, lines: LineIndex::new(text) }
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
        let position = self.lines.position(self.boundary_from(offset), ColumnUnit::Char);
        position.unwrap_or(Position { line: u32::MAX, column: u32::MAX })
    }

    /// The first character boundary at `offset` or after it.
    pub(super) fn boundary_from(&self, offset: usize) -> usize {
        let mut ahead = offset..self.text.len();
        ahead.find(|&at| self.text.is_char_boundary(at)).unwrap_or(self.text.len())
    }
}
