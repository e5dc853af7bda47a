//! SPVM's part in the shared token loop: recovery, review and rewriting.

use super::expand::Rewrite;
use super::string::{DOUBLE_QUOTES, SINGLE_QUOTES, element, single_quoted_piece};
use super::{Cause, Context, Diagnostic, Input, Kind, Spvm, Token, dispatch, encoding, warnings};
use crate::Language;
use crate::findings::Findings;
use crate::language::{Lexeme, Rules};
use crate::span::{bytes, window};

impl Language for Spvm {
    type Kind = Kind;
    type Cause = Cause;
    type Context = Context;
    type Rules = Self;
}

impl Rules<Self> for Spvm {
    /// The logical line.
    type Note = u32;
    type Rewrite<'a> = Rewrite<'a>;

    crate::language::grammar_of_parent_module!();

    /// CRLF is a fault of the file and not of each token, so a token keeps its kind.
    fn forgive<'a>(input: Input<'a>, fault: &Diagnostic) -> Option<(Input<'a>, Kind)> {
        let is_cr = |fault: &Diagnostic| *fault.cause() == Cause::CarriageReturn;
        let mut forbidden = encoding::faults(window(&input, fault.broken_length(&input)));
        (is_cr(fault) && forbidden.all(|other| is_cr(&other))).then(|| dispatch(input).ok())?
    }

    #[inline(always)]
    fn review<'a>(&mut self, lexeme: &Lexeme<'a, Self>, findings: &mut Findings<'a, Self>) {
        if lexeme.fault.is_some() || warnings::is_possible(lexeme) {
            // A copy, so that the loop's own lexeme need not leave its registers.
            review(&lexeme.clone(), findings);
        }
    }

    fn expand<'a>(lexeme: &Lexeme<'a, Self>) -> (Input<'a>, Rewrite<'a>) {
        (lexeme.rest, Rewrite::new(lexeme.token, lexeme.input.extra.edition()))
    }

    #[inline(always)]
    fn is_trivia(kind: Kind) -> bool {
        kind.is_trivia()
    }

    fn spelling(kind: Kind) -> Option<&'static str> {
        match kind {
            Kind::Keyword(keyword) => Some(keyword.as_str()),
            Kind::Operator(operator) => Some(operator.as_str()),
            Kind::CurrentClass => Some("&"),
            _ => None,
        }
    }

    fn is_spelled(token: &Token<'_>, text: &str) -> bool {
        matches!(token.kind, Kind::Name | Kind::Variable | Kind::Key) && token.text == text
    }
}

#[inline(never)]
fn review<'a>(lexeme: &Lexeme<'a, Spvm>, findings: &mut Findings<'a, Spvm>) {
    let (input, is_broken) = (lexeme.input, lexeme.fault.is_some());
    if is_broken {
        findings.add(encoding::faults(lexeme.span()));
    }
    match bytes(&input) {
        [b'"', ..] if is_broken || lexeme.token.text.contains('}') => {
            let edition = input.extra.edition();
            let elements = DOUBLE_QUOTES.pieces(move |body| element(edition, body), input);
            findings.add(elements.filter_map(|found| found.map_or_else(Some, warnings::hang)));
        }
        [b'q', b'\'', ..] if is_broken => {
            findings.add(SINGLE_QUOTES.faults(single_quoted_piece, input));
        }
        _ => warnings::review(lexeme, findings),
    }
}
