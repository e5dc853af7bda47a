//! Help for [`Language::not_code`], which judges tokens by their neighbours.

use super::keyboard::{DOUBLE_CURLY, is_unusual_space};
use crate::{Language, Lexeme};

pub(crate) const SIDE_BY_SIDE: &str =
    "a literal stands side by side with a word or another literal";

/// The lexemes without trivia, as they will be once special spaces and curly quotes are fixed.
/// `string` is the language's kind for a string.
pub(crate) fn as_meant<'a, L: Language>(
    lexemes: impl Iterator<Item = Lexeme<'a, L>>,
    string: L::Kind,
) -> impl Iterator<Item = Lexeme<'a, L>> {
    lexemes.filter_map(move |lexeme| {
        let token = lexeme.token;
        match token.text.chars().next().filter(|_| token.kind == L::ERROR) {
            Some(first) if is_unusual_space(first) && first.is_whitespace() => None,
            Some(first) if DOUBLE_CURLY.contains(first) || first == '＂' => {
                Some(Lexeme { token: token.with_kind(string), ..lexeme })
            }
            _ => (!token.is_trivia()).then_some(lexeme),
        }
    })
}
