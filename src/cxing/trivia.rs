//! Spaces and comments.

use nom::Parser;
use nom::branch::alt;
use nom::sequence::preceded;

use super::Parsed;
use crate::Span;
use crate::form::trivia::{self, rest_of_line};
use crate::form::{comment, symbol};
use crate::scan::ByteSet;

const SPACE: ByteSet = ByteSet::of(b" \t\n\x0B\r");

/// Spaces, tabs and line breaks. A form feed is none of them.
///
/// ```text
/// space = (SP | HT | LF | VT | CR)+
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(cxing::space(Span::new("\r\n  decl"))?.1, "\r\n  ");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[inline(always)]
pub fn space<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    trivia::blank(&SPACE, input)
}

/// A comment to the end of the line. Returns the text after the marker.
///
/// ```text
/// line_comment = ("//" | "#") rest_of_line
/// ```
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(cxing::line_comment(Span::new("// why\n"))?.1, " why");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn line_comment<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    preceded(alt((symbol("//"), symbol("#"))), rest_of_line).parse(input)
}

/// A comment from `/*` to the first `*/`. Returns the text between them.
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(cxing::block_comment(Span::new("/* a /* b */ c"))?.1, " a /* b ");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn block_comment<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    comment::block(input)
}

/// U+FEFF as the first character of a source.
///
/// ```
/// # use tokenom::{Span, cxing};
/// assert_eq!(*cxing::byte_order_mark(Span::new("\u{FEFF}subr"))?.0.fragment(), "subr");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn byte_order_mark<X: Clone>(input: Span<'_, X>) -> Parsed<'_, (), X> {
    trivia::byte_order_mark(input)
}
