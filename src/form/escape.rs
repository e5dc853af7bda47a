//! Backslash escapes.

use nom::branch::alt;
use nom::bytes::complete::tag;
use nom::character::complete::{anychar, char};
use nom::error::ParseError;
use nom::sequence::{delimited, preceded};
use nom::{IResult, Parser};

use super::digits::{Digits, counted_digits, digits};
use super::error::{FormError, commit, judge};
use super::leaf::{after, decline, is_in, skip};
use crate::interop::closure::inlined;
use crate::{CommonCause, Radix, Span};

/// A backslash and one of `letters`. Those of `0abtnvfr` mean what they do in C, `e` is ESC, and
/// any other stands for itself. It leaves `\012` to [`octal_escape`].
///
/// ```text
/// simple_escape(letters) = "\" (?! "0" digit) letters
/// ```
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::simple_escape(r#"nt"\"#).parse(Span::new(r"\t"));
/// assert_eq!(result.unwrap().1, '\t');
/// ```
#[inline(always)]
pub fn simple_escape<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    letters: &'static str,
) -> impl Parser<Span<'a, X>, Output = char, Error = E> {
    let letter = inlined(
        #[inline(always)]
        move |input: Span<'a, X>| {
            let Some(at) = after("\\", &input) else { return Err(decline(input)) };
            let is_octal = is_in(letters, '0') && matches!(at.as_bytes(), [b'0', b'0'..=b'9', ..]);
            match at.chars().next().filter(|&letter| is_in(letters, letter) && !is_octal) {
                Some(letter) => {
                    Ok((skip(&at, (letter.len_utf8(), (letter == '\n').into())), letter))
                }
                None => Err(decline(at)),
            }
        },
    );
    letter.map(|letter| match letter {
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
/// unicode_escape = "\u" ~ "{" digit(16)+ "}"   ; a scalar value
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
    judge(commit(tag(r"\u"), malformed, braced), Digits::to_char).parse(input)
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

/// A byte in octal, up to `\377`.
///
/// ```text
/// octal_escape = "\" digit(8){1,3}   ; up to 377
/// ```
///
/// ```
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::octal_escape(Span::new(r"\101"));
/// assert_eq!(result.unwrap().1, b'A');
/// ```
pub fn octal_escape<'a, X: Clone, E: FormError<'a, X>>(
    input: Span<'a, X>,
) -> IResult<Span<'a, X>, u8, E> {
    judge(preceded(char('\\'), counted_digits(Radix::Octal, 1, 3)), Digits::to_byte).parse(input)
}

/// A byte in hexadecimal.
///
/// ```text
/// hex_escape = "\x" ~ digit(16){2}
/// ```
///
/// ```
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::hex_escape(Span::new(r"\xFF0"));
/// assert_eq!(result.unwrap().1, 255);
/// ```
pub fn hex_escape<'a, X: Clone, E: FormError<'a, X>>(
    input: Span<'a, X>,
) -> IResult<Span<'a, X>, u8, E> {
    let malformed = CommonCause::MalformedEscape(r"`\x` and two hexadecimal digits");
    let escape = commit(tag(r"\x"), malformed, counted_digits(Radix::Hexadecimal, 2, 2));
    judge(escape, Digits::to_byte).parse(input)
}

/// A character as JSON escapes it: one UTF-16 code unit, or a surrogate pair. It fails on a lone
/// surrogate; a language that allows those can use [`counted_digits`].
///
/// ```text
/// utf16_escape = unit_pair | single_unit
/// unit_pair    = "\u" digit(16){4} "\u" digit(16){4}   ; a high surrogate, then a low one
/// single_unit = "\u" ~ digit(16){4}   ; a scalar value
/// ```
///
/// ```
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::utf16_escape(Span::new(r"\uD83E\uDD80"));
/// assert_eq!(result.unwrap().1, '🦀');
/// ```
pub fn utf16_escape<'a, X: Clone, E: FormError<'a, X>>(
    input: Span<'a, X>,
) -> IResult<Span<'a, X>, char, E> {
    let four = || counted_digits(Radix::Hexadecimal, 4, 4);
    let unit = || preceded(tag(r"\u"), four()).map_opt(|it| u16::try_from(it.to_u64()?).ok());
    let pair = (unit(), unit()).map_opt(|(high, low)| {
        char::decode_utf16([high, low]).next()?.ok().filter(|it| it.len_utf16() == 2)
    });
    let malformed = CommonCause::MalformedEscape(r"`\u` and four hexadecimal digits");
    alt((pair, judge(commit(tag(r"\u"), malformed, four()), Digits::to_char))).parse(input)
}
