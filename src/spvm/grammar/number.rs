//! What integers and floats have in common.

use nom::Parser;
use nom::character::complete::char;
use nom::combinator::opt;

use crate::Span;
use crate::form::Sign;
use crate::spvm::Parsed;

pub(super) const SEPARATOR: &str = "_";

/// ```text
/// minus = "-"?
/// ```
pub(super) fn minus<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Sign, X> {
    opt(char('-')).map(|minus| minus.map_or(Sign::Plus, |_| Sign::Minus)).parse(input)
}
