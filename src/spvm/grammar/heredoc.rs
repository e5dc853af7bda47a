//! Here documents.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{tag, take_till};
use nom::character::complete::{char, line_ending};
use nom::combinator::{consumed, eof, not, opt, peek, recognize, rest, value};
use nom::multi::many0_count;
use nom::sequence::{delimited, preceded, terminated};

use super::name::key;
use crate::Span;
use crate::form::{is_word_character, judge, reject, rest_of_line, run, within};
use crate::spvm::{Cause, Diagnostic, Parsed};

/// A here document, with the `;` of its first line. Returns its lines, which have no escapes.
///
/// ```text
/// here_document = first_line ~ lines_until
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::here_document(Span::new("<<'END';\n$x\\n\nEND\n")).unwrap().1, "$x\\n\n");
/// ```
pub fn here_document<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let (after, (text, lines)) = consumed(extent).parse(input)?;
    let mut verdict = judge(first_line, |_| lines.ok_or(Cause::UnclosedHereDocument));
    let (_, lines) = verdict.parse(text.clone()).map_err(|error| within(&text, error))?;
    Ok((after, lines))
}

/// How far a here document reaches, valid or not: to the line that holds what stands between its
/// quotes. Returns the lines before that. If there is no such line, it takes the rest.
fn extent<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Option<&str>, X> {
    let name = take_till(|c| matches!(c, '\'' | '\n')).map(Span::into_fragment);
    let closed = terminated(name, (char('\''), rest_of_line)).flat_map(lines_until);
    preceded(tag("<<'"), alt((closed.map(Some), value(None, rest)))).parse(input)
}

/// ```text
/// first_line = "<<'" ~ name "';" (?= line_ending | END)
/// name       = field_name?   ; the same text each time
/// ```
fn first_line<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Span<'_, X>, X> {
    let name = judge(terminated(run(is_word_character), peek(char('\''))), key);
    let line = (tag("<<'"), opt(name), tag("';"), peek(alt((line_ending, eof))));
    alt((recognize(line), reject(Cause::MalformedHereDocument, rest_of_line))).parse(input)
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
