//! Why no token starts at a character, and how much text belongs to the same mistake.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{take_till1, take_while, take_while1};
use nom::character::complete::{anychar, char, digit1, none_of, one_of, satisfy};
use nom::combinator::{consumed, opt, peek, recognize, value};
use nom::multi::many0_count;
use nom::sequence::terminated;

use super::keyboard::{
    DOUBLE_CURLY, SINGLE_CURLY, SOFT_HYPHEN, is_curly_quote, is_foreign_letter, is_line_separator,
    is_unusual_space, is_zero_width, lookalike, with_ascii, with_plain_spaces,
    with_straight_quotes,
};
use crate::form::{Parsed, glued_text, is_word_character};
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
    let unexpected = || Diagnostic::new(UnexpectedCharacter(first), &character);
    let fault = if first.is_control() {
        Diagnostic::new(ControlCharacter(first), &character)
    } else if is_line_separator(first) {
        // There is no fix, because others may hide in comments, where they would end nothing.
        Diagnostic::new(UnusualSpace(first), &character)
            .with_hint("it is a line break that the language lacks; replace each one with LF, in comments too")
            .withholding_later_fixes()
    } else if is_unusual_space(first) {
        let is_space = |c| is_unusual_space(c) && !is_line_separator(c);
        let (_, spaces) = take_while1(is_space).parse(input)?;
        with_plain_spaces(Diagnostic::new(UnusualSpace(first), &spaces), &spaces)
    } else if is_curly_quote(first) {
        let mut curly = recognize(alt((curly_quoted(SINGLE_CURLY), curly_quoted(DOUBLE_CURLY))));
        let (_, quoted) = curly.parse(input.clone())?;
        with_straight_quotes(Diagnostic::new(CurlyQuote(first), &quoted), &input)
    } else if first == SOFT_HYPHEN {
        unexpected()
            .with_hint("it is a soft hyphen, which may look like a minus; remove it, or type `-`")
    } else if is_zero_width(first) {
        with_plain_spaces(unexpected(), &character)
    } else if is_foreign_letter(first) {
        // A word with accents or in another script is one mistake, not one for each letter.
        let rest_of_word = take_while(|c| is_foreign_letter(c) || is_word_character(c));
        let (rest, (letters, _)) = (take_while1(is_foreign_letter), rest_of_word).parse(input)?;
        Diagnostic::new(UnexpectedCharacter(first), &letters).resume_at(rest.location_offset())
    } else {
        let rest = lookalike_lexeme::<L, X>(input.clone()).map_or(after, |(rest, ())| rest);
        with_ascii(unexpected().resume_at(rest.location_offset()), &input)
    };
    Err(nom::Err::Failure(fault))
}

/// A number or a literal that starts with a look-alike of ASCII, such as `−5`. It is one fault.
fn lookalike_lexeme<L: Language, X: Clone>(input: Span<'_, X>) -> Parsed<'_, L, (), X> {
    let starts_number = |c| matches!(lookalike(c), Some(("+" | "-" | ".", _)));
    alt((
        value((), (satisfy(starts_number), peek(digit1), glued_text)),
        value((), alt((curly_quoted("＂"), curly_quoted("＇")))),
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
