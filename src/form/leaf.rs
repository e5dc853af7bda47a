//! Runs of characters: the leaves at which a grammar meets most of its text.
//!
//! They have nom's signature, and are tuned inside. Each measures its text byte by byte, counts the
//! newlines on the way, and then moves the span once.

use nom::error::{ErrorKind, ParseError};
use nom::{Err, IResult, Parser};

use crate::Span;
use crate::interop::closure::inlined;
use crate::text::advance;

/// nom's `take_while1`, tuned for a span: spaces, the text of a string, and so on.
///
/// ```text
/// run(member) = member+
/// ```
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::run(char::is_whitespace).parse(Span::new(" \n a"));
/// assert_eq!(result.map(|(rest, run)| (run, rest.location_line())), Ok((" \n ", 2)));
/// ```
#[inline(always)]
pub fn run<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    is_member: impl Fn(char) -> bool,
) -> impl Parser<Span<'a, X>, Output = &'a str, Error = E> {
    inlined(
        #[inline(always)]
        move |input: Span<'a, X>| split(extent_while(&input, &is_member), input),
    )
}

/// A name, for a language whose names are not those of [`identifier`](super::identifier).
///
/// ```text
/// identifier_of(start, member) = start member*
/// ```
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Span, form, spvm::Parsed};
/// let mut name = form::identifier_of(char::is_alphabetic, |c| c.is_alphanumeric() || c == '-');
/// let result: Parsed<'_, _> = name.parse(Span::new("größe-2 "));
/// assert_eq!(result.unwrap().1, "größe-2");
/// ```
#[inline(always)]
pub fn identifier_of<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    is_start: impl Fn(char) -> bool,
    is_member: impl Fn(char) -> bool,
) -> impl Parser<Span<'a, X>, Output = &'a str, Error = E> {
    inlined(
        #[inline(always)]
        move |input: Span<'a, X>| match input.chars().next() {
            Some(first) if is_start(first) => {
                let (length, newlines) = extent_while(&input[first.len_utf8()..], &is_member);
                // The second test is a constant, so that hardly any name pays for the first.
                let starts_with_newline = first == '\n' && is_start('\n');
                split((first.len_utf8() + length, u32::from(starts_with_newline) + newlines), input)
            }
            _ => Err(decline(input)),
        },
    )
}

/// A length in bytes, and how many LFs are among them.
pub(super) type Extent = (usize, u32);

/// How far the characters that pass `test` reach.
#[inline(always)]
pub(super) fn extent_while(text: &str, test: impl Fn(char) -> bool) -> Extent {
    let (mut length, mut newlines) = (0, 0);
    while let Some(&byte) = text.as_bytes().get(length) {
        if byte.is_ascii() {
            if !test(byte.into()) {
                break;
            }
            newlines += u32::from(byte == b'\n' && test('\n'));
            length += 1;
        } else {
            match text[length..].chars().next() {
                Some(character) if test(character) => length += character.len_utf8(),
                _ => break,
            }
        }
    }
    (length, newlines)
}

/// The result of a leaf that has measured its text. It declines if there is none.
#[inline(always)]
pub(super) fn split<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    (length, newlines): Extent,
    input: Span<'a, X>,
) -> IResult<Span<'a, X>, &'a str, E> {
    match length {
        0 => Err(decline(input)),
        _ => Ok((skip(&input, (length, newlines)), &input.fragment()[..length])),
    }
}

#[inline(always)]
pub(super) fn skip<'a, X: Clone>(input: &Span<'a, X>, (length, newlines): Extent) -> Span<'a, X> {
    advance(input, length, newlines, input.extra.clone())
}

/// What follows `prefix`, if `input` starts with it.
#[inline(always)]
pub(super) fn after<'a, X: Clone>(prefix: &str, input: &Span<'a, X>) -> Option<Span<'a, X>> {
    input.starts_with(prefix).then(|| skip(input, extent(prefix)))
}

#[inline(always)]
pub(super) fn extent(short_text: &str) -> Extent {
    (short_text.len(), short_text.bytes().filter(|&byte| byte == b'\n').count() as u32)
}

#[inline(always)]
pub(super) fn decline<I, E: ParseError<I>>(input: I) -> Err<E> {
    Err::Error(E::from_error_kind(input, ErrorKind::Satisfy))
}

/// `set.contains(character)`, which folds into comparisons when the set is a constant.
#[inline(always)]
pub(super) fn is_in(set: &str, character: char) -> bool {
    match character.is_ascii() {
        true => set.bytes().any(|member| char::from(member) == character),
        false => set.contains(character),
    }
}
