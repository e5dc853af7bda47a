//! Where a number must end.

use nom::Parser;
use nom::branch::alt;
use nom::character::complete::{char, digit1};
use nom::combinator::{peek, success, value, verify};

use super::word::keyword;
use crate::cxing::{Diagnostic, Keyword, Parsed};
use crate::form::{self, glued_text, reject};
use crate::{CommonCause, Radix, Span};

/// Fails if a word, or a dot and a digit, touches a number. The words that act as operators may:
/// `1or 2` is three tokens.
pub(super) fn number_end<'a, X: Clone>(
    radix: Radix,
) -> impl Parser<Span<'a, X>, Output = (), Error = Diagnostic> {
    move |input: Span<'a, X>| match input.chars().next() {
        Some('.') => {
            alt((reject(CommonCause::TextAfterNumber, glued_fraction), success(()))).parse(input)
        }
        Some('a' | 'o' | '_') => {
            alt((value((), peek(operator_word)), form::number_end(radix))).parse(input)
        }
        _ => form::number_end(radix).parse(input),
    }
}

pub(super) fn glued_fraction<X: Clone>(input: Span<'_, X>) -> Parsed<'_, (), X> {
    value((), (peek((char('.'), digit1)), glued_text)).parse(input)
}

pub(super) fn operator_word<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Keyword, X> {
    use Keyword::{And, Fallback, Or, Then};
    verify(keyword, |word| matches!(word, And | Or | Then | Fallback)).parse(input)
}
