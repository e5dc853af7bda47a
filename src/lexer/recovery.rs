//! What to blame where `token` has refused, and where to go on.

use nom::Input as _;

use super::lexeme::{Input, Lexeme};
use crate::CommonCause::{UnclosedString, UnexpectedCharacter};
use crate::diagnostic::keyboard::lookalike;
use crate::form::stray::is_foreign_letter;
use crate::form::{is_word_character, stray};
use crate::text::{has_advanced, up_to};
use crate::{Diagnostic, Language};

/// The lexeme and the fault where `token` has given `error`, or has not advanced.
#[cold]
pub(super) fn broken<'a, L: Language>(
    input: Input<'a, L>,
    error: Option<nom::Err<Diagnostic<L>>>,
) -> (Lexeme<'a, L>, Diagnostic<L>) {
    let start = input.location_offset();
    let fault = match error {
        Some(nom::Err::Failure(fault)) => Some(fault),
        // A form that got further before it declined says nothing about the text there.
        Some(nom::Err::Error(fault)) => Some(fault).filter(|fault| fault.range().start == start),
        _ => None,
    };
    let fault = match fault.filter(|fault| *fault != Diagnostic::mismatch(&input)) {
        Some(fault) => sparing_next_token(input, fault.placed_in(&input)),
        None => explained(input),
    };
    let fault = about_names(input, cut_short(input, &fault).unwrap_or(fault)).fatal();
    let skipped = input.take_from(fault.broken_length(&input));
    let (rest, kind) = Some(L::recover(input, skipped, &fault))
        .filter(|(rest, _)| has_advanced(&input, rest))
        .unwrap_or((skipped, L::ERROR));
    (Lexeme { is_broken: true, ..Lexeme::new(input, rest, kind) }, fault)
}

/// Says why no token starts here.
fn explained<L: Language>(input: Input<'_, L>) -> Diagnostic<L> {
    let error = stray::<L, (), _>(input).err();
    error.map_or_else(|| Diagnostic::mismatch(&input), |it| Diagnostic::from_nom(it, &input))
}

/// nom's `cut` blames the character at which a form got stuck. If a token starts there, it stays.
fn sparing_next_token<L: Language>(input: Input<'_, L>, fault: Diagnostic<L>) -> Diagnostic<L> {
    let blamed = up_to(&input, fault.range().end).and_then(|text| text.char_indices().next_back());
    let Some((at @ 1.., last)) = blamed else { return fault };
    let cause = UnexpectedCharacter(last).into();
    let is_stuck = *fault.cause() == cause && fault.place.resume == fault.range().end;
    let starts_token = || match L::token(input.take_from(at)) {
        Err(nom::Err::Failure(own)) => *own.cause() != cause,
        result => result.is_ok(),
    };
    if is_stuck && starts_token() { fault.resume_at(input.location_offset() + at) } else { fault }
}

/// `6.674e−11` seems to lack its exponent, and `Shop::Äpfel` its last part. But the one fault is
/// the character that is not ASCII.
fn cut_short<L: Language>(input: Input<'_, L>, fault: &Diagnostic<L>) -> Option<Diagnostic<L>> {
    let (rest, text) = input.take_split(fault.broken_length(&input));
    let next = rest.chars().next()?;
    let lacks_sign = matches!(lookalike(next), Some(("+" | "-", _)))
        && text.trim_start_matches(['-', '.']).starts_with(|c: char| c.is_ascii_digit())
        && text.ends_with(['e', 'E', 'p', 'P']);
    let lacks_letter = is_foreign_letter(next)
        && text.ends_with(|c| is_word_character(c) || matches!(c, ':' | '{'));
    ((lacks_sign || lacks_letter) && L::token(rest).is_err()).then(|| explained(rest))
}

/// Says so if a letter is refused because the language has only ASCII names.
fn about_names<L: Language>(input: Input<'_, L>, fault: Diagnostic<L>) -> Diagnostic<L> {
    let text = input.get(fault.range().start - input.location_offset()..);
    let letter = text.and_then(|text| text.chars().next()).filter(|&c| is_foreign_letter(c));
    match letter.map(|letter| UnexpectedCharacter(letter).into()) {
        Some(cause) if *fault.cause() == cause && L::token("é".into()).is_err() => {
            fault.with_hint("names are made of ASCII letters, digits and `_`")
        }
        _ => fault,
    }
}

/// Where strings end with their line, a lost quote makes code of some text on that line. If the
/// line ends with an unclosed string that does not look like the start of one, that is the one
/// fault, and it takes all from the `first` broken lexeme on.
pub(super) fn lost_opening<'a, L: Language>(
    first: &Lexeme<'a, L>,
) -> Option<(Lexeme<'a, L>, Diagnostic<L>)> {
    let line = Lexeme::<L>::all(first.rest).take_while(|(it, _)| it.token.line == first.token.line);
    let (last, fault) = line
        .filter_map(|(lexeme, fault)| Some((lexeme, fault?)))
        .find(|(_, fault)| *fault.cause() == UnclosedString.into())?;
    let has_text = last.input[fault.range().end - last.input.location_offset()..]
        .starts_with(char::is_alphanumeric);
    (last.rest.starts_with(['\n', '\r']) && !has_text).then(|| {
        (Lexeme { is_broken: true, ..Lexeme::new(first.input, last.rest, L::ERROR) }, fault)
    })
}
