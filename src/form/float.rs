//! The syntax of floating-point numbers: a whole part, a fraction and an exponent.

use nom::Parser;
use nom::branch::alt;
use nom::character::complete::{char, one_of};
use nom::combinator::{opt, verify};
use nom::error::ParseError;
use nom::sequence::preceded;

use super::digits::{Digits, digits, padded_digits, sign};
use super::error::{FormError, judge};
use super::leaf::{decline, extent_while, is_in, skip};
use super::rounding::{Binary, round_binary, round_decimal, round_short_decimal};
use crate::interop::closure::inlined;
use crate::{CommonCause, Radix, Span};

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

    fn round<F: Binary>(self) -> F {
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

/// A sign and a decimal number as an `f32` or an `f64`, rounded once. It fails if the number is too
/// large for that type, and one that is too small is zero.
///
/// Any character of `separators` may follow a digit. It takes an integer too, but no `inf`, and no
/// dot without a digit after it.
///
/// ```text
/// float(separator) = sign (digits(10, separator) ("." digits(10, separator))?
///                  | "." digits(10, separator)) exponent(10, separator)?   ; finite in its type
/// ```
///
/// ```
/// use nom::{IResult, Parser};
/// use tokenom::form::{self, reuse};
///
/// fn length(input: &str) -> IResult<&str, f32> {
///     reuse(form::float("")).parse(input)
/// }
/// assert_eq!((length("-.5em"), length("1..5")), (Ok(("em", -0.5)), Ok(("..5", 1.0))));
/// assert!(matches!(length("3.5e38"), Err(nom::Err::Failure(_))));
/// ```
pub fn float<'a, T: Binary, X: Clone, E: FormError<'a, X>>(
    separators: &'static str,
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    let whole = digits(Radix::Decimal, separators).map(Some);
    let fraction = move || preceded(char('.'), digits(Radix::Decimal, separators));
    let mantissa = alt(((whole, opt(fraction())), fraction().map(|it| (None, Some(it)))));
    let number = (sign, mantissa, opt(exponent(Radix::Decimal, separators)));
    judge(number, |(sign, (whole, fraction), exponent)| {
        let magnitude: T = Real::new(whole, fraction, exponent).round();
        magnitude.is_finite().then(|| sign.apply(magnitude)).ok_or(CommonCause::FloatOverflow)
    })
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

/// A decimal float with a fraction, an exponent or both. It declines an integer, `1.` and `.5`.
///
/// ```text
/// decimal_float(separator) = float_in(10, separator)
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
    float_in(Radix::Decimal, separators)
}

/// The same in hexadecimal, where the exponent is a power of two.
///
/// ```text
/// hex_float(separator) = "0" [xX] float_in(16, separator)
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
    preceded((char('0'), one_of("xX")), float_in(Radix::Hexadecimal, separators))
}

/// ```text
/// float_in(radix, separator) = digits(radix, separator) ("." digits(radix, separator))?
///                              exponent(radix, separator)?   ; which is no digits(radix, separator)
/// ```
fn float_in<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    radix: Radix,
    separators: &'static str,
) -> impl Parser<Span<'a, X>, Output = Real<'a>, Error = E> {
    let fraction = preceded(char('.'), digits(radix, separators));
    let real = (digits(radix, separators), opt(fraction), opt(exponent(radix, separators)))
        .map(|(whole, fraction, exponent)| Real::new(Some(whole), fraction, exponent));
    verify(real, |real: &Real<'_>| real.as_integer().is_none())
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
    let power = move |input: Span<'a, X>| {
        let at = skip(&input, extent_while(&input, |c| is_in(separators, c)));
        let (rest, (sign, digits)) = (sign, padded_digits(Radix::Decimal, separators)).parse(at)?;
        let magnitude = digits.to_u64().unwrap_or(u64::MAX).min(LARGEST_EXPONENT as u64);
        Ok((rest, sign.apply(magnitude as i64)))
    };
    inlined(
        #[inline(always)]
        move |input: Span<'a, X>| match input.starts_with(|c| is_in(radix.exponent_letters(), c)) {
            true => power(skip(&input, (1, 0))),
            false => Err(decline(input)),
        },
    )
}
