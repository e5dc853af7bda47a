//! What only the whole source can tell: where a lexeme that has run away ends, whether the source is
//! code at all, and whether a fix would hide some of it.
//!
//! Nothing here runs before a lexeme or a diagnostic gives a reason, so clean source pays nothing.

use core::ops::Range;

use super::lost_quote::is_never_closed;
use super::{conflict, opened_block, runaways};
use crate::language::findings::Runaways;
use crate::language::reader::Reader;
use crate::{Findings, Language, Severity};

/// Each answer is `None` until it is asked for.
#[derive(Clone, Debug)]
pub(crate) struct Survey<'a, L: Language> {
    /// The reader at the start of the source.
    pub(crate) start: Reader<'a, L>,
    /// Whether the string that draws the warning `lost-quote` counts as having run away.
    pub(crate) closes_lost_quotes: bool,
    runaways: Option<Runaways<L>>,
    has_error: Option<bool>,
    is_code: Option<bool>,
    /// The offset of the first fix that opens a block.
    opened_block: Option<Option<usize>>,
}

impl<'a, L: Language> Survey<'a, L> {
    pub(crate) fn new(start: Reader<'a, L>, closes_lost_quotes: bool) -> Self {
        let (runaways, has_error, is_code, opened_block) = Default::default();
        Self { start, closes_lost_quotes, runaways, has_error, is_code, opened_block }
    }

    pub(super) fn source(&self) -> &'a str {
        self.start.input.fragment()
    }

    /// Whether the lexer reports an error. If not, the source keeps the specification's tokens.
    pub(crate) fn has_error(&mut self) -> bool {
        self.runaways();
        self.has_error == Some(true)
    }

    pub(crate) fn runaways(&mut self) -> &Runaways<L> {
        let (start, source) = (&self.start, self.source());
        self.runaways.get_or_insert_with(|| {
            let mut warning = None;
            let has_error = start.clone().diagnostics(Findings::new(source)).any(|found| {
                warning = warning.or(found.warns_of_lost_quote().then(|| found.range().start));
                found.severity() == Severity::Error
            });
            let warned = warning.filter(|_| self.closes_lost_quotes && !has_error);
            match *self.has_error.insert(has_error || warned.is_some()) {
                true => runaways::find(start.clone(), source, warned),
                false => Runaways::new(),
            }
        })
    }

    pub(crate) fn not_code(&mut self) -> Option<(Range<usize>, &'static str)> {
        let mut findings = Findings::new(self.source());
        findings.runaways = self.runaways().clone();
        if let Some(marker) = conflict::find(self.start.clone(), findings.clone()) {
            return Some((marker.range(), "a merge conflict starts"));
        }
        if let Some((start, fault)) = findings.runaways.iter().find(|it| is_never_closed(it.1)) {
            return Some((*start..fault.place.resume, "a quote is probably missing"));
        }
        let mut reader = self.start.clone();
        findings.are_wanted = false;
        L::not_code(core::iter::from_fn(|| reader.read(&mut findings)))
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
