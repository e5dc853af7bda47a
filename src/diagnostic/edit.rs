//! The changes that make up a fix.

use core::ops::Range;

/// One change of a [`fix`](crate::Diagnostic::fix): a stretch of the source, and what replaces it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Edit {
    // Sources are limited to 1 GiB, and a file can need an edit for each line.
    start: u32,
    end: u32,
    pub(crate) replacement: &'static str,
}

impl Edit {
    /// The bytes to replace. Empty for an insertion.
    pub fn range(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// The new text. Empty for a deletion.
    pub fn replacement(&self) -> &str {
        self.replacement
    }

    /// Puts `replacement` in the place of those bytes of the source.
    pub fn replace(range: Range<usize>, replacement: &'static str) -> Self {
        Self { start: range.start as u32, end: range.end as u32, replacement }
    }

    /// Puts `text` before the byte at `offset`.
    pub fn insert(offset: usize, text: &'static str) -> Self {
        Self::replace(offset..offset, text)
    }

    /// Removes those bytes.
    pub fn delete(range: Range<usize>) -> Self {
        Self::replace(range, "")
    }
}
