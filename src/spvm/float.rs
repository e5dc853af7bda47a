//! Floating-point literals.

use core::fmt;

use nom::Parser;
use nom::branch::alt;
use nom::combinator::{opt, peek, verify};
use nom::sequence::preceded;

use super::number::{check_end, lead, notation};
use super::{Diagnostic, Kind, Parsed};
use crate::form::digits::Sign;
use crate::form::real::Real;
use crate::form::{letter, symbol};
use crate::{Radix, Span};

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
    whole_float.map(FloatSyntax::value).parse(input)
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
    preceded(peek(verify(lead, |&(_, radix)| radix != Radix::Hexadecimal)), float).parse(input)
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
    preceded(peek(verify(lead, |&(_, radix)| radix == Radix::Hexadecimal)), float).parse(input)
}

/// A float as written. Every valid one has a value, so `token` need not compute it.
#[derive(Clone, Copy)]
pub(super) struct FloatSyntax<'a> {
    sign: Sign,
    pub(super) real: Real<'a>,
    pub(super) suffix: Option<Suffix>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Suffix {
    Float,
    Double,
}

impl FloatSyntax<'_> {
    fn value(self) -> Float {
        match self.suffix {
            Some(Suffix::Float) => Float::Float(self.real.round(self.sign)),
            Some(Suffix::Double) | None => Float::Double(self.real.round(self.sign)),
        }
    }
}

#[inline]
pub(super) fn float_kind<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Kind, X> {
    let (rest, float) = whole_float(input)?;
    Ok((rest, if float.suffix == Some(Suffix::Float) { Kind::Float } else { Kind::Double }))
}

#[inline(always)]
fn whole_float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, FloatSyntax<'_>, X> {
    let (rest, float) = float_syntax(input.clone())?;
    check_end(float.real.whole.radix, &input, &rest)?;
    Ok((rest, float))
}

#[inline(always)]
pub(super) fn float_syntax<X: Clone>(input: Span<'_, X>) -> Parsed<'_, FloatSyntax<'_>, X> {
    let (rest, (sign, radix)) = lead(input.clone())?;
    let notation = notation(if radix == Radix::Octal { Radix::Decimal } else { radix });
    let fraction = preceded(symbol("."), notation.digits());
    // In hexadecimal, `f` and `d` are digits until the exponent starts.
    let suffix = alt((letter(b'f').map(|()| Suffix::Float), letter(b'd').map(|()| Suffix::Double)));
    let (rest, (real, suffix)) = (notation.real(fraction), opt(suffix)).parse(rest)?;
    if radix == Radix::Binary || real.whole.is_empty() || (real.is_whole() && suffix.is_none()) {
        return Diagnostic::mismatch(&input).decline();
    }
    Ok((rest, FloatSyntax { sign, real, suffix }))
}
