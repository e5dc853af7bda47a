//! The places at which the reader ends a string, a here document or a comment that has run away.

use alloc::vec::Vec;
use core::ops::Range;

use crate::{Diagnostic, Language};

/// The offset of each such lexeme, and the error that says where it ends. They are in source order.
#[derive(Clone, Debug)]
pub(crate) struct Runaways<L: Language>(pub(crate) Vec<(usize, Diagnostic<L>)>);

impl<L: Language> Runaways<L> {
    pub(crate) const NONE: Self = Self(Vec::new());

    /// The first one that starts in `range`.
    #[inline]
    pub(crate) fn first_in(&self, range: Range<usize>) -> Option<&(usize, Diagnostic<L>)> {
        let first = self.0.partition_point(|(start, _)| *start < range.start);
        self.0.get(first).filter(|(start, _)| *start < range.end)
    }

    /// The error of the one that starts at `offset`.
    #[inline]
    pub(super) fn at(&self, offset: usize) -> Option<&Diagnostic<L>> {
        self.first_in(offset..offset + 1).map(|(_, fault)| fault)
    }
}
