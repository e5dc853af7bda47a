//! The one character that Hikolang forbids everywhere, even in comments and literals.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::take_until;
use nom::character::complete::char;
use nom::combinator::rest;
use nom::sequence::preceded;

use crate::form::reject;
use crate::hikolang::Parsed;
use crate::{CommonCause, Span};

/// All of the input, if it holds no NUL.
///
/// ```text
/// source_text = [^U+0000]* END
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert!(hikolang::source_text(Span::new("// \u{7}")).is_ok());
/// assert!(hikolang::source_text(Span::new("// \0")).is_err());
/// ```
pub fn source_text<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let nul = reject(CommonCause::ControlCharacter('\0'), char('\0'));
    alt((preceded(take_until("\0"), nul), rest.map(Span::into_fragment))).parse(input)
}
