//! Finding the string at which a quote was lost.
//!
//! Strings may span lines, so one lost quote turns the rest of a source inside out, and the first
//! error comes many lines later. A string that spans lines gives the source a second reading: the
//! string was meant to end on its first line, and the next line is code. Both readings go on side
//! by side and collect penalties for what is odd in them. The string is blamed if the usual
//! reading meets an error and is the odder one.

use core::ops::Range;

use nom::Input as _;

use super::lexeme::{Input, Lexeme};
use crate::Language;
use crate::text::text_before;

/// The penalty for a reading's first error, and for the lost quote itself. Later errors are free,
/// or else one long string that hides them all would win.
const ERROR: i64 = 3;
/// For a word that touches a quote from outside, as text does that should be inside.
const TOUCHING_WORD: i64 = 2;
/// For a string that spans lines, and again if its first line ends as a statement does.
const SPANNING: i64 = 1;
/// A lead that settles it. A second lost quote further on would turn the tables again.
const CLEAR_LEAD: i64 = 8;
/// How many times second readings may go over the source, which keeps the search linear.
const MOST_PASSES: usize = 8;

/// The first string to blame. It gives up on those that start after `until`.
pub(super) fn find<'a, L: Language>(
    lexemes: impl Iterator<Item = (Lexeme<'a, L>, bool)>,
    until: usize,
) -> Option<Range<usize>> {
    let (mut suspect, mut bytes_reread) = (None::<Suspect<'a, L>>, 0);
    for (lexeme, has_error) in lexemes {
        let start = lexeme.token.range().start;
        if let Some(current) = &mut suspect {
            bytes_reread += current.catch_up(start);
            let readings_meet = current.other.location_offset() == start;
            if current.is_guilty(if readings_meet { 1 } else { CLEAR_LEAD }) {
                break;
            }
            // With no lead to make up for its lost quote, it gives way to a later suspect.
            if readings_meet || (current.lead <= -ERROR && spans_lines(&lexeme)) {
                suspect = None;
            }
        }
        if suspect.is_none() {
            if start > until || bytes_reread / MOST_PASSES > start + lexeme.input.len() {
                return None;
            }
            suspect = Suspect::of(&lexeme);
        }
        if let Some(current) = &mut suspect {
            current.lead += current.usual_reading.penalty(&lexeme, has_error);
        }
        if let Some(current) = suspect.as_mut().filter(|_| lexeme.rest.is_empty()) {
            current.catch_up(usize::MAX);
        }
    }
    suspect.filter(|suspect| suspect.is_guilty(1)).map(|suspect| suspect.string)
}

struct Suspect<'a, L: Language> {
    string: Range<usize>,
    /// Where the second reading stands.
    other: Input<'a, L>,
    /// By how much the usual reading is the odder one.
    lead: i64,
    usual_reading: Reading,
    other_reading: Reading,
}

impl<'a, L: Language> Suspect<'a, L> {
    fn of(lexeme: &Lexeme<'a, L>) -> Option<Self> {
        let newline = spans_lines(lexeme).then(|| lexeme.token.text.find('\n'))??;
        let other = lexeme.input.take_from(newline + 1);
        Some(Self {
            string: lexeme.token.range(),
            other,
            lead: -ERROR,
            usual_reading: Reading::default(),
            other_reading: Reading::default(),
        })
    }

    /// Takes the second reading up to `offset`. Returns how many bytes that were.
    fn catch_up(&mut self, offset: usize) -> usize {
        let before = self.other.len();
        while self.other.location_offset() < offset && !self.other.is_empty() {
            let (lexeme, fault) = Lexeme::read(self.other);
            let has_error = fault.is_some_and(|fault| !fault.is_about_line_endings());
            self.lead -= self.other_reading.penalty::<L>(&lexeme, has_error);
            self.other = lexeme.rest;
        }
        before - self.other.len()
    }

    fn is_guilty(&self, lead: i64) -> bool {
        self.usual_reading.has_error && self.lead >= lead
    }
}

#[derive(Default)]
struct Reading {
    has_error: bool,
}

impl Reading {
    fn penalty<L: Language>(&mut self, lexeme: &Lexeme<'_, L>, has_error: bool) -> i64 {
        let is_first_error = has_error && !self.has_error;
        self.has_error |= has_error;
        let text = lexeme.token.text;
        let is_word = |c: char| c.is_alphanumeric() || matches!(c, '_' | '$' | '\\');
        let opens = text.starts_with(L::MULTILINE_QUOTES);
        let ends_statement = || text.lines().next().is_some_and(|line| line.ends_with(';'));
        let oddities = [
            (ERROR, is_first_error),
            (TOUCHING_WORD, opens && text_before(&lexeme.input).ends_with(is_word)),
            (TOUCHING_WORD, is_closed_string(lexeme) && lexeme.rest.starts_with(is_word)),
            (SPANNING, spans_lines(lexeme)),
            (SPANNING, spans_lines(lexeme) && ends_statement()),
        ];
        oddities.iter().filter(|(_, applies)| *applies).map(|(penalty, _)| penalty).sum()
    }
}

/// A broken lexeme that takes the rest of the source is unclosed, whatever it ends with.
fn is_closed_string<L: Language>(lexeme: &Lexeme<'_, L>) -> bool {
    let is_unclosed = lexeme.is_broken && lexeme.rest.is_empty();
    lexeme.token.text.ends_with(L::MULTILINE_QUOTES) && !lexeme.token.is_trivia() && !is_unclosed
}

fn spans_lines<L: Language>(lexeme: &Lexeme<'_, L>) -> bool {
    lexeme.rest.location_line() > lexeme.token.line && is_closed_string(lexeme)
}
