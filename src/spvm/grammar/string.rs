//! String literals: `"…"` and `q'…'`.

use nom::Parser;
use nom::branch::alt;
use nom::character::complete::char;
use nom::combinator::{eof, not, peek, recognize, value};
use nom::multi::many0_count;

use super::escape::escape;
use super::expansion::expansion;
use crate::form::{self, Quotes, decode_text, quoted, run};
use crate::spvm::{Edition, Parsed};
use crate::{Quoted, Span};

pub(in crate::spvm) const SINGLE_QUOTES: Quotes = Quotes::new("q'", "'");

/// A string in double quotes, in the default edition. It may span lines.
///
/// ```text
/// string = '"' ~ ((?! '"') fragment)* '"'
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// let (_, literal) = spvm::string(Span::new(r#""\x41\N{U+E9}\n""#)).unwrap();
/// assert_eq!(literal.constant().unwrap(), "Aé\n".as_bytes());
///
/// let (_, literal) = spvm::string(Span::new(r#""Hello, $name!""#)).unwrap();
/// assert!(literal.parts().map(|part| part.text()).eq(["Hello, ", "$name", "!"]));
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
        // No fragment starts with a quote. The `not` only saves trying each of them there.
        let fragments = many0_count((not(char('"')), fragment(edition)));
        quoted("\"", recognize(fragments)).map(StringLiteral::new).parse(input)
    }
}

/// ```text
/// fragment = [^"\$]+ | escape | last_dollar | expansion
/// ```
pub(in crate::spvm) fn fragment<X: Clone>(
    edition: Edition,
) -> impl Fn(Span<'_, X>) -> Parsed<'_, (), X> + Clone {
    move |input| {
        let text = run(|c| !matches!(c, '"' | '\\' | '$'));
        alt((text.map(drop), escape(edition).map(drop), last_dollar, expansion.map(drop)))
            .parse(input)
    }
}

/// A `$` before the closing quote is text. `quoted_faults` reads a string without its quotes, so
/// the end of input counts as that quote.
///
/// ```text
/// last_dollar = "$" (?= '"' | END)
/// ```
fn last_dollar<X: Clone>(input: Span<'_, X>) -> Parsed<'_, (), X> {
    value((), (char('$'), peek(alt((recognize(char('"')), eof))))).parse(input)
}

/// A string without variables, in which only `\'` and `\\` are escapes. It may span lines.
///
/// ```text
/// single_quoted_string = "q'" ~ ([^'\] | "\" ['\])* "'"
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::single_quoted_string(Span::new(r"q'$5 \\ day'")).unwrap().1.decode(), r"$5 \ day");
/// ```
pub fn single_quoted_string<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Quoted<'_, str>, X> {
    SINGLE_QUOTES
        .string(single_quoted_escape)
        .map(|body| Quoted::new(body, |body| decode_text(body, single_quoted_escape)))
        .parse(input)
}

pub(in crate::spvm) fn single_quoted_escape<X: Clone>(input: Span<'_, X>) -> Parsed<'_, char, X> {
    alt((form::simple_escape("'\\"), form::unknown_escape)).parse(input)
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
