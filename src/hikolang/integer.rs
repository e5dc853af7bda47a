//! Integer literals and superscripts, exact at any length.

use alloc::vec::Vec;
use core::fmt::{self, Write};

use nom::Parser;

use nom::bytes::complete::take_while;
use nom::character::complete::one_of;
use nom::combinator::{not, opt, verify};
use nom::sequence::preceded;
use num_bigint::BigUint;

use super::{Cause, Diagnostic, Parsed, float};
use crate::form::digits::{Digits, Notation, Sign, sign};
use crate::span::{advance, bytes};
use crate::{CommonCause, Radix, Span};

const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// An integer of any size. It only points at its digits until a value is asked for.
///
/// It displays in decimal. For a huge integer that is written in another radix, that takes more
/// than linear time. Two integers are equal if they are written alike.
///
/// ```
/// # use tokenom::{Span, hikolang};
/// let (_, huge) = hikolang::integer(Span::new("-0x1'00000000'00000000'00000000'00000000"))?;
/// assert_eq!(huge.to_i128(), None);
/// assert_eq!(huge.to_string(), "-340282366920938463463374607431768211456");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Integer<'a> {
    sign: Sign,
    digits: Digits<'a>,
}

impl<'a> Integer<'a> {
    /// Whether it is below zero.
    pub fn is_negative(self) -> bool {
        self.sign == Sign::Minus && self.digits().next().is_some()
    }

    /// The radix of [`digits`](Self::digits).
    pub fn radix(self) -> Radix {
        self.digits.radix
    }

    /// The value of each digit, most significant first, without leading zeros: none for 0.
    /// Crates for big integers can take these as they are.
    pub fn digits(self) -> impl Iterator<Item = u8> + Clone + use<'a> {
        let value = move |digit: char| match u8::try_from(digit) {
            Ok(ascii) if ascii.is_ascii() => self.radix().digit(ascii),
            _ => SUPERSCRIPT_DIGITS.iter().position(|&raised| raised == digit).map(|at| at as u8),
        };
        self.digits.text.chars().filter_map(value).skip_while(|&digit| digit == 0)
    }

    /// The value, if it fits.
    pub fn to_i128(self) -> Option<i128> {
        let unit = if self.sign == Sign::Minus { -1 } else { 1 };
        self.digits().try_fold(0_i128, |total, digit| {
            total.checked_mul(self.radix().base().into())?.checked_add(unit * i128::from(digit))
        })
    }
}

impl fmt::Display for Integer<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(small) = self.to_i128() {
            return small.fmt(f);
        }
        if self.is_negative() {
            f.write_char('-')?;
        }
        if self.radix() == Radix::Decimal {
            return self.digits().try_for_each(|digit| f.write_char((b'0' + digit).into()));
        }
        let digits: Vec<u8> = self.digits().collect();
        write!(f, "{}", BigUint::from_radix_be(&digits, self.radix().base()).ok_or(fmt::Error)?)
    }
}

/// An integer in any radix. It declines a float, so the two can stand in `alt` in either order.
///
/// The longest form wins, and whatever touches it is the next token: `0b12` is `0b1` and `2`.
///
/// ```text
/// integer = hex_integer | octal_integer | binary_integer | decimal_integer
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// let (rest, value) = hikolang::integer(Span::new("30px"))?;
/// assert_eq!((value.to_i128(), *rest.fragment()), (Some(30), "px"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer<'_>, X> {
    preceded(not(float::real), integer_not_float).parse(input)
}

/// A decimal integer, with or without the prefix.
///
/// ```text
/// decimal_integer = sign ("0" ("d" | "D") digits(10) | digit (digit | "'")*)
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::decimal_integer(Span::new("-12'345"))?.1.to_i128(), Some(-12_345));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn decimal_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer<'_>, X> {
    integer_in(Radix::Decimal, input)
}

/// A hexadecimal integer.
///
/// ```text
/// hex_integer = sign "0" ("x" | "X") digits(16)
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::hex_integer(Span::new("0xff'ff"))?.1.to_i128(), Some(0xFFFF));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn hex_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer<'_>, X> {
    integer_in(Radix::Hexadecimal, input)
}

/// An octal integer.
///
/// ```text
/// octal_integer = sign "0" ("o" | "O") digits(8)
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::octal_integer(Span::new("+0o17"))?.1.to_i128(), Some(15));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn octal_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer<'_>, X> {
    integer_in(Radix::Octal, input)
}

/// A binary integer.
///
/// ```text
/// binary_integer = sign "0" ("b" | "B") digits(2)
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::binary_integer(Span::new("0b110"))?.1.to_i128(), Some(6));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn binary_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer<'_>, X> {
    integer_in(Radix::Binary, input)
}

/// An exponent in raised digits.
///
/// ```text
/// superscript = [⁺⁻]? [⁰¹²³⁴⁵⁶⁷⁸⁹]+
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::superscript(Span::new("⁻¹⁰"))?.1.to_i128(), Some(-10));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn superscript<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer<'_>, X> {
    let (rest, (raised_sign, text)) =
        (opt(one_of("⁺⁻")), take_while(|c| SUPERSCRIPT_DIGITS.contains(&c)))
            .parse(input.clone())?;
    let digits = Digits { text: text.into_fragment(), radix: Radix::Decimal };
    match (raised_sign, digits.text) {
        (None, "") => Diagnostic::mismatch(&input).decline(),
        (Some(_), "") => Diagnostic::between(Cause::LoneSuperscriptSign, &input, &rest).fail(),
        (Some('⁻'), _) => Ok((rest, Integer { sign: Sign::Minus, digits })),
        _ => Ok((rest, Integer { sign: Sign::Plus, digits })),
    }
}

/// [`integer`], for a caller that has tried a float already.
pub(super) fn integer_not_float<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer<'_>, X> {
    let (unsigned, sign) = sign(input.clone())?;
    let (prefix_length, radix) = match bytes(&unsigned) {
        [b'0'..=b'9', ..] => {
            prefixed_radix(bytes(&unsigned)).map_or((0, Radix::Decimal), |radix| (2, radix))
        }
        _ => return Diagnostic::mismatch(&input).decline(),
    };
    let (rest, digits) = notation(radix).digits0()(advance(&unsigned, prefix_length, 0))?;
    match digits.is_empty() {
        true => Diagnostic::between(CommonCause::MissingDigits(radix), &input, &rest).fail(),
        false => Ok((rest, Integer { sign, digits })),
    }
}

/// A prefix counts only before a digit or a separator: `0x` alone is `0` and `x`.
fn prefixed_radix(text: &[u8]) -> Option<Radix> {
    let &[b'0', letter, next, ..] = text else {
        return None;
    };
    let radix = match letter.to_ascii_lowercase() {
        b'x' => Radix::Hexadecimal,
        b'o' => Radix::Octal,
        b'b' => Radix::Binary,
        b'd' => Radix::Decimal,
        _ => return None,
    };
    (next == b'\'' || radix.digit(next).is_some()).then_some(radix)
}

fn integer_in<X: Clone>(radix: Radix, input: Span<'_, X>) -> Parsed<'_, Integer<'_>, X> {
    verify(integer, |found| found.radix() == radix).parse(input)
}

const fn notation(radix: Radix) -> Notation {
    Notation { radix, separator: Some(b'\'') }
}
