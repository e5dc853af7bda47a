//! Where among the tokens a parser got stuck.

use alloc::string::String;
use core::cmp::Ordering;
use core::ops::Range;

use super::tokens::ListNumber;
use crate::diagnostic::wording::MOST_BYTES_QUOTED;
use crate::text::count_newlines;
use crate::{Diagnostic, Language, Token, Tokens};

/// The part of a syntax error that depends only on the offending token.
#[derive(Clone)]
pub(super) struct Offender<L: Language> {
    pub(super) range: Range<usize>,
    pub(super) line: u32,
    /// `None` at the end of input.
    pub(super) found: Option<L::Kind>,
    /// The start of the token, unless its kind says it all.
    pub(super) quotation: String,
    /// Where the text before the token ends, if that is on an earlier line.
    pub(super) end_on_earlier_line: Option<usize>,
    pub(super) progress: Progress,
    pub(super) list: Option<ListNumber>,
}

impl<L: Language> Default for Offender<L> {
    fn default() -> Self {
        let (range, found, quotation, end_on_earlier_line, progress, list) = Default::default();
        Self { range, line: 1, found, quotation, end_on_earlier_line, progress, list }
    }
}

impl<L: Language> Offender<L> {
    pub(super) fn of_token(token: &Token<'_, L>) -> Self {
        let (range, progress) = (token.range(), Progress { offset: token.start, index: None });
        Self { range, line: token.line, found: Some(token.kind), progress, ..Self::default() }
    }

    pub(super) fn of_diagnostic(fault: &Diagnostic<L>) -> Self {
        let progress = Progress { offset: fault.range().start as u32, index: None };
        let (range, line) = (fault.range(), fault.line());
        Self { range, line, found: Some(L::ERROR), progress, ..Self::default() }
    }

    /// Makes it the place of the next token. Most misses follow another at the same token.
    #[inline(always)]
    pub(super) fn move_to(&mut self, input: &Tokens<'_, '_, L>) {
        let is_there = (self.list, self.progress.index) == (Some(input.list), Some(input.start))
            && self.found.is_some() == (input.start < input.end);
        if !is_there {
            self.look_at(input);
        }
    }

    #[inline(never)]
    fn look_at(&mut self, input: &Tokens<'_, '_, L>) {
        let next = input.split_first().map(|(token, _)| token);
        // The end of input, and a token that is inserted there, have no text to point at. So their
        // place is the end of the last text.
        let is_inserted_at_end = |token: &Token<'_, L>| {
            input.all.last().is_some_and(|last| last.range().end == token.range().start)
        };
        (self.range, self.line) = match next.filter(|token| !is_inserted_at_end(token)) {
            Some(token) => (token.range(), token.line),
            None => end_of_text_before(input).map_or((0..0, 1), |(end, line)| (end..end, line)),
        };
        self.found = next.map(|token| token.kind);
        self.quotation.clear();
        self.quotation.extend(next.and_then(quotation));
        self.end_on_earlier_line = end_on_earlier_line(input);
        (self.progress, self.list) = (Progress::of(input), Some(input.list));
    }
}

/// The text by which a message names `token`: one character more than it shows, if there is one.
fn quotation<'a, L: Language>(token: &Token<'a, L>) -> Option<&'a str> {
    // A piece of a string has no quotes, and would pass for code.
    let is_piece = token.is_part() && !L::is_spelled(token, token.text);
    if is_piece || L::spelling(token.kind).is_some() {
        return None;
    }
    let cut = (MOST_BYTES_QUOTED + 1..token.text.len()).find(|&at| token.text.is_char_boundary(at));
    Some(&token.text[..cut.unwrap_or(token.text.len())])
}

fn end_on_earlier_line<L: Language>(input: &Tokens<'_, '_, L>) -> Option<usize> {
    let (previous, next) = (input.all[..input.start as usize].last()?, input.peek()?);
    // Only a token with text looks back, so a long run of blanks is not searched from each blank.
    if !has_text(&next) || (previous.line == next.line && has_text(previous)) {
        return None;
    }
    end_of_text_before(input).filter(|&(_, line)| line < next.line).map(|(end, _)| end)
}

fn has_text<L: Language>(token: &Token<'_, L>) -> bool {
    let has_quote = || token.outer_range() != token.range();
    !token.is_trivia() && (!token.text.trim_ascii_end().is_empty() || has_quote())
}

/// The offset and the line at which the last token before `input` ends, but for trivia and blanks.
fn end_of_text_before<L: Language>(input: &Tokens<'_, '_, L>) -> Option<(usize, u32)> {
    let before = &input.all[..input.start as usize];
    let last = before.last().filter(|it| has_text(it)).or_else(|| {
        // The search skips any run of inserted tokens, which may be as long as the source.
        let end = before.last()?.outer_range().end;
        let inserted = before.partition_point(|token| token.outer_range().start < end);
        before[..inserted].iter().rfind(|it| has_text(it))
    })?;
    let (text, end) = match last.text.trim_ascii_end() {
        text if last.outer_range().end == last.range().end => {
            (text, last.range().start + text.len())
        }
        _ => (last.text, last.outer_range().end),
    };
    Some((end, last.line + count_newlines(text.as_bytes())))
}

/// How far a parser got, in terms that also hold for the part of the input that `map_parser` sees.
#[derive(Clone, Copy, Default)]
pub(super) struct Progress {
    offset: u32,
    /// Tells apart places that share an offset, as tokens that the source does not spell do.
    index: Option<u32>,
}

impl Progress {
    pub(super) fn of<L: Language>(input: &Tokens<'_, '_, L>) -> Self {
        let next = input.all.get(input.start as usize);
        let offset = next.map_or_else(|| input.range().end as u32, |token| token.start);
        Self { offset, index: Some(input.start) }
    }

    #[inline]
    pub(super) fn compare(self, other: Self) -> Ordering {
        let by_index = self.index.zip(other.index).map(|(own, other)| own.cmp(&other));
        self.offset.cmp(&other.offset).then(by_index.unwrap_or(Ordering::Equal))
    }
}
