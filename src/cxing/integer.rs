//! Integer literals.

use core::fmt;

use nom::Parser;
use nom::branch::alt;
use nom::combinator::{not, opt, verify};
use nom::sequence::preceded;

use super::number::{check_end, starts_with_operator_word};
use super::{Cause, Cxing, Diagnostic, Kind, Parsed, float};
use crate::form::digits::{Digits, Notation, broken_number, prefix};
use crate::form::{Form, letter, symbol};
use crate::{CommonCause, Radix, Span};

/// The value of an integer literal, in its type. A literal has no sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Integer {
    /// A decimal without a suffix.
    Long(i64),
    /// Any other integer, `0` included.
    Ulong(u64),
}

impl Integer {
    pub(super) fn kind(self) -> Kind {
        match self {
            Self::Long(_) => Kind::Long,
            Self::Ulong(_) => Kind::Ulong,
        }
    }
}

impl From<Integer> for i128 {
    fn from(integer: Integer) -> Self {
        match integer {
            Integer::Long(value) => value.into(),
            Integer::Ulong(value) => value.into(),
        }
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        i128::from(*self).fmt(f)
    }
}

/// An integer in any radix. It declines a float, so the two can stand in `alt` in either order.
///
/// ```text
/// integer = decimal_integer | hex_integer | radix64_integer | octal_integer
/// ```
///
/// ```
/// # use tokenom::{Span, cxing::{self, Integer}};
/// assert_eq!(cxing::integer(Span::new("0"))?.1, Integer::Ulong(0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    alt((decimal_integer, hex_integer, radix64_integer, octal_integer)).parse(input)
}

/// A decimal integer: a `long`, or with the suffix a `ulong`.
///
/// ```text
/// decimal_integer = [1-9] digit* ("u" | "U")?
/// ```
///
/// ```
/// # use tokenom::{Span, cxing::{self, Integer}};
/// assert_eq!(cxing::decimal_integer(Span::new("42"))?.1, Integer::Long(42));
/// assert_eq!(cxing::decimal_integer(Span::new("42u"))?.1, Integer::Ulong(42));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn decimal_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    let digits = preceded(not(symbol("0")), Notation::plain(Radix::Decimal).digits());
    let (rest, (digits, suffix)) = whole((digits, opt(letter(b'u')))).parse(input.clone())?;
    if suffix.is_some() {
        return ulong(digits, &input, rest);
    }
    check_end(Radix::Decimal, &input, &rest)?;
    match digits.to_u64().and_then(|value| value.try_into().ok()) {
        Some(value) => Ok((rest, Integer::Long(value))),
        None => Diagnostic::between(Cause::LongOutOfRange, &input, &rest).fail(),
    }
}

/// A hexadecimal `ulong`.
///
/// ```text
/// hex_integer = "0" ("x" | "X") digit(16)+
/// ```
///
/// ```
/// # use tokenom::{Span, cxing::{self, Integer}};
/// assert_eq!(cxing::hex_integer(Span::new("0xFF"))?.1, Integer::Ulong(255));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn hex_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    let digits = Notation::plain(Radix::Hexadecimal).digits0();
    let (rest, digits) = whole(preceded(prefix(b'x'), digits)).parse(input.clone())?;
    if digits.is_empty() {
        return broken_number(CommonCause::MissingDigits(digits.radix), &input, &rest);
    }
    ulong(digits, &input, rest)
}

/// An octal `ulong`, which a lone `0` is too. In `0or`, the `o` belongs to the keyword.
///
/// ```text
/// octal_integer = "0" "o"? digit(8)*
/// ```
///
/// ```
/// # use tokenom::{Span, cxing::{self, Integer}};
/// assert_eq!(cxing::octal_integer(Span::new("0o644"))?.1, Integer::Ulong(0o644));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn octal_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    let other_radix = alt((prefix(b'x'), radix64_digits.map(|_| ())));
    let (rest, _) = whole(preceded(not(other_radix), symbol("0"))).parse(input.clone())?;
    let is_prefix = !starts_with_operator_word(&rest);
    let marker = opt(verify(symbol("o"), |_: &str| is_prefix));
    let (rest, digits) = preceded(marker, Notation::plain(Radix::Octal).digits0()).parse(rest)?;
    ulong(digits, &input, rest)
}

/// A `ulong` in radix 64, most significant digit first. Bits beyond 64 are lost.
///
/// ```text
/// radix64_integer = "0\" [A-Za-z0-9._]+
/// ```
///
/// ```
/// # use tokenom::{Span, cxing::{self, Integer}};
/// assert_eq!(cxing::radix64_integer(Span::new(r"0\BA"))?.1, Integer::Ulong(64));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn radix64_integer<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Integer, X> {
    let wrapped = |digits: Digits<'_>| {
        digits
            .values()
            .fold(0, |bits, next| bits << 6 | u64::from(next))
    };
    radix64_digits.map(wrapped).map(Integer::Ulong).parse(input)
}

pub(super) fn radix64_digits<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Digits<'_>, X> {
    preceded(symbol(r"0\"), Notation::plain(Radix::Base64).digits()).parse(input)
}

/// `integer`, unless the text is the start of a float.
fn whole<'a, T, X: Clone>(integer: impl Form<'a, Cxing, T, X>) -> impl Form<'a, Cxing, T, X> {
    preceded(not(float::real), integer)
}

fn ulong<'a, X: Clone>(
    digits: Digits<'_>,
    start: &Span<'a, X>,
    rest: Span<'a, X>,
) -> Parsed<'a, Integer, X> {
    check_end(digits.radix, start, &rest)?;
    match digits.to_u64() {
        Some(value) => Ok((rest, Integer::Ulong(value))),
        None => Diagnostic::between(Cause::UlongOutOfRange, start, &rest).fail(),
    }
}
