//! Backslash escapes, and the value of text that holds them.

use alloc::borrow::Cow;
use alloc::vec::Vec;

use nom::bytes::complete::tag;
use nom::character::complete::{anychar, char, one_of};
use nom::combinator::iterator;
use nom::error::ParseError;
use nom::sequence::{delimited, preceded};
use nom::{IResult, Parser};

use super::digits::{Digits, counted_digits, digits};
use super::error::{FormError, commit, judge};
use crate::{CommonCause, Radix, Span};

/// A backslash and one of `letters`. Those of `0abtnvfr` mean what they do in C, `e` is ESC, and
/// any other stands for itself.
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::simple_escape(r#"nt"\"#).parse(Span::new(r"\t"));
/// assert_eq!(result.unwrap().1, '\t');
/// ```
pub fn simple_escape<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    letters: &'static str,
) -> impl Parser<Span<'a, X>, Output = char, Error = E> {
    preceded(char('\\'), one_of(letters)).map(|letter| match letter {
        '0' => '\0',
        'a' => '\x07',
        'b' => '\x08',
        't' => '\t',
        'n' => '\n',
        'v' => '\x0B',
        'f' => '\x0C',
        'r' => '\r',
        'e' => '\x1B',
        itself => itself,
    })
}

/// A Unicode scalar value.
///
/// ```text
/// unicode_escape = "\u{" digit(16)+ "}"
/// ```
///
/// ```
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::unicode_escape(Span::new(r"\u{e9}"));
/// assert_eq!(result.unwrap().1, 'é');
/// ```
pub fn unicode_escape<'a, X: Clone, E: FormError<'a, X>>(
    input: Span<'a, X>,
) -> IResult<Span<'a, X>, char, E> {
    let malformed = CommonCause::MalformedEscape(r"`\u{`, hexadecimal digits and `}`");
    let braced = delimited(char('{'), digits(Radix::Hexadecimal, ""), char('}'));
    judge(commit(tag(r"\u"), malformed, braced), code_point).parse(input)
}

/// The last alternative among a language's escapes: it makes any other backslash a failure.
///
/// ```
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, char> = form::unknown_escape(Span::new(r"\y"));
/// assert!(matches!(result, Err(nom::Err::Failure(fault)) if fault.code() == "unknown-escape"));
/// ```
pub fn unknown_escape<'a, X: Clone, E: FormError<'a, X>, T>(
    input: Span<'a, X>,
) -> IResult<Span<'a, X>, T, E> {
    judge(preceded(char('\\'), anychar), |found| Err(CommonCause::UnknownEscape(found)))
        .parse(input)
}

/// ```text
/// octal_escape = "\" digit(8){1,3}
/// ```
pub(crate) fn octal_escape<'a, X: Clone, E: FormError<'a, X>>(
    input: Span<'a, X>,
) -> IResult<Span<'a, X>, u8, E> {
    judge(preceded(char('\\'), counted_digits(Radix::Octal, 1, 3)), Digits::to_byte).parse(input)
}

pub(crate) fn code_point(digits: Digits<'_>) -> Result<char, CommonCause> {
    let scalar = digits.to_u64().and_then(|value| char::from_u32(value.try_into().ok()?));
    scalar.ok_or(CommonCause::InvalidCodePoint)
}

/// What a stretch of quoted text stands for.
#[derive(Clone, Copy)]
pub(crate) enum Fragment<'a> {
    Text(&'a str),
    Byte(u8),
    Char(char),
}

/// The bytes of a `body` that is made of `fragment`s.
pub(crate) fn decode<'a>(
    body: &'a str,
    fragment: impl Parser<Span<'a>, Output = Fragment<'a>>,
) -> Cow<'a, [u8]> {
    if !body.contains('\\') {
        return body.as_bytes().into();
    }
    let mut bytes = Vec::with_capacity(body.len());
    for fragment in iterator(Span::new(body), fragment) {
        match fragment {
            Fragment::Text(text) => bytes.extend(text.as_bytes()),
            Fragment::Byte(byte) => bytes.push(byte),
            Fragment::Char(character) => {
                bytes.extend(character.encode_utf8(&mut [0; 4]).as_bytes())
            }
        }
    }
    bytes.into()
}
