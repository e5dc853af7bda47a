//! Source text and places in it.

pub(crate) mod encoding;
pub(crate) mod line_index;
pub(crate) mod quoted;
pub(crate) mod radix;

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

/// The text that a parser consumed to get from `input` to `rest`, with its place.
pub(crate) fn between<'a, X: Clone>(input: &Span<'a, X>, rest: &Span<'a, X>) -> Span<'a, X> {
    nom::Input::take(input, rest.location_offset() - input.location_offset())
}

pub(crate) fn count_newlines(bytes: &[u8]) -> u32 {
    memchr::memchr_iter(b'\n', bytes).count() as u32
}

/// All of the source before `input`. nom_locate can only look back to the start of the line.
#[allow(unsafe_code)]
pub(crate) fn text_before<'a, X>(input: &Span<'a, X>) -> &'a str {
    let length = input.location_offset();
    // SAFETY: a span's offset counts the bytes of the same `str` that precede its text, which
    // nom_locate's `get_column` relies on too. They end where a `str` starts, so they are UTF-8.
    unsafe {
        str::from_utf8_unchecked(core::slice::from_raw_parts(input.as_ptr().sub(length), length))
    }
}
