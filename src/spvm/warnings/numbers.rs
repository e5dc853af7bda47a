//! Numbers that end elsewhere for the compiler, or for the writer, than for the document.

use crate::spvm::hints::spacing::{has_two_dots, spaces_around};
use crate::spvm::previous::{Previous, tokens_from};
use crate::spvm::{Cause, Diagnostic, Kind, Lexeme, Operator, token};
use crate::{Edit, Radix};

/// `$n-1` is `$n` and `-1`, with no operator between them.
pub(super) fn joined_minus(
    previous: Previous,
    lexeme: &Lexeme<'_>,
    source: &str,
) -> Option<Diagnostic> {
    let (sign, edition) = (lexeme.token.range().start, lexeme.input.extra.edition());
    if !previous.is_before_joined_minus(lexeme.token.text) {
        return None;
    }
    let warning = lexeme.report(Cause::MinusJoinsNumber);
    let ends_statement = || tokens_from(lexeme.rest).next().is_some_and(|it| it.is(";"));
    // On many keyboards, `=` is the key after the minus.
    let may_assign = previous == Previous::DeclaredVariable
        || (previous == Previous::FirstVariable && ends_statement());
    Some(if may_assign {
        warning.with_hint("type `=` to assign, or put a space after the minus to subtract")
    } else if source[..sign].ends_with(char::is_whitespace) {
        warning.with_hint("put a space after the minus to subtract, or a comma before it in a list")
    } else if previous == Previous::Number {
        warning.with_hint(
            "put a space after the minus to subtract, a comma before it in a list, or quotes around a date",
        )
    } else {
        warning.with_fix(spaces_around(previous, sign..sign + 1, source, edition))
    })
}

/// `1."px"`: the compiler's decimal and hexadecimal numbers take any dot.
pub(super) fn joined_dot(lexeme: &Lexeme<'_>, source: &str) -> Option<Diagnostic> {
    let after_dot = lexeme.rest.strip_prefix('.')?;
    let takes_dot = lexeme.token.kind == Kind::Int
        && !looks_octal(lexeme.token.text)
        && lexeme.token.radix()? != Radix::Binary;
    // Before anything else, `1.` may be meant as a double.
    let fix = after_dot.starts_with(['"', '$']).then(|| spaces_after(lexeme, source));
    takes_dot.then(|| lexeme.report(Cause::CompilerJoinsDot).with_fix(fix.into_iter().flatten()))
}

/// Spaces around the character that follows a number.
fn spaces_after(number: &Lexeme<'_>, source: &str) -> impl Iterator<Item = Edit> + use<> {
    let end = number.token.range().end;
    spaces_around(Previous::Operand, end..end + 1, source, number.input.extra.edition())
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
pub(super) fn split_float(lexeme: &Lexeme<'_>, source: &str) -> Option<Diagnostic> {
    let number = Some(lexeme.token.text.trim_start_matches('-')).filter(|it| looks_octal(it))?;
    let (whole, _) = number.split_once(['.', 'e', 'E'])?;
    let start = lexeme.token.range().end - number.len();
    let significant = whole.trim_start_matches(['0', '_']);
    let zeros = start..start + whole.len() - significant.len();
    let fix = Edit::replace(zeros, if significant.is_empty() { "0" } else { "" });
    let fix = (!has_two_dots(source, start)).then_some(fix);
    Some(lexeme.report(Cause::CompilerSplitsFloat).with_fix(fix))
}

/// `1.5+2`: the compiler scans on into the operator.
pub(super) fn extended_float(lexeme: &Lexeme<'_>, source: &str) -> Option<Diagnostic> {
    let mut after = lexeme.rest.chars();
    let operator = after.next().filter(|&next| ".+-".contains(next))?;
    let text = lexeme.token.text;
    let has_suffix = text.ends_with(['f', 'F', 'd', 'D']);
    let is_taken = match lexeme.token.radix()? {
        _ if looks_octal(text) => false,
        Radix::Hexadecimal if !text.contains(['p', 'P']) => operator == '.',
        // It gives back one character, as if that were a suffix.
        Radix::Hexadecimal if !has_suffix => {
            after.next().is_some_and(|next| next.is_ascii_hexdigit() || "_.pP+-".contains(next))
        }
        // A suffix stops it, unless that is also a digit.
        radix => radix == Radix::Hexadecimal || !has_suffix,
    };
    let (warning, end) =
        (lexeme.report(Cause::CompilerExtendsFloat(operator)), lexeme.token.range().end);
    is_taken.then(|| match token(lexeme.rest).map(|(_, next)| next.kind) {
        // The arrow of a cast, as in `1.5->(int)`.
        Ok(Kind::Operator(Operator::Arrow)) => warning.with_fix([Edit::insert(end, " ")]),
        Ok(Kind::Operator(longer)) if longer.as_str().len() > 1 => warning,
        // A minus between two numbers may be a lost comma.
        Ok(Kind::Int | Kind::Long | Kind::Float | Kind::Double) => warning.with_hint(
            "put a space on both sides of the minus to subtract, or a comma before it in a list",
        ),
        _ => warning.with_fix(spaces_after(lexeme, source)),
    })
}

/// The compiler decides by the first two characters.
fn looks_octal(number: &str) -> bool {
    matches!(number.trim_start_matches('-').as_bytes(), [b'0', b'0'..=b'9' | b'_', ..])
}
