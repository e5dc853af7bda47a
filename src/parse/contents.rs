//! All that a syntax error says, and how two errors at one token become one.

use alloc::string::ToString;
use core::hash::Hash;
use core::ops::Range;
use core::{fmt, mem};

use super::offender::{Offender, Progress};
use crate::diagnostic::wording::{Wording, quoted};
use crate::{Expected, Language};

#[derive(Clone)]
pub(super) struct Contents<L: Language> {
    pub(super) offender: Offender<L>,
    pub(super) wording: Wording<Expected<L>>,
    /// Only a lexical error has one.
    pub(super) code: Option<&'static str>,
    pub(super) hint: Option<&'static str>,
    pub(super) related: Option<(Range<usize>, &'static str)>,
    /// How far the parser had come, if its own words point back from there.
    pub(super) reached: Option<Progress>,
}

impl<L: Language> Default for Contents<L> {
    fn default() -> Self {
        let (offender, wording) = Default::default();
        Self { offender, wording, code: None, hint: None, related: None, reached: None }
    }
}

impl<L: Language> Contents<L> {
    /// How far it counts as having got, among the errors that were dropped.
    #[inline]
    pub(super) fn rank(&self) -> Progress {
        self.reached.unwrap_or(self.offender.progress)
    }

    /// The parser's own second place, or else the end of the line before.
    pub(super) fn related(&self) -> Option<(Range<usize>, &'static str)> {
        let line_end = self.offender.end_on_earlier_line.filter(|_| !self.wording.has_reason());
        self.related.clone().or(line_end.map(|at| (at..at, "the token before it ends here")))
    }

    /// Takes in an alternative that got stuck at the same place.
    #[inline]
    pub(super) fn merge(&mut self, other: &mut Self) {
        // What is the end for a parser under `map_parser` may be a token for the other. And a
        // parser's own words keep their place.
        if !self.wording.has_reason()
            && (self.offender.found.is_none() || other.wording.has_reason())
        {
            mem::swap(&mut self.offender, &mut other.offender);
            self.reached = other.reached;
        }
        self.wording.merge(&mut other.wording);
        if self.hint.is_none() {
            self.hint = other.hint;
        }
        if self.related.is_none() {
            self.related = other.related.take();
        }
    }

    /// Keeps only the place, and the memory.
    #[inline]
    pub(super) fn clear_words(&mut self) {
        self.wording.clear();
        (self.code, self.hint, self.related, self.reached) = (None, None, None, None);
    }

    /// What makes two errors differ: all that a caller can ask of them.
    pub(super) fn visible(&self) -> impl Eq + Hash + use<L> {
        let place = (self.offender.range.clone(), self.offender.line, self.offender.found);
        (place, self.to_string(), self.wording.wanted(), self.hint, self.related())
    }
}

/// The message.
impl<L: Language> fmt::Display for Contents<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = || self.offender.found.map_or(Expected::<L>::End, Expected::Kind).to_string();
        let found = quoted(&self.offender.quotation).unwrap_or_else(kind);
        self.wording.write(f, &found, format_args!("did not expect {found}"))
    }
}
