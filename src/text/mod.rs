//! Source text and places in it.

pub(crate) mod columns;
pub(crate) mod debug_bytes;
pub(crate) mod hidden;
pub(crate) mod line_index;
pub(crate) mod near_miss;
pub(crate) mod quoted;
pub(crate) mod radix;
pub(crate) mod word;

use core::ops::Range;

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

/// The size of the largest source that tokenom accepts: 1 GiB. It keeps tokens small.
pub const MAX_SOURCE_LEN: usize = 1 << 30;

/// The bytes of the source that `text` covers.
#[inline]
pub(crate) fn range_of<X>(text: &Span<'_, X>) -> Range<usize> {
    text.location_offset()..text.location_offset() + text.len()
}

/// Whether the parser that blames `range` got further than the one that blames `other`.
#[inline]
pub(crate) fn is_further(range: Range<usize>, other: Range<usize>) -> bool {
    // Under `map_parser`, the end of the inner input lies beyond its last character.
    (range.end, range.is_empty()) > (other.end, other.is_empty())
}

/// The text that a parser consumed to get from `input` to `rest`, with its place.
#[inline]
pub(crate) fn between<'a, X: Clone>(input: &Span<'a, X>, rest: &Span<'a, X>) -> Span<'a, X> {
    up_to(input, rest.location_offset()).unwrap_or_else(|| input.take(0))
}

/// The start of `input`, if byte `offset` of the source lies in it. It need not: a parser can make
/// a span of its own, whose offsets start anew.
#[inline]
pub(crate) fn up_to<'a, X: Clone>(input: &Span<'a, X>, offset: usize) -> Option<Span<'a, X>> {
    let length = offset.checked_sub(input.location_offset())?;
    input.is_char_boundary(length).then(|| input.take(length))
}

/// Whether `rest` is the end of `input`, and shorter. A loop that went on from any other span would
/// hang or lose bytes.
#[inline(always)]
pub(crate) fn has_advanced<X>(input: &Span<'_, X>, rest: &Span<'_, X>) -> bool {
    let end =
        |it: &Span<'_, X>| (it.as_bytes().as_ptr_range().end, it.location_offset() + it.len());
    rest.len() < input.len() && end(rest) == end(input)
}

/// Steps over `bytes` bytes, of which `newlines` are LF.
///
/// Every split of a `LocatedSpan` searches the skipped text for newlines, which costs more than
/// lexing a short token. A parser that has just measured the text knows the count already.
#[inline(always)]
#[allow(unsafe_code)]
pub(crate) fn advance<'a, X>(
    input: &Span<'a, X>,
    bytes: usize,
    newlines: u32,
    extra: X,
) -> Span<'a, X> {
    let text = &input.fragment()[bytes..];
    let offset = input.location_offset() + bytes;
    let line = input.location_line() + newlines;
    // SAFETY: a span may read the `offset` bytes before its text, so they must belong to the same
    // string. They do for `input`, and the checked slice above moves the text forward by exactly
    // what `offset` gains. The line is never used to reach memory.
    unsafe { Span::new_from_raw_offset(offset, line, text, extra) }
}

/// `rest`, put together again from its numbers. Copying it whole out of a parser's result would
/// keep it in memory, and stall the processor for each token.
#[inline(always)]
pub(crate) fn in_registers<'a, X: Copy>(input: &Span<'a, X>, rest: &Span<'a, X>) -> Span<'a, X> {
    let newlines = rest.location_line().saturating_sub(input.location_line());
    advance(input, input.len() - rest.len(), newlines, rest.extra)
}

pub(crate) fn count_newlines(bytes: &[u8]) -> u32 {
    memchr::memchr_iter(b'\n', bytes).count() as u32
}

/// `word.contains(part)`, whose search takes longer to set up than a word takes to read.
#[inline(always)]
pub(crate) fn holds(word: &str, part: &str) -> bool {
    word.as_bytes().windows(part.len()).any(|window| window == part.as_bytes())
}
