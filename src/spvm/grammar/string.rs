//! String literals: `"…"` and `q'…'`.

use alloc::borrow::Cow;

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{is_not, tag};
use nom::combinator::{eof, peek, recognize, value};
use nom::multi::many0_count;
use nom::sequence::terminated;

use super::escape::{byte_escape, raw_escape_in, unicode_escape};
use super::expansion::expansion;
use crate::form::{self, Fragment, quoted, unknown_escape};
use crate::spvm::{Edition, Parsed};
use crate::text::quoted::as_text;
use crate::{Quoted, Span};

/// A string in double quotes, in the default edition. It may span lines.
///
/// ```text
/// string = '"' (text | escape | expansion)* "$"? '"'
/// escape = simple_escape | "\$" | octal_escape | hex_escape | unicode_escape | raw_escape
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// let (_, literal) = spvm::string(Span::new(r#""\x41\N{U+E9}\n""#))?;
/// assert_eq!(literal.constant().unwrap(), "Aé\n".as_bytes());
///
/// let (_, literal) = spvm::string(Span::new(r#""Hello, $name!""#))?;
/// assert!(literal.parts().map(|part| part.text()).eq(["Hello, ", "$name", "!"]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn string<X: Clone>(input: Span<'_, X>) -> Parsed<'_, StringLiteral<'_>, X> {
    string_in(Edition::default())(input)
}

/// [`string`] for one edition.
///
/// ```
/// # use tokenom::{Span, spvm::{self, Edition}};
/// assert!(spvm::string_in(Edition::E2025)(Span::new(r#""\Q""#)).is_err());
/// ```
pub fn string_in<X: Clone>(
    edition: Edition,
) -> impl Fn(Span<'_, X>) -> Parsed<'_, StringLiteral<'_>, X> {
    move |input| {
        quoted("\"", recognize(many0_count(element(edition)))).map(StringLiteral::new).parse(input)
    }
}

/// ```text
/// element = constant | expansion
/// ```
pub(in crate::spvm) fn element<X: Clone>(
    edition: Edition,
) -> impl Fn(Span<'_, X>) -> Parsed<'_, (), X> + Clone {
    move |input| alt((value((), constant(edition)), value((), expansion))).parse(input)
}

/// ```text
/// constant = [^"\$]+ | "$" (?= '"') | escape
/// ```
fn constant<X: Clone>(edition: Edition) -> impl Fn(Span<'_, X>) -> Parsed<'_, Fragment<'_>, X> {
    move |input| {
        // A string's text is also read without its quotes, for its value.
        let last_dollar = terminated(tag("$"), peek(alt((tag("\""), eof))));
        alt((
            alt((is_not("\"\\$"), last_dollar)).map(Span::into_fragment).map(Fragment::Text),
            alt((form::simple_escape("$"), unicode_escape)).map(Fragment::Char),
            byte_escape.map(Fragment::Byte),
            raw_escape_in(edition).map(Fragment::Text),
            unknown_escape,
        ))
        .parse(input)
    }
}

/// The inside of a valid string, up to its next expansion.
pub(in crate::spvm) fn constant_text<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Span<'_, X>, X> {
    recognize(many0_count(constant(Edition::LATEST))).parse(input)
}

/// The bytes of a [`constant_text`].
pub(in crate::spvm) fn decode(text: &str) -> Cow<'_, [u8]> {
    form::decode(text, constant(Edition::LATEST))
}

/// A string without variables, in which only `\'` and `\\` are escapes. It may span lines.
///
/// ```text
/// single_quoted_string = "q'" (text | "\'" | "\\")* "'"
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::single_quoted_string(Span::new(r"q'$5 \\ day'"))?.1.decode(), r"$5 \ day");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn single_quoted_string<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Quoted<'_, str>, X> {
    quoted("q'", recognize(many0_count(single_quoted_fragment)))
        .map(|body| Quoted::new(&body, |it| as_text(it, form::decode(it, single_quoted_fragment))))
        .parse(input)
}

pub(in crate::spvm) fn single_quoted_fragment<X: Clone>(
    input: Span<'_, X>,
) -> Parsed<'_, Fragment<'_>, X> {
    let text = is_not("'\\").map(Span::into_fragment).map(Fragment::Text);
    alt((text, form::simple_escape("'\\").map(Fragment::Char), unknown_escape)).parse(input)
}

/// A valid string in double quotes, which may hold variables.
///
/// Two are equal if their parts have equal values, wherever they stand.
#[derive(Clone, Copy, Debug)]
pub struct StringLiteral<'a> {
    pub(in crate::spvm) body: &'a str,
    pub(in crate::spvm) start: usize,
    pub(in crate::spvm) line: u32,
    pub(in crate::spvm) logical_line: u32,
}

impl<'a> StringLiteral<'a> {
    fn new<X>(body: Span<'a, X>) -> Self {
        let (start, line) = (body.location_offset(), body.location_line());
        Self { body: body.fragment(), start, line, logical_line: line }
    }
}
