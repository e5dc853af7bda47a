//! Floating-point literals, all of type `double`.

use nom::Parser;
use nom::branch::alt;
// These are nom's streaming parsers, so a body that uses them ends in `.parse_complete`.
use nom::character::{char, one_of};
use nom::combinator::verify;
use nom::sequence::{delimited, terminated};

use super::number::number_end;
use crate::cxing::Parsed;
use crate::form::{Real, one_fault, real};
use crate::{Radix, Span};

/// A float in either radix. It declines an integer. One that overflows is infinity.
///
/// ```text
/// float = decimal_float | hex_float
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(cxing::float(Span::new("3.")).unwrap().1, 3.0);
/// ```
pub fn float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, f64, X> {
    alt((decimal_float, hex_float)).parse(input)
}

/// A fraction, a scientific literal, or (outside the specification) digits and an exponent.
///
/// ```text
/// decimal_float = decimal_real number_end
/// decimal_real  = real(10, "")   ; which is no digit+
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(cxing::decimal_float(Span::new(".25e2")).unwrap().1, 25.0);
/// ```
pub fn decimal_float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, f64, X> {
    let number = verify(real(Radix::Decimal, ""), |real| real.as_integer().is_none());
    one_fault(terminated(number, number_end(Radix::Decimal)))
        .map(Real::to_f64)
        .parse_complete(input)
}

/// A hexadecimal scientific literal. It needs the exponent: `0x1.face` is a member of `0x1`.
///
/// ```text
/// hex_float = "0" [xX] hex_real number_end
/// hex_real  = real(16, "")   ; with [pP]
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(cxing::hex_float(Span::new("0x.4p+1")).unwrap().1, 0.5);
/// ```
pub fn hex_float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, f64, X> {
    let prefix = (char('0'), one_of("xX"));
    let number = verify(real(Radix::Hexadecimal, ""), |real| real.exponent().is_some());
    one_fault(delimited(prefix, number, number_end(Radix::Hexadecimal)))
        .map(Real::to_f64)
        .parse_complete(input)
}
