//! Quoted text. A broken literal still ends at its closing quote: a bad escape never makes the
//! lexer take the rest of a string for code.

use core::iter;

use nom::branch::alt;
use nom::bytes::complete::{is_not, tag, take_till1};
use nom::character::complete::{anychar, char, one_of};
use nom::combinator::{consumed, opt, peek, recognize};
use nom::multi::many0_count;
use nom::sequence::{delimited, terminated};
use nom::{Err, IResult, Input as _, Parser};

use super::error::{FormError, enclosed, within};
use crate::text::between;
use crate::{CommonCause, Diagnostic, Language, Span};

/// nom's `delimited(opening, body, quote)`, where the quote is the last character of `opening`.
///
/// If `body` stops short, the failure takes the whole literal with it, up to the first quote
/// without a backslash. If there is none, the literal is unclosed.
///
/// ```
/// # use nom::{Parser, branch::alt, character::complete::none_of, multi::many0};
/// # use tokenom::{Span, form, spvm::Parsed};
/// let unit = alt((none_of("\"\\"), form::simple_escape("n"), form::unknown_escape));
/// let mut string = form::quoted("\"", many0(unit).map(String::from_iter));
///
/// let result: Parsed<'_, _> = string.parse(Span::new(r#""a\n""#));
/// assert_eq!(result.unwrap().1, "a\n");
/// ```
pub fn quoted<'a, X: Clone, E: FormError<'a, X>, T>(
    opening: &'static str,
    body: impl Parser<Span<'a, X>, Output = T, Error = E>,
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    let mut literal = delimited(tag(opening), body, char(closing(opening)));
    move |input: Span<'a, X>| {
        literal.parse(input.clone()).or_else(|error| {
            let (_, whole) = recognize(quoted_body::<X, E>(opening)).parse(input)?;
            Err(within(&whole, error))
        })
    }
}

/// The text between the quotes, whether or not it is valid.
///
/// ```text
/// quoted_body = opening ([^quote "\"] | "\" any)* quote
/// ```
pub(crate) fn quoted_body<'a, X: Clone, E: FormError<'a, X>>(
    opening: &'static str,
) -> impl Parser<Span<'a, X>, Output = Span<'a, X>, Error = E> {
    let quote = closing(opening);
    let unclosed = match opening {
        "'" => CommonCause::UnclosedCharacter,
        _ => CommonCause::UnclosedString,
    };
    let text = take_till1(move |c| c == quote || c == '\\');
    let body = many0_count(alt((text, recognize((char('\\'), anychar)))));
    enclosed(opening, unclosed, terminated(recognize(body), char(quote)))
}

fn closing(opening: &str) -> char {
    opening.chars().next_back().unwrap_or('"')
}

/// Every fault of the [`quoted`] literal at `input`, whose parser stops at the first.
///
/// `fragment` reads one stretch of text or one escape. There are no faults if `input` starts with
/// no closed literal. This is made for [`Language::review`].
///
/// ```
/// # use tokenom::{Span, form, spvm};
/// let faults = form::quoted_faults("'", spvm::simple_escape, Span::new(r"'\n?\t?'"));
/// assert!(faults.map(|fault| fault.range()).eq([3..4, 6..7]));
/// ```
pub fn quoted_faults<'a, L: Language, X: Clone, T, F>(
    opening: &'static str,
    fragment: F,
    input: Span<'a, X>,
) -> impl Iterator<Item = Diagnostic<L>> + Clone + use<'a, L, X, T, F>
where
    F: Fn(Span<'a, X>) -> IResult<Span<'a, X>, T, Diagnostic<L>> + Clone,
{
    let body = quoted_body::<X, Diagnostic<L>>(opening).parse(input.clone());
    fragments(body.map_or(input.take(0), |(_, body)| body), fragment).filter_map(Result::err)
}

/// Runs `fragment` over the whole of `body`, stepping over whatever it refuses.
pub(crate) fn fragments<'a, L: Language, X: Clone, T>(
    mut body: Span<'a, X>,
    fragment: impl Fn(Span<'a, X>) -> IResult<Span<'a, X>, T, Diagnostic<L>> + Clone,
) -> impl Iterator<Item = Result<T, Diagnostic<L>>> + Clone {
    iter::from_fn(move || {
        let fault = match fragment(body.clone()) {
            _ if body.is_empty() => return None,
            Ok((rest, value)) if rest.len() < body.len() => {
                body = rest;
                return Some(Ok(value));
            }
            Ok(_) => Diagnostic::mismatch(&body),
            Err(error) => Diagnostic::from_nom(error, &body),
        };
        body = body.take_from(fault.broken_length(&body));
        Some(Err(fault))
    })
}

/// A literal of exactly one `unit`.
///
/// ```text
/// character = "'" unit "'"
/// ```
///
/// ```
/// # use nom::{Parser, character::complete::anychar};
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::character(anychar).parse(Span::new("'ab'"));
/// assert!(matches!(result, Err(nom::Err::Failure(fault)) if fault.code() == "long-character"));
/// ```
pub fn character<'a, X: Clone, E: FormError<'a, X>, T>(
    mut unit: impl Parser<Span<'a, X>, Output = T, Error = E>,
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    move |input| {
        let (rest, (whole, body)) = consumed(character_body).parse(input)?;
        let cause = match unit.parse(body.clone()) {
            _ if body.is_empty() => CommonCause::EmptyCharacter,
            Ok((left, value)) if left.is_empty() => return Ok((rest, value)),
            Ok(_) => CommonCause::LongCharacter,
            Err(error) => return Err(within(&whole, error)),
        };
        Err(Err::Failure(E::from_cause(cause.into(), whole)))
    }
}

/// An unclosed one ends with its line, so that a stray apostrophe spoils no more than that.
fn character_body<'a, X: Clone, E: FormError<'a, X>>(
    input: Span<'a, X>,
) -> IResult<Span<'a, X>, Span<'a, X>, E> {
    let newline = terminated(tag("\n"), peek(char('\'')));
    let escape = recognize((char('\\'), opt(one_of("'\\"))));
    let body = alt((newline, recognize(many0_count(alt((is_not("'\\\n"), escape))))));
    match (tag("'"), body, opt(char('\''))).parse(input.clone())? {
        (rest, (_, body, Some(_))) => Ok((rest, body)),
        (rest, (opening, _, None)) => {
            let unclosed = E::from_cause(CommonCause::UnclosedCharacter.into(), opening);
            Err(within(&between(&input, &rest), Err::Failure(unclosed)))
        }
    }
}
