//! Going on after an error, so that one run reports them all.

use nom::{Input as _, Parser};
use tokenom::spvm::Operator::{CloseBrace, CloseParen, OpenBrace, OpenParen};
use tokenom::spvm::{Kind, Spvm, Token};
use tokenom::{Expected, recover};

use super::expression::follows_operand;
use super::{Error, Input};

/// The value of `parser`, or else its error, after the broken statement or member.
pub fn recovering<'a, T>(
    parser: impl Parser<Input<'a>, Output = T, Error = Error>,
) -> impl Parser<Input<'a>, Output = Result<T, Error>, Error = Error> {
    recover(parser, |input: Input<'a>| Ok(input.take_split(broken_length(input.as_slice()))))
}

/// How many tokens a broken statement or member has: up to its `;`, or the `}` of its last block.
fn broken_length(tokens: &[Token<'_>]) -> usize {
    let (mut braces, mut parentheses) = (0, 0);
    for (index, pair) in tokens.windows(2).enumerate() {
        let (token, next) = (pair[0], pair[1]);
        match token.kind() {
            Kind::Operator(OpenBrace) => braces += 1,
            Kind::Operator(CloseBrace) => braces -= 1,
            Kind::Operator(OpenParen) => parentheses += 1,
            Kind::Operator(CloseParen) => parentheses -= 1,
            _ => {}
        }
        if braces > 0 {
            continue;
        }
        // A `(` that is still open at the end of a line has probably lost its `)`.
        let is_enclosed = parentheses > 0 && next.line() == token.line();
        let goes_on = follows_operand(&next) || GOES_ON.iter().any(|&it| next.is(it));
        let is_end = (token.is(";") && !tokens[0].is("for")) || (token.is(CloseBrace) && !goes_on);
        // A `}` without an opener belongs to the block around.
        if next.is(CloseBrace) || (is_end && !is_enclosed) {
            return index + 1;
        }
    }
    tokens.len()
}

/// What else can follow a `}` in the middle of a statement or a member.
const GOES_ON: &[&str] = &["{", "[", "++", "--", "elsif", "else", "set"];

/// If the braces of a file do not pair up, every block after the slip is misread. So the first
/// error about a brace is then the last that can be trusted.
pub fn drop_cascade(errors: &mut Vec<Error>, tokens: &[Token<'_>]) {
    const BRACES: [Expected<Spvm>; 4] = [
        Expected::Kind(Kind::Operator(OpenBrace)),
        Expected::Kind(Kind::Operator(CloseBrace)),
        Expected::Spelling("{"),
        Expected::Spelling("}"),
    ];
    let count = |brace| tokens.iter().filter(|token| token.is(brace)).count();
    let is_about_brace = |error: &Error| {
        let mut named = error.expected().chain(error.found().map(Expected::Kind));
        named.any(|it| BRACES.contains(&it))
    };
    if let Some(first) = errors.iter().position(is_about_brace)
        && count(OpenBrace) != count(CloseBrace)
    {
        // If a broken string has taken the brace, the lexer has reported the slip.
        let has_brace =
            |token: &Token<'_>| token.is(Kind::Error) && token.text().contains(['{', '}']);
        errors.truncate(first + usize::from(!tokens.iter().any(has_brace)));
    }
}
