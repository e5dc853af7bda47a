//! What integers and floats have in common: the sign, the radix, and where a number must end.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::opt;

use super::float::float_kind;
use super::integer::integer_not_float;
use super::{Diagnostic, Integer, Kind, Parsed};
use crate::form::digits::{Notation, Sign, broken_number, touching_cause};
use crate::form::symbol;
use crate::scan::{self, WORD};
use crate::span::{advance, bytes};
use crate::{Radix, Span};

pub(super) const fn notation(radix: Radix) -> Notation {
    Notation { radix, separator: Some(b'_') }
}

/// The start of any number. The radix is that of an integer: `01.5` is still a decimal float.
///
/// ```text
/// lead = "-"? ("0x" | "0X" | "0b" | "0B" | (?= digit))
/// ```
#[inline(always)]
pub(super) fn lead<X: Clone>(input: Span<'_, X>) -> Parsed<'_, (Sign, Radix), X> {
    let (rest, minus) = opt(symbol("-")).parse(input.clone())?;
    let (prefix_length, radix) = match bytes(&rest) {
        [b'0', b'x' | b'X', ..] => (2, Radix::Hexadecimal),
        [b'0', b'b' | b'B', ..] => (2, Radix::Binary),
        [b'0', after @ ..] if has_digit(after) => (0, Radix::Octal),
        [b'0'..=b'9', ..] => (0, Radix::Decimal),
        _ => return Diagnostic::mismatch(&input).decline(),
    };
    let sign = if minus.is_some() { Sign::Minus } else { Sign::Plus };
    Ok((advance(&rest, prefix_length, 0), (sign, radix)))
}

fn has_digit(text: &[u8]) -> bool {
    text.get(scan::run(text, |byte| byte == b'_')).is_some_and(u8::is_ascii_digit)
}

/// Fails if a word character touches the number that leads from `start` to `rest`.
#[inline(always)]
pub(super) fn check_end<X>(
    radix: Radix,
    start: &Span<'_, X>,
    rest: &Span<'_, X>,
) -> Result<(), nom::Err<Diagnostic>> {
    match WORD.starts(bytes(rest)) {
        true => broken_number(touching_cause(radix, bytes(rest)), start, rest),
        false => Ok(()),
    }
}

/// Any number, for its kind.
pub(super) fn number<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Kind, X> {
    alt((float_kind, integer_not_float.map(Integer::kind))).parse(input)
}
