//! Documentation comments, found from the token that they belong to.

use core::ops::Range;

use nom::Parser;
use nom::branch::alt;
use nom::combinator::iterator;

use super::{Comment, Hikolang, Input, Kind, Token, block_comment, line_comment, token};
use crate::language::reader::{Reader, as_found};

impl Token<'_> {
    /// The trimmed texts of the documentation comments that belong to this token, in source order.
    ///
    /// `source` is the text that the token came from: a token is too small to hold a list, so the
    /// comments are read again from there. Trivia and ends of statements have no documentation.
    ///
    /// ```
    /// let source = "/** Speed. */ v; //< In m/s.";
    /// let tokens = tokenom::hikolang::tokenize(source)?;
    /// assert!(tokens[0].docs(source).eq(["Speed.", "In m/s."]));
    /// # Ok::<(), tokenom::hikolang::Diagnostic>(())
    /// ```
    pub fn docs<'s>(&self, source: &'s str) -> impl Iterator<Item = &'s str> + use<'s> {
        let source = if self.kind.is_documentable() { source } else { "" };
        // The note is where `token` last saw a token. Another parser may have read more since.
        let since_last = trivia_at_end(source, self.note as usize..self.range().start);
        let before = comments(source, since_last, Kind::DocComment);
        before.chain(comments(source, self.range().end..source.len(), Kind::BackDocComment))
    }
}

/// The part of `range` after its last token.
fn trivia_at_end(source: &str, range: Range<usize>) -> Range<usize> {
    let text = source.get(range.clone()).unwrap_or_default();
    let reader = Reader::<Hikolang>::new(text.into(), Default::default(), as_found);
    let tokens = reader.lexemes(text).map(|lexeme| lexeme.token);
    let last = tokens.filter(|token| token.kind.is_documentable()).last();
    range.start + last.map_or(0, |token| token.range().end)..range.end
}

/// The comments of one kind that stand in `range` before its first token.
fn comments(source: &str, range: Range<usize>, kind: Kind) -> impl Iterator<Item = &str> {
    // `token` takes the range for a whole source, but U+FEFF is trivia only at the true start.
    let is_misplaced = move |kind| kind == Kind::ByteOrderMark && range.start > 0;
    iterator(Input::from(source.get(range).unwrap_or_default()), token)
        .take_while(move |token| !token.kind.is_documentable() && !is_misplaced(token.kind))
        .filter(move |token| token.kind == kind)
        .filter_map(|token| token.reparse(alt((line_comment, block_comment)).map(Comment::text)))
}
