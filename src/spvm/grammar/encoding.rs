//! The characters that SPVM forbids everywhere, even in comments and strings.

use nom::combinator::opt;
use nom::{Input as _, Parser};

use crate::form::{objections, run, within};
use crate::spvm::{Cause, Diagnostic, Parsed};
use crate::text::between;
use crate::{CommonCause, Span};

/// All of the input, if it holds no control character but HT, LF and FF.
///
/// Non-ASCII text passes here; it is an error only where no form takes it.
///
/// ```text
/// source_text = [HT LF FF SP-~ U+0080-U+10FFFF]* END
/// ```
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
pub(in crate::spvm) fn why_forbidden(character: char) -> Option<Cause> {
    match character {
        '\t' | '\n' | '\x0C' => None,
        '\r' => Some(Cause::CarriageReturn),
        _ => character.is_ascii_control().then(|| CommonCause::ControlCharacter(character).into()),
    }
}

/// Fails unless all the text from `input` to `rest` is [`source_text`]. The lexer then skips it all.
///
/// This function and the next take spans by value. A reference would make the caller copy its span
/// through memory for every token.
#[cold]
pub(super) fn check_characters<X: Clone>(
    input: Span<'_, X>,
    rest: Span<'_, X>,
) -> Result<(), nom::Err<Diagnostic>> {
    let lexeme = between(&input, &rest);
    source_text(lexeme.clone()).map(drop).map_err(|error| within(&lexeme, error))
}

/// Where lines end in a lone CR, a directive or a here document runs on into the lines after it.
/// The cause to name is then the CR.
#[cold]
pub(super) fn blame_line_endings<X: Clone>(
    error: nom::Err<Diagnostic>,
    input: Span<'_, X>,
) -> nom::Err<Diagnostic> {
    error.map(|fault| {
        let lexeme = input.take(fault.broken_length(&input));
        let mut returns = objections(lexeme, |c| (c == '\r').then_some(Cause::CarriageReturn));
        match returns.find(|cr: &Diagnostic| fault.range().contains(&cr.range().start)) {
            Some(cr) => cr.resume_at(fault.place.resume),
            None => fault,
        }
    })
}
