//! One step through a source: it asks the language for a lexeme, and skips a broken one.
//!
//! The lexer calls it in a loop, and so does whatever reads ahead, which then sees the same tokens.

use core::iter;

use nom::Input as _;

use super::findings::Findings;
use super::lexeme::{Input, Lexeme};
use super::limits::Limits;
use super::runs_on::runs_on;
use crate::CommonCause::UnexpectedCharacter;
use crate::form::Parsed;
use crate::text::{has_advanced, in_registers, up_to};
use crate::{Diagnostic, Language};

#[derive(Clone, Debug)]
pub(crate) struct Reader<'a, L: Language> {
    pub(crate) input: Input<'a, L>,
    pub(crate) state: L::State,
    pub(crate) limits: Limits,
    explain: Explain<L>,
}

/// Sees the reader, the source and a fault, and returns the fault to report. The lexer's is a guess
/// from `hints/`, which may make the broken lexeme longer.
pub(crate) type Explain<L> =
    for<'a> fn(&mut Reader<'a, L>, &'a str, Diagnostic<L>) -> Diagnostic<L>;

/// The [`Explain`] that makes no guess.
pub(crate) fn as_found<L: Language>(
    _: &mut Reader<'_, L>,
    _: &str,
    fault: Diagnostic<L>,
) -> Diagnostic<L> {
    fault
}

impl<'a, L: Language> Reader<'a, L> {
    pub(crate) fn new(input: Input<'a, L>, state: L::State, explain: Explain<L>) -> Self {
        Self { input, state, limits: Limits::default(), explain }
    }

    /// A reader of other `text`, which starts in this reader's state.
    pub(crate) fn on<'t>(&self, text: Input<'t, L>) -> Reader<'t, L> {
        Reader::new(text, self.state.clone(), self.explain)
    }

    /// Reads the next lexeme, and has the language review it. Its diagnostics go into `findings`.
    #[inline(always)]
    pub(crate) fn read(&mut self, findings: &mut Findings<'a, L>) -> Option<Lexeme<'a, L>> {
        let lexeme = self.read_unreviewed(findings)?;
        L::review(&mut self.state, &lexeme, findings);
        if lexeme.may_hide_code() && !lexeme.is_broken && findings.are_wanted {
            findings.add(runs_on(lexeme, self));
        }
        Some(lexeme)
    }

    #[inline(always)]
    pub(crate) fn read_unreviewed(
        &mut self,
        findings: &mut Findings<'a, L>,
    ) -> Option<Lexeme<'a, L>> {
        let input = self.input;
        let (rest, kind, is_broken) = match L::insertion(&mut self.state, &input) {
            Some(kind) if self.limits.may_insert(input.location_offset()) => (input, kind, false),
            _ if input.is_empty() => return None,
            _ => match L::token_in(&mut self.state, input) {
                Ok((rest, kind))
                    if has_advanced(&input, &rest)
                        && !findings.runaways.contains_key(&input.location_offset()) =>
                {
                    (in_registers(&input, &rest), kind, false)
                }
                refused => {
                    let kind = self.recover(refused.err(), findings);
                    (in_registers(&input, &self.input), kind, true)
                }
            },
        };
        self.input = rest;
        Some(Lexeme { is_broken, ..Lexeme::new(input, rest, kind) })
    }

    /// Reports the fault and skips its lexeme, after `token` has given `error`, has not advanced,
    /// or has read a lexeme that has run away.
    #[cold]
    #[inline(never)]
    fn recover(
        &mut self,
        error: Option<nom::Err<Diagnostic<L>>>,
        findings: &mut Findings<'a, L>,
    ) -> L::Kind {
        let input = self.input;
        let fault = match error {
            Some(nom::Err::Failure(fault)) => fault.placed_in(&input),
            // A form that got further before it declined says nothing about the text there, unless
            // its author has given a reason.
            Some(nom::Err::Error(fault))
                if fault.range().start == input.location_offset() || fault.refuses_value() =>
            {
                fault.placed_in(&input)
            }
            _ => Diagnostic::mismatch(&input),
        };
        let fault = match findings.runaways.get(&input.location_offset()) {
            // Where it ends is a guess, so no later text is surely code.
            Some(runaway) => runaway.clone().withholding_later_fixes().fatal(),
            None => {
                let fault = self.sparing_next_token(&fault).unwrap_or(fault);
                (self.explain)(self, findings.source, fault).fatal()
            }
        };
        let kind = self.skip(&fault);
        findings.add_fault(fault);
        kind
    }

    /// Moves past the lexeme that `fault` has broken, and returns the kind of its token.
    fn skip(&mut self, fault: &Diagnostic<L>) -> L::Kind {
        let skipped = self.input.take_from(fault.broken_length(&self.input));
        let (rest, kind) = Some(L::recover(self.input, skipped, fault))
            .filter(|(rest, _)| has_advanced(&self.input, rest))
            .unwrap_or((skipped, L::ERROR));
        self.input = rest;
        kind
    }

    /// nom's `cut` blames the character at which a form got stuck. If a token starts at that
    /// character, this ends the broken lexeme before it.
    fn sparing_next_token(&mut self, fault: &Diagnostic<L>) -> Option<Diagnostic<L>> {
        let blamed = up_to(&self.input, fault.range().end)?;
        let (at, last) = blamed.char_indices().next_back().filter(|&(at, _)| at > 0)?;
        let stuck = UnexpectedCharacter(last).into();
        let is_stuck = *fault.cause() == stuck && fault.place.resume == fault.range().end;
        if !is_stuck {
            return None;
        }
        let shorter = fault.clone().resume_at(blamed.location_offset() + at);
        let starts_token = match self.copy_after(&shorter)?.try_token() {
            Err(nom::Err::Failure(own)) => *own.cause() != stuck,
            result => result.is_ok(),
        };
        starts_token.then_some(shorter)
    }
}

/// Reading ahead, and reading again.
impl<'a, L: Language> Reader<'a, L> {
    /// Every lexeme that it has yet to read.
    pub(crate) fn lexemes(mut self, source: &'a str) -> impl Iterator<Item = Lexeme<'a, L>> {
        let mut findings = Findings::unwanted(source);
        iter::from_fn(move || self.read(&mut findings))
    }

    /// Every diagnostic that it has yet to find, before the lexer drops repeats and adds hints.
    pub(crate) fn diagnostics(
        mut self,
        mut findings: Findings<'a, L>,
    ) -> impl Iterator<Item = Diagnostic<L>> {
        let mut has_ended = false;
        iter::from_fn(move || {
            while findings.is_empty() && !has_ended {
                has_ended = self.read(&mut findings).is_none();
                if has_ended {
                    L::finish(&mut self.state, self.input, &mut findings);
                }
            }
            findings.pop()
        })
    }

    /// Takes the `lexeme` that it has just read as broken by `fault`, and returns the new lexeme.
    pub(crate) fn skip_again(
        &mut self,
        lexeme: &Lexeme<'a, L>,
        fault: &Diagnostic<L>,
    ) -> Lexeme<'a, L> {
        self.input = lexeme.input;
        let kind = self.skip(fault);
        Lexeme { is_broken: true, ..Lexeme::new(lexeme.input, self.input, kind) }
    }

    /// Undoes the reading of `lexeme`. No state is kept for that, so `start` reads up to it anew.
    pub(crate) fn go_back_before(
        &mut self,
        lexeme: &Lexeme<'a, L>,
        mut start: Self,
        source: &'a str,
    ) {
        let is_inserted = lexeme.token.text.is_empty();
        let inserted = self.limits.inserted_tokens - usize::from(is_inserted);
        let mut findings = Findings::unwanted(source);
        while (start.input.location_offset(), start.limits.inserted_tokens)
            < (lexeme.input.location_offset(), inserted)
            && start.read(&mut findings).is_some()
        {}
        *self = Self { input: lexeme.input, ..start };
    }

    /// A copy to read ahead with.
    pub(crate) fn copy(&mut self) -> Option<Self> {
        self.limits.may_copy(&self.state, self.input.location_offset()).then(|| self.clone())
    }

    /// A [`copy`](Self::copy) that has skipped the lexeme that `fault` has broken.
    pub(crate) fn copy_after(&mut self, fault: &Diagnostic<L>) -> Option<Self> {
        let mut copy = self.copy()?;
        copy.skip(fault);
        Some(copy)
    }

    /// Uses up a copy to ask the language for the next token.
    pub(crate) fn try_token(mut self) -> Parsed<'a, L, L::Kind, L::Context> {
        L::token_in(&mut self.state, self.input)
    }
}
