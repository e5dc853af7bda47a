//! The diagnostics of one lexeme, merged into source order.
//!
//! One string can hold a million bad escapes. They are produced one at a time, by iterators,
//! so that the lexer's memory does not grow with them.

use alloc::boxed::Box;
use alloc::collections::BinaryHeap;
use alloc::collections::binary_heap::PeekMut;
use core::cmp::{Ordering, Reverse};
use core::fmt;

use super::reader::Explain;
use crate::{Diagnostic, Language};

/// Where [`Language::review`] puts what it finds.
#[derive(Clone, Debug)]
pub struct Findings<'a, L: Language> {
    pub(crate) source: &'a str,
    streams: BinaryHeap<Stream<'a, L>>,
    /// How many streams there have been.
    added: usize,
    /// False for a reader that only reads ahead.
    pub(crate) are_wanted: bool,
    /// The fault of a broken lexeme, if findings are not wanted.
    pub(super) fault: Option<Diagnostic<L>>,
    pub(crate) explain: Explain<L>,
}

impl<'a, L: Language> Findings<'a, L> {
    pub(crate) fn new(source: &'a str, explain: Explain<L>) -> Self {
        Self {
            source,
            streams: BinaryHeap::new(),
            added: 0,
            are_wanted: true,
            fault: None,
            explain,
        }
    }

    /// Findings that drop whatever is added.
    pub(super) fn unwanted(source: &'a str, explain: Explain<L>) -> Self {
        Self { are_wanted: false, ..Self::new(source, explain) }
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
        if let Some(head) = tail.next()
            && self.are_wanted
        {
            self.streams.push(Stream { head, tail: Box::new(tail), number: self.added });
            self.added += 1;
        }
    }

    /// The whole source.
    pub fn source(&self) -> &'a str {
        self.source
    }

    pub(crate) fn clear(&mut self) {
        self.streams.clear();
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.streams.is_empty()
    }

    pub(crate) fn pop(&mut self) -> Option<Diagnostic<L>> {
        let mut stream = self.streams.peek_mut()?;
        Some(match stream.tail.next() {
            Some(next) => core::mem::replace(&mut stream.head, next),
            None => PeekMut::pop(stream).head,
        })
    }
}

struct Stream<'a, L: Language> {
    head: Diagnostic<L>,
    tail: Box<dyn Tail<Diagnostic<L>> + 'a>,
    number: usize,
}

/// The heap gives out its greatest stream first. That is the one whose head is earliest in the
/// source, and among equals the one that was added first.
impl<L: Language> Ord for Stream<'_, L> {
    fn cmp(&self, other: &Self) -> Ordering {
        let urgency = |it: &Self| Reverse((it.head.range().start, it.number));
        urgency(self).cmp(&urgency(other))
    }
}

impl<L: Language> PartialOrd for Stream<'_, L> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<L: Language> PartialEq for Stream<'_, L> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<L: Language> Eq for Stream<'_, L> {}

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

impl<L: Language> Clone for Stream<'_, L> {
    fn clone(&self) -> Self {
        Self {
            head: self.head.clone(),
            tail: self.tail.as_ref().boxed_clone(),
            number: self.number,
        }
    }
}

impl<L: Language> fmt::Debug for Stream<'_, L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream").field("head", &self.head).finish_non_exhaustive()
    }
}
