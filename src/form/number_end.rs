//! Broken numbers. The fault covers any letters and digits that touch the number, so that `0x.8p1`
//! is one fault.

use nom::branch::alt;
use nom::bytes::complete::take_while;
use nom::character::complete::{char, digit1};
use nom::combinator::recognize;
use nom::multi::many0_count;
use nom::{IResult, Parser};

use super::digits::{Digits, digits};
use super::error::{FormError, judge};
use super::leaf::is_in;
use super::word::is_word_character;
use crate::interop::closure::{combinator, inlined};
use crate::text::between;
use crate::{CommonCause, Radix, Span};

/// [`digits`] after a prefix such as `0x`, where their absence is a failure.
///
/// ```text
/// required_digits(radix, separator) = ~ digits(radix, separator)
/// ```
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Radix, Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::required_digits(Radix::Octal, "").parse(Span::new(";"));
/// assert!(matches!(result, Err(nom::Err::Failure(fault)) if fault.code() == "missing-digits"));
/// ```
#[inline(always)]
pub fn required_digits<'a, X: Clone, E: FormError<'a, X>>(
    radix: Radix,
    separators: &'static str,
) -> impl Parser<Span<'a, X>, Output = Digits<'a>, Error = E> {
    let cause = move |text| invalid_digit(radix, text).unwrap_or(CommonCause::MissingDigits(radix));
    alt((digits(radix, separators), judge(glued_text, move |text| Err(cause(text)))))
}

/// The end of a number in `radix`. It fails if a word character follows, as in `08` or `12ab`.
///
/// ```text
/// number_end = ~ (?! word_character)
/// ```
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Radix, Span, form, spvm::Parsed};
/// let mut octal = (form::digits(Radix::Octal, ""), form::number_end(Radix::Octal));
/// let result: Parsed<'_, _> = octal.parse(Span::new("178"));
/// assert!(matches!(result, Err(nom::Err::Failure(fault)) if fault.code() == "invalid-digit"));
/// ```
#[inline(always)]
pub fn number_end<'a, X: Clone, E: FormError<'a, X>>(
    radix: Radix,
) -> impl Parser<Span<'a, X>, Output = (), Error = E> {
    let cause = move |text| {
        let cause = invalid_digit(radix, text).or_else(|| bare_exponent(radix, text));
        cause.unwrap_or(CommonCause::TextAfterNumber)
    };
    let fault = move |input| judge(glued_text, move |text| Err(cause(text))).parse(input);
    inlined(
        #[inline(always)]
        move |input: Span<'a, X>| {
            if input.starts_with(is_word_character) { fault(input) } else { Ok((input, ())) }
        },
    )
}

/// Makes `number` fail unless each of its `separators` stands between two digits.
///
/// The fault covers the number and its [`glued_text`], so `1__0`, `1_` and `1_.5` are one error each.
///
/// ```text
/// strict_separators(number) = number   ; with each separator between two digits
/// ```
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Radix::Decimal, Span, form, spvm::Parsed};
/// let mut number = form::strict_separators(Decimal, "_", form::real(Decimal, "_"));
/// assert_eq!(number.parse(Span::new("1_000.5")).unwrap().1.to_f64(), 1000.5);
///
/// let result: Parsed<'_, _> = number.parse(Span::new("1_.5"));
/// assert!(matches!(result, Err(nom::Err::Failure(fault)) if fault.code() == "misplaced-separator"));
/// ```
pub fn strict_separators<'a, X: Clone, E: FormError<'a, X>, T>(
    radix: Radix,
    separators: &'static str,
    mut number: impl Parser<Span<'a, X>, Output = T, Error = E>,
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    // An exponent is decimal in any radix.
    let is_digit = move |c: char| c.is_ascii_digit() || radix.digit(c).is_some();
    combinator(move |input: Span<'a, X>, ending| {
        let (rest, value) = ending.parse(&mut number, input.clone())?;
        let text = &input[..input.len() - rest.len()];
        let is_misplaced = |&(at, c): &(usize, char)| {
            let (before, after) = (&text[..at], &text[at + c.len_utf8()..]);
            is_in(separators, c) && !(before.ends_with(is_digit) && after.starts_with(is_digit))
        };
        let Some((_, separator)) = text.char_indices().find(is_misplaced) else {
            return Ok((rest, value));
        };
        let cause = CommonCause::MisplacedSeparator(separator);
        let (end, _) = glued_text(rest)?;
        Err(nom::Err::Failure(E::from_cause(cause.into(), between(&input, &end))))
    })
}

/// The letters, digits and fractions that touch the end of a number. There may be none.
///
/// ```text
/// glued_text = word_character* ("." digit word_character*)*
/// ```
///
/// ```
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::glued_text(Span::new("px.5.len"));
/// assert_eq!(result.unwrap().1, "px.5");
/// ```
pub fn glued_text<'a, X: Clone, E: FormError<'a, X>>(
    input: Span<'a, X>,
) -> IResult<Span<'a, X>, &'a str, E> {
    let word = || take_while(is_word_character);
    recognize((word(), many0_count((char('.'), digit1, word()))))
        .map(Span::into_fragment)
        .parse(input)
}

fn invalid_digit(radix: Radix, glued: &str) -> Option<CommonCause> {
    let digit = glued.chars().next().filter(char::is_ascii_digit)?;
    radix.digit(digit).is_none().then_some(CommonCause::InvalidDigit(digit, radix))
}

fn bare_exponent(radix: Radix, glued: &str) -> Option<CommonCause> {
    let after = glued.strip_prefix(|c| radix.exponent_letters().contains(c))?;
    let is_bare = !after.trim_start_matches('_').starts_with(is_word_character);
    is_bare.then_some(CommonCause::MissingExponent)
}
