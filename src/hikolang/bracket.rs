//! Brackets, one at a time.

use super::Parsed;
use crate::Span;
use crate::form::measured;
use crate::form::vocabulary::{Munch, vocabulary};
use crate::span::bytes;

vocabulary! {
    /// An opening or closing bracket.
    pub enum Bracket {
        OpenParen = "(",
        CloseParen = ")",
        OpenBracket = "[",
        CloseBracket = "]",
        OpenBrace = "{",
        CloseBrace = "}",
    }
}

static BRACKETS: Munch<Bracket, { Bracket::ALL.len() }> =
    Munch::new(Bracket::ALL, Bracket::SPELLINGS);

impl Bracket {
    #[inline(always)]
    pub(super) fn measure(text: &[u8]) -> Option<(Self, usize)> {
        BRACKETS.measure(|bracket| bracket as usize, text)
    }

    /// The bracket that this one closes. `None` for an opening bracket.
    #[inline]
    pub fn opener(self) -> Option<Self> {
        match self {
            Self::CloseParen => Some(Self::OpenParen),
            Self::CloseBracket => Some(Self::OpenBracket),
            Self::CloseBrace => Some(Self::OpenBrace),
            Self::OpenParen | Self::OpenBracket | Self::OpenBrace => None,
        }
    }
}

/// One bracket, whether or not it has a partner.
///
/// ```
/// # use tokenom::{Span, hikolang::{self, Bracket}};
/// assert_eq!(hikolang::bracket(Span::new("})"))?.1, Bracket::CloseBrace);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn bracket<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Bracket, X> {
    measured(Bracket::measure(bytes(&input)), input)
}
