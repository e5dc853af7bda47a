//! Hikolang's part in the shared lexer: its structure, its warnings and its superscripts.

use super::grammar::identifier::normalized;
use super::grammar::string::fragment;
use super::structure::Structure;
use super::{Cause, Context, Diagnostic, Hikolang, Input, Kind, Parsed, Token, Value, emit, float};
use crate::form::{is_curly_quote, objections, quoted_faults};
use crate::lexer::rewrite::Rewrite;
use crate::{CommonCause, Findings, Language, Lexeme};

impl Language for Hikolang {
    type Kind = Kind;
    type Cause = Cause;
    type Context = Context;
    type State = Structure;

    const ERROR: Kind = Kind::Error;

    fn token(input: Input<'_>) -> Parsed<'_, Kind, Context> {
        super::token(input).map(|(rest, token)| (rest, token.kind))
    }

    #[inline]
    fn is_trivia(kind: Kind) -> bool {
        kind.is_trivia()
    }

    fn spelling(kind: Kind) -> Option<&'static str> {
        match kind {
            Kind::Bracket(bracket) => Some(bracket.as_str()),
            Kind::EndOfStatement => Some(";"),
            _ => None,
        }
    }

    fn is_spelled(token: &Token<'_>, text: &str) -> bool {
        match token.kind {
            Kind::Identifier => normalized(token.text) == normalized(text),
            Kind::Operator => token.value() == Some(Value::Operator(text)),
            _ => false,
        }
    }

    fn review<'a>(
        state: &mut Structure,
        lexeme: &Lexeme<'a, Self>,
        findings: &mut Findings<'a, Self>,
    ) {
        let token = lexeme.token;
        findings.add(state.track(&token));
        let cause = match token.kind {
            Kind::Identifier => token.text.contains("__").then_some(Cause::ReservedIdentifier),
            Kind::Operator => {
                token.text.chars().find(|&c| is_curly_quote(c)).map(Cause::CurlyQuoteOperator)
            }
            Kind::Bracket(bracket) if bracket.opener().is_none() => {
                state.is_unclosed(lexeme).then_some(Cause::UnclosedBracket(bracket))
            }
            Kind::Float => {
                let overflows = token.reparse(float).is_some_and(f64::is_infinite);
                overflows.then_some(CommonCause::FloatOverflow.into())
            }
            Kind::DocComment => state.is_last(lexeme).then_some(Cause::DanglingDocComment),
            Kind::BackDocComment => {
                (lexeme.input.extra.documentable_end == 0).then_some(Cause::DanglingDocComment)
            }
            Kind::Error => {
                findings.add(quoted_faults("\"", fragment, lexeme.span()));
                None
            }
            _ => None,
        };
        findings.add(cause.map(|cause| lexeme.report(cause)));
        if token.text.starts_with(['"', '\'', '/']) || token.text.starts_with("r\"") {
            findings.add(objections(lexeme.span(), objection));
        }
    }

    #[cfg(not(tokenom_no_fast_path))]
    #[inline(always)]
    fn shortcut<'a>(state: &mut Structure, input: Input<'a>) -> Option<(Input<'a>, Token<'a>)> {
        super::fast::unremarkable_token(state, input)
    }

    /// Where the comments that can document the token begin.
    #[inline]
    fn note(input: &Input<'_>) -> u32 {
        input.extra.documentable_end
    }

    fn recover<'a>(input: Input<'a>, fault: &Diagnostic) -> Lexeme<'a, Self> {
        let (rest, _) = emit(input, Lexeme::skipping(input, fault).rest, Kind::Error);
        Lexeme::new(input, rest, Kind::Error)
    }

    #[inline]
    fn insertion(state: &Structure, input: &Input<'_>) -> Option<Kind> {
        state.ends_statement(input).then_some(Kind::EndOfStatement)
    }

    fn expand<'a>(&Lexeme { token, .. }: &Lexeme<'a, Self>) -> Option<Rewrite<'a, Self>> {
        (token.kind == Kind::Superscript).then(|| {
            let power = Token { kind: Kind::Operator, text: "", ..token }.derived();
            Rewrite::to([power, Token { kind: Kind::Integer, note: token.start, ..token }])
        })
    }

    fn saved(state: &Structure) -> Structure {
        state.without_lookahead()
    }
}

/// What is wrong with a character of a literal or a comment.
fn objection(character: char) -> Option<Cause> {
    match character {
        '\0' => Some(CommonCause::ControlCharacter(character).into()),
        '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => {
            Some(Cause::BidirectionalControl(character))
        }
        _ => None,
    }
}
