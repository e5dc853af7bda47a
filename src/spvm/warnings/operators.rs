//! Operators that do not do what they seem to.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::tag;
use nom::character::complete::{char, line_ending, space0};
use nom::combinator::{eof, recognize};
use nom::sequence::{delimited, terminated};

use super::{Lexeme, Previous, spaces_around};
use crate::Edit;
use crate::form::identifier;
use crate::spvm::{Cause, Diagnostic, Kind, StringLiteral};

/// `$i<10`: the compiler steps once too often, which is harmless only before a space.
pub(super) fn dropped_character(lexeme: &Lexeme<'_>, source: &str) -> Option<Diagnostic> {
    // Any other character is an error of its own.
    let next = lexeme.rest.chars().next().filter(char::is_ascii_graphic)?;
    let (warning, range) =
        (lexeme.report(Cause::CompilerDropsCharacter(next)), lexeme.token.range());
    Some(match (lexeme.token.kind, next) {
        (Kind::Operator(_), _) => warning.with_fix(spaces_around(range, source)),
        (_, '(') => warning.with_hint("drop the parentheses: SPVM has only `scalar @$list`"),
        _ => warning.with_fix([Edit::insert(range.end, " ")]),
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

/// `<<END;` and `<<"END";` are shifts. There is no fix, since Perl would expand variables.
pub(super) fn perl_here_document(lexeme: &Lexeme<'_>) -> Option<Diagnostic> {
    let name = alt((identifier::<_, Diagnostic>, delimited(char('"'), identifier, char('"'))));
    let line_end = (char(';'), space0, alt((line_ending, eof)));
    let (_, opening) =
        terminated(recognize((tag("<<"), name)), line_end).parse(lexeme.input).ok()?;
    // The lines after it are read as code, but are meant as text.
    Some(Diagnostic::new(Cause::PerlHereDocument, &opening).doubting_until(usize::MAX))
}
