//! Integer literals.

use core::fmt;

use nom::Parser;

use nom::combinator::{not, opt};
use nom::sequence::preceded;

use super::number::{check_end, operator_word};
use super::{Cause, Diagnostic, Kind, Parsed, float};
use crate::form::digits::{Digits, Notation, broken_number, prefix};
use crate::form::{letter, symbol};
use crate::span::bytes;
use crate::{CommonCause, Radix, Span};

/// The value of an integer literal, in its type. A literal has no sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Integer {
    /// A decimal without a suffix.
    Long(i64),
    /// Any other integer, `0` included.
    Ulong(u64),
}

impl Integer {
    pub(super) fn kind(self) -> Kind {
        match self {
            Self::Long(_) => Kind::Long,
            Self::Ulong(_) => Kind::Ulong,
        }
    }
}

impl From<Integer> for i128 {
    fn from(integer: Integer) -> Self {
        match integer {
            Integer::Long(value) => value.into(),
            Integer::Ulong(value) => value.into(),
        }
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        i128::from(*self).fmt(f)
    }
}

/// An integer in any radix. It declines a float, so the two can stand in `alt` in either order.
///
/// ```text
/// integer = decimal_integer | hex_integer | radix64_integer | octal_integer
/// ```
///
/// ```
/// # use tokenom::{Span, cxing::{self, Integer}};
/// assert_eq!(cxing::integer(Span::new("0"))?.1, Integer::Ulong(0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    preceded(not(float::real), integer_not_float).parse(input)
}

/// A decimal integer: a `long`, or with the suffix a `ulong`.
///
/// ```text
/// decimal_integer = [1-9] digit* ("u" | "U")?
/// ```
///
/// ```
/// # use tokenom::{Span, cxing::{self, Integer}};
/// assert_eq!(cxing::decimal_integer(Span::new("42"))?.1, Integer::Long(42));
/// assert_eq!(cxing::decimal_integer(Span::new("42u"))?.1, Integer::Ulong(42));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn decimal_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    integer_in(Radix::Decimal, input)
}

/// A hexadecimal `ulong`.
///
/// ```text
/// hex_integer = "0" ("x" | "X") digit(16)+
/// ```
///
/// ```
/// # use tokenom::{Span, cxing::{self, Integer}};
/// assert_eq!(cxing::hex_integer(Span::new("0xFF"))?.1, Integer::Ulong(255));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn hex_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    integer_in(Radix::Hexadecimal, input)
}

/// An octal `ulong`, which a lone `0` is too. In `0or`, the `o` belongs to the keyword.
///
/// ```text
/// octal_integer = "0" "o"? digit(8)*
/// ```
///
/// ```
/// # use tokenom::{Span, cxing::{self, Integer}};
/// assert_eq!(cxing::octal_integer(Span::new("0o644"))?.1, Integer::Ulong(0o644));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn octal_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    integer_in(Radix::Octal, input)
}

/// A `ulong` in radix 64, most significant digit first. Bits beyond 64 are lost.
///
/// ```text
/// radix64_integer = "0\" [A-Za-z0-9._]+
/// ```
///
/// ```
/// # use tokenom::{Span, cxing::{self, Integer}};
/// assert_eq!(cxing::radix64_integer(Span::new(r"0\BA"))?.1, Integer::Ulong(64));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn radix64_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    integer_in(Radix::Base64, input)
}

fn integer_in<X: Clone>(radix: Radix, input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    match radix_of(bytes(&input)) == radix {
        true => integer(input),
        false => Diagnostic::mismatch(&input).decline(),
    }
}

/// The radix of the integer that `text` starts with, if it starts with one.
pub(super) fn radix_of(text: &[u8]) -> Radix {
    match *text {
        [b'0', b'x' | b'X', ..] => Radix::Hexadecimal,
        [b'0', b'\\', next, ..] if Radix::Base64.digit(next).is_some() => Radix::Base64,
        [b'0', ..] => Radix::Octal,
        _ => Radix::Decimal,
    }
}

/// [`integer`], for a caller that has tried a float already.
pub(super) fn integer_not_float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    match radix_of(bytes(&input)) {
        Radix::Hexadecimal => hexadecimal(input),
        Radix::Base64 => radix64_digits.map(wrapped).parse(input),
        Radix::Octal => octal(input),
        _ => decimal(input),
    }
}

fn decimal<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    let (rest, (digits, suffix)) =
        (Notation::plain(Radix::Decimal).digits(), opt(letter(b'u'))).parse(input.clone())?;
    if suffix.is_some() {
        return ulong(digits, &input, rest);
    }
    check_end(Radix::Decimal, &input, &rest)?;
    match digits.to_u64().and_then(|value| value.try_into().ok()) {
        Some(value) => Ok((rest, Integer::Long(value))),
        None => Diagnostic::between(Cause::LongOutOfRange, &input, &rest).fail(),
    }
}

fn hexadecimal<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    let digits = Notation::plain(Radix::Hexadecimal).digits0();
    let (rest, digits) = preceded(prefix(b'x'), digits).parse(input.clone())?;
    if digits.is_empty() {
        return broken_number(CommonCause::MissingDigits(digits.radix), &input, &rest);
    }
    ulong(digits, &input, rest)
}

fn octal<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    let marker = opt((not(operator_word), symbol("o")));
    let digits = Notation::plain(Radix::Octal).digits0();
    let (rest, digits) = preceded((symbol("0"), marker), digits).parse(input.clone())?;
    ulong(digits, &input, rest)
}

pub(super) fn radix64_digits<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Digits<'_>, X> {
    preceded(symbol(r"0\"), Notation::plain(Radix::Base64).digits()).parse(input)
}

fn wrapped(digits: Digits<'_>) -> Integer {
    Integer::Ulong(digits.values().fold(0, |bits, next| bits << 6 | u64::from(next)))
}

fn ulong<'a, X: Clone>(
    digits: Digits<'_>,
    start: &Span<'a, X>,
    rest: Span<'a, X>,
) -> Parsed<'a, Integer, X> {
    check_end(digits.radix, start, &rest)?;
    match digits.to_u64() {
        Some(value) => Ok((rest, Integer::Ulong(value))),
        None => Diagnostic::between(Cause::UlongOutOfRange, start, &rest).fail(),
    }
}
