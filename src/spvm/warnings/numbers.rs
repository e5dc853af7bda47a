//! Numbers that end elsewhere for the compiler, or for the writer, than for the document.

use super::{Lexeme, Previous, spaces_around};
use crate::spvm::grammar::float::float_syntax;
use crate::spvm::{Cause, Diagnostic, Input, Kind, Operator, Token, float, token};
use crate::{CommonCause, Edit, Radix};

/// `$n-1` is `$n` and `-1`, with no operator between them.
pub(super) fn joined_minus(
    previous: Previous,
    lexeme: &Lexeme<'_>,
    source: &str,
) -> Option<Diagnostic> {
    (previous.ends_operand() && lexeme.token.text.starts_with('-')).then(|| {
        lexeme.report(Cause::MinusJoinsNumber).with_fix(subtraction(&lexeme.token, source))
    })
}

/// Makes the sign of `negative` an operator, unless the number is then out of range.
fn subtraction(negative: &Token<'_>, source: &str) -> impl Iterator<Item = Edit> {
    let (sign, fits) = (negative.range().start, token(Input::from(&negative.text[1..])).is_ok());
    spaces_around(sign..sign + 1, source).filter(move |_| fits)
}

/// `1."px"`: the compiler's decimal and hexadecimal numbers take any dot.
pub(super) fn joined_dot(lexeme: &Lexeme<'_>, source: &str) -> Option<Diagnostic> {
    let after_dot = lexeme.rest.strip_prefix('.')?;
    let takes_dot = lexeme.token.kind == Kind::Int
        && !looks_octal(lexeme.token.text)
        && lexeme.token.radix()? != Radix::Binary;
    // Before anything but an operand, `1.` may be meant as a double.
    let (dot, joins_strings) = (lexeme.token.range().end, after_dot.starts_with(['"', '$']));
    let fix = spaces_around(dot..dot + 1, source).filter(|_| joins_strings);
    takes_dot.then(|| lexeme.report(Cause::CompilerJoinsDot).with_fix(fix))
}

pub(super) fn overflow(lexeme: &Lexeme<'_>) -> Option<Diagnostic> {
    let value = f64::from(lexeme.token.reparse(float)?);
    value.is_infinite().then(|| lexeme.report(CommonCause::FloatOverflow))
}

/// `0x1p1_`: the compiler takes the `_` for a suffix, and drops a digit in its place.
pub(super) fn refused_exponent(lexeme: &Lexeme<'_>) -> Option<Diagnostic> {
    let (text, range) = (lexeme.token.text, lexeme.token.range());
    let digits_end = range.start + text.trim_end_matches('_').len();
    (text.contains(['p', 'P']) && digits_end < range.end).then(|| {
        lexeme
            .report(Cause::CompilerRefusesExponent)
            .with_fix([Edit::delete(digits_end..range.end)])
    })
}

/// `01.5`
pub(super) fn split_float(lexeme: &Lexeme<'_>) -> Option<Diagnostic> {
    let (_, real, _) = lexeme.token.reparse(float_syntax)?;
    if !looks_octal(lexeme.token.text) || real.is_whole() {
        return None;
    }
    let whole = real.whole?.text;
    let start = lexeme.token.range().start + usize::from(lexeme.token.text.starts_with('-'));
    let significant = whole.trim_start_matches(['0', '_']);
    let zeros = start..start + whole.len() - significant.len();
    let fix = Edit::replace(zeros, if significant.is_empty() { "0" } else { "" });
    Some(lexeme.report(Cause::CompilerSplitsFloat).with_fix([fix]))
}

/// `1.5+2`: the compiler scans on into the operator.
pub(super) fn extended_float(lexeme: &Lexeme<'_>, source: &str) -> Option<Diagnostic> {
    let mut after = lexeme.rest.chars();
    let operator = after.next().filter(|&next| ".+-".contains(next))?;
    let (_, real, suffix) = lexeme.token.reparse(float_syntax)?;
    let is_taken = match (real.radix, real.exponent, suffix) {
        _ if looks_octal(lexeme.token.text) => false,
        (Radix::Hexadecimal, None, _) => operator == '.',
        // It gives back one character, as if that were a suffix.
        (Radix::Hexadecimal, Some(_), None) => {
            after.next().is_some_and(|next| next.is_ascii_hexdigit() || "_.pP+-".contains(next))
        }
        // A suffix stops it, unless that is also a digit.
        (radix, _, suffix) => radix == Radix::Hexadecimal || suffix.is_none(),
    };
    let (warning, end) =
        (lexeme.report(Cause::CompilerExtendsFloat(operator)), lexeme.token.range().end);
    is_taken.then(|| match token(lexeme.rest).map(|(_, next)| (next.kind, next)) {
        Ok((Kind::Operator(Operator::Dot | Operator::Plus | Operator::Minus), _)) => {
            warning.with_fix(spaces_around(end..end + 1, source))
        }
        Ok((Kind::Operator(_), _)) => warning.with_fix([Edit::insert(end, " ")]),
        Ok((_, negative)) => warning.with_fix(subtraction(&negative, source)),
        Err(_) => warning,
    })
}

/// The compiler decides by the first two characters.
fn looks_octal(number: &str) -> bool {
    matches!(number.trim_start_matches('-').as_bytes(), [b'0', b'0'..=b'9' | b'_', ..])
}
