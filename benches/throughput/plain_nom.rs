//! Four of SPVM's forms in plain nom, as a user would write them: valid text only, and no messages.

use nom::branch::alt;
use nom::bytes::complete::{tag, take_while1};
use nom::character::complete::{char, one_of, satisfy};
use nom::combinator::{not, opt, recognize, verify};
use nom::multi::many0_count;
use nom::sequence::{preceded, terminated};
use nom::{IResult, Parser};
use tokenom::Span;

fn is_word_character(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

fn digits(radix: u32) -> impl Fn(Span<'_>) -> IResult<Span<'_>, (u32, Span<'_>)> {
    move |input| {
        take_while1(|c: char| c == '_' || c.is_digit(radix)).map(|text| (radix, text)).parse(input)
    }
}

pub fn integer(input: Span<'_>) -> IResult<Span<'_>, i64> {
    let after_zero =
        alt((preceded(one_of("xX"), digits(16)), preceded(one_of("bB"), digits(2)), digits(8)));
    let magnitude = alt((preceded(char('0'), after_zero), digits(10)));
    terminated((opt(char('-')), magnitude, opt(one_of("lL"))), not(satisfy(is_word_character)))
        .map_opt(|(minus, (radix, text), long)| {
            let mut bits = 0_u64;
            for digit in text.chars().filter_map(|c| c.to_digit(radix)) {
                bits = bits.checked_mul(radix.into())?.checked_add(digit.into())?;
            }
            let value = (if minus.is_some() { bits.wrapping_neg() } else { bits }).cast_signed();
            let fits = long.is_some() || u32::try_from(bits).is_ok();
            fits.then_some(if long.is_some() { value } else { (value as i32).into() })
        })
        .parse(input)
}

/// Only a decimal one, without separators.
pub fn float(input: Span<'_>) -> IResult<Span<'_>, f64> {
    let fraction = (char('.'), digits(10));
    let exponent = (one_of("eE"), opt(one_of("+-")), digits(10));
    let text = recognize((opt(char('-')), digits(10), opt(fraction), opt(exponent)));
    terminated((text, opt(one_of("fFdD"))), not(satisfy(is_word_character)))
        .map_res(|(text, suffix): (Span<'_>, _)| match suffix {
            Some('f' | 'F') => text.parse::<f32>().map(f64::from),
            _ => text.parse(),
        })
        .parse(input)
}

pub fn symbol_name(input: Span<'_>) -> IResult<Span<'_>, &str> {
    let word = || take_while1(is_word_character);
    let name = recognize((word(), many0_count((tag("::"), word())))).map(Span::into_fragment);
    verify(name, |name: &str| {
        !name.starts_with(|c: char| c.is_ascii_digit()) && !name.contains("__")
    })
    .parse(input)
}

/// Only `$name`.
pub fn variable(input: Span<'_>) -> IResult<Span<'_>, &str> {
    preceded(char('$'), symbol_name).parse(input)
}
