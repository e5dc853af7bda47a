//! The strings that a lexer ends with their first line, because they have probably lost a quote.

use alloc::vec::Vec;

use nom::Input as _;

use super::lexeme::Input;
use super::reader::Reader;
use crate::{CommonCause, Diagnostic, Language};

/// Finds the offsets of those strings, for a source and its reader. It is a guess from `hints/`.
type Search<L> = for<'a> fn(&'a str, Reader<'a, L>) -> Vec<usize>;

#[derive(Clone, Debug)]
pub(crate) struct LostStrings<'a, L: Language> {
    /// It waits for the first string that spans lines, so that other sources pay nothing.
    pending: Option<(Search<L>, &'a str, Reader<'a, L>)>,
    starts: Vec<usize>,
}

impl<'a, L: Language> LostStrings<'a, L> {
    pub(crate) fn new(search: Search<L>, source: &'a str, start: Reader<'a, L>) -> Self {
        Self { pending: Some((search, source, start)), starts: Vec::new() }
    }

    /// The offset of the first one from the start of `text` on, if that text spans lines.
    #[cold]
    pub(crate) fn first_from(&mut self, text: &Input<'a, L>) -> Option<usize> {
        text.find('\n')?;
        if let Some((search, source, start)) = self.pending.take() {
            self.starts = search(source, start);
        }
        self.starts.get(self.starts.partition_point(|&it| it < text.location_offset())).copied()
    }

    /// Whether the first `length` bytes of `input`, a valid lexeme of this kind, are such a string.
    #[inline(never)]
    pub(super) fn has(&mut self, input: Input<'a, L>, length: usize, kind: L::Kind) -> bool {
        let text = input.take(length);
        !L::is_trivia(kind) && text.ends_with(L::MULTILINE_QUOTES) && self.fault(&text).is_some()
    }

    /// The fault that ends `lexeme` with its first line, if it is one of those strings.
    pub(crate) fn fault(&mut self, lexeme: &Input<'a, L>) -> Option<Diagnostic<L>> {
        let is_lost = self.first_from(lexeme) == Some(lexeme.location_offset());
        is_lost.then(|| unclosed_on_first_line(lexeme))
    }
}

/// It blames the opening quote of `string`, and the broken lexeme ends before the line ending.
pub(crate) fn unclosed_on_first_line<L: Language>(string: &Input<'_, L>) -> Diagnostic<L> {
    let line = string.lines().next().unwrap_or_default();
    let opening = line.split_inclusive(L::MULTILINE_QUOTES).next().unwrap_or_default();
    Diagnostic::new(CommonCause::UnclosedString, &string.take(opening.len()))
        .resume_at(string.location_offset() + line.len())
        .with_hint("a quote is probably missing on this line")
        .withholding_later_fixes()
}
