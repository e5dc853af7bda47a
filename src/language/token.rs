//! The token that all languages share.

use alloc::vec::Vec;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::ops::Range;

use nom::Input as _;

use crate::text::count_newlines;
use crate::{Language, Span};

/// A piece of the source, with its kind and place. It is `Copy`, and in our
/// languages takes 32 bytes.
///
/// A token was validated when it was made, but its value is decoded only when you call `value`.
/// It displays as its text.
///
/// ```
/// use tokenom::spvm::{Kind, Value};
///
/// let token = tokenom::tokenize("\n  0xFF")?[0];
/// assert_eq!((token.kind(), token.text()), (Kind::Int, "0xFF"));
/// assert_eq!((token.range(), token.line()), (3..7, 2));
/// assert_eq!(token.value(), Some(Value::Int(255)));
/// # Ok::<(), tokenom::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Token<'a, L: Language> {
    pub(crate) text: &'a str,
    pub(crate) start: u32,
    pub(crate) line: u32,
    /// See [`Language::note`].
    pub(crate) note: u32,
    pub(crate) kind: L::Kind,
    pub(crate) origin: Origin,
}

/// How the text of a token lies in its lexeme. It has two bytes, so that a token has no padding for
/// the compiler to carry along.
#[derive(Clone, Copy, Debug, Eq)]
pub(crate) struct Origin(u16);

impl Origin {
    /// The text is a whole lexeme, quotes and all.
    const LEXEME: Self = Self(0);
    /// The text is part of a lexeme, or empty.
    const PART: Self = Self(1 << 15);
    /// The low bits of each byte count the lexeme's bytes before and after the text.
    const MARGIN: u8 = 0x7F;

    fn is_part(self) -> bool {
        self.0 & Self::PART.0 != 0
    }
}

/// Equality ignores the margins, because they depend on a token's neighbours.
impl PartialEq for Origin {
    fn eq(&self, other: &Self) -> bool {
        self.is_part() == other.is_part()
    }
}

impl Hash for Origin {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.is_part().hash(state);
    }
}

impl<'a, L: Language> Token<'a, L> {
    /// The token that leads from `input` to `rest`.
    #[inline(always)]
    pub(crate) fn new(
        kind: L::Kind,
        input: &Span<'a, L::Context>,
        rest: &Span<'a, L::Context>,
    ) -> Self {
        let text = &input.fragment()[..input.len() - rest.len()];
        Self::at(kind, text, input.location_offset(), input.location_line(), L::note(input))
    }

    #[inline(always)]
    pub(crate) fn at(kind: L::Kind, text: &'a str, offset: usize, line: u32, note: u32) -> Self {
        // Sources are limited to 1 GiB.
        Self { text, start: offset as u32, line, note, kind, origin: Origin::LEXEME }
    }

    /// A token for a [`Rewrite`](crate::Rewrite): its text is part of a lexeme, or empty.
    pub fn part(kind: L::Kind, text: &Span<'a, L::Context>) -> Self {
        Self::new(kind, text, &text.take_from(text.len())).derived()
    }

    /// The same token as another kind, for a [`Rewrite`](crate::Rewrite).
    #[must_use]
    pub fn with_kind(self, kind: L::Kind) -> Self {
        Self { kind, ..self }
    }

    /// Whether it was made by [`part`](Self::part), and so lacks such things as its quotes.
    #[inline]
    pub fn is_part(&self) -> bool {
        self.origin.is_part()
    }

    /// What [`Language::note`] gave it.
    #[inline]
    pub fn note(&self) -> u32 {
        self.note
    }

    pub(crate) fn derived(self) -> Self {
        Self { origin: Origin::PART, ..self }
    }

    /// Notes how many bytes of its lexeme, such as quotes, stand before it and after it.
    pub(crate) fn with_margins(self, before: usize, after: usize) -> Self {
        let margins = [before, after].map(|bytes| bytes.min(Origin::MARGIN.into()) as u8);
        Self { origin: Origin(self.origin.0 | u16::from_le_bytes(margins)), ..self }
    }

    /// Its range with those margins.
    pub(crate) fn outer_range(&self) -> Range<usize> {
        let [before, after] =
            self.origin.0.to_le_bytes().map(|it| usize::from(it & Origin::MARGIN));
        self.range().start - before..self.range().end + after
    }

    /// What the token is.
    #[inline]
    pub fn kind(&self) -> L::Kind {
        self.kind
    }

    /// The source text. Empty for a token that the source does not spell.
    #[inline]
    pub fn text(&self) -> &'a str {
        self.text
    }

    /// The token's bytes in the source.
    #[inline]
    pub fn range(&self) -> Range<usize> {
        let start = self.start as usize;
        start..start + self.text.len()
    }

    /// The line on which the token starts, from 1. Only LF counts as a line end.
    ///
    /// Columns come from a [`LineIndex`](crate::LineIndex).
    #[inline]
    pub fn line(&self) -> u32 {
        self.line
    }

    /// Whether a parser would skip it: spaces, comments and the like.
    #[inline]
    pub fn is_trivia(&self) -> bool {
        L::is_trivia(self.kind)
    }

    /// The line on which the token ends.
    pub(crate) fn last_line(&self) -> u32 {
        self.line + count_newlines(self.text.as_bytes())
    }

    /// Runs the parser of the token's form on its text again, this time for the value.
    pub(crate) fn reparse<T>(&self, mut form: impl nom::Parser<Span<'a>, Output = T>) -> Option<T> {
        form.parse(Span::new(self.text)).ok().map(|(_, value)| value)
    }
}

impl<L: Language> fmt::Debug for Token<'_, L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Token")
            .field("kind", &self.kind)
            .field("text", &self.text)
            .field("range", &self.range())
            .field("line", &self.line)
            .finish_non_exhaustive()
    }
}

impl<L: Language> fmt::Display for Token<'_, L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.text)
    }
}

/// An empty list with room for the tokens of `source`.
pub(crate) fn room_for_tokens<'a, L: Language>(source: &str) -> Vec<Token<'a, L>> {
    // Real code has a token every four or five bytes. The cap saves memory on a huge comment.
    Vec::with_capacity((source.len() / 3 + 8).min(1 << 20))
}
