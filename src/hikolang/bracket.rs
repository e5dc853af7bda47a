//! The brackets.

use crate::form::vocabulary;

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

impl Bracket {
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
