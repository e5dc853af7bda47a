//! Characters that are out of place: between tokens, or forbidden even inside them.

use core::iter;

use nom::branch::alt;
use nom::bytes::complete::{take_till1, take_while1};
use nom::character::complete::{anychar, char, none_of, one_of, satisfy};
use nom::combinator::{opt, recognize};
use nom::multi::many0_count;
use nom::sequence::terminated;
use nom::{Input as _, Parser};

use super::Parsed;
use super::error::judge;
use crate::{CommonCause, Diagnostic, Language, Span};

/// The last alternative among a language's forms: it says why no token starts here.
pub(crate) fn stray<L: Language, T, X: Clone>(input: Span<'_, X>) -> Parsed<'_, L, T, X> {
    let unusual_space = terminated(satisfy(is_unusual_space), opt(take_while1(is_unusual_space)));
    // A word in another script is one mistake, not one for each letter.
    let foreign_word = terminated(satisfy(is_foreign_letter), opt(take_while1(is_foreign_letter)));
    let cause = alt((
        satisfy(char::is_control).map(CommonCause::ControlCharacter),
        unusual_space.map(CommonCause::UnusualSpace),
        alt((curly_quoted(SINGLE_CURLY), curly_quoted(DOUBLE_CURLY))).map(CommonCause::CurlyQuote),
        alt((foreign_word, anychar)).map(CommonCause::UnexpectedCharacter),
    ));
    judge(cause, Err).parse(input)
}

const SINGLE_CURLY: &str = "‘’‚‛";
const DOUBLE_CURLY: &str = "“”„‟";

/// `“text”` or `‘c’`, which ends with its line at the latest. Returns the opening quote.
fn curly_quoted<'a, L: Language, X: Clone>(
    quotes: &'static str,
) -> impl Parser<Span<'a, X>, Output = char, Error = Diagnostic<L>> {
    let text = take_till1(|c| c == '\n' || c == '\\' || quotes.contains(c));
    let escape = recognize((char('\\'), opt(none_of("\n"))));
    terminated(one_of(quotes), (many0_count(alt((text, escape))), opt(one_of(quotes))))
}

fn is_unusual_space(character: char) -> bool {
    let is_zero_width = matches!(character, '\u{200B}' | '\u{2060}');
    is_zero_width || (character.is_whitespace() && !character.is_control() && character != ' ')
}

#[cfg(feature = "hikolang")]
pub(crate) fn is_curly_quote(character: char) -> bool {
    ('‘'..='‟').contains(&character)
}

fn is_foreign_letter(character: char) -> bool {
    !character.is_ascii() && character.is_alphabetic()
}

/// Each character of `text` that `objection` has something against.
pub(crate) fn objections<'a, L: Language, X: Clone>(
    mut text: Span<'a, X>,
    objection: impl Fn(char) -> Option<L::Cause> + Clone,
) -> impl Iterator<Item = Diagnostic<L>> + Clone {
    iter::from_fn(move || {
        let mut characters = text.char_indices();
        let (at, found, cause) = characters.find_map(|(at, c)| Some((at, c, objection(c)?)))?;
        let (rest, character) = text.take_from(at).take_split(found.len_utf8());
        text = rest;
        Some(Diagnostic::new(cause, &character))
    })
}
