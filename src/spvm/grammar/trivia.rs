//! Text without meaning: spaces, comments, the shebang and POD.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::tag;
use nom::character::complete::{alpha1, char, line_ending};
use nom::combinator::{eof, not, opt, peek, recognize};
use nom::multi::many0_count;
use nom::sequence::{delimited, preceded, terminated};

use crate::Span;
use crate::form::{self, judge, rest_of_line, run};
use crate::spvm::{Cause, Diagnostic, Parsed};

/// Spaces, tabs, form feeds and newlines.
///
/// ```text
/// space = [SP HT FF LF]+
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::space(Span::new(" \n\tmy")).unwrap().1, " \n\t");
/// ```
pub fn space<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    run(|c| matches!(c, ' ' | '\t' | '\x0C' | '\n')).parse(input)
}

/// [`space`] between tokens. If a CR follows, that and the spaces around it are one broken lexeme.
///
/// ```text
/// spacing = space? space_or_cr?   ; which is space
/// ```
pub(super) fn spacing<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    judge((opt(space), opt(space_or_cr())), |found| match found {
        (Some(spaces), None) => Ok(spaces),
        _ => Err(Cause::CarriageReturn),
    })
    .parse(input)
}

/// [`space`] that takes CR too. That is an error, but a CRLF file then has the same tokens as with LF.
///
/// ```text
/// space_or_cr = [SP HT FF LF CR]+
/// ```
pub(in crate::spvm) fn space_or_cr<'a, X: Clone>()
-> impl Parser<Span<'a, X>, Output = &'a str, Error = Diagnostic> {
    run(|c| matches!(c, ' ' | '\t' | '\x0C' | '\n' | '\r'))
}

/// A comment. Returns the text after `#`. Try the directives first: they look the same.
///
/// ```text
/// comment = "#" rest_of_line
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::comment(Span::new("# why\nmy")).unwrap().1, " why");
/// ```
pub fn comment<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    preceded(char('#'), rest_of_line).parse(input)
}

/// The line that names a script's interpreter. Returns the command.
///
/// ```text
/// shebang = "#!" rest_of_line line_ending?   ; at the start of the source
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::shebang(Span::new("#!/usr/bin/env spvm\n")).unwrap().1, "/usr/bin/env spvm");
/// ```
pub fn shebang<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    delimited(tag("#!"), rest_of_line, opt(line_ending)).parse(input)
}

/// A block of documentation, which starts in column 1. Returns all of it.
///
/// ```text
/// pod = "=" letter+ rest_of_line (line_ending (?! pod_cut) rest_of_line)*
///       (line_ending pod_cut rest_of_line)?   ; in column 1
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(spvm::pod(Span::new("=pod\ntext\n=cut\nmy")).unwrap().1, "=pod\ntext\n=cut");
/// ```
pub fn pod<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let first_line = (char('='), alpha1, rest_of_line);
    let line = (line_ending, not(pod_cut), rest_of_line);
    let last_line = (line_ending, pod_cut, rest_of_line);
    recognize((first_line, many0_count(line), opt(last_line))).map(Span::into_fragment).parse(input)
}

/// ```text
/// pod_cut = "=cut" (?= space_or_cr | END)
/// ```
pub(in crate::spvm) fn pod_cut<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Span<'_, X>, X> {
    terminated(tag("=cut"), peek(alt((recognize(space_or_cr()), eof)))).parse(input)
}

/// U+FEFF as the first character of a source.
///
/// ```text
/// byte_order_mark = U+FEFF   ; at the start of the source
/// ```
///
/// ```
/// # use tokenom::{Span, spvm};
/// assert_eq!(*spvm::byte_order_mark(Span::new("\u{FEFF}class")).unwrap().0.fragment(), "class");
/// ```
pub fn byte_order_mark<X: Clone>(input: Span<'_, X>) -> Parsed<'_, (), X> {
    form::byte_order_mark(input)
}
