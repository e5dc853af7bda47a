//! The syntax of floating-point numbers: a whole part, a fraction and an exponent.

use nom::Parser;
use nom::branch::alt;
use nom::character::complete::char;
use nom::combinator::opt;
use nom::error::ParseError;
use nom::sequence::preceded;

use super::digits::{Digits, Sign, digits, padded_digits, sign};
use super::leaf::{decline, extent_while, is_in, skip};
use super::rounding::{Binary, round_binary, round_decimal, round_short_decimal};
use crate::interop::closure::inlined;
use crate::{Radix, Span};

/// Far beyond what the digits of any source could make up for.
const LARGEST_EXPONENT: i64 = 1 << 60;

/// A floating-point number as written, without a sign. It is rounded on request: once, to the
/// nearest value, with ties to even. Overflow gives infinity.
#[derive(Clone, Copy, Debug)]
pub struct Real<'a> {
    radix: Radix,
    whole: &'a str,
    /// Empty after a dot without digits.
    fraction: Option<&'a str>,
    exponent: Option<i64>,
}

impl<'a> Real<'a> {
    /// The number with these parts, for a syntax of your own. The radix is that of the first digits.
    /// The exponent is a power of ten in decimal, and of two in any other radix.
    ///
    /// ```
    /// # use nom::{Parser, character::complete::char, sequence::preceded};
    /// # use tokenom::{Radix, Span, form::{self, Real}, spvm::Parsed};
    /// let digits = || form::digits(Radix::Decimal, "").map(Some);
    /// let result: Parsed<'_, _> = (digits(), preceded(char(','), digits())).parse("2,5".into());
    /// let (whole, fraction) = result.unwrap().1;
    /// assert_eq!(Real::new(whole, fraction, Some(1)).to_f64(), 25.0);
    /// ```
    pub fn new(
        whole: Option<Digits<'a>>,
        fraction: Option<Digits<'a>>,
        exponent: Option<i64>,
    ) -> Self {
        Self {
            radix: whole.or(fraction).map_or(Radix::Decimal, Digits::radix),
            whole: whole.map_or("", Digits::as_written),
            fraction: fraction.map(Digits::as_written),
            exponent: exponent.map(|it| it.clamp(-LARGEST_EXPONENT, LARGEST_EXPONENT)),
        }
    }

    /// The exponent, if one is written.
    pub fn exponent(self) -> Option<i64> {
        self.exponent
    }

    /// Its digits, if it has neither a dot nor an exponent and so is an integer.
    pub fn as_integer(self) -> Option<Digits<'a>> {
        let Self { radix, whole, fraction, exponent } = self;
        (fraction.is_none() && exponent.is_none()).then_some(Digits { text: whole, radix })
    }

    /// The nearest `f32`.
    pub fn to_f32(self) -> f32 {
        self.round()
    }

    /// The nearest `f64`.
    pub fn to_f64(self) -> f64 {
        self.round()
    }

    pub(super) fn round<F: Binary>(self) -> F {
        let values = |text| Digits { text, radix: self.radix }.values();
        let fraction = values(self.fraction.unwrap_or(""));
        let digits = values(self.whole).chain(fraction.clone());
        let significant = digits.clone().skip_while(|&digit| digit == 0);
        let (exponent, places) = (self.exponent.unwrap_or(0), fraction.count() as i64);
        let bits = i64::from(self.radix.base().ilog2());
        match self.radix {
            Radix::Decimal => round_short_decimal(digits, exponent - places)
                .unwrap_or_else(|| round_decimal(significant, exponent - places)),
            _ => round_binary(significant, bits, exponent - bits * places),
        }
    }
}

/// A number as C, Lua and JSON5 write it after any prefix: `3`, `3.`, `.5`, `1e3`.
///
/// ```text
/// real(radix, separator) = (digits(radix, separator) ("." digits(radix, separator)?)?
///                        | "." digits(radix, separator)) exponent(radix, separator)?
/// ```
///
/// ```
/// # use nom::{Parser, bytes::complete::tag, sequence::preceded};
/// # use tokenom::{Radix, Span, form, spvm::Parsed};
/// let mut hex = preceded(tag("0x"), form::real(Radix::Hexadecimal, ""));
/// let result: Parsed<'_, _> = hex.parse(Span::new("0x.8"));
/// assert_eq!(result.unwrap().1.to_f64(), 0.5);
/// ```
#[inline(always)]
pub fn real<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    radix: Radix,
    separators: &'static str,
) -> impl Parser<Span<'a, X>, Output = Real<'a>, Error = E> {
    let digits = move || digits(radix, separators).map(Digits::as_written);
    let fraction = preceded(char('.'), opt(digits()).map(Option::unwrap_or_default));
    let bare_fraction = preceded(char('.'), digits()).map(|fraction| ("", Some(fraction)));
    (alt(((digits(), opt(fraction)), bare_fraction)), opt(exponent(radix, separators)))
        .map(move |((whole, fraction), exponent)| Real { radix, whole, fraction, exponent })
}

/// The exponent of a float in `radix`: `p` in hexadecimal, and otherwise `e`. Its digits are
/// decimal. A huge one saturates.
///
/// ```text
/// exponent(radix, separator) = exponent_letter(radix) separator* sign padded_digits(10, separator)
/// ```
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Radix, Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::exponent(Radix::Hexadecimal, "").parse(Span::new("p-10"));
/// assert_eq!(result.unwrap().1, -10);
/// ```
#[inline(always)]
pub fn exponent<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    radix: Radix,
    separators: &'static str,
) -> impl Parser<Span<'a, X>, Output = i64, Error = E> {
    let after_letter = move |input: Span<'a, X>| {
        let at = skip(&input, extent_while(&input, |c| is_in(separators, c)));
        (sign, padded_digits(Radix::Decimal, separators)).map(power).parse(at)
    };
    inlined(
        #[inline(always)]
        move |input: Span<'a, X>| match input.starts_with(|c| is_in(radix.exponent_letters(), c)) {
            true => after_letter(skip(&input, (1, 0))),
            false => Err(decline(input)),
        },
    )
}

/// The value of an exponent. A huge one saturates.
#[inline]
pub(super) fn power((sign, digits): (Sign, Digits<'_>)) -> i64 {
    sign.apply(digits.to_u64().unwrap_or(u64::MAX).min(LARGEST_EXPONENT as u64) as i64)
}
