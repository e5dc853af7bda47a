//! Whether a string that spans lines has lost a quote.
//!
//! If it has, the quote that closes it was meant to open the next string, and the source is inside
//! out from there on. So the text is read twice: as it is written, and as if the string had ended
//! with its first line. Each reading gets penalties for what is odd about its quotes. Other faults
//! are no evidence, since a long string can hide any number of real ones.

use nom::Input as _;

use crate::CommonCause::{UnclosedCharacter, UnclosedString};
use crate::language::reader::Reader;
use crate::language::runs_on::{is_string, is_text, is_touched};
use crate::{Diagnostic, Findings, Language, Lexeme};

/// For a string that lacks a quote.
const LOST_QUOTE: usize = 3;
/// For a quote that has text on its outer side only, as the second in `"a,⏎say "b`.
const WRONG_SIDE: usize = 5;
/// For a comment with a quote that has no partner.
const ODD_COMMENT: usize = 2;
/// For the suspect itself, and again if its first line ends in punctuation, as code does.
const SPANNING: usize = 1;

/// Whether `lexeme` is a string that spans lines, and has something odd about its quotes.
pub(super) fn is_suspect<L: Language>(lexeme: &Lexeme<'_, L>, source: &str) -> bool {
    let is_odd_out = |&quote: &char| has_odd(quote, lexeme.rest.lines().next().unwrap_or_default());
    is_string(lexeme)
        && (opens_wrongly(lexeme, source)
            || closes_wrongly(lexeme)
            || L::MULTILINE_QUOTES.iter().any(is_odd_out))
}

/// Whether ending `suspect` with its first line explains the source better. `reader` has just read it.
pub(super) fn has_lost_quote<'a, L: Language>(
    suspect: &Lexeme<'a, L>,
    reader: &mut Reader<'a, L>,
    source: &'a str,
    follows_slip: bool,
    budget: &mut usize,
) -> bool {
    let quote = suspect.token.text.chars().next_back().filter(|_| is_suspect(suspect, source));
    let (Some(quote), Some(as_written), Some(mut ended_early)) =
        (quote, reader.copy(), reader.copy())
    else {
        return false;
    };
    let (closing_quote, mut judge) =
        (suspect.token.range().end - 1, Judge { source, quote, end: 0 });

    // The text as written counts up to the first line that ends outside a string.
    let is_code = |c: char| c.is_ascii_punctuation() && c != quote;
    let ends_like_code = suspect.first_line().ends_with(is_code);
    let mut written = SPANNING * (1 + usize::from(ends_like_code)) + judge.sides(suspect);
    for (lexeme, is_unclosed) in lexemes(as_written, source) {
        judge.end = lexeme.token.range().end;
        written += judge.penalty(&lexeme, is_unclosed);
        if lexeme.spans_lines() && !is_string(&lexeme) {
            break;
        }
    }
    judge.end = judge.end.max(closing_quote + 1);
    *budget = budget.saturating_sub(judge.end - suspect.token.range().start);

    let mut early = LOST_QUOTE;
    ended_early.skip_again(suspect, &unclosed_on_first_line(suspect, reader));
    for (lexeme, is_unclosed) in lexemes(ended_early, source) {
        let range = lexeme.token.range();
        *budget = budget.saturating_sub(range.len());
        if range.start >= judge.end || early >= written {
            break;
        }
        // To hide the closing quote explains nothing. Whoever has lost one quote may lose more.
        let hides = judge.is_odd_comment(&lexeme) || (is_unclosed && !follows_slip);
        if hides && range.contains(&closing_quote) {
            return false;
        }
        early += judge.penalty(&lexeme, is_unclosed);
    }
    early < written
}

struct Judge<'a> {
    source: &'a str,
    /// The suspect's quote.
    quote: char,
    /// Where the text ends on which the two readings are compared.
    end: usize,
}

impl Judge<'_> {
    fn penalty<L: Language>(&self, lexeme: &Lexeme<'_, L>, is_unclosed: bool) -> usize {
        if is_unclosed || (is_string(lexeme) && lexeme.token.range().end > self.end) {
            LOST_QUOTE
        } else if is_string(lexeme) {
            self.sides(lexeme)
        } else {
            ODD_COMMENT * usize::from(self.is_odd_comment(lexeme))
        }
    }

    fn sides<L: Language>(&self, string: &Lexeme<'_, L>) -> usize {
        let wrong = [opens_wrongly(string, self.source), closes_wrongly(string)];
        WRONG_SIDE * wrong.into_iter().filter(|&is_wrong| is_wrong).count()
    }

    fn is_odd_comment<L: Language>(&self, lexeme: &Lexeme<'_, L>) -> bool {
        lexeme.token.is_trivia() && has_odd(self.quote, lexeme.token.text)
    }
}

/// Each lexeme that `reader` has yet to read, and whether it is a literal that is never closed.
fn lexemes<'a, L: Language>(
    mut reader: Reader<'a, L>,
    source: &'a str,
) -> impl Iterator<Item = (Lexeme<'a, L>, bool)> {
    let mut findings = Findings::unwanted(source);
    core::iter::from_fn(move || {
        let lexeme = reader.read(&mut findings)?;
        Some((lexeme, findings.fault.take().is_some_and(|fault| is_never_closed(&fault))))
    })
}

pub(super) fn is_never_closed<L: Language>(fault: &Diagnostic<L>) -> bool {
    [UnclosedString, UnclosedCharacter].map(L::Cause::from).contains(fault.cause())
}

/// The error for a string that has lost a quote. The broken lexeme ends before the line ending.
pub(super) fn unclosed_on_first_line<'a, L: Language>(
    string: &Lexeme<'a, L>,
    reader: &mut Reader<'a, L>,
) -> Diagnostic<L> {
    let line = string.first_line();
    let fault = match reader.copy().map(|copy| copy.on(line).try_token()) {
        // The language knows whether this is a string or a character.
        Some(Err(nom::Err::Failure(fault))) if is_never_closed(&fault) => fault.placed_in(&line),
        _ => {
            let opening = line.split_inclusive(L::MULTILINE_QUOTES).next().unwrap_or_default();
            Diagnostic::new(UnclosedString, &line.take(opening.len()))
        }
    };
    fault.resume_at(line.location_offset() + line.len())
}

/// Whether `text` has an odd number of `quote`s without a backslash.
fn has_odd(quote: char, text: &str) -> bool {
    let (mut characters, mut is_odd) = (text.chars(), false);
    while let Some(character) = characters.next() {
        is_odd ^= character == quote;
        if character == '\\' {
            characters.next();
        }
    }
    is_odd
}

/// Whether text touches the opening quote from outside, and none from inside.
fn opens_wrongly<L: Language>(string: &Lexeme<'_, L>, source: &str) -> bool {
    let (before, text) = (&source[..string.token.range().start], string.token.text);
    before.ends_with(is_text)
        && text.starts_with(L::MULTILINE_QUOTES)
        && !text.trim_start_matches(L::MULTILINE_QUOTES).starts_with(is_text)
}

/// The same for the closing quote.
fn closes_wrongly<L: Language>(string: &Lexeme<'_, L>) -> bool {
    is_touched(string)
        && !string.token.text.trim_end_matches(L::MULTILINE_QUOTES).ends_with(is_text)
}
