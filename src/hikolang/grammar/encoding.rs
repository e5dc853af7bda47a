//! The one character that Hikolang forbids everywhere, even in comments and literals.

use nom::Parser;
use nom::bytes::complete::take_till;
use nom::character::complete::char;
use nom::combinator::opt;
use nom::sequence::terminated;

use crate::form::reject;
use crate::hikolang::Parsed;
use crate::{CommonCause, Span};

/// All of the input, if it holds no NUL.
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert!(hikolang::source_text(Span::new("// \u{7}")).is_ok());
/// assert!(hikolang::source_text(Span::new("// \0")).is_err());
/// ```
pub fn source_text<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let nul = reject::<_, _, _, ()>(CommonCause::ControlCharacter('\0'), char('\0'));
    terminated(take_till(|c| c == '\0'), opt(nul)).map(Span::into_fragment).parse(input)
}
