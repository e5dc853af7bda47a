//! What integers and floats have in common.

use nom::Parser;
// These are nom's streaming parsers, so a body that uses them ends in `.parse_complete`.
use nom::character::{char, one_of};
use nom::combinator::{opt, verify};
use nom::sequence::preceded;

use crate::form::{Digits, Sign, exponent, padded_digits};
use crate::spvm::Diagnostic;
use crate::{Radix, Span};

pub(super) const SEPARATOR: &str = "_";

/// ```text
/// minus = "-"?
/// ```
pub(super) fn minus<'a, X: Clone>() -> impl Parser<Span<'a, X>, Output = Sign, Error = Diagnostic> {
    opt(char('-')).map(|minus| minus.map_or(Sign::Plus, |_| Sign::Minus))
}

/// The fraction, the exponent and the suffix.
pub(super) type FloatTail<'a> = (Option<Digits<'a>>, Option<i64>, Option<char>);

/// What makes a float of the digits before it.
///
/// ```text
/// float_tail(radix) = ("." padded_digits(radix, "_"))? exponent(radix, "_")? [fFdD]?   ; not empty
/// ```
pub(super) fn float_tail<'a, X: Clone>(
    radix: Radix,
) -> impl Parser<Span<'a, X>, Output = FloatTail<'a>, Error = Diagnostic> {
    let fraction = preceded(char('.'), padded_digits(radix, SEPARATOR));
    let tail = (opt(fraction), opt(exponent(radix, SEPARATOR)), opt(one_of("fFdD")));
    verify(tail, |tail| !matches!(tail, (None, None, None)))
}
