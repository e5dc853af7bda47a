//! Where among the tokens a parser got stuck.

use core::cmp::Ordering;
use core::ops::Range;

use crate::text::count_newlines;
use crate::{Language, Token, Tokens};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Place<L: Language> {
    pub(super) start: u32,
    end: u32,
    pub(super) line: u32,
    /// `None` at the end of input.
    pub(super) found: Option<L::Kind>,
}

impl<L: Language> Place<L> {
    #[inline]
    pub(super) fn of_token(token: &Token<'_, L>) -> Self {
        let (start, end) = (token.start, token.start + token.text.len() as u32);
        Self { start, end, line: token.line, found: Some(token.kind) }
    }

    /// The next token. The end of input, and a token that is inserted there, have no text to point
    /// at, so their place is the end of the last text.
    pub(super) fn of(input: &Tokens<'_, '_, L>) -> Self {
        let next = input.peek();
        let is_inserted_at_end = |token: &Token<'_, L>| {
            input.all.last().is_some_and(|last| last.range().end == token.range().start)
        };
        if let Some(token) = next.filter(|token| !is_inserted_at_end(token)) {
            return Self::of_token(&token);
        }
        let (end, line) = end_of_text_before(input).unwrap_or((0, 1));
        Self { start: end, end, line, found: next.map(|token| token.kind) }
    }

    pub(super) fn range(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// Where the text before the next token ends, if that is on an earlier line.
pub(super) fn end_on_earlier_line<L: Language>(input: &Tokens<'_, '_, L>) -> Option<usize> {
    let (previous, next) = (input.all[..input.start as usize].last()?, input.peek()?);
    // Only a token with text looks back, so a long run of blanks is not searched from each blank.
    if !has_text(&next) || (previous.line == next.line && has_text(previous)) {
        return None;
    }
    end_of_text_before(input).filter(|&(_, line)| line < next.line).map(|(end, _)| end as usize)
}

fn has_text<L: Language>(token: &Token<'_, L>) -> bool {
    let has_quote = || token.outer_range() != token.range();
    !token.is_trivia() && (!token.text.trim_ascii_end().is_empty() || has_quote())
}

/// The offset and the line at which the last token before `input` ends, but for trivia and blanks.
fn end_of_text_before<L: Language>(input: &Tokens<'_, '_, L>) -> Option<(u32, u32)> {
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
    Some((end as u32, last.line + count_newlines(text.as_bytes())))
}

/// How far a parser got, in terms that also hold for the part of the input that `map_parser` sees.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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

    pub(super) fn at<L: Language>(token: &Token<'_, L>) -> Self {
        Self { offset: token.start, index: None }
    }

    pub(super) fn compare(self, other: Self) -> Ordering {
        let by_index = self.index.zip(other.index).map(|(own, other)| own.cmp(&other));
        self.offset.cmp(&other.offset).then(by_index.unwrap_or(Ordering::Equal))
    }
}
