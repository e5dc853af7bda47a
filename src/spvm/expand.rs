//! The expanded view: `"a$x"` becomes `"a" . $x . ""`, a key a string, and so on.

use core::iter::Peekable;

use super::{Context, Edition, Input, Kind, Operator, Part, PartValue, Parts, Token, token};
use crate::token::Origin;

/// The tokens that one lexeme becomes.
#[derive(Clone, Debug)]
pub struct Rewrite<'a> {
    lexeme: Token<'a>,
    /// Due first.
    ready: Option<Token<'a>>,
    /// Then, what is left of an expansion, with the part that it belongs to.
    code: Option<(Input<'a>, Part<'a>)>,
    /// Then, a token that the source does not spell.
    inserted: Option<Token<'a>>,
    /// Then, the remaining parts of a string with variables.
    parts: Option<Peekable<Parts<'a>>>,
    edition: Edition,
}

impl<'a> Rewrite<'a> {
    pub(super) fn new(lexeme: Token<'a>, edition: Edition) -> Self {
        let just = |ready| Self { lexeme, ready, code: None, inserted: None, parts: None, edition };
        let string = Token { kind: Kind::String, ..lexeme };
        match (lexeme.kind, lexeme.string_literal()) {
            (Kind::CurrentClass, _) => {
                just(Some(Token { kind: Kind::Operator(Operator::Amp), ..lexeme }))
            }
            (Kind::Key, _) => just(Some(Token { origin: Origin::Derived, ..string })),
            (Kind::HereDocument, _) => {
                let semicolon = Kind::Operator(Operator::Semicolon);
                let inserted =
                    derive(&lexeme, semicolon, "", lexeme.range().end, lexeme.last_line());
                Self { inserted: Some(inserted), ..just(Some(string)) }
            }
            (_, Some(literal)) if literal.has_variable() => {
                Self { parts: Some(literal.parts().peekable()), ..just(None) }
            }
            _ => just(Some(lexeme)),
        }
    }

    /// An expansion is SPVM code, so `token` reads it.
    fn next_of_code(&mut self) -> Option<Token<'a>> {
        let (input, part) = self.code.take()?;
        let (rest, inner) = token(input).ok()?;
        self.code = Some((rest, part));
        let start = part.range().start + inner.range().start;
        Some(derive(&self.lexeme, inner.kind, inner.text, start, part.line()))
    }
}

impl<'a> Iterator for Rewrite<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        let due = self.ready.take().or_else(|| self.next_of_code());
        if let Some(token) = due.or_else(|| self.inserted.take()) {
            return Some(token);
        }
        let parts = self.parts.as_mut()?;
        let part = parts.next()?;
        let dot = Kind::Operator(Operator::Dot);
        self.inserted =
            parts.peek().map(|next| derive(&self.lexeme, dot, "", next.range().start, next.line()));
        match part.value() {
            PartValue::Text(_) => Some(derive(
                &self.lexeme,
                Kind::String,
                part.text(),
                part.range().start,
                part.line(),
            )),
            PartValue::Expansion(code) => {
                self.code = Some((Input::new_extra(code, Context::new(self.edition)), part));
                self.next_of_code()
            }
        }
    }
}

/// A token inside `lexeme`, whose lines are renumbered in the same way.
fn derive<'a>(lexeme: &Token<'a>, kind: Kind, text: &'a str, start: usize, line: u32) -> Token<'a> {
    let logical_line = lexeme.logical_line() + (line - lexeme.line);
    Token { text, start: start as u32, line, note: logical_line, kind, origin: Origin::Derived }
}
