//! The expanded view: `"a$x"` becomes `"a" . $x . ""`, a key a string, and so on.

use nom::combinator::recognize;
use nom::{Input as _, Parser};

use super::parts::text_length;
use super::{Input, Kind, Operator, Spvm, StringLiteral, Token, expansion};
use crate::{Lexeme, Rewrite};

const AMPERSAND: Kind = Kind::Operator(Operator::Amp);

impl Token<'_> {
    /// Whether it is the `&` of `&helper()` and not a bitwise and. In the expanded view, both have
    /// the same kind.
    ///
    /// ```
    /// use tokenom::{View, spvm::Lexer};
    ///
    /// let tokens = Lexer::new("&mask & $n").view(View::Expanded).tokenize()?;
    /// assert!(tokens[0].is("&") && tokens[2].is("&"));
    /// assert!(tokens[0].is_current_class() && !tokens[2].is_current_class());
    /// # Ok::<(), tokenom::Error>(())
    /// ```
    pub fn is_current_class(&self) -> bool {
        self.kind == Kind::CurrentClass || (self.kind == AMPERSAND && self.is_part())
    }
}

pub(super) fn expand(lexeme: Lexeme<'_, Spvm>) -> Option<Rewrite<'_, Spvm>> {
    let token = lexeme.token();
    Some(match token.kind() {
        Kind::CurrentClass => Rewrite::to([Token::part(AMPERSAND, &lexeme.span())]),
        Kind::Key => Rewrite::to([Token::part(Kind::String, &lexeme.span())]),
        Kind::HereDocument => Rewrite::to([
            token.with_kind(Kind::String),
            unspelled(Operator::Semicolon, lexeme.rest()),
        ]),
        _ if token.string_literal().is_some_and(StringLiteral::has_variable) => {
            from_text(lexeme.span().take(token.text().len() - 1).take_from(1))
        }
        _ => return None,
    })
}

/// The inside of a string, from a stretch of text through the expansion after it.
fn from_text(input: Input<'_>) -> Rewrite<'_, Spvm> {
    let (after_text, text) = input.take_split(text_length(&input));
    let text = Token::part(Kind::String, &text);
    match recognize(expansion).parse(after_text) {
        Ok((rest, code)) => Rewrite::to([text, unspelled(Operator::Dot, code)])
            .with_code(code.map_extra(|context| context.ending_at(code.location_offset())))
            .then(after_expansion, rest),
        Err(_) => Rewrite::to([text]),
    }
}

fn after_expansion(input: Input<'_>) -> Rewrite<'_, Spvm> {
    Rewrite::to([unspelled(Operator::Dot, input)]).then(from_text, input)
}

fn unspelled(operator: Operator, at: Input<'_>) -> Token<'_> {
    Token::part(Kind::Operator(operator), &at.take(0))
}
