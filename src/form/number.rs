//! Numbers that are read into the type that the caller names.
//!
//! The rules are those of the default [`Notation`]. Each parser reads a number as any notation might
//! write it, and then asks its own whether that is allowed.

use nom::Parser;
use nom::branch::alt;
// These are nom's streaming parsers, so a body that uses them ends in `.parse_complete`.
use nom::character::{char, one_of, satisfy};
use nom::combinator::{cond, not, opt, peek, recognize, value, verify};
use nom::multi::many0_count;
use nom::sequence::{preceded, terminated};

use super::digits::{Digits, Sign, digits, sign};
use super::error::{FormError, judge, one_fault};
use super::float::{Real, power};
use super::notation::{Notation, Ruling};
use super::number_end::{number_end, required_digits};
use super::rounding::Binary as BinaryFloat;
use super::word::is_word_start;
use crate::Radix::{Binary, Decimal, Hexadecimal, Octal};
use crate::{CommonCause, Radix, Span};

/// An integer in any radix, as any primitive integer type `T`. It fails if the value lies outside
/// that type.
///
/// It declines what [`float`] reads further, so `alt((integer(n), float(n)))` is any number. For a
/// number with a unit, take [`decimal_integer`]: here `0B` is a binary number without digits.
///
/// ```text
/// integer(separator) = sign ("0" [xX] (~ numeral(16, separator)) (?! float_tail(16, separator))
///                    | "0" [oO] ~ numeral(8, separator) (?! digit)
///                    | "0" [bB] ~ numeral(2, separator) (?! digit)
///                    | (?! "0" ([xX] | separator? digit)) numeral(10, separator) (?! float_tail(10, separator)))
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
/// assert!(matches!(port("0644"), Err(nom::Err::Failure(_))));
/// assert!(matches!(port("1.5"), Err(nom::Err::Error(_))));
/// ```
pub fn integer<'a, T: TryFrom<u128> + TryFrom<i128>, X: Clone, E: FormError<'a, X>>(
    notation: impl Into<Notation>,
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    let notation: Notation = notation.into();
    // A reader who knows radixes may take `0644` for octal.
    let notation = notation.leading_zeros(notation.leading_zeros == Ruling::Allowed);
    move |input| {
        let prefixed = |letters: &'static str, radix| {
            let letter = satisfy(move |c| letters.contains(c) && notation.prefixes.contains(c));
            preceded(
                (char('0'), letter),
                alt((numeral(radix, notation), required_digits(radix, ""))),
            )
        };
        // Where a digit of a larger radix follows, `number_end` fails with the cause.
        let no_digit =
            |radix| value(None, alt((not(satisfy(|c| c.is_ascii_digit())), number_end(radix))));
        let magnitude = alt((
            (prefixed("xX", Hexadecimal), opt(float_tail(Hexadecimal, notation))),
            (prefixed("oO", Octal), no_digit(Octal)),
            (prefixed("bB", Binary), no_digit(Binary)),
            (numeral(Decimal, notation), opt(float_tail(Decimal, notation))),
        ));
        whole_number(notation, magnitude).parse_complete(input)
    }
}

/// A sign and decimal digits, as any primitive integer type `T`. It fails if the value lies outside
/// that type. It leaves a unit to the next parser, and declines a float.
///
/// ```text
/// decimal_integer(separator) = sign numeral(10, separator) (?! float_tail(10, separator))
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
    notation: impl Into<Notation>,
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    let notation = notation.into();
    move |input| {
        let magnitude = (numeral(Decimal, notation), opt(float_tail(Decimal, notation)));
        whole_number(notation, magnitude).parse_complete(input)
    }
}

/// A sign and a decimal number as an `f32` or an `f64`, rounded once. It fails if the number is too
/// large for that type, and one that is too small is zero.
///
/// It takes a decimal integer too, and declines one in another radix.
///
/// ```text
/// float(separator) = (?! sign radix_prefix) sign
///                    (numeral(10, separator) ("." numeral(10, separator))? | "." numeral(10, separator))
///                    power_of(10, separator)?   ; finite in its type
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
pub fn float<'a, T: BinaryFloat, X: Clone, E: FormError<'a, X>>(
    notation: impl Into<Notation>,
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    let notation = notation.into();
    move |input| {
        let is_decimal = (no_other_prefix(notation), not((written_sign(notation), radix_prefix())));
        let mantissa = alt((
            (numeral(Decimal, notation).map(Some), opt(fraction(Decimal, notation))),
            preceded(char('.'), numeral(Decimal, notation)).map(|it| (None, Some(Some(it)))),
        ));
        let number = (written_sign(notation), mantissa, opt(power_of(Decimal, notation)));
        let rounded = judge(number, |(sign, (whole, fraction), exponent)| {
            notation.check_start(sign, whole)?;
            if fraction == Some(None) && notation.trailing_dot == Ruling::Forbidden {
                return Err(CommonCause::InvalidValue("a digit must follow the dot, as in `5.0`"));
            }
            let magnitude: T = Real::new(whole, fraction.flatten(), exponent).round();
            let value = sign.unwrap_or(Sign::Plus).apply(magnitude);
            value.is_finite().then_some(value).ok_or(CommonCause::FloatOverflow)
        });
        preceded(is_decimal, rounded).parse_complete(input)
    }
}

/// A sign and the digits of `magnitude`, unless that has found a float's tail after them.
fn whole_number<'a, T: TryFrom<u128> + TryFrom<i128>, X: Clone, E: FormError<'a, X>>(
    notation: Notation,
    magnitude: impl Parser<Span<'a, X>, Output = (Digits<'a>, Option<()>), Error = E>,
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    // A `not` would decline after the digits, where a label no longer says what was expected.
    let whole = verify((written_sign(notation), magnitude), |(_, (_, tail))| tail.is_none());
    let in_range = judge(one_fault(whole), move |(sign, (digits, _))| {
        notation.check_start(sign, Some(digits))?;
        let value = digits.to_u128().and_then(|magnitude| match sign {
            Some(Sign::Minus) => 0_i128.checked_sub_unsigned(magnitude)?.try_into().ok(),
            _ => magnitude.try_into().ok(),
        });
        value.ok_or_else(out_of_range::<T>)
    });
    preceded(no_other_prefix(notation), in_range)
}

/// Whoever typed the number does not know its type, so the cause has the bounds.
fn out_of_range<T: TryFrom<u128> + TryFrom<i128>>() -> CommonCause {
    macro_rules! bounds {
        ($($primitive:ty)*) => { &[$((<$primitive>::MIN as i128, <$primitive>::MAX as u128)),*] };
    }
    let fits = |it: u128| T::try_from(it).is_ok();
    let all: &[_] = bounds!(i8 u8 i16 u16 i32 u32 i64 u64 i128 u128);
    let own = all.iter().find(|&&(least, greatest)| {
        T::try_from(least).is_ok() && fits(greatest) && !greatest.checked_add(1).is_some_and(fits)
    });
    own.map_or("this integer is out of range".into(), CommonCause::IntegerOutOfRange)
}

/// Either sign, unless the notation has none at all.
fn written_sign<'a, X: Clone, E: FormError<'a, X>>(
    notation: Notation,
) -> impl Parser<Span<'a, X>, Output = Option<Sign>, Error = E> {
    let either = alt((value(Sign::Minus, char('-')), value(Sign::Plus, char('+'))));
    cond(!notation.signs.is_empty(), opt(either)).map(Option::flatten)
}

/// Digits, with any separator between two of them.
///
/// ```text
/// numeral(radix, separator) = digit(radix)+ (separator digit(radix)+)*
/// ```
fn numeral<'a, X: Clone, E: FormError<'a, X>>(
    radix: Radix,
    notation: Notation,
) -> impl Parser<Span<'a, X>, Output = Digits<'a>, Error = E> {
    let groups = many0_count((one_of(notation.separators), digits(radix, "")));
    recognize((digits(radix, ""), groups))
        .map(move |text: Span<'a, X>| Digits { text: text.into_fragment(), radix })
}

/// What makes a float of the digits before it.
///
/// ```text
/// float_tail(radix, separator) = "." numeral(radix, separator) | power_of(radix, separator)
/// ```
fn float_tail<'a, X: Clone, E: FormError<'a, X>>(
    radix: Radix,
    notation: Notation,
) -> impl Parser<Span<'a, X>, Output = (), Error = E> {
    alt((fraction(radix, notation).map(drop), power_of(radix, notation).map(drop)))
}

/// A dot and its digits. It has none in `5.`, which counts only if the notation has ruled on that.
fn fraction<'a, X: Clone, E: FormError<'a, X>>(
    radix: Radix,
    notation: Notation,
) -> impl Parser<Span<'a, X>, Output = Option<Digits<'a>>, Error = E> {
    let is_ruled = radix == Decimal && notation.trailing_dot != Ruling::Open;
    // In `1..5` and `1.max(2)`, the dot belongs to what follows.
    let end = alt((
        peek(power_of(radix, notation)).map(drop),
        not(satisfy(|c| c == '.' || is_word_start(c))),
    ));
    let no_digits = value(None, verify(end, move |()| is_ruled));
    preceded(char('.'), alt((numeral(radix, notation).map(Some), no_digits)))
}

/// An exponent. Unlike [`exponent`](super::exponent), it has separators only between its digits.
///
/// ```text
/// power_of(radix, separator) = exponent_letter(radix) sign numeral(10, separator)
/// ```
fn power_of<'a, X: Clone, E: FormError<'a, X>>(
    radix: Radix,
    notation: Notation,
) -> impl Parser<Span<'a, X>, Output = i64, Error = E> {
    preceded(one_of(radix.exponent_letters()), (sign, numeral(Decimal, notation))).map(power)
}

/// A prefix of any notation, with the digits after it. Returns its letter.
///
/// ```text
/// radix_prefix = "0" ([xX] digit(16)+ | [oO] digit(8)+ | [bB] digit(2)+)
/// ```
fn radix_prefix<'a, X: Clone, E: FormError<'a, X>>()
-> impl Parser<Span<'a, X>, Output = char, Error = E> {
    let radixes = [("xX", Hexadecimal), ("oO", Octal), ("bB", Binary)];
    preceded(
        char('0'),
        alt(radixes.map(|(letters, radix)| terminated(one_of(letters), digits(radix, "")))),
    )
}

/// It consumes nothing, and fails on a number with a prefix that the notation lacks.
fn no_other_prefix<'a, X: Clone, E: FormError<'a, X>>(
    notation: Notation,
) -> impl Parser<Span<'a, X>, Output = (), Error = E> {
    let other = verify(radix_prefix(), move |&letter| !notation.prefixes.contains(letter));
    let refusal = move |letter| Err::<(), _>(notation.why_no_prefix(letter));
    not(judge(preceded(written_sign(notation), other), refusal))
}
