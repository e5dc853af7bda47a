//! Operators: any run of Unicode's Pattern_Syntax.

use super::Parsed;
use crate::Span;
use crate::form::take_some;
use crate::scan::ByteSet;

/// ASCII Pattern_Syntax but brackets, quotes, `;`, `,` and `/`.
const ASCII: ByteSet = ByteSet::of(b"!#$%&*+-.:<=>?@\\^`|~");

/// The rest of Pattern_Syntax, which Unicode has promised never to change.
fn is_non_ascii_pattern_syntax(character: char) -> bool {
    matches!(
        u32::from(character),
        0xA1..=0xA7 | 0xA9 | 0xAB..=0xAC | 0xAE | 0xB0..=0xB1 | 0xB6 | 0xBB | 0xBF | 0xD7 | 0xF7
            | 0x2010..=0x2027 | 0x2030..=0x203E | 0x2041..=0x2053 | 0x2055..=0x205E
            | 0x2190..=0x245F | 0x2500..=0x2775 | 0x2794..=0x2BFF | 0x2E00..=0x2E7F
            | 0x3001..=0x3003 | 0x3008..=0x3020 | 0x3030 | 0xFD3E..=0xFD3F | 0xFE45..=0xFE46
    )
}

/// The longest operator. It does not know that `-1` is a number: try that first.
///
/// ```text
/// operator = "," | Pattern_Syntax+     ; up to a bracket, a quote, ";", ",", "//" or "/*"
/// ```
///
/// ```
/// # use tokenom::{Span, hikolang};
/// assert_eq!(hikolang::operator(Span::new("≤=>(x)"))?.1, "≤=>");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn operator<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    take_some(length(&input), input)
}

#[inline(always)]
pub(super) fn length(text: &str) -> usize {
    let mut length = 0;
    loop {
        length += match text.as_bytes()[length..] {
            [next, ..] if ASCII.contains(next) => 1,
            [b',', ..] if length == 0 => return 1,
            [b'/', b'/' | b'*', ..] => return length,
            [b'/', ..] => 1,
            [0x80..=0xFF, ..] => match text[length..].chars().next() {
                Some(next) if is_non_ascii_pattern_syntax(next) => next.len_utf8(),
                _ => return length,
            },
            _ => return length,
        };
    }
}
