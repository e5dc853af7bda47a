//! Floating-point literals.

use core::fmt;

use nom::Parser;
use nom::branch::alt;
// These are nom's streaming parsers, so a body that uses them ends in `.parse_complete`.
use nom::character::{char, one_of};
use nom::sequence::{preceded, terminated};

use super::number::{FloatTail, SEPARATOR, float_tail, minus};
use crate::form::{Digits, Real, Sign, digits, number_end, one_fault, padded_digits};
use crate::spvm::Parsed;
use crate::{Radix, Span};

/// A float in either radix. It declines an integer. One that overflows is infinity.
///
/// ```text
/// float = decimal_float | hex_float
/// ```
///
/// ```
/// # use tokenom::{Span, spvm::{self, Float}};
/// assert_eq!(spvm::float(Span::new("2f")).unwrap().1, Float::Float(2.0));
/// assert!(spvm::float(Span::new("2")).is_err());
/// ```
pub fn float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Float, X> {
    alt((decimal_float, hex_float)).parse(input)
}

/// A decimal float. It needs a fraction, an exponent or a suffix.
///
/// ```text
/// decimal_float = minus digits(10, "_") float_tail(10) number_end
/// ```
///
/// ```
/// # use tokenom::{Span, spvm::{self, Float}};
/// assert_eq!(spvm::decimal_float(Span::new("-1_000.5e-1")).unwrap().1, Float::Double(-100.05));
/// ```
pub fn decimal_float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Float, X> {
    let radix = Radix::Decimal;
    let number = (minus(), digits(radix, SEPARATOR), float_tail(radix));
    one_fault(terminated(number, number_end(radix))).map(rounded).parse_complete(input)
}

/// A hexadecimal float. It needs a fraction or an exponent, which is a power of two. `f` and `d`
/// are digits until the exponent starts.
///
/// ```text
/// hex_float = minus "0" [xX] padded_digits(16, "_") float_tail(16) number_end
/// ```
///
/// ```
/// # use tokenom::{Span, spvm::{self, Float}};
/// assert_eq!(spvm::hex_float(Span::new("0x1.8p1f")).unwrap().1, Float::Float(3.0));
/// ```
pub fn hex_float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Float, X> {
    let radix = Radix::Hexadecimal;
    let whole = preceded((char('0'), one_of("xX")), padded_digits(radix, SEPARATOR));
    let number = (minus(), whole, float_tail(radix));
    one_fault(terminated(number, number_end(radix))).map(rounded).parse_complete(input)
}

fn rounded((sign, whole, tail): (Sign, Digits<'_>, FloatTail<'_>)) -> Float {
    let (fraction, exponent, suffix) = tail;
    let real = Real::new(Some(whole), fraction, exponent);
    match suffix {
        Some('f' | 'F') => Float::Float(sign.apply(real.to_f32())),
        _ => Float::Double(sign.apply(real.to_f64())),
    }
}

/// The value of a floating-point literal, correctly rounded to the type that its suffix gives it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Float {
    /// The suffix `f` or `F`.
    Float(f32),
    /// No suffix, `d` or `D`.
    Double(f64),
}

impl From<Float> for f64 {
    fn from(float: Float) -> Self {
        match float {
            Float::Float(value) => value.into(),
            Float::Double(value) => value,
        }
    }
}

impl fmt::Display for Float {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Float(value) => value.fmt(f),
            Self::Double(value) => value.fmt(f),
        }
    }
}
