//! Integer literals.

use core::fmt;

use nom::Parser;
use nom::combinator::{not, opt, peek, verify};
use nom::sequence::preceded;

use super::float::float_syntax;
use super::number::{check_end, lead, notation};
use super::{Cause, Diagnostic, Kind, Parsed};
use crate::form::digits::{Sign, broken_number};
use crate::form::letter;
use crate::{CommonCause, Radix, Span};

/// The value of an integer literal, in the type that its suffix gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Integer {
    /// No suffix.
    Int(i32),
    /// The suffix `L` or `l`.
    Long(i64),
}

impl Integer {
    pub(super) fn kind(self) -> Kind {
        match self {
            Self::Int(_) => Kind::Int,
            Self::Long(_) => Kind::Long,
        }
    }
}

impl From<Integer> for i64 {
    fn from(integer: Integer) -> Self {
        match integer {
            Integer::Int(value) => value.into(),
            Integer::Long(value) => value,
        }
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        i64::from(*self).fmt(f)
    }
}

/// An integer in any radix. It declines a float, so the two can stand in `alt` in either order.
///
/// ```text
/// integer = decimal_integer | hex_integer | octal_integer | binary_integer
/// ```
///
/// ```
/// # use tokenom::{Span, spvm::{self, Integer}};
/// assert_eq!(spvm::integer(Span::new("-1_000L"))?.1, Integer::Long(-1000));
/// assert!(spvm::integer(Span::new("1.5")).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    preceded(not(float_syntax), integer_not_float).parse(input)
}

/// A decimal integer, which must lie in the range of its type.
///
/// ```text
/// decimal_integer = "-"? ("0" "_"* | [1-9] (digit | "_")*) ("l" | "L")?
/// ```
///
/// ```
/// # use tokenom::{Span, spvm::{self, Integer}};
/// assert_eq!(spvm::decimal_integer(Span::new("-2147483648"))?.1, Integer::Int(i32::MIN));
/// assert!(spvm::decimal_integer(Span::new("2147483648")).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn decimal_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    integer_in(Radix::Decimal, input)
}

/// A hexadecimal integer. It spells the bits of its type, so it may wrap to a negative value.
///
/// ```text
/// hex_integer = "-"? "0" ("x" | "X") digits(16) ("l" | "L")?
/// ```
///
/// ```
/// # use tokenom::{Span, spvm::{self, Integer}};
/// assert_eq!(spvm::hex_integer(Span::new("0xFFFF_FFFF"))?.1, Integer::Int(-1));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn hex_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    integer_in(Radix::Hexadecimal, input)
}

/// An octal integer. It wraps as a [`hex_integer`] does.
///
/// ```text
/// octal_integer = "-"? "0" digits(8) ("l" | "L")?
/// ```
///
/// ```
/// # use tokenom::{Span, spvm::{self, Integer}};
/// assert_eq!(spvm::octal_integer(Span::new("0755"))?.1, Integer::Int(0o755));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn octal_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    integer_in(Radix::Octal, input)
}

/// A binary integer. It wraps as a [`hex_integer`] does.
///
/// ```text
/// binary_integer = "-"? "0" ("b" | "B") digits(2) ("l" | "L")?
/// ```
///
/// ```
/// # use tokenom::{Span, spvm::{self, Integer}};
/// assert_eq!(spvm::binary_integer(Span::new("0b1010_0101L"))?.1, Integer::Long(0xA5));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn binary_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    integer_in(Radix::Binary, input)
}

fn integer_in<X: Clone>(radix: Radix, input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    preceded(peek(verify(lead, |&(_, found)| found == radix)), integer).parse(input)
}

/// [`integer`], for a caller that has tried a float already.
#[inline]
pub(super) fn integer_not_float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    let (rest, (sign, radix)) = lead(input.clone())?;
    // From here on it is a number, so every way out is a failure that says what is wrong with it.
    let (rest, digits) = notation(radix).digits0()(rest)?;
    if digits.is_empty() && !rest.starts_with(|c: char| c.is_ascii_digit()) {
        return broken_number(CommonCause::MissingDigits(radix), &input, &rest);
    }
    let (rest, suffix) = opt(letter(b'l')).parse(rest)?;
    check_end(radix, &input, &rest)?;

    let fit = |bits| value(sign, radix, digits.to_u64()?, bits);
    let integer = match suffix {
        None => fit(32).map(|value| Integer::Int(value as i32)).ok_or(Cause::IntOutOfRange),
        Some(()) => fit(64).map(Integer::Long).ok_or(Cause::LongOutOfRange),
    };
    match integer {
        Ok(integer) => Ok((rest, integer)),
        Err(cause) => Diagnostic::between(cause, &input, &rest).fail(),
    }
}

/// The two's complement of a literal that fits in `bits` bits.
fn value(sign: Sign, radix: Radix, magnitude: u64, bits: u32) -> Option<i64> {
    let all_ones = u64::MAX >> (64 - bits);
    let limit = match (radix, sign) {
        (Radix::Decimal, Sign::Plus) => all_ones / 2,
        (Radix::Decimal, Sign::Minus) => all_ones / 2 + 1,
        _ => all_ones,
    };
    let signed = if sign == Sign::Minus { magnitude.wrapping_neg() } else { magnitude };
    (magnitude <= limit).then_some(signed as i64)
}
