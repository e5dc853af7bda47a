//! Characters that are out of place: between tokens, or forbidden even inside them.

use core::iter;

use nom::branch::alt;
use nom::bytes::complete::{take_till1, take_while1};
use nom::character::complete::{anychar, char, digit1, none_of, one_of, satisfy};
use nom::combinator::{opt, peek, recognize, value};
use nom::multi::many0_count;
use nom::sequence::terminated;
use nom::{Input as _, Parser};

use super::Parsed;
use super::comment::rest_of_line;
use super::number_end::glued_text;
use crate::diagnostic::keyboard::{DOUBLE_CURLY, SINGLE_CURLY, lookalike};
use crate::{CommonCause, Diagnostic, Language, Span};

/// The last alternative among a language's forms: it says why no token starts here.
pub(crate) fn stray<L: Language, T, X: Clone>(input: Span<'_, X>) -> Parsed<'_, L, T, X> {
    use CommonCause::{ControlCharacter, CurlyQuote, UnexpectedCharacter, UnusualSpace};
    let (_, first) = anychar(input.clone())?;
    let spaces = take_while1(is_unusual_space);
    let mut curly = recognize(alt((curly_quoted(SINGLE_CURLY), curly_quoted(DOUBLE_CURLY))));
    // A word in another script is one mistake, not one for each letter.
    let mut other = alt((take_while1(is_foreign_letter), recognize(anychar)));

    let fault = if first.is_control() {
        Diagnostic::new(ControlCharacter(first), &input.take(first.len_utf8()))
    } else if let (_, Some(spaces)) = opt(spaces).parse(input.clone())? {
        Diagnostic::new(UnusualSpace(first), &spaces).with_plain_spaces(&spaces)
    } else if is_curly_quote(first) {
        Diagnostic::new(CurlyQuote(first), &curly.parse(input.clone())?.1)
            .with_straight_quotes(&input)
    } else {
        let (rest, text) = other.parse(input.clone())?;
        let rest = lookalike_lexeme::<L, X>(input.clone()).map_or(rest, |(rest, ())| rest);
        let fault = Diagnostic::new(UnexpectedCharacter(first), &text);
        fault.resume_at(rest.location_offset()).with_ascii(&input)
    };
    Err(nom::Err::Failure(fault))
}

/// What a character that looks like ASCII takes along, so that it is one fault: the rest of its
/// number, its literal or its comment.
fn lookalike_lexeme<L: Language, X: Clone>(input: Span<'_, X>) -> Parsed<'_, L, (), X> {
    let is_like = |c, ascii: &str| lookalike(c).is_some_and(|(it, _)| ascii.contains(it));
    let has_hash_comments = || L::token("#".into()).is_ok_and(|(_, kind)| L::is_trivia(kind));
    alt((
        value((), (satisfy(|c| is_like(c, "+-.")), peek(digit1), glued_text)),
        value((), alt((curly_quoted("＂"), curly_quoted("＇")))),
        value((), (satisfy(|c| is_like(c, "#") && has_hash_comments()), rest_of_line)),
    ))
    .parse(input)
}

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
