//! Here documents.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{tag, take_while};
use nom::character::complete::{char, line_ending};
use nom::combinator::{consumed, cut, eof, not, opt, recognize, success};
use nom::multi::many0_count;
use nom::sequence::{delimited, preceded, terminated};

use super::name::field_name;
use crate::Span;
use crate::form::{is_word_character, reject, rest_of_line, within};
use crate::spvm::{Cause, Diagnostic, Parsed};
use crate::text::between;

/// A here document, with the `;` of its first line. Returns its lines, which have no escapes.
///
/// ```text
/// here_document = "<<'" name "';" LF line* name LF
/// name          = field_name?
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::here_document(Span::new("<<'END';\n$x\\n\nEND\n"))?.1, "$x\\n\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn here_document<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    // Find the end before judging the first line, so that a fault there skips the lines too.
    let (rest, (first_line, name)) = consumed(opening_line).parse(input.clone())?;
    let (rest, lines) = opt(lines_until(name)).parse(rest)?;
    let lexeme = if lines.is_some() { between(&input, &rest) } else { input };

    well_formed(first_line.clone()).map_err(|error| within(&lexeme, error))?;
    let unclosed = || nom::Err::Failure(Diagnostic::new(Cause::UnclosedHereDocument, &first_line));
    Ok((rest, lines.ok_or_else(|| within(&lexeme, unclosed()))?))
}

/// As much as it takes to know the name.
fn opening_line<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let name = take_while(is_word_character).map(Span::into_fragment);
    alt((delimited(tag("<<'"), name, (char('\''), rest_of_line)), malformed)).parse(input)
}

fn lines_until<'a, X: Clone>(
    name: &'a str,
) -> impl Parser<Span<'a, X>, Output = &'a str, Error = Diagnostic> {
    let last_line = || (tag(name), line_ending);
    let line = (not(last_line()), rest_of_line, line_ending);
    delimited(line_ending, recognize(many0_count(line)), last_line()).map(Span::into_fragment)
}

/// ```text
/// first_line = "<<'" field_name? "';"
/// ```
fn well_formed<X: Clone>(first_line: Span<'_, X>) -> Parsed<'_, &str, X> {
    let name = alt((preceded(not(char('\'')), cut(field_name)), success("")));
    alt((delimited(tag("<<'"), name, (tag("';"), eof)), malformed)).parse(first_line)
}

fn malformed<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    reject(Cause::MalformedHereDocument, terminated(tag("<<'"), rest_of_line)).parse(input)
}
