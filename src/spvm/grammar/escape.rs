//! The escapes of character literals and strings.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::tag;
use nom::character::complete::{char, one_of};
use nom::combinator::{not, recognize};
use nom::sequence::{delimited, preceded};

use crate::CommonCause::MalformedEscape;
use crate::form::{self, Digits, Unescaped, commit, counted_digits, digits, judge};
use crate::spvm::{Cause, Edition, Parsed};
use crate::{Radix, Span};

/// Any escape of a string.
///
/// ```text
/// escape = byte_escape | "\$" | unicode_escape | raw_escape
/// ```
pub(in crate::spvm) fn escape<X: Clone>(
    edition: Edition,
) -> impl Fn(Span<'_, X>) -> Parsed<'_, Unescaped<'_>, X> {
    move |input| {
        alt((
            byte_escape.map(Unescaped::from),
            form::simple_escape("$").map(Unescaped::from),
            unicode_escape.map(Unescaped::from),
            raw_escape_in(edition).map(Unescaped::from),
            form::unknown_escape,
        ))
        .parse(input)
    }
}

/// A one-letter escape. Strings have `\$` besides.
///
/// ```text
/// simple_escape = "\" [atnfr"'\]
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::simple_escape(Span::new(r"\n")).unwrap().1, b'\n');
/// ```
pub fn simple_escape<X: Clone>(input: Span<'_, X>) -> Parsed<'_, u8, X> {
    form::simple_escape(r#"atnfr"'\"#).map(|ascii| ascii as u8).parse(input)
}

/// A byte in octal, up to `\377`.
///
/// ```text
/// octal_escape = "\" digit(8){1,3} | "\o" ~ "{" digit(8){1,3} "}"   ; up to 377
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::octal_escape(Span::new(r"\012")).unwrap().1, 10);
/// assert_eq!(spvm::octal_escape(Span::new(r"\o{377}")).unwrap().1, 255);
/// ```
pub fn octal_escape<X: Clone>(input: Span<'_, X>) -> Parsed<'_, u8, X> {
    let braced = delimited(char('{'), counted_digits(Radix::Octal, 1, 3), char('}'));
    let malformed = MalformedEscape(r"`\o{`, one to three octal digits and `}`");
    alt((form::octal_escape, judge(commit(tag(r"\o"), malformed, braced), Digits::to_byte)))
        .parse(input)
}

/// A byte in hexadecimal.
///
/// ```text
/// hex_escape = "\x" ~ ("{" digit(16){1,2} "}" | digit(16){1,2})
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::hex_escape(Span::new(r"\x{A}")).unwrap().1, 10);
/// ```
pub fn hex_escape<X: Clone>(input: Span<'_, X>) -> Parsed<'_, u8, X> {
    let digits = || counted_digits(Radix::Hexadecimal, 1, 2);
    let body = alt((delimited(char('{'), digits(), char('}')), digits()));
    let malformed = MalformedEscape(r"`\x` and one or two hexadecimal digits, bare or in braces");
    judge(commit(tag(r"\x"), malformed, body), Digits::to_byte).parse(input)
}

/// A Unicode scalar value, which a string holds as UTF-8.
///
/// ```text
/// unicode_escape = "\N{" ~ "U+" digit(16)+ "}"   ; a scalar value
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::unicode_escape(Span::new(r"\N{U+3042}")).unwrap().1, 'あ');
/// ```
pub fn unicode_escape<X: Clone>(input: Span<'_, X>) -> Parsed<'_, char, X> {
    let body = delimited(tag("U+"), digits(Radix::Hexadecimal, ""), char('}'));
    let malformed = MalformedEscape(r"`\N{U+`, hexadecimal digits and `}`");
    judge(commit(tag(r"\N{"), malformed, body), Digits::to_char).parse(input)
}

/// An escape of the default edition that keeps its backslash, for use in a regular expression.
///
/// ```text
/// raw_escape   = (?! "\N{") (older_escape | newer_escape)
/// older_escape = "\" ([!#%&()*+,./:;<=>?@[^_`{|}~-] | "]" | [ABDGHKNPRSVWXZbdghkpsvwz])
/// newer_escape = "\" [CEQ89]   ; since edition 2026
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::raw_escape(Span::new(r"\d+")).unwrap().1, r"\d");
/// ```
pub fn raw_escape<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    raw_escape_in(Edition::default())(input)
}

fn raw_escape_in<X: Clone>(edition: Edition) -> impl Fn(Span<'_, X>) -> Parsed<'_, &str, X> {
    move |input| {
        let escape = |letters| recognize((char('\\'), one_of(letters))).map(Span::into_fragment);
        let older_escape = escape("!#%&()*+,-./:;<=>?@[]^_`{|}~ABDGHKNPRSVWXZbdghkpsvwz");
        let newer_escape = judge(escape("CEQ89"), |text| {
            (edition >= Edition::E2026)
                .then_some(text)
                .ok_or(Cause::EscapeNeedsEdition(Edition::E2026))
        });
        preceded(not(tag(r"\N{")), alt((older_escape, newer_escape))).parse(input)
    }
}

/// ```text
/// byte_escape = simple_escape | octal_escape | hex_escape
/// ```
pub(super) fn byte_escape<X: Clone>(input: Span<'_, X>) -> Parsed<'_, u8, X> {
    alt((simple_escape, octal_escape, hex_escape)).parse(input)
}
