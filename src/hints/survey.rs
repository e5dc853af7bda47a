//! What only the whole source can tell: whether a quote was lost, whether it is code at all, and
//! whether a fix would hide some of it.
//!
//! Nothing here runs before a diagnostic needs it, so clean source pays nothing.

use core::ops::Range;

use super::{conflict, lost_quote, opened_block};
use crate::language::reader::Reader;
use crate::{Findings, Language};

#[derive(Clone, Debug)]
pub(crate) struct Survey<'a, L: Language> {
    /// The reader at the start of the source.
    pub(crate) start: Reader<'a, L>,
    /// How far the search for a lost quote has gone, and what it has found.
    searched: Option<(usize, Option<Range<usize>>)>,
    is_code: Option<bool>,
    /// What the search for a fix that opens a block has found, once it has run.
    opened_block: Option<Option<usize>>,
}

impl<'a, L: Language> Survey<'a, L> {
    pub(crate) fn new(start: Reader<'a, L>) -> Self {
        Self { start, searched: None, is_code: None, opened_block: None }
    }

    pub(super) fn source(&self) -> &'a str {
        self.start.input.fragment()
    }

    /// The string that has lost a quote, if one starts at `offset` or before it.
    pub(super) fn lost_quote(&mut self, offset: usize) -> Option<Range<usize>> {
        // Many callers stop at the first error, so the first search goes no further than that.
        let until = match self.searched {
            None => Some(offset),
            Some((until, None)) if until < offset => Some(usize::MAX),
            Some(_) => None,
        };
        if let Some(until) = until {
            let has_quote = L::MULTILINE_QUOTES.iter().any(|&quote| self.source().contains(quote));
            let (mut reader, findings) = (self.start.clone(), Findings::new(self.source()));
            let found = has_quote.then(|| lost_quote::find(&mut reader, findings, until, &mut 0));
            self.searched = Some((until, found.flatten()));
        }
        self.searched.clone()?.1.filter(|string| string.start <= offset)
    }

    pub(crate) fn has_error(&self) -> bool {
        self.start.clone().lexemes(self.source()).any(|lexeme| lexeme.is_broken)
    }

    pub(crate) fn not_code(&mut self) -> Option<(Range<usize>, &'static str)> {
        if let Some(marker) = conflict::find(self.start.clone()) {
            return Some((marker.range(), "a merge conflict starts"));
        }
        if let Some(string) = self.lost_quote(usize::MAX) {
            return Some((string, "a quote is probably missing"));
        }
        L::not_code(self.start.clone().lexemes(self.source()))
    }

    /// Whether a fix at `offset`, or one before it, would open a block that hides code.
    pub(super) fn opens_block_by(&mut self, offset: usize) -> bool {
        let first = self.opened_block.get_or_insert_with(|| opened_block::find(&self.start));
        first.is_some_and(|first| first <= offset)
    }

    pub(super) fn is_code(&mut self) -> bool {
        let is_code = self.is_code.unwrap_or_else(|| self.not_code().is_none());
        *self.is_code.insert(is_code)
    }
}
