//! Finding the string at which a quote was lost.
//!
//! Strings may span lines, so one lost quote turns the rest of a source inside out, and the first
//! error comes many lines later. Each string that spans lines is therefore a suspect, and the source
//! after it is read twice: as usual, and as if the string had ended with its first line. Each
//! reading collects penalties for what is odd in it. The suspect is blamed if the usual reading
//! meets an error and has more penalties than the other.

use core::iter;
use core::ops::Range;

use nom::Input as _;

use crate::CommonCause::UnclosedString;
use crate::language::findings::Findings;
use crate::language::lexeme::Lexeme;
use crate::language::reader::Reader;
use crate::{Diagnostic, Language, Severity};

/// The penalty for a reading's first error, and for the lost quote itself. Later errors are free,
/// or else one long string that hides them all would win.
const ERROR: i64 = 3;
/// For a word that touches a quote from outside, as text does that should be inside.
const TOUCHING_WORD: i64 = 2;
/// For a string that spans lines, and again if its first line ends in punctuation, as code does.
const SPANNING: i64 = 1;
/// The lead at which the suspect is blamed at once, before a second lost quote can undo it.
const CLEAR_LEAD: i64 = 8;
/// How many times second readings may go over the source, which keeps the search linear.
const MOST_PASSES: usize = 8;

/// The first string that `reader` has yet to read, and that is to blame. It gives up on the strings
/// that start after `until`. Unless `findings` are wanted, only broken lexemes count as errors.
pub(super) fn find<'a, L: Language>(
    reader: &mut Reader<'a, L>,
    mut findings: Findings<'a, L>,
    until: usize,
    bytes_reread: &mut usize,
) -> Option<Range<usize>> {
    let (source, mut suspect) = (findings.source, None::<Suspect<'a, L>>);
    loop {
        let start = reader.input.location_offset();
        let mut readings_meet = false;
        if let Some(current) = &mut suspect {
            *bytes_reread += current.read_other_up_to(start);
            readings_meet = current.other.reads_on_like(reader);
        }
        let Some(lexeme) = reader.read(&mut findings) else { break };
        let found = iter::from_fn(|| findings.pop().or_else(|| findings.fault.take()));
        let has_error = found.filter(is_error_in_code).count() > 0;
        if let Some(current) = &suspect {
            if current.is_guilty(if readings_meet { 1 } else { CLEAR_LEAD }) {
                break;
            }
            // A suspect that has gained nothing so far gives way to the next string that spans lines.
            if readings_meet || (current.lead <= -ERROR && spans_lines(&lexeme)) {
                suspect = None;
            }
        }
        if suspect.is_none() {
            if start > until || *bytes_reread / MOST_PASSES > source.len() {
                return None;
            }
            suspect = Suspect::of(&lexeme, reader, source);
        }
        if let Some(current) = &mut suspect {
            current.lead += current.usual_reading.penalty(&lexeme, has_error);
        }
        if let Some(current) = suspect.as_mut().filter(|_| lexeme.rest.is_empty()) {
            current.read_other_up_to(usize::MAX);
        }
    }
    suspect.filter(|suspect| suspect.is_guilty(1)).map(|suspect| suspect.string)
}

struct Suspect<'a, L: Language> {
    string: Range<usize>,
    /// Reads on as if the string had ended with its first line.
    other: Reader<'a, L>,
    /// How many more penalties the usual reading has than the other.
    lead: i64,
    usual_reading: Reading<'a>,
    other_reading: Reading<'a>,
}

impl<'a, L: Language> Suspect<'a, L> {
    /// `reader` has just read `lexeme`.
    fn of(lexeme: &Lexeme<'a, L>, reader: &mut Reader<'a, L>, source: &'a str) -> Option<Self> {
        let newline = spans_lines(lexeme).then(|| lexeme.token.text.find('\n'))??;
        let mut other = reader.copy()?;
        other.input = lexeme.input;
        other.skip(&Diagnostic::new(UnclosedString, &lexeme.input.take(newline + 1)));
        let quote = lexeme.token.text.chars().next_back()?;
        let reading = Reading { source, quote, has_error: false };
        let string = lexeme.token.range();
        Some(Self { string, other, lead: -ERROR, usual_reading: reading, other_reading: reading })
    }

    /// Takes the other reading up to `offset`. Returns how many bytes it has read.
    fn read_other_up_to(&mut self, offset: usize) -> usize {
        let before = self.other.input.len();
        let mut findings = Findings::unwanted(self.other_reading.source);
        while self.other.input.location_offset() < offset
            && let Some(lexeme) = self.other.read(&mut findings)
        {
            let has_error = findings.fault.take().is_some_and(|fault| is_error_in_code(&fault));
            self.lead -= self.other_reading.penalty::<L>(&lexeme, has_error);
        }
        before - self.other.input.len()
    }

    fn is_guilty(&self, lead: i64) -> bool {
        self.usual_reading.has_error && self.lead >= lead
    }
}

#[derive(Clone, Copy)]
struct Reading<'a> {
    source: &'a str,
    /// The suspect's quote. Strings in other quotes are no evidence for or against it.
    quote: char,
    has_error: bool,
}

impl Reading<'_> {
    fn penalty<L: Language>(&mut self, lexeme: &Lexeme<'_, L>, has_error: bool) -> i64 {
        let is_first_error = has_error && !self.has_error;
        self.has_error |= has_error;
        let (text, before) = (lexeme.token.text, &self.source[..lexeme.token.range().start]);
        let is_word = |c: char| c.is_alphanumeric() || matches!(c, '_' | '$' | '\\');
        let is_punctuation = |c: char| c.is_ascii_punctuation() && c != self.quote;
        let closes = text.ends_with(self.quote) && is_closed_string(lexeme);
        let is_spanning = closes && spans_lines(lexeme);
        let ends_like_code = || text.lines().next().is_some_and(|it| it.ends_with(is_punctuation));
        let oddities = [
            (ERROR, is_first_error),
            (TOUCHING_WORD, text.starts_with(self.quote) && before.ends_with(is_word)),
            (TOUCHING_WORD, closes && lexeme.rest.starts_with(is_word)),
            (SPANNING, is_spanning),
            (SPANNING, is_spanning && ends_like_code()),
        ];
        oddities.iter().filter(|(_, applies)| *applies).map(|(penalty, _)| penalty).sum()
    }
}

/// Whether a string that spans lines is by itself odder than a lost quote would be.
pub(super) fn looks_inside_out<L: Language>(string: &Lexeme<'_, L>, source: &str) -> bool {
    let quote = string.token.text.chars().next_back().unwrap_or_default();
    Reading { source, quote, has_error: false }.penalty(string, false) > ERROR
}

pub(super) fn is_error_in_code<L: Language>(diagnostic: &Diagnostic<L>) -> bool {
    diagnostic.severity() == Severity::Error && !diagnostic.is_about_line_endings()
}

/// A broken lexeme that takes the rest of the source is unclosed, whatever it ends with.
fn is_closed_string<L: Language>(lexeme: &Lexeme<'_, L>) -> bool {
    let is_unclosed = lexeme.is_broken && lexeme.rest.is_empty();
    lexeme.token.text.ends_with(L::MULTILINE_QUOTES) && !lexeme.token.is_trivia() && !is_unclosed
}

pub(super) fn spans_lines<L: Language>(lexeme: &Lexeme<'_, L>) -> bool {
    lexeme.rest.location_line() > lexeme.token.line && is_closed_string(lexeme)
}
