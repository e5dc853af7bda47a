//! Where a number must end.

use nom::Parser;
use nom::branch::alt;
// These are nom's streaming parsers, so a body that uses them ends in `.parse_complete`.
use nom::character::{char, digit1};
use nom::combinator::{peek, value, verify};

use super::word::keyword;
use crate::cxing::{Diagnostic, Keyword};
use crate::form::{self, glued_text, reject};
use crate::{CommonCause, Radix, Span};

/// Fails if a word, or a dot and a digit, touches a number. The words that act as operators may:
/// `1or 2` is three tokens.
///
/// ```text
/// number_end = (?= operator_word) | ~ (?! glued_fraction | word_character)
/// ```
pub(super) fn number_end<'a, X: Clone>(
    radix: Radix,
) -> impl Parser<Span<'a, X>, Output = (), Error = Diagnostic> {
    let fraction = reject(CommonCause::TextAfterNumber, glued_fraction());
    alt((value((), peek(operator_word())), fraction, form::number_end(radix)))
}

/// ```text
/// glued_fraction = (?= "." digit) glued_text
/// ```
pub(super) fn glued_fraction<'a, X: Clone>() -> impl Parser<Span<'a, X>, Error = Diagnostic> {
    (peek((char('.'), digit1())), glued_text)
}

/// ```text
/// operator_word = keyword   ; which is "and" | "or" | "_Then" | "_Fallback"
/// ```
pub(super) fn operator_word<'a, X: Clone>() -> impl Parser<Span<'a, X>, Error = Diagnostic> {
    use Keyword::{And, Fallback, Or, Then};
    verify(keyword, |word| matches!(word, And | Or | Then | Fallback))
}
