//! Operators that do not do what they seem to.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{is_not, tag};
use nom::character::complete::{char, space0};
use nom::combinator::{opt, recognize};
use nom::sequence::delimited;

use super::spacing::spaces_around;
use super::{Lexeme, Previous};
use crate::Edit;
use crate::form::identifier;
use crate::spvm::{Cause, Diagnostic, Kind, Operator, StringLiteral, token};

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

/// `length "abc$n"` is `length "abc" . $n . ""`, so the operator gets the first piece alone.
pub(super) fn split_string(previous: Previous, lexeme: &Lexeme<'_>) -> Option<Diagnostic> {
    let (literal, range) = (lexeme.token.string_literal(), lexeme.token.range());
    (previous == Previous::TightOperator && literal.is_some_and(StringLiteral::has_variable)).then(
        || {
            let parentheses = [Edit::insert(range.start, "("), Edit::insert(range.end, ")")];
            lexeme.report(Cause::OperatorSplitsString).with_fix(parentheses)
        },
    )
}

/// `<<END`, `<<~END` and `<<"END"` are shifts. There is no fix, since Perl would expand variables.
pub(super) fn perl_here_document(previous: Previous, lexeme: &Lexeme<'_>) -> Option<Diagnostic> {
    let may_shift = previous.ends_operand() || previous == Previous::Unknown;
    if may_shift || lexeme.token.kind != Kind::Operator(Operator::LtLt) {
        return None;
    }
    let quoted = || recognize(delimited(char('"'), opt(is_not("\"\n")), opt(char('"'))));
    let name = || alt((recognize(identifier::<_, Diagnostic>), quoted()));
    let marker = alt((name(), recognize((char('~'), opt(name())))));
    let (_, opening) = recognize((tag("<<"), space0, marker)).parse(lexeme.input).ok()?;
    Some(Diagnostic::new(Cause::PerlHereDocument, &opening))
}
