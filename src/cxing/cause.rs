//! What can be wrong with CXING source.

use crate::CommonCause;
use crate::diagnostic::entry::{Catalogued, Entry};

/// What a CXING [`Diagnostic`](super::Diagnostic) is about.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum Cause {
    /// A cause that other languages have too.
    #[error(transparent)]
    Common(#[from] CommonCause),
    /// `9223372036854775808`
    #[error("this integer does not fit in a `long`")]
    LongOutOfRange,
    /// `0x10000000000000000`
    #[error("this integer does not fit in a `ulong`")]
    UlongOutOfRange,
    /// `0x1.8`
    #[error("a hexadecimal fraction needs an exponent")]
    HexFractionWithoutExponent,
    /// `0644`
    #[error("the leading zero makes this integer octal")]
    ZeroPadded,
    /// `0\QAAAAAAAAAF`
    #[error("this radix-64 integer has more than 64 bits, and wraps")]
    Radix64Wraps,
    /// `1e5`
    #[error("the specification has no exponent without a dot")]
    ExponentWithoutDot,
    /// `'ab'`, `'é'`
    #[error("this character literal has more than one byte, and only the first counts")]
    MultibyteCharacter,
    /// A file whose lines end in CR alone.
    #[error("a carriage return does not end this comment, so the text after it is no code")]
    CarriageReturnInComment,
}

impl Catalogued for Cause {
    fn entry(&self) -> Entry {
        match self {
            Self::Common(cause) => cause.entry(),
            Self::LongOutOfRange => {
                Entry::error("long-out-of-range").hint("the suffix `u` makes a `ulong`")
            }
            Self::UlongOutOfRange => Entry::error("ulong-out-of-range"),
            Self::HexFractionWithoutExponent => {
                Entry::error("hex-fraction-without-exponent").hint("add `p0`")
            }
            Self::ZeroPadded => Entry::warning("zero-padded")
                .hint("write the prefix `0o` if octal is meant; otherwise remove the zero"),
            Self::Radix64Wraps => Entry::warning("radix64-wraps"),
            Self::ExponentWithoutDot => {
                Entry::warning("exponent-without-dot").hint("add `.0` before the exponent")
            }
            Self::MultibyteCharacter => Entry::warning("multibyte-character"),
            Self::CarriageReturnInComment => {
                Entry::warning("carriage-return-in-comment").hint("end the lines with LF or CRLF")
            }
        }
    }
}
