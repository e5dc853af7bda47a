//! The loop around a language's `token`: one lexeme a turn, valid or not.

use super::findings::Findings;
use super::lexeme::{Input, Lexeme};
use super::recovery::{broken, lost_opening};
use crate::text::{has_advanced, in_registers};
use crate::{Diagnostic, Language};

#[derive(Clone, Debug)]
pub(crate) struct Reader<'a, L: Language> {
    pub(crate) input: Input<'a, L>,
    pub(crate) state: L::State,
    pub(super) limits: Limits,
}

/// What keeps the loop's work in proportion to the source. It is part of a checkpoint.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Limits {
    /// How many tokens were inserted so far.
    inserted: usize,
    /// The last line that was searched for an unclosed string, after an error.
    searched_line: u32,
}

impl<'a, L: Language> Reader<'a, L> {
    pub(super) fn new(input: Input<'a, L>) -> Self {
        Self { input, state: L::State::default(), limits: Limits::default() }
    }

    /// The next lexeme. What is wrong with it goes into `findings`.
    #[inline(always)]
    pub(super) fn read(&mut self, findings: &mut Findings<'a, L>) -> Option<Lexeme<'a, L>> {
        let input = self.input;
        let (rest, kind, is_broken) = match L::insertion(&mut self.state, &input) {
            Some(kind) if self.may_insert() => (input, kind, false),
            _ if input.is_empty() => return None,
            _ => match L::token_in(&mut self.state, input) {
                Ok((rest, kind)) if has_advanced(&input, &rest) => {
                    (in_registers(&input, &rest), kind, false)
                }
                refused => {
                    let lexeme = self.recover(refused.err(), findings);
                    (in_registers(&input, &lexeme.rest), lexeme.token.kind, true)
                }
            },
        };
        let lexeme = Lexeme { is_broken, ..Lexeme::new(input, rest, kind) };
        L::review(&mut self.state, &lexeme, findings);
        self.input = rest;
        Some(lexeme)
    }

    /// A language that never stops inserting must not hang the loop.
    #[inline]
    fn may_insert(&mut self) -> bool {
        let may_insert = self.limits.inserted / 4 < self.input.location_offset() + 16;
        self.limits.inserted += usize::from(may_insert);
        may_insert
    }

    #[cold]
    #[inline(never)]
    fn recover(
        &mut self,
        error: Option<nom::Err<Diagnostic<L>>>,
        findings: &mut Findings<'a, L>,
    ) -> Lexeme<'a, L> {
        let (mut lexeme, mut fault) = broken(self.input, error);
        if L::MULTILINE_QUOTES.is_empty()
            && core::mem::replace(&mut self.limits.searched_line, lexeme.token.line)
                != lexeme.token.line
        {
            (lexeme, fault) = lost_opening(&lexeme).unwrap_or((lexeme, fault));
        }
        findings.add([fault]);
        lexeme
    }
}
