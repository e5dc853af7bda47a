//! Floating-point literals. They have no separators.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::{not, verify};
use nom::sequence::preceded;

use super::{Hikolang, Parsed};
use crate::form::digits::{Notation, Sign, prefix, sign};
use crate::form::real::Real;
use crate::form::{Form, symbol};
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
/// assert_eq!(hikolang::float(Span::new("-.5"))?.1, -0.5);
/// assert!(hikolang::float(Span::new("0..9")).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, f64, X> {
    real.map(nearest).parse(input)
}

/// A decimal float. It needs its dot: `1e5` is `1` and `e5`.
///
/// ```text
/// decimal_float = sign (digit+ dot digit* | dot digit+) exponent("e")?
/// dot           = "." (?! ".")
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::decimal_float(Span::new("2.e3"))?.1, 2000.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn decimal_float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, f64, X> {
    (sign, decimal_real).map(nearest).parse(input)
}

/// A hexadecimal float. It needs a dot or an exponent, which is a power of two.
///
/// ```text
/// hex_float = sign "0" ("x" | "X") digit(16)+ (dot digit(16)* exponent("p")? | exponent("p"))
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::hex_float(Span::new("0x2.4"))?.1, 2.25);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn hex_float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, f64, X> {
    (sign, hex_real).map(nearest).parse(input)
}

/// A float as written. Every valid one has a value, so `token` need not compute it.
pub(super) fn real<X: Clone>(input: Span<'_, X>) -> Parsed<'_, (Sign, Real<'_>), X> {
    (sign, alt((hex_real, decimal_real))).parse(input)
}

fn decimal_real<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Real<'_>, X> {
    verify(dotted(Radix::Decimal), |real| real.fraction.is_some() && real.has_digits()).parse(input)
}

fn hex_real<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Real<'_>, X> {
    let real =
        verify(dotted(Radix::Hexadecimal), |real| !real.whole.is_empty() && !real.is_whole());
    preceded(prefix(b'x'), real).parse(input)
}

fn dotted<'a, X: Clone>(radix: Radix) -> impl Form<'a, Hikolang, Real<'a>, X> {
    let notation = Notation::plain(radix);
    notation.real(preceded((symbol("."), not(symbol("."))), notation.digits0()))
}

fn nearest((sign, real): (Sign, Real<'_>)) -> f64 {
    real.round(sign)
}
