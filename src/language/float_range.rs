//! The warnings for a float that has left the range of its type.

use nom::Parser;

use crate::CommonCause::{FloatOverflow, FloatUnderflow};
use crate::{Diagnostic, Language, Lexeme, Radix, Span};

/// The warning for `1.0e999` or `1.0e-999`, if `lexeme` is such a number. `float` reads its value.
pub(crate) fn out_of_range<'a, L: Language>(
    lexeme: &Lexeme<'a, L>,
    float: impl Parser<Span<'a>, Output: Into<f64>>,
) -> Option<Diagnostic<L>> {
    let value: f64 = lexeme.token.reparse(float)?.into();
    if value == 0.0 && !is_written_as_zero(lexeme.token.text) {
        return Some(lexeme.report(FloatUnderflow));
    }
    value.is_infinite().then(|| lexeme.report(FloatOverflow))
}

fn is_written_as_zero(float: &str) -> bool {
    let radix = if float.contains(['x', 'X']) { Radix::Hexadecimal } else { Radix::Decimal };
    let before_exponent = float.chars().take_while(|&c| !radix.exponent_letters().contains(c));
    before_exponent.filter_map(|c| radix.digit(c)).all(|digit| digit == 0)
}
