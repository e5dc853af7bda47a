//! Which mistake a person probably made where the lexer has met a fault, and how far it reaches.

use nom::{Input as _, Parser};

use super::keyboard::{
    SINGLE_CURLY, is_foreign_letter, is_zero_width, lookalike, without_soft_hyphen,
};
use super::stray::stray;
use crate::CommonCause::UnclosedString;
use crate::form::rest_of_line;
use crate::language::lexeme::Input;
use crate::language::reader::Reader;
use crate::{Diagnostic, Findings, Language};

/// The fault to report in the place of `fault`, at which `reader` has stopped. It may cover more
/// text, so that one mistake gives one error.
#[cold]
pub(crate) fn explain<'a, L: Language>(
    reader: &mut Reader<'a, L>,
    source: &'a str,
    fault: Diagnostic<L>,
) -> Diagnostic<L> {
    let input = reader.input;
    let fault = match fault == Diagnostic::mismatch(&input) {
        true => why_no_token_starts(input),
        false => interrupting_character(reader, &fault).unwrap_or(fault),
    };
    let fault = without_soft_hyphen(with_mistyped_opening(fault, input, source), source);
    string_without_opening(reader, source, &fault).unwrap_or(fault)
}

fn why_no_token_starts<L: Language>(input: Input<'_, L>) -> Diagnostic<L> {
    let error = stray::<L, (), _>(input).err();
    error.map_or_else(|| Diagnostic::mismatch(&input), |it| Diagnostic::from_nom(it, &input))
}

/// `6.674e−11` seems to lack its exponent, and `Shop::Äpfel` its last part. In both, the one
/// mistake is the character after the broken lexeme, which is not ASCII.
fn interrupting_character<L: Language>(
    reader: &mut Reader<'_, L>,
    fault: &Diagnostic<L>,
) -> Option<Diagnostic<L>> {
    let (rest, text) = reader.input.take_split(fault.broken_length(&reader.input));
    let next = rest.chars().next()?;
    let lacks_sign = matches!(lookalike(next), Some(("+" | "-", _)))
        && text.trim_start_matches(['-', '.']).starts_with(|c: char| c.is_ascii_digit())
        && text.ends_with(['e', 'E', 'p', 'P']);
    // A lexeme that ends as it starts is a literal with both of its quotes.
    let is_unfinished = text.len() > 1
        && text.ends_with(|c: char| c.is_ascii_graphic() && !text.starts_with(c))
        && fault.range().end == rest.location_offset();
    let is_interrupted = lacks_sign || (is_foreign_letter(next) && is_unfinished);
    let after = is_interrupted.then(|| reader.copy_after(fault))??;
    after.try_token().is_err().then(|| why_no_token_starts(rest))
}

/// The fix of a character such as `＃` may open a comment, whose text is then no code.
fn with_mistyped_opening<L: Language>(
    fault: Diagnostic<L>,
    input: Input<'_, L>,
    source: &str,
) -> Diagnostic<L> {
    let before = source.get(..input.location_offset()).unwrap_or_default();
    let completes = |opening: &&str| completes_opening(opening, before, &input);
    if input.starts_with(|c| lookalike(c).is_some()) && L::LINE_COMMENTS.iter().any(completes) {
        let line = rest_of_line::<_, ()>.parse(input).map_or(0, |(_, line)| line.len());
        fault.resume_at(input.location_offset() + line)
    } else if !input.starts_with(|c: char| c.is_ascii()) && L::BLOCK_OPENINGS.iter().any(completes)
    {
        fault.withholding_later_fixes()
    } else {
        fault
    }
}

/// Whether the first character of `text`, once it is ASCII, spells `opening` with its neighbours.
fn completes_opening(opening: &str, before: &str, text: &str) -> bool {
    let as_meant = |c: char| match lookalike(c) {
        Some((ascii, _)) => ascii.chars().next(),
        None if SINGLE_CURLY.contains(c) => Some('\''),
        None => (!is_zero_width(c)).then_some(c),
    };
    opening.char_indices().map(|(at, _)| opening.split_at(at)).any(|(head, tail)| {
        // The limit keeps a long run of zero-width characters from being read again and again.
        let reach = 2 * opening.len();
        // A source starts as a line does.
        let left = before.chars().rev().chain(['\n']).take(reach).filter_map(as_meant);
        let right = text.chars().take(reach).filter_map(as_meant);
        left.take(head.chars().count()).eq(head.chars().rev())
            && right.take(tail.chars().count()).eq(tail.chars())
    })
}

/// If a string that must end with its line loses its opening quote, its text is read as code, and
/// its closing quote opens a string that is never closed. That is then the one fault, and it covers
/// the line from the `first` fault on.
fn string_without_opening<'a, L: Language>(
    reader: &mut Reader<'a, L>,
    source: &'a str,
    first: &Diagnostic<L>,
) -> Option<Diagnostic<L>> {
    let line = reader.input.location_line();
    let mut ahead = reader.limits.claim_line(line).then(|| reader.copy_after(first))??;
    let mut findings = Findings::unwanted(source);
    while ahead.input.location_line() == line {
        let lexeme = ahead.read(&mut findings)?;
        if let Some(fault) = findings.fault.take().filter(|it| *it.cause() == UnclosedString.into())
        {
            // Text right after the quote means that it does open a string.
            let text = lexeme.input.get(fault.range().end - lexeme.input.location_offset()..)?;
            let is_closing = !text.starts_with(char::is_alphanumeric);
            return (is_closing && lexeme.rest.starts_with(['\n', '\r'])).then_some(fault);
        }
    }
    None
}
