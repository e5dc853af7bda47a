//! The loop around a language's `token`: one lexeme a turn, valid or not.

use super::findings::Findings;
use super::lexeme::{Input, Lexeme, has_advanced};
use crate::Language;

#[derive(Clone, Debug)]
pub(crate) struct Reader<'a, L: Language> {
    pub(crate) input: Input<'a, L>,
    pub(crate) state: L::State,
}

impl<'a, L: Language> Reader<'a, L> {
    pub(super) fn new(input: Input<'a, L>) -> Self {
        Self { input, state: L::State::default() }
    }

    /// The next lexeme. What is wrong with it goes into `findings`.
    #[inline(always)]
    pub(super) fn read(&mut self, findings: &mut Findings<'a, L>) -> Option<Lexeme<'a, L>> {
        let input = self.input;
        let lexeme = match L::insertion(&self.state, &input) {
            Some(kind) => Lexeme::new(input, input, kind),
            None if input.is_empty() => return None,
            None => match L::token(input) {
                Ok((rest, kind)) if has_advanced(&input, &rest) => Lexeme::new(input, rest, kind),
                refused => {
                    let (lexeme, fault) = Lexeme::broken(input, refused.err());
                    findings.add([fault]);
                    lexeme
                }
            },
        };
        L::review(&mut self.state, &lexeme, findings);
        self.input = lexeme.rest;
        Some(lexeme)
    }
}
