//! Telling an SPVM script from any other file whose name does not give its language.

use tokenom::View;
use tokenom::spvm::{Keyword, Kind, Lexer, Operator};

/// Whether `text` starts with a shebang that names spvm, or with `class` and its `{`.
pub fn starts_as_spvm(text: &str) -> bool {
    let tokens = Lexer::new(text).view(View::Lossless).tokens();
    // A special space is one of the things to be fixed.
    let mut tokens = tokens.filter(|token| {
        token.is(Kind::Shebang) || !(token.is_trivia() || token.text().trim().is_empty())
    });
    match tokens.next() {
        Some(first) if first.is(Kind::Shebang) => {
            let mut words = first.text().split_whitespace();
            words.any(|word| word.rsplit(['/', '!']).next() == Some("spvm"))
        }
        Some(first) if first.is(Keyword::Class) => is_class_head(tokens.map(|token| token.kind())),
        _ => false,
    }
}

/// `name? ("extends" name)? (":" attribute*)? "{"`
fn is_class_head(kinds: impl Iterator<Item = Kind>) -> bool {
    let mut kinds = kinds.peekable();
    kinds.next_if_eq(&Kind::Name);
    if kinds.next_if_eq(&Kind::Keyword(Keyword::Extends)).is_some() {
        kinds.next_if_eq(&Kind::Name);
    }
    if kinds.next_if_eq(&Kind::Operator(Operator::Colon)).is_some() {
        while kinds.next_if(|kind| matches!(kind, Kind::Keyword(_))).is_some() {}
    }
    kinds.next() == Some(Kind::Operator(Operator::OpenBrace))
}
