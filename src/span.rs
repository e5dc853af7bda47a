//! The input of every parser, and the cheap way to move along it.

use nom::Input as _;
use nom_locate::LocatedSpan;

/// Source text that knows its byte offset and line. `X` is any value that travels with it.
///
/// ```
/// let (rest, _) = tokenom::spvm::space(tokenom::Span::new("\n  x"))?;
/// assert_eq!((rest.location_offset(), rest.location_line()), (3, 2));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub type Span<'a, X = ()> = LocatedSpan<&'a str, X>;

/// Steps over `bytes` bytes, of which `newlines` are LF.
///
/// Every split of a `LocatedSpan` searches the skipped text for newlines, which costs more than
/// lexing a short token. A parser that has just measured the text knows the count already.
#[inline(always)]
#[allow(unsafe_code)]
pub(crate) fn advance<'a, X: Clone>(
    input: &Span<'a, X>,
    bytes: usize,
    newlines: u32,
) -> Span<'a, X> {
    let text = &input.fragment()[bytes..];
    let offset = input.location_offset() + bytes;
    let line = input.location_line() + newlines;
    // SAFETY: a span may read the `offset` bytes before its text, so they must belong to the same
    // string. They do for `input`, and the checked slice above moves the text forward by exactly
    // what `offset` gains. The line is never used to reach memory.
    let rest = unsafe { Span::new_from_raw_offset(offset, line, text, input.extra.clone()) };
    debug_assert!(rest == input.take_from(bytes), "wrong newline count");
    rest
}

/// Splits off `bytes` bytes that hold no LF, in nom's order: the rest, then the text.
#[inline(always)]
pub(crate) fn split<'a, X: Clone>(input: &Span<'a, X>, bytes: usize) -> (Span<'a, X>, &'a str) {
    (advance(input, bytes, 0), &input.fragment()[..bytes])
}

/// Splits off `bytes` bytes that may hold any number of lines.
pub(crate) fn split_lines<'a, X: Clone>(
    input: &Span<'a, X>,
    bytes: usize,
) -> (Span<'a, X>, &'a str) {
    (input.take_from(bytes), &input.fragment()[..bytes])
}

/// The text that a parser consumed to get from `input` to `rest`.
#[inline(always)]
pub(crate) fn consumed<'a, X>(input: &Span<'a, X>, rest: &Span<'a, X>) -> &'a str {
    &input.fragment()[..rest.location_offset() - input.location_offset()]
}

/// The bytes of a span. Unlike nom's `as_bytes`, they outlive the borrow of the span.
#[inline(always)]
pub(crate) fn bytes<'a, X>(input: &Span<'a, X>) -> &'a [u8] {
    input.fragment().as_bytes()
}

/// The first `bytes` bytes as a span of their own, without the `extra`.
#[inline(always)]
pub(crate) fn window<'a, X: Clone>(input: &Span<'a, X>, bytes: usize) -> Span<'a> {
    input.take(bytes).map_extra(|_| ())
}
