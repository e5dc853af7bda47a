//! The diagnostics of one lexeme, merged into source order.
//!
//! One string can hold a million bad escapes. They are produced one at a time, by iterators,
//! so that the lexer's memory does not grow with them.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::fmt;

use crate::{Diagnostic, Language};

/// Where [`Language::review`] puts what it finds.
#[derive(Clone, Debug)]
pub struct Findings<'a, L: Language> {
    pub(crate) source: &'a str,
    streams: Vec<Stream<'a, L>>,
}

impl<'a, L: Language> Findings<'a, L> {
    pub(super) fn new(source: &'a str) -> Self {
        Self { source, streams: Vec::new() }
    }

    /// Adds diagnostics that are in source order: an `Option`, an array or a lazy iterator.
    ///
    /// An error that starts inside an earlier one is taken for the same fault, and dropped.
    #[inline]
    pub fn add<I>(&mut self, diagnostics: impl IntoIterator<IntoIter = I>)
    where
        I: Iterator<Item = Diagnostic<L>> + Clone + Send + Sync + 'a,
    {
        let mut tail = diagnostics.into_iter();
        if let Some(head) = tail.next() {
            self.streams.push(Stream { head, tail: Box::new(tail) });
        }
    }

    pub(super) fn clear(&mut self) {
        self.streams.clear();
    }

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.streams.is_empty()
    }

    pub(super) fn pop(&mut self) -> Option<Diagnostic<L>> {
        let streams = self.streams.iter_mut().enumerate();
        let (index, stream) = streams.min_by_key(|(_, stream)| stream.head.range().start)?;
        Some(match stream.tail.next() {
            Some(next) => core::mem::replace(&mut stream.head, next),
            None => self.streams.remove(index).head,
        })
    }
}

struct Stream<'a, L: Language> {
    head: Diagnostic<L>,
    tail: Box<dyn Tail<Diagnostic<L>> + 'a>,
}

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
        Self { head: self.head.clone(), tail: self.tail.as_ref().boxed_clone() }
    }
}

impl<L: Language> fmt::Debug for Stream<'_, L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream").field("head", &self.head).finish_non_exhaustive()
    }
}
