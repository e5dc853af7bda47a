//! Integer literals and superscripts.

use nom::Parser;
use nom::branch::alt;
// These are nom's streaming parsers, so a body that uses them ends in `.parse_complete`.
use nom::bytes::is_a;
use nom::character::{char, one_of};
use nom::combinator::{not, success, value};
use nom::sequence::preceded;

use super::float::float;
use crate::form::{Digits, Sign, digits, one_fault, padded_digits, reject, sign};
use crate::hikolang::integer::SUPERSCRIPT_DIGITS;
use crate::hikolang::{Cause, Diagnostic, Integer, Parsed};
use crate::{CommonCause, Radix, Span};

const SEPARATOR: &str = "'";

/// An integer in any radix. It declines a float, so the two can stand in `alt` in either order.
///
/// The longest form wins, and whatever touches it is the next token: `0b12` is `0b1` and `2`.
///
/// ```text
/// integer = decimal_integer | hex_integer | octal_integer | binary_integer
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// let (rest, value) = hikolang::integer(Span::new("30px")).unwrap();
/// assert_eq!((value.to_i128(), *rest.fragment()), (Some(30), "px"));
/// ```
pub fn integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer<'_>, X> {
    alt((decimal_integer, hex_integer, octal_integer, binary_integer)).parse(input)
}

/// A decimal integer, with or without the prefix.
///
/// ```text
/// decimal_integer = literal(prefixed([dD], 10) | (?! any_prefixed) digits(10, "'"))
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::decimal_integer(Span::new("-12'345")).unwrap().1.to_i128(), Some(-12_345));
/// ```
pub fn decimal_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer<'_>, X> {
    let bare = preceded(not(any_prefixed()), digits(Radix::Decimal, SEPARATOR));
    literal(alt((prefixed("dD", Radix::Decimal), bare)), input)
}

/// A hexadecimal integer.
///
/// ```text
/// hex_integer = literal(prefixed([xX], 16))
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::hex_integer(Span::new("0xff'ff")).unwrap().1.to_i128(), Some(0xFFFF));
/// ```
pub fn hex_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer<'_>, X> {
    literal(prefixed("xX", Radix::Hexadecimal), input)
}

/// An octal integer.
///
/// ```text
/// octal_integer = literal(prefixed([oO], 8))
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::octal_integer(Span::new("+0o17")).unwrap().1.to_i128(), Some(15));
/// ```
pub fn octal_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer<'_>, X> {
    literal(prefixed("oO", Radix::Octal), input)
}

/// A binary integer.
///
/// ```text
/// binary_integer = literal(prefixed([bB], 2))
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::binary_integer(Span::new("0b110")).unwrap().1.to_i128(), Some(6));
/// ```
pub fn binary_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer<'_>, X> {
    literal(prefixed("bB", Radix::Binary), input)
}

/// What is the same in every radix.
///
/// ```text
/// literal(magnitude) = (?! float) sign magnitude
/// ```
fn literal<'a, X: Clone>(
    magnitude: impl Parser<Span<'a, X>, Output = Digits<'a>, Error = Diagnostic>,
    input: Span<'a, X>,
) -> Parsed<'a, Integer<'a>, X> {
    preceded(not(float), one_fault((sign, magnitude)))
        .map(|(sign, digits)| Integer { sign, digits: digits.as_written(), radix: digits.radix() })
        .parse_complete(input)
}

/// It declines `0x` alone, which is `0` and `x`, but fails on `0x'`.
///
/// ```text
/// prefixed(mark, radix) = "0" mark (?= "'" | digit(radix)) ~ padded_digits(radix, "'")
/// ```
fn prefixed<'a, X: Clone>(
    letters: &'static str,
    radix: Radix,
) -> impl Parser<Span<'a, X>, Output = Digits<'a>, Error = Diagnostic> {
    let only_separators = reject(CommonCause::MissingDigits(radix), is_a(SEPARATOR));
    preceded((char('0'), one_of(letters)), alt((padded_digits(radix, SEPARATOR), only_separators)))
}

/// ```text
/// any_prefixed = prefixed([xX], 16) | prefixed([oO], 8) | prefixed([bB], 2)
///              | prefixed([dD], 10)
/// ```
fn any_prefixed<'a, X: Clone>() -> impl Parser<Span<'a, X>, Error = Diagnostic> {
    use Radix::{Binary, Decimal, Hexadecimal, Octal};
    let prefixes = [("xX", Hexadecimal), ("oO", Octal), ("bB", Binary), ("dD", Decimal)];
    alt(prefixes.map(|(letters, radix)| prefixed(letters, radix)))
}

/// An exponent in raised digits.
///
/// ```text
/// superscript = [⁺⁻]? [⁰¹²³⁴⁵⁶⁷⁸⁹]+
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::superscript(Span::new("⁻¹⁰")).unwrap().1.to_i128(), Some(-10));
/// ```
pub fn superscript<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer<'_>, X> {
    let sign =
        alt((value(Sign::Minus, char('⁻')), value(Sign::Plus, char('⁺')), success(Sign::Plus)));
    let digits = is_a(SUPERSCRIPT_DIGITS).map(Span::into_fragment);
    let exponent =
        (sign, digits).map(|(sign, digits)| Integer { sign, digits, radix: Radix::Decimal });
    alt((exponent, reject(Cause::LoneSuperscriptSign, one_of("⁺⁻")))).parse_complete(input)
}
