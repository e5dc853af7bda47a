//! Characters that are out of place: between tokens, or forbidden even inside them.

use core::iter;

use nom::branch::alt;
use nom::bytes::complete::{tag, take_till1, take_while1};
use nom::character::complete::{anychar, char, digit1, none_of, one_of, satisfy};
use nom::combinator::{consumed, opt, peek, recognize, value, verify};
use nom::multi::many0_count;
use nom::sequence::terminated;
use nom::{Input as _, Parser};

use super::Parsed;
use super::comment::rest_of_line;
use super::number_end::glued_text;
use super::word::is_word_character;
use crate::diagnostic::keyboard::{DOUBLE_CURLY, SINGLE_CURLY, is_zero_width, lookalike};
use crate::text::text_before;
use crate::{CommonCause, Diagnostic, Language, Span};

/// The last alternative among a language's forms: it says why no token starts here.
///
/// A [`Lexer`](crate::Lexer) does that by itself where `token` declines.
///
/// ```
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, ()> = form::stray(Span::new("“a”"));
/// assert!(matches!(result, Err(nom::Err::Failure(fault)) if fault.code() == "curly-quote"));
/// ```
#[cold]
pub fn stray<L: Language, T, X: Clone>(input: Span<'_, X>) -> Parsed<'_, L, T, X> {
    use CommonCause::{ControlCharacter, CurlyQuote, UnexpectedCharacter, UnusualSpace};
    let (after, (character, first)) = consumed(anychar).parse(input.clone())?;
    let fault = if first.is_control() {
        Diagnostic::new(ControlCharacter(first), &character)
    } else if is_unusual_space(first) {
        let (_, spaces) = take_while1(is_unusual_space).parse(input)?;
        Diagnostic::new(UnusualSpace(first), &spaces).with_plain_spaces(&spaces)
    } else if is_curly_quote(first) {
        let mut curly = recognize(alt((curly_quoted(SINGLE_CURLY), curly_quoted(DOUBLE_CURLY))));
        Diagnostic::new(CurlyQuote(first), &curly.parse(input.clone())?.1)
            .with_straight_quotes(&input)
    } else if is_zero_width(first) {
        Diagnostic::new(UnexpectedCharacter(first), &character).with_plain_spaces(&character)
    } else if is_foreign_letter(first) {
        // A word with accents or in another script is one mistake, not one for each letter.
        let part = alt((take_while1(|c| is_foreign_letter(c) || is_word_character(c)), tag("::")));
        let (rest, (letters, _)) =
            (take_while1(is_foreign_letter), many0_count(part)).parse(input)?;
        Diagnostic::new(UnexpectedCharacter(first), &letters).resume_at(rest.location_offset())
    } else {
        let rest = lookalike_lexeme::<L, X>(input.clone()).map_or(after, |(rest, ())| rest);
        // What follows may become a comment, and must then stay as it is.
        let doubted_until = if is_part_of("/*", &input) { usize::MAX } else { 0 };
        Diagnostic::new(UnexpectedCharacter(first), &character)
            .resume_at(rest.location_offset())
            .doubting_until(doubted_until)
            .with_ascii(&input)
    };
    Err(nom::Err::Failure(fault))
}

/// What a character that looks like ASCII takes along, so that it is one fault: the rest of its
/// number, its literal or its comment.
fn lookalike_lexeme<L: Language, X: Clone>(input: Span<'_, X>) -> Parsed<'_, L, (), X> {
    let is_like = |c, ascii: &str| lookalike(c).is_some_and(|(it, _)| ascii.contains(it));
    let starts_comment = ["#", "//"].into_iter().any(|marker| {
        is_part_of(marker, &input)
            && L::token(marker.into()).is_ok_and(|(_, kind)| L::is_trivia(kind))
    });
    alt((
        value((), (satisfy(|c| is_like(c, "+-.")), peek(digit1), glued_text)),
        value((), alt((curly_quoted("＂"), curly_quoted("＇")))),
        value((), (verify(anychar, |_| starts_comment), rest_of_line)),
    ))
    .parse(input)
}

/// Whether `input` starts with a look-alike that makes `marker`, alone or with a neighbour.
fn is_part_of<X>(marker: &str, input: &Span<'_, X>) -> bool {
    let ascii = |c| lookalike(c).and_then(|(ascii, _)| ascii.chars().next()).unwrap_or(c);
    let makes_marker = |text: &mut dyn Iterator<Item = char>| {
        text.map(ascii).take(marker.len()).eq(marker.chars())
    };
    let before = text_before(input).chars().next_back().filter(|_| marker.len() > 1);
    input.starts_with(|c| lookalike(c).is_some())
        && (makes_marker(&mut input.chars())
            || makes_marker(&mut before.into_iter().chain(input.chars())))
}

/// `“text”` or `‘c’`, which ends with its line at the latest. Returns the opening quote.
fn curly_quoted<'a, L: Language, X: Clone>(
    quotes: &'static str,
) -> impl Parser<Span<'a, X>, Output = char, Error = Diagnostic<L>> {
    let text = take_till1(|c| c == '\n' || c == '\\' || quotes.contains(c));
    let escape = recognize((char('\\'), opt(none_of("\n"))));
    terminated(one_of(quotes), (many0_count(alt((text, escape))), opt(one_of(quotes))))
}

pub(crate) fn is_unusual_space(character: char) -> bool {
    matches!(character, '\u{200B}' | '\u{2060}')
        || (character.is_whitespace() && !character.is_control() && character != ' ')
}

pub(crate) fn is_curly_quote(character: char) -> bool {
    ('‘'..='‟').contains(&character)
}

/// A letter beyond ASCII, or an accent that combines with the letter before it.
pub(crate) fn is_foreign_letter(character: char) -> bool {
    !character.is_ascii()
        && (character.is_alphabetic() || matches!(character, '\u{300}'..='\u{36F}'))
}

/// Each character of `text` that `objection` has something against.
///
/// ```
/// # use tokenom::{CommonCause, Span, form, spvm::Spvm};
/// let control = |c: char| c.is_control().then(|| CommonCause::ControlCharacter(c).into());
/// let faults = form::objections::<Spvm, _>(Span::new("a\0b\0"), control);
/// assert!(faults.map(|fault| fault.range()).eq([1..2, 3..4]));
/// ```
pub fn objections<'a, L: Language, X: Clone>(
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
