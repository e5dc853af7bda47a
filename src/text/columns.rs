//! The columns of diagnostics, counted as they come.

use core::num::NonZeroU32;

use super::line_index::{ColumnUnit, first_column};

/// Counts on from the places that it was last asked for, so that many faults on one long line take
/// linear time, and no index.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Columns {
    furthest: Cursor,
    /// For the faults that lie in earlier text, such as open brackets.
    earlier: Cursor,
}

#[derive(Clone, Copy, Debug, Default)]
struct Cursor {
    offset: usize,
    /// How many characters precede it on its line.
    characters: usize,
}

impl Columns {
    /// The column of a byte, from 1. `None` beyond the end of the source.
    pub(crate) fn of(&mut self, source: &[u8], offset: usize) -> Option<NonZeroU32> {
        let mark = first_column(source, 0);
        let (source, offset) = (&source[mark..], offset.saturating_sub(mark));
        let is_earlier = offset < self.furthest.offset;
        let cursor = if is_earlier { &mut self.earlier } else { &mut self.furthest };
        let count = |bytes| ColumnUnit::Char.count(bytes);
        let between = source.get(offset.min(cursor.offset)..offset.max(cursor.offset))?;
        cursor.characters = if between.contains(&b'\n') {
            let line_start = memchr::memrchr(b'\n', &source[..offset]).map_or(0, |at| at + 1);
            count(&source[line_start..offset])
        } else if offset < cursor.offset {
            cursor.characters - count(between)
        } else {
            cursor.characters + count(between)
        };
        cursor.offset = offset;
        NonZeroU32::new((cursor.characters + 1).try_into().ok()?)
    }
}
