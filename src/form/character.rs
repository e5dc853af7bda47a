//! Character literals.

use nom::{Err, IResult, Input as _, Parser};

use super::error::{FormError, within};
use super::leaf::{after, decline, skip};
use crate::interop::closure::inlined;
use crate::text::between;
use crate::{CommonCause, Span};

/// A literal of exactly one `unit`.
///
/// ```text
/// character(unit) = "'" ~ (?! "'") unit "'"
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
    inlined(move |input: Span<'a, X>| {
        let (rest, body) = character_body(input.clone())?;
        let whole = between(&input, &rest);
        let cause = match unit.parse_complete(body.clone()) {
            _ if body.is_empty() => CommonCause::EmptyCharacter,
            Ok((left, value)) if left.is_empty() => return Ok((rest, value)),
            Ok(_) => CommonCause::LongCharacter,
            Err(error) => return Err(within(&whole, error)),
        };
        Err(Err::Failure(E::from_cause(cause.into(), whole)))
    })
}

/// The text between the quotes. An unclosed literal ends with its line, so that a stray apostrophe
/// spoils only that line.
#[inline]
fn character_body<'a, X: Clone, E: FormError<'a, X>>(
    input: Span<'a, X>,
) -> IResult<Span<'a, X>, Span<'a, X>, E> {
    let Some(inside) = after("'", &input) else { return Err(decline(input)) };
    let (text, mut length) = (inside.as_bytes(), 0);
    let newlines = u32::from(text.starts_with(b"\n'"));
    loop {
        length += match text[length..] {
            [b'\\', b'\'' | b'\\', ..] => 2,
            [b'\n', ..] if newlines == 0 => break,
            [] | [b'\'', ..] => break,
            _ => 1,
        };
    }
    let end = skip(&inside, (length, newlines));
    after("'", &end).map(|rest| (rest, inside.take(length))).ok_or_else(|| {
        let unclosed = E::from_cause(CommonCause::UnclosedCharacter.into(), input.take(1));
        within(&between(&input, &end), Err::Failure(unclosed))
    })
}
