//! Signs that text is read as code, but was not meant as code.

use core::ops::Range;

use super::operators::perl_here_document;
use super::{Behind, Lexeme, Previous};
use crate::lexer::neighbours::{SIDE_BY_SIDE, is_mistyped_space, is_mistyped_string};
use crate::spvm::{Diagnostic, Keyword, Kind};

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Literal,
    Word,
    Die,
    Other,
}

pub(in crate::spvm) fn not_code<'a>(
    lexemes: impl Iterator<Item = Lexeme<'a>>,
) -> Option<(Range<usize>, &'static str)> {
    let (mut behind, mut left, mut left_start) = (Behind::default(), Role::Other, 0);
    for lexeme in lexemes.filter(|it| !it.token.is_trivia() && !is_mistyped_space(&it.token)) {
        let token = lexeme.token;
        if let Some(opening) =
            perl_here_document(behind.previous, &lexeme).or_else(|| after_handle(&lexeme))
        {
            return Some((opening.range(), "a Perl here document starts"));
        }
        let role = match token.kind {
            // `die Error::System "text"`
            Kind::Name if left == Role::Die => Role::Other,
            Kind::Name | Kind::Variable | Kind::Key => Role::Word,
            Kind::Int | Kind::Long | Kind::Float | Kind::Double => Role::Literal,
            Kind::Character | Kind::String | Kind::HereDocument => Role::Literal,
            Kind::Keyword(Keyword::Die) => Role::Die,
            _ if is_mistyped_string(&token) => Role::Literal,
            _ => Role::Other,
        };
        // The minus of `$n-1` was meant to stand between the two.
        if let (Role::Literal, Role::Literal | Role::Word) | (Role::Word, Role::Literal) =
            (left, role)
            && !token.text.starts_with('-')
        {
            return Some((left_start..token.range().end, SIDE_BY_SIDE));
        }
        behind.track(token.kind);
        // A here document holds its own `;`.
        left = if token.kind == Kind::HereDocument { Role::Other } else { role };
        left_start = token.range().start;
    }
    None
}

/// `print $handle <<END;` looks like a shift and draws no warning, but its lines are text too.
fn after_handle(lexeme: &Lexeme<'_>) -> Option<Diagnostic> {
    let opening = perl_here_document(Previous::Other, lexeme)?;
    let ends_statement = lexeme.input[opening.range().len()..].starts_with(';');
    (ends_statement && !lexeme.rest.starts_with(' ')).then_some(opening)
}
