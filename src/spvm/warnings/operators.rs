//! Operators that do not do what they seem to.

use crate::Edit;
use crate::spvm::hints::spacing::spaces_around;
use crate::spvm::previous::{Previous, is_cast, tokens_from};
use crate::spvm::{Cause, Diagnostic, Kind, Lexeme, Operator, Token, token, variable};

/// `$i<10`: the compiler steps once too often, which is harmless only before a space.
pub(super) fn dropped_character(
    previous: Previous,
    lexeme: &Lexeme<'_>,
    source: &str,
) -> Option<Diagnostic> {
    // Any other character is an error of its own.
    let next = lexeme.rest.chars().next().filter(char::is_ascii_graphic)?;
    let (warning, range) =
        (lexeme.report(Cause::CompilerDropsCharacter(next)), lexeme.token.range());
    Some(match (lexeme.token.kind, next) {
        (Kind::Operator(_), _) => {
            warning.with_fix(spaces_around(previous, range, source, lexeme.input.extra.edition()))
        }
        (_, '(') => warning.with_hint("drop the parentheses: SPVM has only `scalar @$list`"),
        (_, '@') => warning.with_fix([Edit::insert(range.end, " ")]),
        _ => warning,
    })
}

/// `$n&Fn->MAX` is `$n` and a call of `&Fn`, with no operator between them.
pub(super) fn joined_ampersand(
    previous: Previous,
    lexeme: &Lexeme<'_>,
    source: &str,
) -> Option<Diagnostic> {
    previous.ends_operand().then(|| {
        let edition = lexeme.input.extra.edition();
        let fix = token(lexeme.rest)
            .map(|_| spaces_around(previous, lexeme.token.range(), source, edition));
        lexeme.report(Cause::AmpersandJoinsName).with_fix(fix.into_iter().flatten())
    })
}

/// `length "abc$n"` is `length "abc" . $n . ""`, so the operator gets the first piece alone. In
/// `"$n"->(int)` it gets the last.
pub(super) fn split_string(previous: Previous, lexeme: &Lexeme<'_>) -> Option<Diagnostic> {
    lexeme.token.string_literal().filter(|it| it.has_variable())?;
    let is_before_tight_operator = || {
        let mut after = tokens_from(lexeme.rest);
        after.next().is_some_and(|it| it.is(Operator::Arrow))
            && after.next().is_some_and(|next| {
                next.is(Operator::OpenBracket) || (next.is(Operator::OpenParen) && is_cast(after))
            })
    };
    (previous == Previous::TightOperator || is_before_tight_operator()).then(|| {
        let range = lexeme.token.range();
        let parentheses = [Edit::insert(range.start, "("), Edit::insert(range.end, ")")];
        lexeme.report(Cause::OperatorSplitsString).with_fix(parentheses)
    })
}

/// `"a" . ' '` and `print '\n';`: in Perl that is a string, but here it is a number.
pub(super) fn character_as_number(previous: Previous, lexeme: &Lexeme<'_>) -> Option<Diagnostic> {
    use Operator::{Arrow, CloseBrace, CloseParen, Dot, Semicolon};
    use Previous::{Concatenation, Output, OutputParen, StringCast, TightOperator};
    // The end of the source ends a statement too.
    let operator = |token: Option<Token<'_>>| match token.map(|it| it.kind) {
        Some(Kind::Operator(operator)) => Some(operator),
        other => other.is_none().then_some(Semicolon),
    };
    let mut after = tokens_from(lexeme.rest);
    let is_written_out = match (previous, operator(after.next())) {
        (TightOperator | StringCast, _) | (_, Some(Arrow)) => false,
        (Concatenation, _) | (_, Some(Dot)) | (Output, Some(Semicolon | CloseBrace)) => true,
        (OutputParen, Some(CloseParen)) => {
            matches!(operator(after.next()), Some(Semicolon | CloseBrace | Dot))
        }
        _ => false,
    };
    is_written_out.then(|| lexeme.report(Cause::CharacterAsNumber))
}

/// `$#list`, `$!` and `$ $r`. The operator `$` takes only a variable that it touches.
pub(super) fn lone_dollar(lexeme: &Lexeme<'_>) -> Option<Diagnostic> {
    let warning = || lexeme.report(Cause::LoneDollar);
    match lexeme.rest.chars().next() {
        // A character beyond ASCII, as in `$äpfel`, is an error of its own.
        Some('$' | '\u{80}'..) => None,
        // The compiler knows the variables of every edition, such as `$^MONITOR`.
        _ if variable(lexeme.input).is_ok() => None,
        Some('#') => Some(warning().with_hint(
            "the `#` starts a comment; the last index of an array is written `@$list - 1`",
        )),
        _ => Some(warning()),
    }
}
