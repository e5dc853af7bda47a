//! Strings that trip the compiler, and a string or an `__END__` that makes text of code.

use nom::combinator::recognize;
use nom::{Input as _, Parser};

use super::Lexeme;
use crate::form::quoted_faults;
use crate::spvm::context::LinePosition;
use crate::spvm::grammar::string::fragment;
use crate::spvm::previous::tokens_from;
use crate::spvm::{Cause, Context, Diagnostic, Input, Kind, Operator, Parsed};
use crate::{CommonCause, Edit, Severity};

/// The warnings inside a string in double quotes. Each takes a `}`.
pub(super) fn in_string<'a>(
    lexeme: &Lexeme<'a>,
) -> impl Iterator<Item = Diagnostic> + Clone + use<'a> {
    let string = lexeme.token.text.contains('}').then(|| lexeme.span());
    let faults =
        string.into_iter().flat_map(|string| quoted_faults("\"", trusted_fragment, string));
    // In `"$a->{$k}"`, the `$k}` belongs to the accessor that was refused.
    let warnings = faults.scan(None, |accessor_end, fault| {
        let is_in_accessor = *accessor_end == Some(fault.range().start);
        *accessor_end = (*fault.cause() == Cause::InvalidAccessor).then(|| fault.range().end);
        Some(Some(fault).filter(|it| it.severity() == Severity::Warning && !is_in_accessor))
    });
    warnings.flatten()
}

/// A fragment that the compiler reads as the document does. Any other fails, with its warning.
fn trusted_fragment(input: Input<'_>) -> Parsed<'_, (), Context> {
    let (rest, text) = recognize(fragment(input.extra.edition())).parse(input)?;
    hang(text, rest)
        .or_else(|| long_code_point(text))
        .map_or(Ok((rest, ())), |it| Err(nom::Err::Failure(it)))
}

/// `"{$a}"`: the compiler's loop over a name neither takes the `}` nor stops at it. There is no fix,
/// since the `}` may be text, or the end of a mistyped `${a}`.
fn hang(code: Input<'_>, rest: Input<'_>) -> Option<Diagnostic> {
    let hangs = code.starts_with('$') && !code.ends_with(['}', ']', '@']) && rest.starts_with('}');
    hangs.then(|| Diagnostic::new(Cause::CompilerHangs, &code))
}

/// `\N{U+000000041}`. A scalar value has at most six digits, so the extra ones are zeros.
fn long_code_point(escape: Input<'_>) -> Option<Diagnostic> {
    const OPENING: &str = r"\N{U+";
    let extra = escape.strip_prefix(OPENING)?.strip_suffix('}')?.len().saturating_sub(8);
    let digits = escape.location_offset() + OPENING.len();
    (extra > 0).then(|| {
        Diagnostic::new(Cause::CompilerRefusesCodePoint, &escape)
            .with_fix([Edit::delete(digits..digits + extra)])
    })
}

/// A string that spans lines, if SPVM's grammar never has the next token after one.
pub(super) fn lost_quote(string: &Lexeme<'_>) -> Option<Diagnostic> {
    use Kind::{Character, Double, Float, HereDocument, Int, Key, Long, Name, String, Variable};
    let next =
        (string.spans_lines() && !string.is_broken).then(|| tokens_from(string.rest).next())??;
    let is_misplaced = match next.kind {
        Int | Long | Float | Double => !next.text.starts_with('-'),
        Name | Key | Variable | Character | String | HereDocument => true,
        kind => kind == Kind::Operator(Operator::Backslash),
    };
    let hint = "if the string is meant to span lines, put an operator or a `;` after it";
    is_misplaced
        .then(|| Diagnostic::new(CommonCause::LostQuote, &string.first_line()).with_hint(hint))
}

/// `run(); __END__ more();`
pub(super) fn end_in_mid_line(lexeme: &Lexeme<'_>) -> Option<Diagnostic> {
    let keyword = lexeme.input.take("__END__".len());
    (keyword.extra.line_position() == LinePosition::MidLine)
        .then(|| Diagnostic::new(Cause::EndInMidLine, &keyword))
}
