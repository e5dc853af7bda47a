//! Floating-point literals, all of type `double`.

use nom::Parser;
use nom::branch::alt;
use nom::character::complete::{char, one_of};
use nom::combinator::{opt, verify};
use nom::sequence::{delimited, preceded, terminated};

use super::number::number_end;
use crate::cxing::{Diagnostic, Parsed};
use crate::form::{Digits, Real, digits, exponent, one_fault};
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
    alt((decimal_float, hex_float)).parse(input)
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
    let radix = Radix::Decimal;
    let whole = digits(radix, "").map(|whole| (Some(whole), None));
    let real =
        alt(((dotted(radix), opt(exponent(radix, ""))), (whole, exponent(radix, "").map(Some))))
            .map(|((whole, fraction), exponent)| Real { radix, whole, fraction, exponent });
    one_fault(terminated(real, number_end(radix))).map(Real::to_f64).parse(input)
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
    let radix = Radix::Hexadecimal;
    let whole = digits(radix, "").map(|whole| (Some(whole), None));
    let real = (alt((dotted(radix), whole)), exponent(radix, "").map(Some))
        .map(|((whole, fraction), exponent)| Real { radix, whole, fraction, exponent });
    let prefix = (char('0'), one_of("xX"));
    one_fault(delimited(prefix, real, number_end(radix))).map(Real::to_f64).parse(input)
}

/// The digits before and after the dot.
type Mantissa<'a> = (Option<Digits<'a>>, Option<Digits<'a>>);

/// ```text
/// dotted = digit+ "." digit* | "." digit+
/// ```
fn dotted<'a, X: Clone>(
    radix: Radix,
) -> impl Parser<Span<'a, X>, Output = Mantissa<'a>, Error = Diagnostic> {
    let mantissa = (opt(digits(radix, "")), preceded(char('.'), opt(digits(radix, ""))));
    verify(mantissa, |(whole, fraction): &Mantissa<'_>| whole.or(*fraction).is_some())
}
