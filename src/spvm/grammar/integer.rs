//! Integer literals.

use core::fmt;
use core::num::Wrapping;

use nom::Parser;
use nom::branch::alt;
// These are nom's streaming parsers, so a body that uses them ends in `.parse_complete`.
use nom::bytes::is_a;
use nom::character::{char, one_of, satisfy};
use nom::combinator::{not, opt, peek};
use nom::multi::many0_count;
use nom::sequence::{delimited, preceded, terminated};

use super::number::{SEPARATOR, float_tail, minus};
use crate::form::{Digits, Sign, digits, judge, number_end, one_fault, required_digits};
use crate::spvm::{Cause, Diagnostic, Parsed};
use crate::{Radix, Span};

/// An integer in any radix. It declines a float, so the two can stand in `alt` in either order.
///
/// ```text
/// integer = decimal_integer | hex_integer | octal_integer | binary_integer
/// ```
///
/// ```
/// # use tokenom::{Span, spvm::{self, Integer}};
/// assert_eq!(spvm::integer(Span::new("-1_000L")).unwrap().1, Integer::Long(-1000));
/// assert!(spvm::integer(Span::new("1.5")).is_err());
/// ```
pub fn integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    alt((decimal_integer, hex_integer, octal_integer, binary_integer)).parse(input)
}

/// A decimal integer, which must lie in the range of its type.
///
/// ```text
/// decimal_integer = literal((?! radix_prefix) digits(10, "_") (?! float_tail(10)))
/// ```
///
/// ```
/// # use tokenom::{Span, spvm::{self, Integer}};
/// assert_eq!(spvm::decimal_integer(Span::new("-2147483648")).unwrap().1, Integer::Int(i32::MIN));
/// assert!(spvm::decimal_integer(Span::new("2147483648")).is_err());
/// ```
pub fn decimal_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    let radix = Radix::Decimal;
    let magnitude =
        delimited(not(radix_prefix()), digits(radix, SEPARATOR), not(float_tail(radix)));
    literal(radix, magnitude, input)
}

/// A hexadecimal integer. It spells the bits of its type, so it may wrap to a negative value.
///
/// ```text
/// hex_integer = literal("0" [xX] "_"* required_digits(16, "_") (?! float_tail(16)))
/// ```
///
/// ```
/// # use tokenom::{Span, spvm::{self, Integer}};
/// assert_eq!(spvm::hex_integer(Span::new("0xFFFF_FFFF")).unwrap().1, Integer::Int(-1));
/// ```
pub fn hex_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    let radix = Radix::Hexadecimal;
    let prefix = (char('0'), one_of("xX"), opt(is_a(SEPARATOR)));
    let magnitude = delimited(prefix, required_digits(radix, SEPARATOR), not(float_tail(radix)));
    literal(radix, magnitude, input)
}

/// An octal integer. It wraps as a [`hex_integer`] does.
///
/// ```text
/// octal_integer = literal((?= "0" further_digit) (?! digits(10, "_") float_tail(10))
///                 digits(8, "_"))
/// ```
///
/// ```
/// # use tokenom::{Span, spvm::{self, Integer}};
/// assert_eq!(spvm::octal_integer(Span::new("0755")).unwrap().1, Integer::Int(0o755));
/// ```
pub fn octal_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    let float = (digits(Radix::Decimal, SEPARATOR), float_tail(Radix::Decimal));
    let start = (peek((char('0'), further_digit())), not(float));
    literal(Radix::Octal, preceded(start, digits(Radix::Octal, SEPARATOR)), input)
}

/// A binary integer. It wraps as a [`hex_integer`] does.
///
/// ```text
/// binary_integer = literal("0" [bB] "_"* required_digits(2, "_"))
/// ```
///
/// ```
/// # use tokenom::{Span, spvm::{self, Integer}};
/// assert_eq!(spvm::binary_integer(Span::new("0b1010_0101L")).unwrap().1, Integer::Long(0xA5));
/// ```
pub fn binary_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    let prefix = (char('0'), one_of("bB"), opt(is_a(SEPARATOR)));
    literal(Radix::Binary, preceded(prefix, required_digits(Radix::Binary, SEPARATOR)), input)
}

/// ```text
/// radix_prefix = "0" ([xXbB] | further_digit)
/// ```
fn radix_prefix<'a, X: Clone>() -> impl Parser<Span<'a, X>, Output = char, Error = Diagnostic> {
    preceded(char('0'), alt((one_of("xXbB"), further_digit())))
}

/// What makes an integer octal after its zero. Any digit will do, so that `08` is a broken octal.
///
/// ```text
/// further_digit = "_"* digit
/// ```
fn further_digit<'a, X: Clone>() -> impl Parser<Span<'a, X>, Output = char, Error = Diagnostic> {
    preceded(many0_count(char('_')), satisfy(|c| c.is_ascii_digit()))
}

/// Adds what every radix has to the digits of `magnitude`, and checks the range.
///
/// ```text
/// literal(magnitude) = minus magnitude [lL]? ~ number_end   ; in the range of an int or a long
/// ```
fn literal<'a, X: Clone>(
    radix: Radix,
    magnitude: impl Parser<Span<'a, X>, Output = Digits<'a>, Error = Diagnostic>,
    input: Span<'a, X>,
) -> Parsed<'a, Integer, X> {
    let number = (minus(), magnitude, opt(one_of("lL")));
    judge(one_fault(terminated(number, number_end(radix))), in_range).parse_complete(input)
}

fn in_range((sign, digits, suffix): (Sign, Digits<'_>, Option<char>)) -> Result<Integer, Cause> {
    match suffix {
        None => fit(sign, digits, 32).map(|it| Integer::Int(it as i32)).ok_or(Cause::IntOutOfRange),
        Some(_) => fit(sign, digits, 64).map(Integer::Long).ok_or(Cause::LongOutOfRange),
    }
}

/// The two's complement of a literal, if it fits in `bits` bits.
fn fit(sign: Sign, digits: Digits<'_>, bits: u32) -> Option<i64> {
    let (magnitude, half) = (digits.to_u64()?, 1 << (bits - 1));
    let largest = match (digits.radix(), sign) {
        (Radix::Decimal, Sign::Plus) => half - 1,
        (Radix::Decimal, Sign::Minus) => half,
        _ => u64::MAX >> (64 - bits),
    };
    (magnitude <= largest).then(|| sign.apply(Wrapping(magnitude.cast_signed())).0)
}

/// The value of an integer literal, in the type that its suffix gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Integer {
    /// No suffix.
    Int(i32),
    /// The suffix `L` or `l`.
    Long(i64),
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
