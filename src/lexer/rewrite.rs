//! The tokens that one lexeme becomes in the expanded view.

use super::lexeme::{Input, Lexeme};
use crate::{Language, Token};

/// Rewrites the text that is left of a lexeme.
pub(crate) type Continuation<'a, L> = (fn(Input<'a, L>) -> Rewrite<'a, L>, Input<'a, L>);

/// A string can have a million variables, so it is rewritten up to one of them at a time.
#[derive(Clone, Debug)]
pub struct Rewrite<'a, L: Language> {
    /// Due first.
    pub(crate) tokens: [Option<Token<'a, L>>; 3],
    /// Then the tokens of code that stands inside the lexeme.
    pub(crate) code: Option<Input<'a, L>>,
    /// Then whatever the remaining text becomes.
    pub(crate) then: Option<Continuation<'a, L>>,
    /// Where the lexer goes on, if the rewrite took in later lexemes.
    pub(crate) rest: Option<Input<'a, L>>,
}

impl<'a, L: Language> Rewrite<'a, L> {
    pub(crate) fn to<const N: usize>(tokens: [Token<'a, L>; N]) -> Self {
        let tokens = core::array::from_fn(|index| tokens.get(index).copied());
        Self { tokens, code: None, then: None, rest: None }
    }
}

impl<'a, L: Language> Iterator for Rewrite<'a, L> {
    type Item = Token<'a, L>;

    fn next(&mut self) -> Option<Token<'a, L>> {
        loop {
            if let Some(token) = self.tokens.iter_mut().find_map(Option::take) {
                return Some(token);
            }
            if let Some(code) = self.code.filter(|code| !code.is_empty()) {
                let (lexeme, _) = Lexeme::read(code);
                self.code = Some(lexeme.rest);
                return Some(lexeme.token.derived());
            }
            let (rewrite, text) = self.then?;
            *self = rewrite(text);
        }
    }
}
