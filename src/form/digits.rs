//! Signs and runs of digits.

use core::ops::Neg;

use nom::branch::alt;
use nom::bytes::complete::{take_while, take_while_m_n};
use nom::character::complete::{char, satisfy};
use nom::combinator::{recognize, success, value};
use nom::error::ParseError;
use nom::{IResult, Parser};

use crate::{CommonCause, Radix, Span};

/// Digits and separators as written. They are added up on request.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Digits<'a> {
    pub(crate) text: &'a str,
    pub(crate) radix: Radix,
}

impl<'a> Digits<'a> {
    /// The value of each digit, most significant first.
    pub fn values(self) -> impl Iterator<Item = u8> + Clone + use<'a> {
        self.text.chars().filter_map(move |character| self.radix.digit(character))
    }

    /// The number, unless it needs more than 64 bits.
    pub fn to_u64(self) -> Option<u64> {
        let base = u64::from(self.radix.base());
        self.values().try_fold(0_u64, |sum, digit| sum.checked_mul(base)?.checked_add(digit.into()))
    }

    /// The value of an escape for a byte. Only one in octal has enough digits to overflow.
    pub(crate) fn to_byte(self) -> Result<u8, CommonCause> {
        let byte = self.to_u64().and_then(|value| value.try_into().ok());
        byte.ok_or(CommonCause::OctalEscapeOutOfRange)
    }
}

/// Digits in `radix`. Any character of `separators` may stand after the first one.
///
/// ```text
/// digits = digit (digit | separator)*
/// ```
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Radix, Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::digits(Radix::Binary, "_").parse(Span::new("10_01"));
/// assert_eq!(result.unwrap().1.to_u64(), Some(9));
/// ```
pub fn digits<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    radix: Radix,
    separators: &'static str,
) -> impl Parser<Span<'a, X>, Output = Digits<'a>, Error = E> {
    let is_digit = move |c| radix.digit(c).is_some();
    recognize((satisfy(is_digit), take_while(move |c| is_digit(c) || separators.contains(c))))
        .map(move |text: Span<'a, X>| Digits { text: text.into_fragment(), radix })
}

/// ```text
/// padded_digits = separator* digits
/// ```
pub(crate) fn padded_digits<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    radix: Radix,
    separators: &'static str,
) -> impl Parser<Span<'a, X>, Output = Digits<'a>, Error = E> {
    recognize((take_while(|c| separators.contains(c)), digits(radix, separators)))
        .map(move |text: Span<'a, X>| Digits { text: text.into_fragment(), radix })
}

/// From `min` to `max` digits, as an escape has.
pub(crate) fn counted_digits<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    radix: Radix,
    min: usize,
    max: usize,
) -> impl Parser<Span<'a, X>, Output = Digits<'a>, Error = E> {
    take_while_m_n(min, max, move |c| radix.digit(c).is_some())
        .map(move |text: Span<'a, X>| Digits { text: text.into_fragment(), radix })
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Sign {
    Plus,
    Minus,
}

impl Sign {
    pub(crate) fn apply<T: Neg<Output = T>>(self, magnitude: T) -> T {
        if self == Self::Minus { -magnitude } else { magnitude }
    }
}

/// ```text
/// sign = ("+" | "-")?
/// ```
pub(crate) fn sign<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    input: Span<'a, X>,
) -> IResult<Span<'a, X>, Sign, E> {
    alt((value(Sign::Plus, char('+')), value(Sign::Minus, char('-')), success(Sign::Plus)))
        .parse(input)
}
