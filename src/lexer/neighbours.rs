//! Help for [`Language::not_code`], which judges tokens by their neighbours.

use crate::diagnostic::keyboard::DOUBLE_CURLY;
use crate::form::stray::is_unusual_space;
use crate::{Language, Token};

pub(crate) const SIDE_BY_SIDE: &str =
    "a literal stands side by side with a word or another literal";

/// Whether a fix makes space of the token.
pub(crate) fn is_mistyped_space<L: Language>(token: &Token<'_, L>) -> bool {
    token.kind == L::ERROR && token.text.starts_with(|c| is_unusual_space(c) && c.is_whitespace())
}

/// Whether a fix makes a string of the token.
pub(crate) fn is_mistyped_string<L: Language>(token: &Token<'_, L>) -> bool {
    token.kind == L::ERROR && token.text.starts_with(|c| DOUBLE_CURLY.contains(c) || c == '＂')
}
