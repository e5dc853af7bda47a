//! From byte offsets to lines and columns, and back.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;

/// Converts between byte offsets and positions in logarithmic time, however long the lines are.
///
/// Only LF ends a line, and a byte-order mark takes no column. Building the index takes linear time.
///
/// ```
/// use tokenom::{ColumnUnit, LineIndex, Position};
///
/// let index = LineIndex::new("a\n\"🦀\" b");
/// assert_eq!(index.position(9, ColumnUnit::Char), Some(Position { line: 2, column: 5 }));
/// assert_eq!(index.position(9, ColumnUnit::Utf16), Some(Position { line: 2, column: 6 }));
/// assert_eq!(index.offset(Position { line: 2, column: 6 }, ColumnUnit::Utf16), Some(9));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct LineIndex<'a> {
    source: &'a str,
    table: Cow<'a, LineTable>,
}

/// The part of a [`LineIndex`] that borrows nothing.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct LineTable {
    line_starts: Vec<usize>,
    /// The running count before every `STRIDE`th byte, so no query counts more bytes than that.
    /// An ASCII source has none, since each of its bytes is one unit.
    milestones: Vec<Milestone>,
}

/// A line and a column, both from 1. It displays as `line:column`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// The line.
    pub line: u32,
    /// The column, in some [`ColumnUnit`].
    pub column: u32,
}

/// What a column counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ColumnUnit {
    /// UTF-8 bytes.
    Byte,
    /// Unicode scalar values, as the command line does.
    Char,
    /// UTF-16 code units, as the Language Server Protocol does by default.
    Utf16,
}

const STRIDE: usize = 64;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
struct Milestone {
    chars: usize,
    utf16: usize,
}

impl ColumnUnit {
    /// Counts each character at its first byte, so `bytes` may start or end inside one.
    pub(super) fn count(self, bytes: &[u8]) -> usize {
        if self == Self::Byte || bytes.is_ascii() {
            return bytes.len();
        }
        let chars = bytes.iter().filter(|&&byte| byte & 0xC0 != 0x80).count();
        let pairs = || bytes.iter().filter(|&&byte| byte >= 0xF0).count();
        if self == Self::Utf16 { chars + pairs() } else { chars }
    }
}

impl LineTable {
    pub(crate) fn of(source: &str) -> Self {
        let bytes = source.as_bytes();
        let mut line_starts = alloc::vec![0];
        line_starts.extend(memchr::memchr_iter(b'\n', bytes).map(|newline| newline + 1));
        let mut milestones = Vec::new();
        if !source.is_ascii() {
            let mut total = Milestone::default();
            milestones.push(total);
            for chunk in bytes.chunks(STRIDE) {
                total.chars += ColumnUnit::Char.count(chunk);
                total.utf16 += ColumnUnit::Utf16.count(chunk);
                milestones.push(total);
            }
        }
        Self { line_starts, milestones }
    }

    /// `source` is the one that it was made of.
    #[cfg(feature = "render")]
    pub(crate) fn index<'a>(&'a self, source: &'a str) -> LineIndex<'a> {
        LineIndex { source, table: Cow::Borrowed(self) }
    }
}

impl<'a> LineIndex<'a> {
    /// Indexes `source`.
    pub fn new(source: &'a str) -> Self {
        Self { source, table: Cow::Owned(LineTable::of(source)) }
    }

    /// The bytes of a line, without its LF. `None` if there is no such line.
    pub fn line_range(&self, line: u32) -> Option<Range<usize>> {
        let start = *self.table.line_starts.get(line.checked_sub(1)? as usize)?;
        let next_start = self.table.line_starts.get(line as usize);
        Some(start..next_start.map_or(self.source.len(), |next| next - 1))
    }

    /// The position of a byte, or of the end of the source.
    ///
    /// `None` past the end, inside a character, or if the line or column exceeds `u32`.
    pub fn position(&self, offset: usize, unit: ColumnUnit) -> Option<Position> {
        self.source.get(offset..)?;
        let line = self.table.line_starts.partition_point(|&start| start <= offset);
        let start = first_column(self.source.as_bytes(), self.table.line_starts[line - 1]);
        let before = self.count(offset, unit).saturating_sub(self.count(start, unit));
        Some(Position { line: line.try_into().ok()?, column: (before + 1).try_into().ok()? })
    }

    /// The byte at a position. The column just after a line's last character is that of its LF.
    ///
    /// `None` if the line or column does not exist, or lies inside a character.
    pub fn offset(&self, position: Position, unit: ColumnUnit) -> Option<usize> {
        let line = self.line_range(position.line)?;
        let columns_before = position.column.checked_sub(1)? as usize;
        let start = first_column(self.source.as_bytes(), line.start);
        let wanted = self.count(start, unit).checked_add(columns_before)?;
        // The count rises just after each character's first byte, so the last offset that does
        // not exceed it is a character boundary.
        let (mut low, mut high) = (start, line.end);
        while low < high {
            let middle = high - (high - low) / 2;
            if self.count(middle, unit) <= wanted {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        (self.count(low, unit) == wanted && self.source.is_char_boundary(low)).then_some(low)
    }

    /// How many units precede `offset` in the whole source.
    fn count(&self, offset: usize, unit: ColumnUnit) -> usize {
        let Some(milestone) = self.table.milestones.get(offset / STRIDE) else { return offset };
        let since = &self.source.as_bytes()[offset - offset % STRIDE..offset];
        match unit {
            ColumnUnit::Byte => offset,
            ColumnUnit::Char => milestone.chars + unit.count(since),
            ColumnUnit::Utf16 => milestone.utf16 + unit.count(since),
        }
    }
}

/// The offset of column 1 on the line that starts at `line_start`.
pub(crate) fn first_column(source: &[u8], line_start: usize) -> usize {
    const MARK: &[u8] = "\u{FEFF}".as_bytes();
    if line_start == 0 && source.starts_with(MARK) { MARK.len() } else { line_start }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}
