//! The expanded view: `"a$x"` becomes `"a" . $x . ""`, a key a string, and so on.

use nom::combinator::recognize;
use nom::{Input as _, Parser};

use super::parts::text_length;
use super::{Input, Kind, Operator, Spvm, StringLiteral, Token, expansion};
use crate::Lexeme;
use crate::lexer::rewrite::Rewrite;

pub(super) fn expand(lexeme: Lexeme<'_, Spvm>) -> Option<Rewrite<'_, Spvm>> {
    let Lexeme { input, token, rest, .. } = lexeme;
    let string = Token { kind: Kind::String, ..token };
    Some(match token.kind {
        Kind::CurrentClass => Rewrite::to([Token { kind: Kind::Operator(Operator::Amp), ..token }]),
        Kind::Key => Rewrite::to([string.derived()]),
        Kind::HereDocument => Rewrite::to([string, unspelled(Operator::Semicolon, rest)]),
        _ if token.string_literal().is_some_and(StringLiteral::has_variable) => {
            from_text(input.take(token.text.len() - 1).take_from(1))
        }
        _ => return None,
    })
}

/// The inside of a string, from a stretch of text through the expansion after it.
fn from_text(input: Input<'_>) -> Rewrite<'_, Spvm> {
    let after_text = input.take_from(text_length(&input));
    let text = Token::new(Kind::String, &input, &after_text).derived();
    match recognize(expansion).parse(after_text) {
        Ok((rest, code)) => Rewrite {
            code: Some(code.map_extra(|context| context.ending_at(code.location_offset()))),
            then: Some((after_expansion, rest)),
            ..Rewrite::to([text, unspelled(Operator::Dot, code)])
        },
        Err(_) => Rewrite::to([text]),
    }
}

fn after_expansion(input: Input<'_>) -> Rewrite<'_, Spvm> {
    let rewrite = from_text(input);
    let [text, dot, _] = rewrite.tokens;
    Rewrite { tokens: [Some(unspelled(Operator::Dot, input)), text, dot], ..rewrite }
}

fn unspelled(operator: Operator, at: Input<'_>) -> Token<'_> {
    Token::new(Kind::Operator(operator), &at, &at).derived()
}
