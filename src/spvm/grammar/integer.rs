//! Integer literals.

use core::fmt;

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::is_a;
use nom::character::complete::{char, digit1, one_of};
use nom::combinator::{not, opt, peek};
use nom::sequence::{delimited, preceded};

use super::float::float_syntax;
use super::number::{SEPARATOR, minus};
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
/// assert_eq!(spvm::integer(Span::new("-1_000L"))?.1, Integer::Long(-1000));
/// assert!(spvm::integer(Span::new("1.5")).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    alt((decimal_integer, hex_integer, octal_integer, binary_integer)).parse(input)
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
    let other_radix = alt((preceded(char('0'), one_of("xXbB")), leading_zero));
    literal(Radix::Decimal, preceded(not(other_radix), digits(Radix::Decimal, SEPARATOR)), input)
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
    let prefix = (char('0'), one_of("xX"), opt(is_a(SEPARATOR)));
    let digits = required_digits(Radix::Hexadecimal, SEPARATOR);
    literal(Radix::Hexadecimal, preceded(prefix, digits), input)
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
    literal(Radix::Octal, preceded(peek(leading_zero), digits(Radix::Octal, SEPARATOR)), input)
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
    let prefix = (char('0'), one_of("bB"), opt(is_a(SEPARATOR)));
    literal(Radix::Binary, preceded(prefix, required_digits(Radix::Binary, SEPARATOR)), input)
}

/// Any digit will do, so that `08` is a broken octal and not a decimal.
///
/// ```text
/// leading_zero = "0" "_"* digit
/// ```
fn leading_zero<X: Clone>(input: Span<'_, X>) -> Parsed<'_, char, X> {
    (char('0'), opt(is_a(SEPARATOR)), digit1).map(|(zero, ..)| zero).parse(input)
}

/// What is the same in every radix.
///
/// ```text
/// literal = (?! float) "-"? magnitude ("l" | "L")? (?! word_character)
/// ```
fn literal<'a, X: Clone>(
    radix: Radix,
    magnitude: impl Parser<Span<'a, X>, Output = Digits<'a>, Error = Diagnostic>,
    input: Span<'a, X>,
) -> Parsed<'a, Integer, X> {
    let number = (minus, magnitude, opt(one_of("lL")));
    judge(one_fault(delimited(not(float_syntax), number, number_end(radix))), in_range).parse(input)
}

fn in_range((sign, digits, suffix): (Sign, Digits<'_>, Option<char>)) -> Result<Integer, Cause> {
    match suffix {
        None => fit(sign, digits, 32).map(|it| Integer::Int(it as i32)).ok_or(Cause::IntOutOfRange),
        Some(_) => fit(sign, digits, 64).map(Integer::Long).ok_or(Cause::LongOutOfRange),
    }
}

/// The two's complement of a literal, if it fits in `bits` bits.
fn fit(sign: Sign, digits: Digits<'_>, bits: u32) -> Option<i64> {
    let magnitude = i128::from(digits.to_u64()?);
    let (value, half) = (sign.apply(magnitude), 1 << (bits - 1));
    let fits = match digits.radix {
        Radix::Decimal => (-half..half).contains(&value),
        _ => magnitude < 2 * half,
    };
    fits.then_some(value as i64)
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
