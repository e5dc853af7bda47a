//! The diagnostics of one lexeme, merged into source order.
//!
//! One string can hold a million bad escapes. They are produced one at a time, by iterators,
//! so that the lexer's memory does not grow with them.

use alloc::boxed::Box;
use alloc::collections::BTreeMap;
use core::fmt;

use crate::{Diagnostic, Language, Severity};

/// The offset of each string, here document or comment that has run away, and the error that says
/// where it ends.
pub(crate) type Runaways<L> = BTreeMap<usize, Diagnostic<L>>;

/// Where [`Language::review`] puts what it finds.
#[derive(Clone, Debug)]
pub struct Findings<'a, L: Language> {
    pub(crate) source: &'a str,
    /// By the offset of the next diagnostic, and then in the order in which they were added.
    streams: BTreeMap<(usize, usize), Stream<'a, L>>,
    /// How many streams there have been.
    added: usize,
    /// False for a reader that only reads ahead.
    pub(crate) are_wanted: bool,
    /// The fault of the last broken lexeme, if findings are not wanted.
    pub(crate) fault: Option<Diagnostic<L>>,
    /// What the search of `hints/` has found. They are here, so that a review can read ahead with them.
    pub(crate) runaways: Runaways<L>,
}

impl<'a, L: Language> Findings<'a, L> {
    pub(crate) fn new(source: &'a str) -> Self {
        Self {
            source,
            streams: BTreeMap::new(),
            added: 0,
            are_wanted: true,
            fault: None,
            runaways: Runaways::new(),
        }
    }

    /// Findings that drop whatever is added.
    pub(crate) fn unwanted(source: &'a str) -> Self {
        Self { are_wanted: false, ..Self::new(source) }
    }

    pub(super) fn add_fault(&mut self, fault: Diagnostic<L>) {
        if self.are_wanted { self.add([fault]) } else { self.fault = Some(fault) }
    }

    /// Adds diagnostics that are in source order: an `Option`, an array or a lazy iterator.
    ///
    /// They may be about earlier text, such as an open bracket. An error that starts inside the
    /// furthest error so far is taken for the same fault, and dropped.
    #[inline]
    pub fn add<I>(&mut self, diagnostics: impl IntoIterator<IntoIter = I>)
    where
        I: Iterator<Item = Diagnostic<L>> + Clone + Send + Sync + 'a,
    {
        let mut tail = diagnostics.into_iter();
        if let Some(head) = tail.next() {
            self.add_stream(head, tail);
        }
    }

    /// Apart from `add`, so that a review which finds nothing pays for no call.
    #[cold]
    #[inline(never)]
    fn add_stream(&mut self, head: Diagnostic<L>, tail: impl Tail<Diagnostic<L>> + 'a) {
        if self.are_wanted {
            self.insert(self.added, (head, Box::new(tail)));
            self.added += 1;
        }
    }

    fn insert(&mut self, number: usize, stream: Stream<'a, L>) {
        self.streams.insert((stream.0.range().start, number), stream);
    }

    /// The whole source.
    pub fn source(&self) -> &'a str {
        self.source
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.streams.is_empty()
    }

    /// Whether any stream goes on with a diagnostic of that `severity`.
    pub(crate) fn has(&self, severity: Severity) -> bool {
        self.streams.values().any(|(next, _)| next.severity() == severity)
    }

    pub(crate) fn pop(&mut self) -> Option<Diagnostic<L>> {
        let ((_, number), (head, mut tail)) = self.streams.pop_first()?;
        if let Some(next) = tail.next() {
            self.insert(number, (next, tail));
        }
        Some(head)
    }
}

/// A diagnostic, and those that follow it.
type Stream<'a, L> = (Diagnostic<L>, Box<dyn Tail<Diagnostic<L>> + 'a>);

/// An iterator that can be cloned inside its box, which keeps the lexer `Clone`.
trait Tail<T>: Iterator<Item = T> + Send + Sync {
    fn boxed_clone<'a>(&self) -> Box<dyn Tail<T> + 'a>
    where
        Self: 'a;
}

impl<T, I: Iterator<Item = T> + Clone + Send + Sync> Tail<T> for I {
    fn boxed_clone<'a>(&self) -> Box<dyn Tail<T> + 'a>
    where
        Self: 'a,
    {
        Box::new(self.clone())
    }
}

impl<'a, T: 'a> Clone for Box<dyn Tail<T> + 'a> {
    fn clone(&self) -> Self {
        self.as_ref().boxed_clone()
    }
}

impl<T> fmt::Debug for dyn Tail<T> + '_ {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}
