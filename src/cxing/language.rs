//! CXING's part in the shared lexer: warnings and the joining of strings.

use core::ops::Range;

use nom::Parser;
use nom::combinator::all_consuming;

use super::grammar::integer::radix64_digits;
use super::grammar::string::{DOUBLE_QUOTES, SINGLE_QUOTES, adjacent_string};
use super::{
    Cause, Context, Cxing, Diagnostic, Input, Keyword, Kind, Parsed, Punctuation, Token, escape,
    float,
};
use crate::diagnostic::cause::LEADING_ZERO;
#[cfg(not(tokenom_no_fast_path))]
use crate::fast::{Found, draws_nothing};
use crate::form::is_word_character;
use crate::hints::conflict::conflict_marker;
use crate::hints::keyboard::{byte_order_mark, with_ascii_names, with_minus_for_dash};
use crate::hints::neighbours::{SIDE_BY_SIDE, as_meant};
use crate::language::float_range::out_of_range;
use crate::{CommonCause, Edit, Findings, Language, Lexeme, Rewrite, Span};

const SHIFT: Kind = Kind::Punctuation(Punctuation::LtLt);

impl Language for Cxing {
    type Kind = Kind;
    type Cause = Cause;
    type Context = Context;
    type State = ();

    const ERROR: Kind = Kind::Error;
    const LINE_COMMENTS: &[&str] = &["//", "#"];
    const BLOCK_OPENINGS: &[&str] = &["/*"];

    fn token(input: Input<'_>) -> Parsed<'_, Kind, Context> {
        super::token(input).map(|(rest, token)| (rest, token.kind))
    }

    #[inline]
    fn is_trivia(kind: Kind) -> bool {
        matches!(kind, Kind::Space | Kind::Comment | Kind::ByteOrderMark)
    }

    #[inline]
    fn spelling(kind: Kind) -> Option<&'static str> {
        match kind {
            Kind::Keyword(keyword) => Some(keyword.as_str()),
            Kind::Punctuation(mark) => Some(mark.as_str()),
            _ => None,
        }
    }

    #[inline]
    fn is_spelled(token: &Token<'_>, text: &str) -> bool {
        token.kind == Kind::Identifier && token.text == text
    }

    fn review<'a>((): &mut (), lexeme: &Lexeme<'a, Self>, findings: &mut Findings<'a, Self>) {
        let token = lexeme.token;
        let cause = match token.kind {
            Kind::Error => {
                findings.add(DOUBLE_QUOTES.faults(escape, lexeme.span()));
                return findings.add(SINGLE_QUOTES.faults(escape, lexeme.span()));
            }
            Kind::Ulong => integer_warning(&token),
            Kind::Double => {
                findings.add(out_of_range(lexeme, float));
                return findings.add(exponent_without_dot(lexeme));
            }
            Kind::Character => is_multibyte(&token).then_some(Cause::MultibyteCharacter),
            SHIFT => return findings.add(conflict_marker(lexeme, findings.source())),
            Kind::Comment => return findings.add(carriage_return_in_comment(lexeme)),
            Kind::ByteOrderMark => return findings.add([byte_order_mark(lexeme)]),
            _ => None,
        };
        findings.add(cause.map(|cause| lexeme.report(cause)));
    }

    /// A literal may stand beside a word only in `const name 1`, and beside another only as a string.
    fn not_code<'a>(
        lexemes: impl Iterator<Item = Lexeme<'a, Self>>,
    ) -> Option<(Range<usize>, &'static str)> {
        use Kind::{Character, Double, Identifier, Long, String, Ulong};
        let is_value =
            |kind| matches!(kind, Identifier | Long | Ulong | Double | Character | String);
        let (mut earlier, mut left, mut left_start) = (Kind::Space, Kind::Space, 0);
        for token in as_meant(lexemes, String).map(|lexeme| lexeme.token) {
            let right = token.kind;
            let is_allowed = matches!((left, right), (Identifier, Identifier) | (String, String))
                || earlier == Kind::Keyword(Keyword::Const);
            if is_value(left) && is_value(right) && !is_allowed {
                return Some((left_start..token.range().end, SIDE_BY_SIDE));
            }
            (earlier, left, left_start) = (left, right, token.range().start);
        }
        None
    }

    #[cfg(not(tokenom_no_fast_path))]
    #[inline(always)]
    fn shortcut<'a>((): &mut (), input: Input<'a>, source: &'a str) -> Found<'a, Self> {
        let (rest, token) = super::fast::token(input)?;
        if matches!(token.kind, Kind::String | SHIFT) {
            return None;
        }
        debug_assert!(draws_nothing::<Self>(
            &Lexeme::new(input, rest, token.kind),
            &mut (),
            source
        ));
        Some((rest, token))
    }

    /// A valid string has no warning of CXING's own, so the strings that are joined here need no review.
    #[inline]
    fn expand<'a>(lexeme: &Lexeme<'a, Self>) -> Option<Rewrite<'a, Self>> {
        if lexeme.token.kind != Kind::String {
            return None;
        }
        let mut rest = lexeme.rest;
        while let Ok((after, _)) = adjacent_string(rest) {
            rest = after;
        }
        Some(Rewrite::to([Token::new(Kind::String, &lexeme.input, &rest)]).up_to(rest))
    }

    fn amend((): &mut (), source: &str, token: &Token<'_>, fault: Diagnostic) -> Diagnostic {
        match fault.cause() {
            Cause::Common(CommonCause::InvalidDigit(..)) if !token.text.starts_with("0o") => {
                fault.with_hint(LEADING_ZERO)
            }
            _ => with_minus_for_dash(with_ascii_names(fault, source), source, is_between_operands),
        }
    }
}

/// Whether the line of `before` ends with an operand, and `after` starts with one.
fn is_between_operands(before: &str, after: &str) -> bool {
    use Keyword::{False, Null, This, True};
    let is_value =
        |word| matches!(Keyword::from_spelling(word), None | Some(True | False | Null | This));
    let before = before.trim_end_matches([' ', '\t']);
    let ends_operand = match before.rsplit(|c| !is_word_character(c)).next() {
        Some("") | None => before.ends_with([')', ']', '"', '\'']),
        Some(word) => is_value(word),
    };
    ends_operand
        && after.trim_start().starts_with(|c| is_word_character(c) || "(.\"'+-!~".contains(c))
}

fn integer_warning(token: &Token<'_>) -> Option<Cause> {
    match token.text.as_bytes() {
        [b'0', b'0'..=b'7', ..] => Some(Cause::ZeroPadded),
        [b'0', b'\\', ..] => {
            token.reparse(radix64_digits)?.to_u64().is_none().then_some(Cause::Radix64Wraps)
        }
        _ => None,
    }
}

fn is_multibyte(character: &Token<'_>) -> bool {
    let body = &character.text[1..character.text.len() - 1];
    body.len() > 1 && all_consuming(escape).parse(Span::new(body)).is_err()
}

fn exponent_without_dot(lexeme: &Lexeme<'_, Cxing>) -> Option<Diagnostic> {
    let text = Some(lexeme.token.text).filter(|text| !text.contains('.'))?;
    let exponent = lexeme.token.range().start + text.rfind(['e', 'E', 'p', 'P'])?;
    Some(lexeme.report(Cause::ExponentWithoutDot).with_fix([Edit::insert(exponent, ".0")]))
}

/// There is no fix, since it would make code of what is now a comment.
fn carriage_return_in_comment(lexeme: &Lexeme<'_, Cxing>) -> Option<Diagnostic> {
    let text = Some(lexeme.token.text).filter(|text| !text.starts_with("/*"))?;
    let cr = lexeme.token.range().start + text.trim_end().find('\r')?;
    Some(Diagnostic::at(Cause::CarriageReturnInComment, cr..cr + 1, lexeme.token.line))
}
