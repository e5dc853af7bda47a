//! The characters that SPVM forbids everywhere, even in comments and strings.

use nom::combinator::{consumed, opt};
use nom::{Input as _, Parser};

use crate::form::{objections, run, within};
use crate::spvm::{Cause, Diagnostic, Parsed};
use crate::{CommonCause, Span};

/// All of the input, if it holds no control character but HT, LF and FF.
///
/// Non-ASCII text passes here; it is an error only where no form takes it.
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert!(spvm::source_text(Span::new("# café\n")).is_ok());
/// assert!(spvm::source_text(Span::new("# café\r\n")).is_err());
/// ```
pub fn source_text<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let (rest, text) = opt(run(|c| why_forbidden(c).is_none())).parse(input)?;
    match objections(rest.clone(), why_forbidden).next() {
        None => Ok((rest, text.unwrap_or_default())),
        Some(forbidden) => Err(nom::Err::Failure(forbidden)),
    }
}

/// The cause to report if SPVM forbids `character` everywhere.
#[inline]
pub(in crate::spvm) fn why_forbidden(character: char) -> Option<Cause> {
    match character {
        '\t' | '\n' | '\x0C' => None,
        '\r' => Some(Cause::CarriageReturn),
        _ => character.is_ascii_control().then(|| CommonCause::ControlCharacter(character).into()),
    }
}

/// Runs `form`, and requires what it read to be [`source_text`].
pub(super) fn checked<'a, T, X: Clone>(
    form: impl Parser<Span<'a, X>, Output = T, Error = Diagnostic>,
    input: Span<'a, X>,
) -> Parsed<'a, T, X> {
    let (rest, (text, value)) = consumed(form)
        .parse(input.clone())
        .map_err(|error| error.map(|fault| blame_line_endings(fault, &input)))?;
    source_text(text.clone()).map_err(|error| within(&text, error))?;
    Ok((rest, value))
}

/// Where lines end in a lone CR, a directive or a here document runs on into the lines after it.
/// The cause to name is then the CR.
fn blame_line_endings<X: Clone>(fault: Diagnostic, input: &Span<'_, X>) -> Diagnostic {
    let lexeme = input.take(fault.broken_length(input));
    let mut returns = objections(lexeme, |c| (c == '\r').then_some(Cause::CarriageReturn));
    match returns.find(|cr: &Diagnostic| fault.range().contains(&cr.range().start)) {
        Some(cr) => cr.resume_at(fault.place.resume),
        None => fault,
    }
}
