//! Here documents.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{tag, take_till};
use nom::character::complete::{char, line_ending};
use nom::combinator::{cut, eof, fail, not, opt, recognize};
use nom::multi::many0_count;
use nom::sequence::{delimited, preceded};

use super::name::field_name;
use crate::Span;
use crate::form::{reject, rest_of_line, within};
use crate::spvm::{Cause, Diagnostic, Parsed};

/// A here document, with the `;` of its first line. Returns its lines, which have no escapes.
///
/// ```text
/// here_document = first_line ~ lines_until
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::here_document(Span::new("<<'END';\n$x\\n\nEND\n"))?.1, "$x\\n\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn here_document<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    first_line.flat_map(lines_until).parse(input.clone()).or_else(|_| broken(input))
}

/// `<<'NAME';`. Returns the name.
///
/// ```text
/// first_line = "<<'" ~ name "';"
/// name       = field_name?   ; the same text each time
/// ```
fn first_line<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    delimited(tag("<<'"), opt(field_name), tag("';")).map(Option::unwrap_or_default).parse(input)
}

/// ```text
/// lines_until = line_ending ((?! last_line) rest_of_line line_ending)* last_line
/// last_line   = name line_ending
/// ```
fn lines_until<'a, X: Clone>(
    name: &'a str,
) -> impl Parser<Span<'a, X>, Output = &'a str, Error = Diagnostic> {
    let last_line = || (tag(name), line_ending);
    let line = (not(last_line()), rest_of_line, line_ending);
    delimited(line_ending, recognize(many0_count(line)), last_line()).map(Span::into_fragment)
}

/// Says what is wrong with a here document. The broken lexeme ends with the line that holds what
/// stands between its quotes, or else takes the rest.
fn broken<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let (_, line) = recognize((tag("<<'"), rest_of_line)).parse(input.clone())?;
    let name = take_till(|c| matches!(c, '\'' | '\n')).map(Span::into_fragment);
    let whole = delimited(tag("<<'"), name, (char('\''), rest_of_line)).flat_map(lines_until);
    let lexeme = recognize(whole).parse(input.clone()).map_or(input, |(_, lexeme)| lexeme);

    let bad_name = preceded((tag("<<'"), not(char('\'')), cut(field_name)), fail());
    let unclosed = reject(Cause::UnclosedHereDocument, (first_line, eof));
    let malformed = reject(Cause::MalformedHereDocument, rest_of_line);
    alt((bad_name, unclosed, malformed)).parse(line).map_err(|error| within(&lexeme, error))
}
