//! Floating-point literals, all of type `double`.

use nom::Parser;

use nom::combinator::verify;
use nom::sequence::preceded;

use super::integer::radix_of;
use super::number::check_end;
use super::{Cxing, Parsed};
use crate::form::digits::{Notation, Sign, prefix};
use crate::form::real::Real;
use crate::form::{Form, symbol};
use crate::span::bytes;
use crate::{Radix, Span};

/// A float in either radix. It declines an integer. One that overflows is infinity.
///
/// ```text
/// float = decimal_float | hex_float
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(cxing::float(Span::new("3."))?.1, 3.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, f64, X> {
    real.map(|real| real.round(Sign::Plus)).parse(input)
}

/// A fraction, a scientific literal, or (outside the specification) digits and an exponent.
///
/// ```text
/// decimal_float = (digit+ "." digit* | "." digit+) exponent("e")? | digit+ exponent("e")
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(cxing::decimal_float(Span::new(".25e2"))?.1, 25.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn decimal_float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, f64, X> {
    decimal_real.map(|real| real.round(Sign::Plus)).parse(input)
}

/// A hexadecimal scientific literal. It needs the exponent: `0x1.face` is a member of `0x1`.
///
/// ```text
/// hex_float = "0" ("x" | "X") (digit(16)+ ("." digit(16)*)? | "." digit(16)+) exponent("p")
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(cxing::hex_float(Span::new("0x.4p+1"))?.1, 0.5);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn hex_float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, f64, X> {
    hex_real.map(|real| real.round(Sign::Plus)).parse(input)
}

/// A float as written. Every valid one has a value, so `token` need not compute it.
pub(super) fn real<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Real<'_>, X> {
    match radix_of(bytes(&input)) {
        Radix::Hexadecimal => hex_real(input),
        _ => decimal_real(input),
    }
}

fn decimal_real<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Real<'_>, X> {
    ended(verify(mantissa_and_exponent(Radix::Decimal), |real| !real.is_whole()), input)
}

fn hex_real<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Real<'_>, X> {
    let real = verify(mantissa_and_exponent(Radix::Hexadecimal), |real| real.exponent.is_some());
    ended(preceded(prefix(b'x'), real), input)
}

fn mantissa_and_exponent<'a, X: Clone>(radix: Radix) -> impl Form<'a, Cxing, Real<'a>, X> {
    let notation = Notation::plain(radix);
    verify(notation.real(preceded(symbol("."), notation.digits0())), Real::has_digits)
}

fn ended<'a, X: Clone>(
    mut real: impl Form<'a, Cxing, Real<'a>, X>,
    input: Span<'a, X>,
) -> Parsed<'a, Real<'a>, X> {
    let (rest, real) = real.parse(input.clone())?;
    check_end(real.whole.radix, &input, &rest)?;
    Ok((rest, real))
}
