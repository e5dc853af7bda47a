//! Where a number must end.

use nom::Parser;
use nom::combinator::verify;

use super::{Cause, Diagnostic, Keyword, Parsed, keyword};
use crate::form::digits::{broken_number, touching_cause};
use crate::scan::WORD;
use crate::span::{bytes, consumed};
use crate::{Radix, Span};

/// Fails if a word, or a dot and a digit, touches the number that leads from `start` to `rest`.
///
/// The words that act as operators may touch it: `1or 2` is three tokens.
pub(super) fn check_end<X: Clone>(
    radix: Radix,
    start: &Span<'_, X>,
    rest: &Span<'_, X>,
) -> Result<(), nom::Err<Diagnostic>> {
    let is_hex_integer =
        || radix == Radix::Hexadecimal && !consumed(start, rest).contains(['p', 'P']);
    match bytes(rest) {
        [b'.', b'0'..=b'9', ..] if is_hex_integer() => {
            broken_number(Cause::HexFractionWithoutExponent, start, rest)
        }
        tail @ [b'.', b'0'..=b'9', ..] => broken_number(touching_cause(radix, tail), start, rest),
        tail if WORD.starts(tail) && operator_word(rest.clone()).is_err() => {
            broken_number(touching_cause(radix, tail), start, rest)
        }
        _ => Ok(()),
    }
}

pub(super) fn operator_word<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Keyword, X> {
    use Keyword::{And, Fallback, Or, Then};
    verify(keyword, |word| matches!(word, And | Or | Then | Fallback)).parse(input)
}
