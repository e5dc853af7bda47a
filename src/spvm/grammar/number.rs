//! What integers and floats have in common.

use nom::Parser;
use nom::character::complete::{char, satisfy};
use nom::combinator::{fail, opt, verify};
use nom::sequence::preceded;

use crate::form::{Digits, Sign, exponent, padded_digits, sign};
use crate::spvm::{Diagnostic, Parsed};
use crate::{Radix, Span};

pub(super) const SEPARATOR: &str = "_";

/// ```text
/// minus = "-"?
/// ```
#[inline]
pub(super) fn minus<X: Clone>(input: Span<'_, X>) -> Parsed<'_, Sign, X> {
    if input.starts_with('-') { sign(input) } else { Ok((input, Sign::Plus)) }
}

/// The fraction, the exponent and the suffix.
pub(super) type FloatTail<'a> = (Option<Digits<'a>>, Option<i64>, Option<char>);

/// What makes a float of the digits before it.
///
/// ```text
/// float_tail = ("." "_"* digits)? exponent? [fFdD]?     ; with at least one of the three
/// ```
#[inline]
pub(super) fn float_tail<'a, X: Clone>(
    radix: Radix,
) -> impl Parser<Span<'a, X>, Output = FloatTail<'a>, Error = Diagnostic> {
    move |input: Span<'a, X>| match input.chars().next() {
        Some('.' | 'e' | 'E' | 'p' | 'P' | 'f' | 'F' | 'd' | 'D') => {
            let fraction = preceded(char('.'), padded_digits(radix, SEPARATOR));
            let suffix = satisfy(|c| matches!(c, 'f' | 'F' | 'd' | 'D'));
            let tail = (opt(fraction), opt(exponent(radix, SEPARATOR)), opt(suffix));
            verify(tail, |tail| !matches!(tail, (None, None, None))).parse(input)
        }
        _ => fail().parse(input),
    }
}
