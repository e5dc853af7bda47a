//! The tokens that one lexeme becomes in the expanded view.

use super::lexeme::{Input, Lexeme};
use crate::{Language, Span, Token};

/// Rewrites the text that is left of a lexeme.
type Continuation<'a, L> = (fn(Input<'a, L>) -> Rewrite<'a, L>, Input<'a, L>);

/// What [`Language::expand`] makes of a lexeme: a few tokens, then any code, then any more.
///
/// It goes step by step, since a string can hold a million variables. `spvm/expand.rs` shows how.
///
/// ```
/// use tokenom::spvm::{Input, Kind, Token};
///
/// let text = Input::from("a");
/// let rewrite = tokenom::Rewrite::to([Token::part(Kind::String, &text)]).with_code("$b".into());
/// assert!(rewrite.map(|token| token.kind()).eq([Kind::String, Kind::Variable]));
/// ```
#[derive(Clone, Debug)]
pub struct Rewrite<'a, L: Language> {
    tokens: [Option<Token<'a, L>>; 3],
    code: Option<Input<'a, L>>,
    then: Option<Continuation<'a, L>>,
    pub(super) rest: Option<Input<'a, L>>,
}

impl<'a, L: Language> Rewrite<'a, L> {
    /// Up to three tokens.
    pub fn to<const N: usize>(tokens: [Token<'a, L>; N]) -> Self {
        const { assert!(N <= 3, "further tokens need `then`") };
        let tokens = core::array::from_fn(|index| tokens.get(index).copied());
        Self { tokens, code: None, then: None, rest: None }
    }

    /// Adds the tokens of `code`, which stands inside the lexeme.
    #[must_use]
    pub fn with_code(self, code: Span<'a, L::Context>) -> Self {
        Self { code: Some(code), ..self }
    }

    /// Adds what `rewrite` makes of `text`, once all before that is given out.
    #[must_use]
    pub fn then(
        self,
        rewrite: fn(Span<'a, L::Context>) -> Self,
        text: Span<'a, L::Context>,
    ) -> Self {
        Self { then: Some((rewrite, text)), ..self }
    }

    /// Takes in the lexemes up to `rest`, where the lexer then goes on. They get no review.
    #[must_use]
    pub fn up_to(self, rest: Span<'a, L::Context>) -> Self {
        Self { rest: Some(rest), ..self }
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
