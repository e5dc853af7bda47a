//! Integers that are read into the type that the caller names.

use core::any::type_name;

use nom::Parser;
use nom::branch::alt;
use nom::character::{char, one_of, satisfy};
use nom::combinator::{not, opt, verify};
use nom::sequence::{delimited, preceded};

use super::digits::{Digits, Sign, digits, sign};
use super::error::{FormError, judge, one_fault};
use super::float::exponent;
use super::number_end::{number_end, required_digits};
use crate::Radix::{Binary, Decimal, Hexadecimal, Octal};
use crate::{CommonCause, Radix, Span};

/// An integer as any primitive integer type `T`. It fails if the value lies outside that type.
///
/// Any character of `separators` may follow a digit. A leading zero does not make it octal. It
/// declines what [`decimal_float`](super::decimal_float) or [`hex_float`](super::hex_float) takes.
/// For a number with a unit, take [`decimal_integer`]: here `0B` is a binary number without digits.
///
/// ```text
/// integer(separator) = sign
///                      ((?! "0" [xXoObB]) digits(10, separator) (?! float_tail(10, separator))
///                    | "0" [xX] required_digits(16, separator) (?! float_tail(16, separator))
///                    | "0" [oO] ~ digits(8, separator) (?! digit) | "0" [bB] ~ digits(2, separator) (?! digit))
///                    ; in the range of its type
/// ```
///
/// ```
/// use nom::{IResult, Parser};
/// use tokenom::form::{self, reuse};
///
/// fn port(input: &str) -> IResult<&str, u16> {
///     reuse(form::integer("_")).parse(input)
/// }
/// assert_eq!(port("0x1F_90/tcp"), Ok(("/tcp", 8080)));
/// assert!(matches!(port("65536"), Err(nom::Err::Failure(_))));
/// assert!(matches!(port("1.5"), Err(nom::Err::Error(_))));
/// ```
pub fn integer<'a, T: TryFrom<u128> + TryFrom<i128>, X: Clone, E: FormError<'a, X>>(
    separators: &'static str,
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    move |input| {
        let prefix = |letters| (char('0'), one_of(letters));
        let no_float = |radix| not(float_tail(radix, separators));
        // Where a digit of a larger radix follows, `number_end` fails with the cause.
        let no_digit = |radix| alt((not(satisfy(|c| c.is_ascii_digit())), number_end(radix)));
        let magnitude = alt((
            delimited(not(prefix("xXoObB")), digits(Decimal, separators), no_float(Decimal)),
            delimited(
                prefix("xX"),
                required_digits(Hexadecimal, separators),
                no_float(Hexadecimal),
            ),
            delimited(prefix("oO"), required_digits(Octal, separators), no_digit(Octal)),
            delimited(prefix("bB"), required_digits(Binary, separators), no_digit(Binary)),
        ));
        judge(one_fault((sign, magnitude)), in_range).parse_complete(input)
    }
}

/// A sign and decimal digits, as any primitive integer type `T`. It fails if the value lies outside
/// that type.
///
/// Any character of `separators` may follow a digit. It leaves a unit to the next parser, and
/// declines a float at its start.
///
/// ```text
/// decimal_integer(separator) = sign digits(10, separator) (?! float_tail(10, separator))
///                              ; in the range of its type
/// ```
///
/// ```
/// use nom::{IResult, Parser};
/// use tokenom::form::{self, reuse};
///
/// fn size(input: &str) -> IResult<&str, u32> {
///     reuse(form::decimal_integer("_")).parse(input)
/// }
/// assert_eq!((size("1_024KB"), size("0B")), (Ok(("KB", 1024)), Ok(("B", 0))));
/// assert!(matches!(size("1.5KB"), Err(nom::Err::Error(error)) if error.input == "1.5KB"));
/// ```
pub fn decimal_integer<'a, T: TryFrom<u128> + TryFrom<i128>, X: Clone, E: FormError<'a, X>>(
    separators: &'static str,
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    move |input| {
        let number = (sign, digits(Decimal, separators), opt(float_tail(Decimal, separators)));
        // A `not` would decline after the digits, where a label no longer says what was expected.
        let whole = verify(number, |(_, _, tail)| tail.is_none());
        judge(whole, |(sign, digits, _)| in_range((sign, digits))).parse_complete(input)
    }
}

/// What makes a float of the digits before it.
///
/// ```text
/// float_tail(radix, separator) = "." digits(radix, separator) | exponent(radix, separator)
/// ```
fn float_tail<'a, X: Clone, E: FormError<'a, X>>(
    radix: Radix,
    separators: &'static str,
) -> impl Parser<Span<'a, X>, Error = E> {
    let fraction = preceded(char('.'), digits(radix, separators));
    alt((fraction.map(drop), exponent(radix, separators).map(drop)))
}

fn in_range<T: TryFrom<u128> + TryFrom<i128>>(
    (sign, digits): (Sign, Digits<'_>),
) -> Result<T, CommonCause> {
    let value = digits.to_u128().and_then(|magnitude| match sign {
        Sign::Plus => magnitude.try_into().ok(),
        Sign::Minus => 0_i128.checked_sub_unsigned(magnitude)?.try_into().ok(),
    });
    value.ok_or(CommonCause::IntegerOutOfRange(type_name::<T>()))
}
