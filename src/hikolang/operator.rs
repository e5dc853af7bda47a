//! Operators: any run of Unicode's Pattern_Syntax.

use super::{Diagnostic, Parsed};
use crate::Span;
use crate::scan::ByteSet;
use crate::span::{bytes, split};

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
#[inline(always)]
pub fn operator<X: Clone>(input: Span<'_, X>) -> Parsed<'_, &str, X> {
    let text = bytes(&input);
    let mut length = 0;
    loop {
        length += ASCII.run(&text[length..]);
        length += match text[length..] {
            [b'/', b'/' | b'*', ..] => break,
            [b'/', ..] => 1,
            [0x80..=0xFF, ..] => match input[length..].chars().next() {
                Some(next) if is_non_ascii_pattern_syntax(next) => next.len_utf8(),
                _ => break,
            },
            _ => break,
        };
    }
    match (length, text) {
        (0, [b',', ..]) => Ok(split(&input, 1)),
        (0, _) => Diagnostic::mismatch(&input).decline(),
        _ => Ok(split(&input, length)),
    }
}
