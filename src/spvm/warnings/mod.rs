//! Valid source that deserves a warning, mostly because the SPVM compiler misreads or refuses it.

mod here_documents;
mod names;
mod numbers;
mod operators;
mod pod;
mod text;

pub(super) use self::here_documents::with_near_miss;
use super::hints::perl::perl_here_document;
use super::previous::{Behind, Previous};
use super::{Keyword, Kind, Lexeme, Operator, Spvm, float};
use crate::diagnostic::SharedText;
use crate::hints::conflict::conflict_marker;
use crate::hints::keyboard::byte_order_mark;
use crate::language::float_range::out_of_range;
use crate::{Findings, Severity};

/// What the warnings need to know besides the lexeme.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Surroundings {
    pub(super) behind: Behind,
    /// The file that the source is from.
    pub(super) path: Option<SharedText>,
}

pub(super) fn review<'a>(
    around: &mut Surroundings,
    lexeme: &Lexeme<'a>,
    findings: &mut Findings<'a, Spvm>,
) {
    let (previous, source) = (around.behind.previous, findings.source());
    around.behind.track(lexeme.token.kind);
    match lexeme.token.kind {
        Kind::Name | Kind::Variable => {
            findings.add(
                names::refused(previous, lexeme)
                    .or_else(|| names::in_wrong_file(previous, lexeme, around.path.as_deref()?)),
            );
        }
        Kind::Operator(Operator::Lt | Operator::Gt) | Kind::Keyword(Keyword::Scalar) => {
            findings.add(operators::dropped_character(previous, lexeme, source));
        }
        Kind::Operator(Operator::LtLt) => {
            findings.add(conflict_marker(lexeme, source));
            findings.add(perl_here_document(previous, lexeme));
        }
        Kind::Operator(Operator::Dollar) => findings.add(operators::lone_dollar(lexeme)),
        Kind::Character => findings.add(operators::character_as_number(previous, lexeme)),
        Kind::CurrentClass => findings.add(operators::joined_ampersand(previous, lexeme, source)),
        Kind::Int | Kind::Long => {
            findings.add(numbers::joined_minus(previous, lexeme, source));
            findings.add(numbers::joined_dot(lexeme, source));
        }
        Kind::Float | Kind::Double => {
            findings.add(numbers::joined_minus(previous, lexeme, source));
            findings.add(out_of_range(lexeme, float));
            findings.add(numbers::refused_exponent(lexeme));
            findings.add(numbers::split_float(lexeme, source));
            if let Some(warning) = numbers::extended_float(lexeme, source) {
                // It covers the minus of `1.5-1` too.
                around.behind.previous = Previous::Unknown;
                findings.add([warning]);
            }
        }
        Kind::String | Kind::Error => {
            findings.add(text::lost_quote(lexeme));
            findings.add(operators::split_string(previous, lexeme));
            findings.add(text::in_string(lexeme));
        }
        Kind::HereDocument => {
            findings.add(here_documents::empty_name(lexeme));
            findings.add(here_documents::runs_on(lexeme));
        }
        Kind::Pod => {
            findings.add(pod::accidental(lexeme));
            findings.add(pod::mistyped_cut(lexeme));
            findings.add(pod::early_cuts(lexeme.span()));
            if around.behind.depth > 0 && !findings.has(Severity::Warning) {
                findings.add(pod::unclosed(lexeme));
            }
        }
        Kind::EndOfCode => findings.add(text::end_in_mid_line(lexeme)),
        Kind::ByteOrderMark => findings.add([byte_order_mark(lexeme)]),
        _ => {}
    }
}

/// Whether a token of the fast path may skip [`review`]. A new warning must be ruled out here.
#[cfg(not(tokenom_no_fast_path))]
#[inline(always)]
pub(super) fn is_unremarkable(previous: Previous, token: &super::Token<'_>, rest: &str) -> bool {
    let is_subtrahend = || previous.is_before_joined_minus(token.text);
    match token.kind {
        Kind::Keyword(keyword) => keyword != Keyword::Scalar,
        Kind::Name | Kind::Variable => match previous {
            Previous::Class | Previous::UseOrExtends => false,
            Previous::HasOrMethod | Previous::MyOrOur => !token.text.bytes().any(|it| it == b':'),
            _ => true,
        },
        Kind::Operator(Operator::Lt | Operator::Gt) => rest.starts_with(' '),
        Kind::Operator(Operator::LtLt) => previous.ends_operand() && !rest.starts_with('<'),
        Kind::Space | Kind::Comment | Kind::Operator(_) | Kind::String => true,
        Kind::Character => {
            !matches!(previous, Previous::Concatenation | Previous::Output | Previous::OutputParen)
                && rest.starts_with([')', ',', ';'])
        }
        Kind::Int | Kind::Long => !is_subtrahend(),
        // Without an exponent, only a long float can underflow.
        Kind::Float | Kind::Double => {
            !is_subtrahend() && !rest.starts_with(['+', '-']) && token.text.len() < 40
        }
        _ => false,
    }
}
