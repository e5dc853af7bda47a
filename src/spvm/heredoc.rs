//! Here documents.

use nom::Parser;
use nom::character::complete::line_ending;
use nom::combinator::opt;

use super::{Cause, Diagnostic, Parsed, field_name};
use crate::Span;
use crate::form::trivia::rest_of_line;
use crate::form::{run_of, symbol};
use crate::scan::WORD;
use crate::span::split_lines;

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
    let (at_name, _) = symbol("<<'")(input.clone())?;
    let (after_name, name) = opt(|input| run_of(&WORD, input)).parse(at_name.clone())?;
    let (line_end, after_name_on_line) = rest_of_line(after_name)?;
    let header = |cause| Diagnostic::between(cause, &input, &line_end);
    if !after_name_on_line.starts_with('\'') {
        return header(Cause::MalformedHereDocument).fail();
    }

    // Find the end before judging the first line, so that a fault there skips the lines too.
    let (lines, _) = opt(line_ending).parse(line_end.clone())?;
    let extent = lines_until(name.unwrap_or_default(), lines);
    let end = extent
        .as_ref()
        .map_or(input.location_offset() + input.len(), |(rest, _)| rest.location_offset());
    let fault = match (name.and_then(|_| field_name(at_name.clone()).err()), extent) {
        (Some(error), _) => Diagnostic::from_nom(error, &at_name),
        _ if after_name_on_line != "';" => header(Cause::MalformedHereDocument),
        (None, None) => header(Cause::UnclosedHereDocument),
        (None, Some(found)) => return Ok(found),
    };
    fault.resume_at(end).fail()
}

/// The lines before the one that is `name`, and the input after that one.
fn lines_until<'a, X: Clone>(name: &str, input: Span<'a, X>) -> Option<(Span<'a, X>, &'a str)> {
    let mut length = 0;
    for line in input.split_inclusive('\n') {
        if matches!(line.strip_prefix(name), Some("\n" | "\r\n")) {
            let (rest, text) = split_lines(&input, length + line.len());
            return Some((rest, &text[..length]));
        }
        length += line.len();
    }
    None
}
