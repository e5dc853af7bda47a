//! Floating-point literals. They have no separators.

use nom::Parser;
use nom::branch::alt;
// These are nom's streaming parsers, so a body that uses them ends in `.parse_complete`.
use nom::character::{char, one_of};
use nom::combinator::{not, opt};
use nom::sequence::{preceded, terminated};

use crate::form::{Real, digits, exponent, sign};
use crate::hikolang::{Diagnostic, Parsed};
use crate::{Radix, Span};

/// A float in either radix, as the nearest `f64`. It declines an integer. One that overflows is
/// infinity.
///
/// ```text
/// float = hex_float | decimal_float
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::float(Span::new("-.5")).unwrap().1, -0.5);
/// assert!(hikolang::float(Span::new("0..9")).is_err());
/// ```
pub fn float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, f64, X> {
    alt((hex_float, decimal_float)).parse(input)
}

/// A decimal float. It needs its dot: `1e5` is `1` and `e5`.
///
/// ```text
/// decimal_float = sign (digit+ dot digit* | dot digit+) exponent(10, "")?
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::decimal_float(Span::new("2.e3")).unwrap().1, 2000.0);
/// ```
pub fn decimal_float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, f64, X> {
    let radix = Radix::Decimal;
    let mantissa = alt((
        (digits(radix, "").map(Some), preceded(dot(), opt(digits(radix, "")))),
        preceded(dot(), digits(radix, "")).map(|fraction| (None, Some(fraction))),
    ));
    (sign, mantissa, opt(exponent(radix, "")))
        .map(|(sign, (whole, fraction), exponent)| {
            sign.apply(Real::new(whole, fraction, exponent).to_f64())
        })
        .parse_complete(input)
}

/// A hexadecimal float. It needs a dot or an exponent, which is a power of two.
///
/// ```text
/// hex_float = sign "0" [xX] digit(16)+ (dot digit(16)* exponent(16, "")? | exponent(16, ""))
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::hex_float(Span::new("0x2.4")).unwrap().1, 2.25);
/// ```
pub fn hex_float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, f64, X> {
    let radix = Radix::Hexadecimal;
    let whole = preceded((char('0'), one_of("xX")), digits(radix, "")).map(Some);
    let tail = alt((
        (preceded(dot(), opt(digits(radix, ""))), opt(exponent(radix, ""))),
        exponent(radix, "").map(|exponent| (None, Some(exponent))),
    ));
    (sign, whole, tail)
        .map(|(sign, whole, (fraction, exponent))| {
            sign.apply(Real::new(whole, fraction, exponent).to_f64())
        })
        .parse_complete(input)
}

/// ```text
/// dot = "." (?! ".")
/// ```
fn dot<'a, X: Clone>() -> impl Parser<Span<'a, X>, Error = Diagnostic> {
    terminated(char('.'), not(char('.')))
}
