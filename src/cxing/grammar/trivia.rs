//! Spaces and comments.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::tag;
use nom::sequence::preceded;

use crate::Span;
use crate::cxing::Parsed;
use crate::form::{self, rest_of_line, run};

/// Spaces, tabs and line breaks. A form feed is none of them.
///
/// ```text
/// space = [SP HT LF VT CR]+
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(cxing::space(Span::new("\r\n  decl")).unwrap().1, "\r\n  ");
/// ```
pub fn space<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    run(|c| matches!(c, ' ' | '\t' | '\n' | '\x0B' | '\r')).parse(input)
}

/// A comment to the end of the line. Returns the text after the marker.
///
/// ```text
/// line_comment = ("//" | "#") rest_of_line
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(cxing::line_comment(Span::new("// why\n")).unwrap().1, " why");
/// ```
pub fn line_comment<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    preceded(alt((tag("//"), tag("#"))), rest_of_line).parse(input)
}

/// A comment from `/*` to the first `*/`. Returns the text between them.
///
/// ```text
/// block_comment = "/*" ~ ((?! "*/") ANY)* "*/"
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(cxing::block_comment(Span::new("/* a /* b */ c")).unwrap().1, " a /* b ");
/// ```
pub fn block_comment<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    form::block_comment("/*", "*/").parse(input)
}

/// U+FEFF as the first character of a source.
///
/// ```text
/// byte_order_mark = U+FEFF   ; at the start of the source
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(*cxing::byte_order_mark(Span::new("\u{FEFF}subr")).unwrap().0.fragment(), "subr");
/// ```
pub fn byte_order_mark<X: Clone>(input: Span<'_, X>) -> Parsed<'_, (), X> {
    form::byte_order_mark(input)
}
