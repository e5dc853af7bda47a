//! What only the whole source can tell: whether a quote was lost, and whether it is code at all.
//!
//! Nothing here runs before a diagnostic needs it, so clean source pays nothing.

use core::iter;
use core::ops::Range;

use super::findings::Findings;
use super::lexeme::{Input, Lexeme};
use super::lost_quote;
use super::reader::Reader;
use crate::{Language, Severity};

#[derive(Clone, Debug)]
pub(crate) struct Survey<'a, L: Language> {
    /// The start of the source, even in a lexer that was resumed.
    pub(crate) start: Input<'a, L>,
    /// How far the search for a lost quote has gone, and what it has found.
    searched: Option<(usize, Option<Range<usize>>)>,
    is_code: Option<bool>,
}

impl<'a, L: Language> Survey<'a, L> {
    pub(super) fn new(start: Input<'a, L>) -> Self {
        Self { start, searched: None, is_code: None }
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
            let has_quote = L::MULTILINE_QUOTES.iter().any(|&quote| self.start.contains(quote));
            let found = has_quote.then(|| lost_quote::find(self.lexemes(), until));
            self.searched = Some((until, found.flatten()));
        }
        self.searched.clone()?.1.filter(|string| string.start <= offset)
    }

    pub(super) fn not_code(&mut self) -> Option<(Range<usize>, &'static str)> {
        let lost =
            self.lost_quote(usize::MAX).map(|string| (string, "a quote is probably missing"));
        lost.or_else(|| L::not_code(self.lexemes().map(|(lexeme, _)| lexeme)))
    }

    pub(super) fn is_code(&mut self) -> bool {
        let is_code = self.is_code.unwrap_or_else(|| self.not_code().is_none());
        *self.is_code.insert(is_code)
    }

    /// Every lexeme, and whether it has an error that may be about quotes.
    fn lexemes(&self) -> impl Iterator<Item = (Lexeme<'a, L>, bool)> + use<'a, L> {
        let mut reader = Reader::new(self.start);
        let mut findings = Findings::new(self.start.fragment());
        iter::from_fn(move || {
            let lexeme = reader.read(&mut findings)?;
            let has_error = iter::from_fn(|| findings.pop())
                .any(|it| it.severity() == Severity::Error && !it.is_about_line_endings());
            findings.clear();
            Some((lexeme, has_error))
        })
    }
}
