//! Floating-point literals.

use core::fmt;

use nom::Parser;
use nom::branch::alt;
use nom::character::complete::{char, digit1, one_of};
use nom::combinator::{opt, peek, verify};
use nom::sequence::{preceded, terminated};

use super::number::{SEPARATOR, minus};
use crate::form::{Real, Sign, exponent, number_end, one_fault, padded_digits};
use crate::spvm::{Diagnostic, Parsed};
use crate::{Radix, Span};

/// A float in either radix. It declines an integer. One that overflows is infinity.
///
/// ```text
/// float = decimal_float | hex_float
/// ```
///
/// ```
/// # use tokenom::{Span, spvm::{self, Float}};
/// assert_eq!(spvm::float(Span::new("2f"))?.1, Float::Float(2.0));
/// assert!(spvm::float(Span::new("2")).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Float, X> {
    alt((decimal_float, hex_float)).parse(input)
}

/// A decimal float. It needs a fraction, an exponent or a suffix.
///
/// ```text
/// decimal_float = "-"? digit (digit | "_")* ("." digits(10))? exponent("e")? [fFdD]?
/// ```
///
/// ```
/// # use tokenom::{Span, spvm::{self, Float}};
/// assert_eq!(spvm::decimal_float(Span::new("-1_000.5e-1"))?.1, Float::Double(-100.05));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn decimal_float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Float, X> {
    one_fault(terminated(decimal_syntax, number_end(Radix::Decimal))).map(rounded).parse(input)
}

/// A hexadecimal float. It needs a fraction or an exponent, which is a power of two.
///
/// ```text
/// hex_float = "-"? "0" ("x" | "X") digits(16) ("." digits(16))? (exponent("p") [fFdD]?)?
/// ```
///
/// ```
/// # use tokenom::{Span, spvm::{self, Float}};
/// assert_eq!(spvm::hex_float(Span::new("0x1.8p1f"))?.1, Float::Float(3.0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn hex_float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Float, X> {
    one_fault(terminated(hex_syntax, number_end(Radix::Hexadecimal))).map(rounded).parse(input)
}

/// The sign, the number and the suffix.
type Syntax<'a> = (Sign, Real<'a>, Option<char>);

/// A float as written, whatever follows it.
pub(in crate::spvm) fn float_syntax<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Syntax<'_>, X> {
    alt((decimal_syntax, hex_syntax)).parse(input)
}

fn decimal_syntax<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Syntax<'_>, X> {
    let real = preceded(peek(digit1), real(Radix::Decimal));
    verify((minus, real, opt(one_of("fFdD"))), is_no_integer).parse(input)
}

/// `f` and `d` are digits until the exponent starts.
fn hex_syntax<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Syntax<'_>, X> {
    let real = preceded((char('0'), one_of("xX")), real(Radix::Hexadecimal));
    verify((minus, real, opt(one_of("fFdD"))), is_no_integer).parse(input)
}

/// ```text
/// real = digits ("." digits)? exponent?
/// ```
fn real<'a, X: Clone>(
    radix: Radix,
) -> impl Parser<Span<'a, X>, Output = Real<'a>, Error = Diagnostic> {
    let digits = || padded_digits(radix, SEPARATOR);
    (digits(), opt(preceded(char('.'), digits())), opt(exponent(radix, SEPARATOR))).map(
        move |(whole, fraction, exponent)| Real { radix, whole: Some(whole), fraction, exponent },
    )
}

fn is_no_integer((_, real, suffix): &Syntax<'_>) -> bool {
    !real.is_whole() || suffix.is_some()
}

fn rounded((sign, real, suffix): Syntax<'_>) -> Float {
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
