//! Signs and runs of digits.

use core::ops::Neg;

use nom::error::ParseError;
use nom::{IResult, Parser};

use super::leaf::{after, decline, extent_while, is_in, split};
use crate::interop::closure::inlined;
use crate::{CommonCause, Radix, Span};

/// Digits and separators as written. They are added up on request.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Digits<'a> {
    pub(super) text: &'a str,
    pub(super) radix: Radix,
}

impl<'a> Digits<'a> {
    /// The digits and separators.
    pub fn as_written(self) -> &'a str {
        self.text
    }

    /// The radix that they were read in.
    pub fn radix(self) -> Radix {
        self.radix
    }

    /// The value of each digit, most significant first.
    pub fn values(self) -> impl Iterator<Item = u8> + Clone + use<'a> {
        self.text.bytes().filter_map(move |byte| self.radix.digit(byte.into()))
    }

    /// The number, unless it needs more than 64 bits.
    #[inline]
    pub fn to_u64(self) -> Option<u64> {
        let base = u64::from(self.radix.base());
        self.values().try_fold(0_u64, |sum, digit| sum.checked_mul(base)?.checked_add(digit.into()))
    }

    /// The same for 128 bits, whose arithmetic most numbers can do without.
    #[inline]
    pub(super) fn to_u128(self) -> Option<u128> {
        let base = u128::from(self.radix.base());
        let add = |sum: u128, digit: u8| sum.checked_mul(base)?.checked_add(digit.into());
        self.to_u64().map(u128::from).or_else(|| self.values().try_fold(0, add))
    }

    /// The value of an escape for a byte, for [`judge`](super::judge).
    ///
    /// # Errors
    ///
    /// If it is above 255, as three octal digits can be.
    pub fn to_byte(self) -> Result<u8, CommonCause> {
        let byte = self.to_u64().and_then(|value| value.try_into().ok());
        let is_octal = self.radix == Radix::Octal;
        byte.ok_or(if is_octal {
            CommonCause::OctalEscapeOutOfRange
        } else {
            CommonCause::MalformedEscape("a number up to 255")
        })
    }

    /// The value of an escape for a character, likewise.
    ///
    /// # Errors
    ///
    /// If it is no Unicode scalar value.
    pub fn to_char(self) -> Result<char, CommonCause> {
        let scalar = self.to_u64().and_then(|value| char::from_u32(value.try_into().ok()?));
        scalar.ok_or(CommonCause::InvalidCodePoint)
    }
}

/// Digits in `radix`. Any character of `separators` may stand after the first one.
///
/// ```text
/// digits(radix, separator) = digit(radix) (digit(radix) | separator)*
/// ```
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Radix, Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::digits(Radix::Binary, "_").parse(Span::new("10_01"));
/// assert_eq!(result.unwrap().1.to_u64(), Some(9));
/// ```
#[inline(always)]
pub fn digits<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    radix: Radix,
    separators: &'static str,
) -> impl Parser<Span<'a, X>, Output = Digits<'a>, Error = E> {
    inlined(
        #[inline(always)]
        move |input: Span<'a, X>| match input.bytes().next().and_then(|it| radix.digit(it.into())) {
            Some(_) => digits_and_separators(radix, separators, input),
            None => Err(decline(input)),
        },
    )
}

#[inline(always)]
fn digits_and_separators<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    radix: Radix,
    separators: &str,
    input: Span<'a, X>,
) -> IResult<Span<'a, X>, Digits<'a>, E> {
    let extent = extent_while(
        &input,
        #[inline(always)]
        |c| radix.digit(c).is_some() || is_in(separators, c),
    );
    split(extent, input).map(|(rest, text)| (rest, Digits { text, radix }))
}

/// [`digits`] before which separators may stand too.
///
/// ```text
/// padded_digits(radix, separator) = separator* digits(radix, separator)
/// ```
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Radix, Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::padded_digits(Radix::Hexadecimal, "_").parse("_F_F".into());
/// assert_eq!(result.unwrap().1.to_u64(), Some(255));
/// ```
#[inline(always)]
pub fn padded_digits<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    radix: Radix,
    separators: &'static str,
) -> impl Parser<Span<'a, X>, Output = Digits<'a>, Error = E> {
    inlined(
        #[inline(always)]
        move |input: Span<'a, X>| match digits_and_separators(radix, separators, input.clone())? {
            (rest, digits) if digits.values().next().is_some() => Ok((rest, digits)),
            _ => Err(decline(input)),
        },
    )
}

/// At least one digit and at least `min`, and at most `max`, as an escape has.
///
/// ```text
/// counted_digits(radix, min, max) = digit(radix){min,max}
/// ```
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Radix, Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::counted_digits(Radix::Decimal, 1, 3).parse("0655".into());
/// assert_eq!(result.unwrap().1.to_u64(), Some(65));
/// ```
#[inline(always)]
pub fn counted_digits<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    radix: Radix,
    min: usize,
    max: usize,
) -> impl Parser<Span<'a, X>, Output = Digits<'a>, Error = E> {
    inlined(
        #[inline(always)]
        move |input: Span<'a, X>| {
            let is_digit = |&byte: &u8| radix.digit(byte.into()).is_some();
            match input.bytes().take(max).take_while(is_digit).count() {
                count if count < min => Err(decline(input)),
                count => {
                    split((count, 0), input).map(|(rest, text)| (rest, Digits { text, radix }))
                }
            }
        },
    )
}

/// The sign of a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sign {
    /// `+`, or none.
    Plus,
    /// `-`
    Minus,
}

impl Sign {
    /// The number with this sign.
    pub fn apply<T: Neg<Output = T>>(self, magnitude: T) -> T {
        if self == Self::Minus { -magnitude } else { magnitude }
    }
}

/// An optional sign.
///
/// ```text
/// sign = [+-]?
/// ```
///
/// ```
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::sign(Span::new("-3"));
/// assert_eq!(result.unwrap().1.apply(3), -3);
/// ```
#[inline]
pub fn sign<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    input: Span<'a, X>,
) -> IResult<Span<'a, X>, Sign, E> {
    Ok(match after("-", &input) {
        Some(rest) => (rest, Sign::Minus),
        None => (after("+", &input).unwrap_or(input), Sign::Plus),
    })
}
