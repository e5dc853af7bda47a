//! The tokens that one lexeme becomes in the expanded view.

use core::iter;

use super::findings::Findings;
use super::lexeme::Input;
use super::reader::{Reader, as_found};
use crate::{Language, Severity, Span, Token};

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
    /// Reads the code, once its turn has come.
    reader: Option<Reader<'a, L>>,
    then: Option<Continuation<'a, L>>,
    pub(crate) rest: Option<Input<'a, L>>,
}

impl<'a, L: Language> Rewrite<'a, L> {
    /// Up to three tokens.
    pub fn to<const N: usize>(tokens: [Token<'a, L>; N]) -> Self {
        const { assert!(N <= 3, "further tokens need `then`") };
        let tokens = core::array::from_fn(|index| tokens.get(index).copied());
        Self { tokens, code: None, reader: None, then: None, rest: None }
    }

    /// Adds the tokens of `code`, which stands inside the lexeme, without its trivia.
    ///
    /// The lexer reads the code with a clone of its state, and reports its errors but not its
    /// warnings. Only the expanded view looks inside a lexeme, so only that view has those errors.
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

    /// The next token. Code is read in the state of `outer`, and its errors go into `findings`.
    pub(crate) fn next_in(
        &mut self,
        outer: &Reader<'a, L>,
        findings: &mut Findings<'a, L>,
    ) -> Option<Token<'a, L>> {
        self.next_by(outer, |reader| {
            let mut in_code = Findings::new(findings.source);
            let lexeme = reader.read(&mut in_code)?;
            if !in_code.is_empty() {
                let all = iter::from_fn(move || in_code.pop());
                findings.add(all.filter(|it| it.severity() == Severity::Error));
            }
            Some(lexeme.token)
        })
    }

    #[inline]
    fn next_by(
        &mut self,
        outer: &Reader<'a, L>,
        mut read: impl FnMut(&mut Reader<'a, L>) -> Option<Token<'a, L>>,
    ) -> Option<Token<'a, L>> {
        loop {
            if let Some(token) = self.tokens.iter_mut().find_map(Option::take) {
                return Some(token);
            }
            if let Some(code) = self.code.take() {
                self.reader = Some(outer.on(code));
            }
            // The end of the code is not the end of the source, so no token is inserted there.
            while let Some(reader) = self.reader.as_mut().filter(|it| !it.input.is_empty()) {
                if let Some(token) = read(reader).filter(|token| !token.is_trivia()) {
                    return Some(token.derived());
                }
            }
            let (rewrite, text) = self.then?;
            *self = rewrite(text);
        }
    }
}

/// Outside a lexer, code is read from the default state, and gets no review.
impl<'a, L: Language> Iterator for Rewrite<'a, L> {
    type Item = Token<'a, L>;

    fn next(&mut self) -> Option<Token<'a, L>> {
        let outer = Reader::new("".into(), L::State::default(), as_found);
        self.next_by(&outer, |reader| {
            Some(reader.read_unreviewed(&mut Findings::unwanted(""))?.token)
        })
    }
}
