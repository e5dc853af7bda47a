//! The stack of open brackets.

use alloc::vec::Vec;

use super::{Bracket, Cause, Diagnostic, Token};

/// How many brackets may be open at once. It bounds the memory, and the errors of one source.
pub(super) const DEEPEST: usize = 1000;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Nesting {
    open: Vec<Opener>,
    /// The open brackets beyond the limit, which are only counted.
    pub(super) too_deep: u32,
    /// How many of each bracket are open, so that a stray closer does not search the stack.
    counts: [u32; Bracket::ALL.len()],
    /// The opener that the last mismatch gave up on. Its closer may yet come, as in `([)]`.
    abandoned: Option<Bracket>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Opener {
    bracket: Bracket,
    offset: u32,
    line: u32,
}

impl Nesting {
    #[inline]
    pub(super) fn innermost(&self) -> Option<Bracket> {
        self.open.last().map(|opener| opener.bracket)
    }

    /// Where the open brackets stand, innermost first.
    pub(super) fn offsets(&self) -> impl Iterator<Item = u32> {
        self.open.iter().rev().map(|opener| opener.offset)
    }

    /// Opens or closes a bracket.
    #[inline(always)]
    pub(super) fn track(&mut self, bracket: Bracket, token: &Token<'_>) -> Option<Diagnostic> {
        match bracket.opener() {
            opener if self.open.len() == DEEPEST && (opener.is_none() || self.too_deep > 0) => {
                self.count_beyond_limit(bracket, *token)
            }
            None => {
                self.counts[bracket as usize] += 1;
                self.open.push(Opener { bracket, offset: token.start, line: token.line });
                None
            }
            wanted if wanted == self.innermost() => {
                self.pop();
                None
            }
            Some(wanted) => {
                let cause = self.mismatch(wanted, bracket)?;
                let fault = Diagnostic::at(cause.clone(), token.range(), token.line);
                Some(match cause {
                    Cause::MismatchedBracket { opener_offset: at, .. } => {
                        fault.with_related(at..at + 1, "opened here")
                    }
                    _ => fault,
                })
            }
        }
    }

    #[cold]
    fn count_beyond_limit(&mut self, bracket: Bracket, token: Token<'_>) -> Option<Diagnostic> {
        let opens = bracket.opener().is_none();
        self.too_deep = if opens { self.too_deep + 1 } else { self.too_deep - 1 };
        opens.then(|| Diagnostic::at(Cause::NestedTooDeeply, token.range(), token.line))
    }

    #[inline(always)]
    fn pop(&mut self) -> Option<Opener> {
        self.open.pop().inspect(|opener| self.counts[opener.bracket as usize] -= 1)
    }

    /// Mends the stack after a closer that does not fit, so that one slip gives one error.
    #[cold]
    fn mismatch(&mut self, wanted: Bracket, closer: Bracket) -> Option<Cause> {
        if self.abandoned.take() == Some(wanted) {
            return None;
        }
        let Some(innermost) = self.pop() else {
            return Some(Cause::UnopenedBracket(closer));
        };
        self.abandoned = Some(innermost.bracket);
        // If the closer's own opener is further out, it was the inner closers that were missing.
        if self.counts[wanted as usize] > 0 {
            while self.pop().is_some_and(|opener| opener.bracket != wanted) {}
        }
        Some(Cause::MismatchedBracket {
            closer,
            opener: innermost.bracket,
            opener_offset: innermost.offset as usize,
            opener_line: innermost.line,
        })
    }
}
