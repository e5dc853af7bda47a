//! Documentation comments, found from the token that they belong to.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::iterator;

use super::{Comment, Input, Kind, Token, block_comment, line_comment, token};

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
        let source = if self.kind.is_documentable() {
            source
        } else {
            ""
        };
        let before = comments(
            source.get(self.note as usize..self.range().start),
            Kind::DocComment,
        );
        before.chain(comments(
            source.get(self.range().end..),
            Kind::BackDocComment,
        ))
    }
}

/// The comments of one kind that stand before the first token of `text`.
fn comments(text: Option<&str>, kind: Kind) -> impl Iterator<Item = &str> {
    iterator(Input::from(text.unwrap_or_default()), token)
        .take_while(|token| !token.kind.is_documentable())
        .filter(move |token| token.kind == kind)
        .filter_map(|token| token.reparse(alt((line_comment, block_comment)).map(Comment::text)))
}
