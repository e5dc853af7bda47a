//! Backslash escapes.

use nom::Parser;
use nom::bytes::complete::take_while_m_n;
use nom::character::complete::anychar;

use nom::sequence::{preceded, terminated};

use super::digits::{Digits, Notation};
use super::{Form, commit, symbol};
use crate::language::Parsed;
use crate::span::{advance, bytes};
use crate::{CommonCause, Diagnostic, Language, Radix, Span};

/// A backslash and one of `letters`, with its meaning in C. `\e` is ESC and `\0` is NUL.
#[inline(always)]
pub(crate) fn simple<'a, L: Language, X: Clone>(letters: &'static str) -> impl Form<'a, L, u8, X> {
    let meaning = |letter| match letter {
        b'0' => 0x00,
        b'a' => 0x07,
        b'b' => 0x08,
        b't' => b'\t',
        b'n' => b'\n',
        b'v' => 0x0B,
        b'f' => 0x0C,
        b'r' => b'\r',
        b'e' => 0x1B,
        itself => itself,
    };
    move |input: Span<'a, X>| match *bytes(&input) {
        [b'\\', letter, ..] if letters.bytes().any(|known| known == letter) => {
            Ok((advance(&input, 2, 0), meaning(letter)))
        }
        _ => Diagnostic::mismatch(&input).decline(),
    }
}

/// From `min` to `max` digits.
pub(crate) fn counted_digits<'a, L: Language, X: Clone>(
    radix: Radix,
    min: usize,
    max: usize,
) -> impl Form<'a, L, Digits<'a>, X> {
    take_while_m_n(min, max, move |c: char| c.is_digit(radix.base()))
        .map(move |text: Span<'a, X>| Digits { text: text.into_fragment(), radix })
}

/// `opening`, after which only `body` will do. `expected` describes the whole escape.
pub(crate) fn introduced<'a, L: Language, T, X: Clone>(
    opening: &'static str,
    expected: &'static str,
    mut body: impl Form<'a, L, T, X>,
) -> impl Form<'a, L, T, X> {
    move |input: Span<'a, X>| {
        let malformed = CommonCause::MalformedEscape(expected).into();
        let body = commit(&input, malformed, |rest| body.parse(rest));
        preceded(symbol(opening), body).parse(input)
    }
}

/// The byte that the digits of `escape` stand for.
pub(crate) fn byte<'a, L: Language, X: Clone>(
    escape: impl Form<'a, L, Digits<'a>, X>,
) -> impl Form<'a, L, u8, X> {
    converted(escape, CommonCause::OctalEscapeOutOfRange, |value| value.try_into().ok())
}

/// ```text
/// octal = "\" digit(8){1,3}
/// ```
pub(crate) fn octal<'a, L: Language, X: Clone>() -> impl Form<'a, L, u8, X> {
    byte(preceded(symbol("\\"), counted_digits(Radix::Octal, 1, 3)))
}

/// The character that the digits of `escape` stand for.
pub(crate) fn scalar_value<'a, L: Language, X: Clone>(
    escape: impl Form<'a, L, Digits<'a>, X>,
) -> impl Form<'a, L, char, X> {
    converted(escape, CommonCause::InvalidCodePoint, |value| char::from_u32(value.try_into().ok()?))
}

/// ```text
/// code_point = opening digit(16)+ "}"
/// ```
pub(crate) fn code_point<'a, L: Language, X: Clone>(
    opening: &'static str,
) -> impl Form<'a, L, Digits<'a>, X> {
    let digits = Notation::plain(Radix::Hexadecimal).digits();
    preceded(symbol(opening), terminated(digits, symbol("}")))
}

fn converted<'a, L: Language, T, X: Clone>(
    mut escape: impl Form<'a, L, Digits<'a>, X>,
    out_of_range: CommonCause,
    convert: fn(u64) -> Option<T>,
) -> impl Form<'a, L, T, X> {
    move |input: Span<'a, X>| {
        let (rest, digits) = escape.parse(input.clone())?;
        match digits.to_u64().and_then(convert) {
            Some(value) => Ok((rest, value)),
            None => Diagnostic::between(out_of_range.clone(), &input, &rest).fail(),
        }
    }
}

/// The last alternative among a language's escapes: it turns any other backslash into a failure.
pub(crate) fn unknown<L: Language, T, X: Clone>(input: Span<'_, X>) -> Parsed<'_, L, T, X> {
    let (rest, escaped) = preceded(symbol("\\"), anychar).parse(input.clone())?;
    Diagnostic::between(CommonCause::UnknownEscape(escaped), &input, &rest).fail()
}
