//! Valid source that deserves a warning, mostly because the SPVM compiler misreads it.

use nom::combinator::recognize;
use nom::{Input as _, Parser};

use super::grammar::float::float_syntax;
use super::grammar::string::element;
use super::grammar::trivia::{pod_cut, space_or_cr};
use super::{Cause, Context, Diagnostic, Input, Keyword, Kind, Operator, Parsed, Spvm, float};
use crate::form::{fragments, quoted_body};
use crate::{CommonCause, Findings, Lexeme, Radix};

pub(super) fn review<'a>(lexeme: &Lexeme<'a, Spvm>, findings: &mut Findings<'a, Spvm>) {
    let cause = match lexeme.token.kind {
        Kind::Operator(Operator::Lt | Operator::Gt) | Kind::Keyword(Keyword::Scalar) => {
            dropped_character(lexeme)
        }
        Kind::Int => joined_dot(lexeme),
        Kind::Float | Kind::Double => {
            let is_infinite =
                lexeme.token.reparse(float).is_some_and(|it| f64::from(it).is_infinite());
            findings.add(is_infinite.then(|| lexeme.report(CommonCause::FloatOverflow)));
            misread_float(lexeme)
        }
        Kind::String | Kind::Error if lexeme.token.text.contains('}') => {
            if let Ok((_, body)) = quoted_body::<_, Diagnostic>("\"").parse(lexeme.input) {
                findings.add(fragments(body, hang).flatten().flatten());
            }
            None
        }
        Kind::HereDocument if lexeme.input.starts_with("<<''") => {
            let opening = lexeme.input.take(4);
            return findings.add([Diagnostic::new(Cause::CompilerRefusesEmptyName, &opening)]);
        }
        Kind::Pod => return findings.add(early_cuts(lexeme.span())),
        Kind::ByteOrderMark => Some(CommonCause::ByteOrderMark.into()),
        _ => None,
    };
    findings.add(cause.map(|cause| lexeme.report(cause)));
}

/// `$i<10`: the compiler steps once too often, which is harmless only before a space.
fn dropped_character(lexeme: &Lexeme<'_, Spvm>) -> Option<Cause> {
    let next = lexeme.rest.chars().next()?;
    space_or_cr(lexeme.rest).is_err().then_some(Cause::CompilerDropsCharacter(next))
}

/// `1."px"`: the compiler's decimal and hexadecimal numbers take any dot.
fn joined_dot(lexeme: &Lexeme<'_, Spvm>) -> Option<Cause> {
    let joins = lexeme.rest.starts_with('.')
        && !looks_octal(lexeme.token.text)
        && lexeme.token.radix()? != Radix::Binary;
    joins.then_some(Cause::CompilerJoinsDot)
}

fn misread_float(lexeme: &Lexeme<'_, Spvm>) -> Option<Cause> {
    let (_, real, suffix) = lexeme.token.reparse(float_syntax)?;
    if looks_octal(lexeme.token.text) {
        return (!real.is_whole()).then_some(Cause::CompilerSplitsFloat);
    }
    let taken = match (real.radix, real.exponent, suffix) {
        (Radix::Hexadecimal, None, _) => ".",
        // A suffix stops the compiler, unless it is also a digit.
        (Radix::Hexadecimal, ..) | (_, _, None) => ".+-",
        _ => "",
    };
    lexeme.rest.chars().next().filter(|&next| taken.contains(next)).map(Cause::CompilerExtendsFloat)
}

/// The compiler decides by the first two characters.
fn looks_octal(number: &str) -> bool {
    matches!(number.trim_start_matches('-').as_bytes(), [b'0', b'0'..=b'9' | b'_', ..])
}

fn early_cuts(mut pod: Input<'_>) -> impl Iterator<Item = Diagnostic> + Clone {
    let (text, start) = (*pod.fragment(), pod.location_offset());
    text.match_indices("=cut")
        .filter(|&(at, _)| at > 0)
        .filter_map(move |(at, _)| {
            pod = pod.take_from(start + at - pod.location_offset());
            Some((at, pod_cut(pod).ok()?.1))
        })
        .take_while(move |&(at, _)| !text[..at].ends_with('\n'))
        .map(|(_, cut)| Diagnostic::new(Cause::CompilerEndsPod, &cut))
}

/// `"{$a}"`: the compiler's loop over a name neither takes the `}` nor stops at it.
fn hang(input: Input<'_>) -> Parsed<'_, Option<Diagnostic>, Context> {
    let (rest, code) = recognize(element(input.extra.edition())).parse(input)?;
    let hangs = code.starts_with('$') && !code.ends_with(['}', ']', '@']) && rest.starts_with('}');
    Ok((rest, hangs.then(|| Diagnostic::new(Cause::CompilerHangs, &code))))
}
