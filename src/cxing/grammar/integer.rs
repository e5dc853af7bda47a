//! Integer literals.

use core::fmt;

use nom::Parser;
use nom::branch::alt;
// These are nom's streaming parsers, so a body that uses them ends in `.parse_complete`.
use nom::bytes::tag;
use nom::character::{char, one_of};
use nom::combinator::{fail, not, opt, peek, value};
use nom::sequence::{delimited, preceded};

use super::float::{decimal_float, hex_float};
use super::number::{glued_fraction, number_end, operator_word};
use crate::cxing::{Cause, Diagnostic, Parsed};
use crate::form::{Digits, Real, digits, judge, one_fault, real, reject, required_digits};
use crate::{Radix, Span};

/// An integer in any radix. It declines a float, so the two can stand in `alt` in either order.
///
/// ```text
/// integer = decimal_integer | hex_integer | radix64_integer | octal_integer
/// ```
///
/// ```
/// # use tokenom::{Span, cxing::{self, Integer}};
/// assert_eq!(cxing::integer(Span::new("0")).unwrap().1, Integer::Ulong(0));
/// ```
pub fn integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    alt((decimal_integer, hex_integer, radix64_integer, octal_integer)).parse(input)
}

/// A decimal integer: a `long`, or with the suffix a `ulong`.
///
/// ```text
/// decimal_integer = (?! "0") whole [uU]? number_end   ; in the range of a long or a ulong
/// whole           = real(10, "")   ; which is digit+
/// ```
///
/// ```
/// # use tokenom::{Span, cxing::{self, Integer}};
/// assert_eq!(cxing::decimal_integer(Span::new("42")).unwrap().1, Integer::Long(42));
/// assert_eq!(cxing::decimal_integer(Span::new("42u")).unwrap().1, Integer::Ulong(42));
/// ```
pub fn decimal_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    let whole = real(Radix::Decimal, "").map_opt(Real::as_integer);
    // A float is declined, but a broken one fails here too.
    let number = (alt((whole, preceded(decimal_float, fail()))), opt(one_of("uU")));
    let syntax = delimited(not(char('0')), number, number_end(Radix::Decimal));
    judge(one_fault(syntax), |(digits, suffix)| suffix.map_or(long(digits), |_| ulong(digits)))
        .parse_complete(input)
}

/// A hexadecimal `ulong`.
///
/// ```text
/// hex_integer = (?! hex_float) hex_prefix ~ digit(16)+ number_end   ; in the range of a ulong
/// ```
///
/// ```
/// # use tokenom::{Span, cxing::{self, Integer}};
/// assert_eq!(cxing::hex_integer(Span::new("0xFF")).unwrap().1, Integer::Ulong(255));
/// ```
pub fn hex_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    let prefix = (not(hex_float), hex_prefix());
    let fraction = reject(Cause::HexFractionWithoutExponent, glued_fraction());
    let end = alt((fraction, number_end(Radix::Hexadecimal)));
    judge(one_fault(delimited(prefix, required_digits(Radix::Hexadecimal, ""), end)), ulong)
        .parse_complete(input)
}

/// An octal `ulong`, which a lone `0` is too. In `0or`, the `o` belongs to the keyword.
///
/// ```text
/// octal_integer = (?= "0") (?! hex_prefix | radix64_digits) (?! decimal_float) "0"
///                 ((?! operator_word) "o")? digit(8)* number_end   ; in the range of a ulong
/// ```
///
/// ```
/// # use tokenom::{Span, cxing::{self, Integer}};
/// assert_eq!(cxing::octal_integer(Span::new("0o644")).unwrap().1, Integer::Ulong(0o644));
/// ```
pub fn octal_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    let other_radix = alt((value((), hex_prefix()), value((), radix64_digits)));
    let prefix = (peek(char('0')), not(other_radix), not(decimal_float), char('0'));
    let marker = opt((not(operator_word()), char('o')));
    let syntax =
        delimited((prefix, marker), opt(digits(Radix::Octal, "")), number_end(Radix::Octal));
    judge(one_fault(syntax), |digits| digits.map_or(Ok(Integer::Ulong(0)), ulong))
        .parse_complete(input)
}

/// A `ulong` in radix 64, most significant digit first. Bits beyond 64 are lost.
///
/// ```text
/// radix64_integer = radix64_digits
/// ```
///
/// ```
/// # use tokenom::{Span, cxing::{self, Integer}};
/// assert_eq!(cxing::radix64_integer(Span::new(r"0\BA")).unwrap().1, Integer::Ulong(64));
/// ```
pub fn radix64_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    let wrapped =
        |digits: Digits<'_>| digits.values().fold(0, |bits, it| bits << 6 | u64::from(it));
    radix64_digits.map(wrapped).map(Integer::Ulong).parse_complete(input)
}

/// ```text
/// radix64_digits = "0\" [A-Za-z0-9._]+
/// ```
pub(in crate::cxing) fn radix64_digits<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Digits<'_>, X> {
    preceded(tag(r"0\"), digits(Radix::Base64, "")).parse_complete(input)
}

/// ```text
/// hex_prefix = "0x" | "0X"
/// ```
fn hex_prefix<'a, X: Clone>() -> impl Parser<Span<'a, X>, Error = Diagnostic> {
    alt((tag("0x"), tag("0X")))
}

fn long(digits: Digits<'_>) -> Result<Integer, Cause> {
    let value = digits.to_u64().and_then(|value| value.try_into().ok());
    value.map(Integer::Long).ok_or(Cause::LongOutOfRange)
}

fn ulong(digits: Digits<'_>) -> Result<Integer, Cause> {
    digits.to_u64().map(Integer::Ulong).ok_or(Cause::UlongOutOfRange)
}

/// The value of an integer literal, in its type. A literal has no sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Integer {
    /// A decimal without a suffix.
    Long(i64),
    /// Any other integer, `0` included.
    Ulong(u64),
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
