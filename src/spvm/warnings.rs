//! Valid source that deserves a warning, mostly because the SPVM compiler misreads it.

use nom::Input as _;

use super::float::{FloatSyntax, float_syntax};
use super::number::lead;
use super::string::Element;
use super::trivia::{SPACE_OR_CR, cuts};
use super::{Cause, Diagnostic, Keyword, Kind, Operator, Spvm};
use crate::findings::Findings;
use crate::language::Lexeme;
use crate::span::bytes;
use crate::{CommonCause, Radix, Span};

/// Rules out nearly all tokens at a glance.
#[inline(always)]
pub(super) fn is_possible(lexeme: &Lexeme<'_, Spvm>) -> bool {
    match lexeme.token.kind {
        Kind::Keyword(keyword) => keyword == Keyword::Scalar,
        Kind::Operator(operator) => matches!(operator, Operator::Lt | Operator::Gt),
        Kind::Int => lexeme.rest.starts_with('.'),
        Kind::Name | Kind::Variable | Kind::Space => false,
        _ => true,
    }
}

/// Adds the warnings of any token but a string, whose elements go through [`hang`].
pub(super) fn review<'a>(lexeme: &Lexeme<'a, Spvm>, findings: &mut Findings<'a, Spvm>) {
    let cause = match lexeme.token.kind {
        Kind::Operator(Operator::Lt | Operator::Gt) | Kind::Keyword(Keyword::Scalar) => {
            dropped_character(lexeme)
        }
        Kind::Int => joined_dot(lexeme),
        Kind::Float | Kind::Double => lexeme.token.reparse(float_syntax).and_then(|float| {
            let overflows = match lexeme.token.kind {
                Kind::Float => float.real.overflows::<f32>(),
                _ => float.real.overflows::<f64>(),
            };
            findings.add(overflows.then(|| lexeme.report(CommonCause::FloatOverflow)));
            misread_float(lexeme, &float)
        }),
        Kind::HereDocument if lexeme.input.starts_with("<<''") => {
            return findings.add([Diagnostic::at(
                Cause::CompilerRefusesEmptyName,
                &lexeme.input,
                4,
            )]);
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
    (!SPACE_OR_CR.starts(bytes(&lexeme.rest))).then_some(Cause::CompilerDropsCharacter(next))
}

/// `1."px"`: the compiler's decimal and hexadecimal numbers take any dot.
fn joined_dot(lexeme: &Lexeme<'_, Spvm>) -> Option<Cause> {
    let joins = lexeme.rest.starts_with('.')
        && !looks_octal(lexeme.token.text)
        && lexeme.token.reparse(lead)?.1 != Radix::Binary;
    joins.then_some(Cause::CompilerJoinsDot)
}

fn misread_float(lexeme: &Lexeme<'_, Spvm>, float: &FloatSyntax<'_>) -> Option<Cause> {
    if looks_octal(lexeme.token.text) {
        return (!float.real.is_whole()).then_some(Cause::CompilerSplitsFloat);
    }
    let taken = match (float.real.whole.radix, float.real.exponent, float.suffix) {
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

fn early_cuts(mut pod: Span<'_>) -> impl Iterator<Item = Diagnostic> + Clone {
    let (text, start) = (bytes(&pod), pod.location_offset());
    let starts_line = move |at: usize| text[at - 1] == b'\n';
    cuts(text).filter(|&at| at > 0).take_while(move |&at| !starts_line(at)).map(move |at| {
        pod = pod.take_from(start + at - pod.location_offset());
        Diagnostic::at(Cause::CompilerEndsPod, &pod, "=cut".len())
    })
}

/// `"{$a}"`: the compiler's loop over a name neither takes the `}` nor stops at it.
pub(super) fn hang(element: Element<'_>) -> Option<Diagnostic> {
    let Element::Expansion(code, input) = element else {
        return None;
    };
    let hangs = !code.ends_with(['}', ']', '@']) && input[code.len()..].starts_with('}');
    hangs.then(|| Diagnostic::at(Cause::CompilerHangs, &input, code.len()))
}
