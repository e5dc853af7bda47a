//! Hikolang's part in the shared lexer: its structure, its warnings and its superscripts.

use core::ops::Range;

use nom::Input as _;

use super::grammar::identifier::normalized;
use super::grammar::string::QUOTES;
use super::structure::Structure;
use super::{
    Cause, Context, Diagnostic, Hikolang, Input, Kind, Parsed, Token, Value, emit, escape, float,
};
#[cfg(not(tokenom_no_fast_path))]
use crate::fast::{Found, draws_nothing};
use crate::form::objections;
#[cfg(not(tokenom_no_fast_path))]
use crate::hints::conflict;
use crate::hints::conflict::conflict_marker;
use crate::hints::keyboard::{is_curly_quote, with_straight_quotes};
use crate::hints::neighbours::SIDE_BY_SIDE;
use crate::language::float_range::out_of_range;
use crate::{CommonCause, Findings, Language, Lexeme, Rewrite};

impl Language for Hikolang {
    type Kind = Kind;
    type Cause = Cause;
    type Context = Context;
    type State = Structure;

    const ERROR: Kind = Kind::Error;
    const LINE_COMMENTS: &[&str] = &["//"];
    const BLOCK_OPENINGS: &[&str] = &["/*"];

    #[inline]
    fn token(input: Input<'_>) -> Parsed<'_, Kind, Context> {
        super::token(input).map(|(rest, token)| (rest, token.kind))
    }

    #[inline]
    fn is_trivia(kind: Kind) -> bool {
        kind.is_trivia()
    }

    #[inline]
    fn spelling(kind: Kind) -> Option<&'static str> {
        match kind {
            Kind::Bracket(bracket) => Some(bracket.as_str()),
            Kind::EndOfStatement => Some(";"),
            _ => None,
        }
    }

    #[inline]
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
        findings.add(state.track_lexeme(lexeme));
        // Some of the checks below read ahead, which must not set off further checks.
        if !findings.are_wanted {
            return;
        }
        let cause = match token.kind {
            Kind::Identifier => token.text.contains("__").then_some(Cause::ReservedIdentifier),
            Kind::Operator => {
                findings.add(conflict_marker(lexeme, findings.source));
                return findings.add(curly_quotes(lexeme));
            }
            Kind::Bracket(bracket) if bracket.opener().is_none() => {
                state.is_unclosed(lexeme, findings).then_some(Cause::UnclosedBracket(bracket))
            }
            Kind::Float => {
                findings.add(out_of_range(lexeme, float));
                takes_name(token.text).then_some(Cause::HexFloatTakesName)
            }
            Kind::DocComment => {
                state.is_last(lexeme, findings).then_some(Cause::DanglingDocComment)
            }
            Kind::BackDocComment => {
                (lexeme.input.extra.documentable_end == 0).then_some(Cause::DanglingDocComment)
            }
            Kind::Error => {
                findings.add(QUOTES.faults(escape, lexeme.span()));
                None
            }
            _ => None,
        };
        findings.add(cause.map(|cause| lexeme.report(cause)));
        let holds_text = token.text.starts_with(['"', '\'', '/']) || token.text.starts_with("r\"");
        if holds_text && (lexeme.is_broken || !token.text.is_ascii()) {
            findings.add(objections(lexeme.span(), character_cause));
        }
    }

    /// Keywords are identifiers and `30px` is two tokens, so the sign is a word or a quote that
    /// touches a string.
    fn not_code<'a>(
        mut lexemes: impl Iterator<Item = Lexeme<'a, Self>>,
    ) -> Option<(Range<usize>, &'static str)> {
        let is_text = |c: char| c.is_alphanumeric() || matches!(c, '"' | '\'');
        let mut follows_text = false;
        let string = lexemes.find(|Lexeme { token, rest, .. }| {
            let is_touched = follows_text || rest.starts_with(is_text);
            follows_text = token.text.ends_with(is_text);
            token.kind == Kind::String && is_touched
        })?;
        Some((string.token.range(), SIDE_BY_SIDE))
    }

    #[cfg(not(tokenom_no_fast_path))]
    #[inline(always)]
    fn shortcut<'a>(state: &mut Structure, input: Input<'a>, source: &'a str) -> Found<'a, Self> {
        let (rest, token) = super::fast::token(input)?;
        let is_unremarkable = match token.kind {
            Kind::Space | Kind::Integer | Kind::EndOfStatement => true,
            Kind::Operator => token.text != conflict::MARKER,
            Kind::Identifier => !token.text.contains("__"),
            Kind::Newline => !state.ends_statement(&input),
            _ => false,
        };
        if !is_unremarkable || state.track(&token).is_some() {
            return None;
        }
        debug_assert!(draws_nothing::<Self>(&Lexeme::new(input, rest, token.kind), state, source));
        Some((rest, token))
    }

    /// Where the comments that can document the token begin.
    #[inline]
    fn note(input: &Input<'_>) -> u32 {
        input.extra.documentable_end
    }

    fn recover<'a>(input: Input<'a>, rest: Input<'a>, _: &Diagnostic) -> (Input<'a>, Kind) {
        (emit(input, rest, Kind::Error).0, Kind::Error)
    }

    #[inline]
    fn insertion(state: &mut Structure, input: &Input<'_>) -> Option<Kind> {
        state.ends_statement(input).then_some(Kind::EndOfStatement)
    }

    fn expand<'a>(lexeme: &Lexeme<'a, Self>) -> Option<Rewrite<'a, Self>> {
        (lexeme.token.kind == Kind::Superscript).then(|| {
            // The documentation before it goes to the operator alone.
            let digits =
                lexeme.span().map_extra(|_| Context { documentable_end: lexeme.token.start });
            Rewrite::to([
                Token::part(Kind::Operator, &lexeme.span().take(0)),
                Token::part(Kind::Integer, &digits),
            ])
        })
    }
}

/// A warning for each curly quote in an operator. One that looks like an opening has the fix.
fn curly_quotes<'a>(
    operator: &Lexeme<'a, Hikolang>,
) -> impl Iterator<Item = Diagnostic> + Clone + use<'a> {
    let input = operator.input;
    let quotes =
        objections(operator.span(), |c| is_curly_quote(c).then_some(Cause::CurlyQuoteOperator(c)));
    quotes.scan(input, |input, warning: Diagnostic| {
        *input = input.take_from(warning.range().start - input.location_offset());
        let opens = input.starts_with(['“', '„', '‘', '‚']);
        Some(if opens { with_straight_quotes(warning, input) } else { warning })
    })
}

/// Whether a float is hexadecimal, has no exponent, and has a fraction that starts with a letter.
fn takes_name(float: &str) -> bool {
    let fraction = float.split_once('.').map_or("", |(_, fraction)| fraction);
    float.contains(['x', 'X'])
        && !float.contains(['p', 'P'])
        && fraction.starts_with(char::is_alphabetic)
}

/// The error or warning for a character of a literal or a comment, if it has one.
fn character_cause(character: char) -> Option<Cause> {
    match character {
        '\0' => Some(CommonCause::ControlCharacter(character).into()),
        '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' => {
            Some(Cause::BidirectionalControl(character))
        }
        _ => None,
    }
}
