//! The parts from which each language builds its lexical forms.

pub(crate) mod characters;
#[cfg(any(feature = "cxing", feature = "hikolang"))]
pub(crate) mod comment;
pub(crate) mod digits;
pub(crate) mod escape;
pub(crate) mod lexicon;
pub(crate) mod quoted;
pub(crate) mod real;
pub(crate) mod rounding;
pub(crate) mod trivia;
pub(crate) mod vocabulary;

use nom::Parser;
use nom::combinator::cut;

use crate::language::Parsed;
use crate::scan::ByteSet;
use crate::span::{advance, bytes, split};
use crate::{Diagnostic, Language, Span};

/// A nom parser over a span, whose errors are the diagnostics of `L`.
pub(crate) trait Form<'a, L: Language, T, X>:
    Parser<Span<'a, X>, Output = T, Error = Diagnostic<L>>
{
}

impl<'a, L: Language, T, X, P> Form<'a, L, T, X> for P where
    P: Parser<Span<'a, X>, Output = T, Error = Diagnostic<L>>
{
}

/// nom's `tag` for text without LF, at a fraction of the cost: it counts no lines.
#[inline(always)]
pub(crate) fn symbol<'a, L: Language, X: Clone>(
    text: &'static str,
) -> impl Fn(Span<'a, X>) -> Parsed<'a, L, &'a str, X> + Copy {
    #[inline(always)]
    move |input| match input.starts_with(text) {
        true => Ok(split(&input, text.len())),
        false => Diagnostic::mismatch(&input).decline(),
    }
}

/// One ASCII letter in either case. `lowercase` is how it is written in the grammar.
#[inline(always)]
pub(crate) fn letter<'a, L: Language, X: Clone>(
    lowercase: u8,
) -> impl Fn(Span<'a, X>) -> Parsed<'a, L, (), X> + Copy {
    #[inline(always)]
    move |input| match bytes(&input).first() {
        Some(first) if first.to_ascii_lowercase() == lowercase => Ok((split(&input, 1).0, ())),
        _ => Diagnostic::mismatch(&input).decline(),
    }
}

/// One or more bytes of a set that does not hold LF.
#[inline(always)]
pub(crate) fn run_of<'a, L: Language, X: Clone>(
    set: &ByteSet,
    input: Span<'a, X>,
) -> Parsed<'a, L, &'a str, X> {
    take_some(set.run(bytes(&input)), input)
}

/// The next `length` bytes, which hold no LF. It declines if that is none.
#[inline(always)]
pub(crate) fn take_some<L: Language, X: Clone>(
    length: usize,
    input: Span<'_, X>,
) -> Parsed<'_, L, &str, X> {
    match length {
        0 => Diagnostic::mismatch(&input).decline(),
        _ => Ok(split(&input, length)),
    }
}

/// Makes a parser's result of a value that was found at the start of `input`, and its length.
#[inline(always)]
pub(crate) fn measured<L: Language, T, X: Clone>(
    found: Option<(T, usize)>,
    input: Span<'_, X>,
) -> Parsed<'_, L, T, X> {
    match found {
        Some((value, length)) => Ok((advance(&input, length, 0), value)),
        None => Diagnostic::mismatch(&input).decline(),
    }
}

/// nom's `cut`, with a cause: if `parser` does not match, the form that began at `start` is broken.
///
/// A failure that `parser` has explained itself passes through.
pub(crate) fn commit<'a, L: Language, T, X: Clone, P: Form<'a, L, T, X>>(
    start: &Span<'a, X>,
    cause: L::Cause,
    mut parser: P,
) -> impl Form<'a, L, T, X> + use<'a, L, T, X, P> {
    let (offset, line) = (start.location_offset(), start.location_line());
    cut(move |input| match parser.parse(input) {
        Err(nom::Err::Error(stuck)) => {
            Diagnostic::new(cause.clone(), offset..stuck.range().start, line).decline()
        }
        other => other,
    })
}

/// Runs the parser of a form for its extent alone: a token keeps its kind, not its value.
#[inline(always)]
pub(crate) fn is<'a, L: Language, T, X>(
    kind: L::Kind,
    form: impl FnOnce(Span<'a, X>) -> Parsed<'a, L, T, X>,
    input: Span<'a, X>,
) -> Parsed<'a, L, L::Kind, X> {
    form(input).map(|(rest, _)| (rest, kind))
}
