//! Strings, raw strings, characters and their escapes.

use alloc::borrow::Cow;

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{tag, take_while};
use nom::character::complete::{char, none_of};
use nom::combinator::value;
use nom::sequence::delimited;

use crate::CommonCause::MalformedEscape;
use crate::form::{self, Quotes, commit, decode_text, judge};
use crate::hikolang::character_names::character_named;
use crate::hikolang::{Cause, Parsed};
use crate::{Quoted, Span};

pub(in crate::hikolang) const QUOTES: Quotes = Quotes::new("\"", "\"");
const RAW_QUOTES: Quotes = Quotes::new("r\"", "\"").with_doubled_quotes();

/// A string. It may span lines, and keeps its line breaks as written.
///
/// ```text
/// string = '"' ~ ([^"\] | escape)* '"'
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::string(Span::new(r#""\u{3C0}\t\N{snowman}""#)).unwrap().1.decode(), "π\t☃");
/// ```
pub fn string<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Quoted<'_, str>, X> {
    QUOTES.string(escape).map(|body| Quoted::new(body, |it| decode_text(it, escape))).parse(input)
}

/// A string without escapes, in which a quote is written twice.
///
/// ```text
/// raw_string = 'r"' ~ ([^"] | '""')* '"'
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::raw_string(Span::new(r#"r"""\d""""#)).unwrap().1.decode(), r#""\d""#);
/// ```
pub fn raw_string<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Quoted<'_, str>, X> {
    RAW_QUOTES.raw().map(|body| Quoted::new(body, undouble)).parse(input)
}

fn undouble(body: &str) -> Cow<'_, str> {
    if body.contains('"') { body.replace("\"\"", "\"").into() } else { body.into() }
}

/// A character literal, which holds exactly one code point.
///
/// ```text
/// character = "'" ~ ([^'\] | escape) "'"
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::character(Span::new("'🦀'")).unwrap().1, '🦀');
/// ```
pub fn character<X: Clone>(input: Span<'_, X>) -> Parsed<'_, char, X> {
    form::character(alt((none_of("\\"), escape))).parse(input)
}

/// An escape. A name is a character's Unicode name or one of its aliases, in any case.
///
/// ```text
/// escape = "\" ['"\abfnrtv] | "\0" | unicode_escape | named_escape
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::escape(Span::new(r"\N{EURO SIGN}")).unwrap().1, '€');
/// ```
pub fn escape<X: Clone>(input: Span<'_, X>) -> Parsed<'_, char, X> {
    let (simple, nul) = (form::simple_escape(r#"'"\abfnrtv"#), value('\0', tag(r"\0")));
    alt((simple, nul, form::unicode_escape, named_escape, form::unknown_escape)).parse(input)
}

/// ```text
/// named_escape = "\N" ~ "{" [A-Za-z0-9 SP _-]* "}"   ; the name or an alias of a Unicode character
/// ```
fn named_escape<X: Clone>(input: Span<'_, X>) -> Parsed<'_, char, X> {
    let name = take_while(|c: char| c.is_ascii_alphanumeric() || matches!(c, ' ' | '-' | '_'));
    let malformed = MalformedEscape(r"`\N{`, the name of a character and `}`");
    let escape = commit(tag(r"\N"), malformed, delimited(char('{'), name, char('}')));
    judge(escape, |name| character_named(&name).ok_or(Cause::UnknownCharacterName)).parse(input)
}
