//! CXING's part in the shared token loop: warnings and the joining of strings.

use core::iter::{self, Once};

use super::integer::radix64_digits;
use super::string::{CHARACTER, STRING, adjacent_string, first_byte, piece};
use super::{Cause, Context, Cxing, Input, Kind, Token, float};
use crate::findings::Findings;
use crate::language::{Lexeme, Rules};
use crate::span::consumed;
use crate::{CommonCause, Language};

impl Language for Cxing {
    type Kind = Kind;
    type Cause = Cause;
    type Context = Context;
    type Rules = Self;
}

impl Rules<Self> for Cxing {
    type Note = ();
    type Rewrite<'a> = Once<Token<'a>>;

    crate::language::grammar_of_parent_module!();

    #[inline]
    fn review<'a>(&mut self, lexeme: &Lexeme<'a, Self>, findings: &mut Findings<'a, Self>) {
        let token = lexeme.token;
        let cause = match token.kind {
            Kind::Error => {
                findings.add(STRING.faults(piece, lexeme.input));
                return findings.add(CHARACTER.faults(piece, lexeme.input));
            }
            Kind::Ulong => integer_warning(&token),
            Kind::Double => token.reparse(float::real).and_then(|real| {
                findings.add(
                    real.overflows::<f64>().then(|| lexeme.report(CommonCause::FloatOverflow)),
                );
                real.fraction.is_none().then_some(Cause::ExponentWithoutDot)
            }),
            Kind::Character => is_multibyte(&token).then_some(Cause::MultibyteCharacter),
            Kind::ByteOrderMark => Some(CommonCause::ByteOrderMark.into()),
            _ => None,
        };
        findings.add(cause.map(|cause| lexeme.report(cause)));
    }

    /// A valid string has no warnings, so the strings that are joined here need no review.
    fn expand<'a>(lexeme: &Lexeme<'a, Self>) -> (Input<'a>, Self::Rewrite<'a>) {
        let Lexeme { input, token, mut rest, .. } = *lexeme;
        while token.kind == Kind::String
            && let Ok((after, _)) = adjacent_string(rest)
        {
            rest = after;
        }
        (rest, iter::once(Token { text: consumed(&input, &rest), ..token }))
    }

    #[inline(always)]
    fn is_trivia(kind: Kind) -> bool {
        matches!(kind, Kind::Space | Kind::Comment | Kind::ByteOrderMark)
    }

    fn spelling(kind: Kind) -> Option<&'static str> {
        match kind {
            Kind::Keyword(keyword) => Some(keyword.as_str()),
            Kind::Punctuation(mark) => Some(mark.as_str()),
            _ => None,
        }
    }

    fn is_spelled(token: &Token<'_>, text: &str) -> bool {
        token.kind == Kind::Identifier && token.text == text
    }
}

fn integer_warning(token: &Token<'_>) -> Option<Cause> {
    match token.text.as_bytes() {
        [b'0', b'0'..=b'7', ..] => Some(Cause::ZeroPadded),
        _ => token.reparse(radix64_digits)?.to_u64().is_none().then_some(Cause::Radix64Wraps),
    }
}

fn is_multibyte(character: &Token<'_>) -> bool {
    let body = &character.text[1..character.text.len() - 1];
    first_byte(body.into()).is_some_and(|(_, length)| length < body.len())
}
