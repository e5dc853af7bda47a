//! The syntax of floating-point numbers: a whole part, a fraction and an exponent.

use nom::Parser;
use nom::bytes::complete::take_while;
use nom::character::complete::{char, one_of};
use nom::combinator::{opt, verify};
use nom::error::ParseError;
use nom::sequence::preceded;

use super::digits::{Digits, digits, padded_digits, sign};
use super::rounding::{Binary, round_decimal, round_hexadecimal};
use crate::{Radix, Span};

/// A floating-point number as written, without a sign. It is rounded on request: once, to the
/// nearest value, with ties to even. Overflow gives infinity.
#[derive(Clone, Copy, Debug)]
pub struct Real<'a> {
    pub(crate) radix: Radix,
    pub(crate) whole: Option<Digits<'a>>,
    pub(crate) fraction: Option<Digits<'a>>,
    pub(crate) exponent: Option<i64>,
}

impl Real<'_> {
    /// The nearest `f32`.
    pub fn to_f32(self) -> f32 {
        self.round()
    }

    /// The nearest `f64`.
    pub fn to_f64(self) -> f64 {
        self.round()
    }

    /// Whether it has neither a fraction nor an exponent, and so could be an integer.
    pub(crate) fn is_whole(&self) -> bool {
        self.fraction.is_none() && self.exponent.is_none()
    }

    fn round<F: Binary>(self) -> F {
        let fraction = self.fraction.into_iter().flat_map(Digits::values);
        let digits = self.whole.into_iter().flat_map(Digits::values).chain(fraction.clone());
        let digits = digits.skip_while(|&digit| digit == 0);
        let (exponent, places) = (self.exponent.unwrap_or(0), fraction.count() as i64);
        match self.radix {
            Radix::Hexadecimal => round_hexadecimal(digits, exponent - 4 * places),
            _ => round_decimal(digits, exponent - places),
        }
    }
}

/// A decimal float with a fraction, an exponent or both. It declines an integer, `1.` and `.5`.
///
/// ```text
/// decimal_float = digits(10) ("." digits(10))? exponent("e")?
/// ```
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::decimal_float("_").parse(Span::new("1_000.5e-1"));
/// assert_eq!(result.unwrap().1.to_f64(), 100.05);
/// ```
pub fn decimal_float<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    separators: &'static str,
) -> impl Parser<Span<'a, X>, Output = Real<'a>, Error = E> {
    float(Radix::Decimal, separators)
}

/// The same in hexadecimal, where the exponent is a power of two.
///
/// ```text
/// hex_float = "0" ("x" | "X") digits(16) ("." digits(16))? exponent("p")?
/// ```
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::hex_float("").parse(Span::new("0x1.8p1"));
/// assert_eq!(result.unwrap().1.to_f32(), 3.0);
/// ```
pub fn hex_float<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    separators: &'static str,
) -> impl Parser<Span<'a, X>, Output = Real<'a>, Error = E> {
    preceded((char('0'), one_of("xX")), float(Radix::Hexadecimal, separators))
}

fn float<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    radix: Radix,
    separators: &'static str,
) -> impl Parser<Span<'a, X>, Output = Real<'a>, Error = E> {
    let fraction = preceded(char('.'), digits(radix, separators));
    let real = (digits(radix, separators), opt(fraction), opt(exponent(radix, separators))).map(
        move |(whole, fraction, exponent)| Real { radix, whole: Some(whole), fraction, exponent },
    );
    verify(real, |real: &Real<'_>| !real.is_whole())
}

/// The digits are decimal even after `p`. The value saturates far beyond what the digits of any
/// source could make up for.
///
/// ```text
/// exponent = ("e" | "E" | "p" | "P") separator* sign padded_digits(10)
/// ```
pub(crate) fn exponent<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    radix: Radix,
    separators: &'static str,
) -> impl Parser<Span<'a, X>, Output = i64, Error = E> {
    const LIMIT: u64 = 1 << 60;
    let letter = (one_of(radix.exponent_letters()), take_while(|c| separators.contains(c)));
    preceded(letter, (sign, padded_digits(Radix::Decimal, separators)))
        .map(|(sign, digits)| sign.apply(digits.to_u64().unwrap_or(LIMIT).min(LIMIT) as i64))
}
