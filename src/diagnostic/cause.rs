//! The causes of diagnostics that more than one language has.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;
use core::ops::Range;

use super::entry::{Catalogued, Entry, FileWideFault};
use crate::text::hidden::is_hidden;
use crate::{Radix, Span};

/// A cause that is not peculiar to one language. Each language's `Cause` wraps it as `Common`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum CommonCause {
    /// More than [`MAX_SOURCE_LEN`](crate::MAX_SOURCE_LEN) bytes.
    #[error("the source is larger than 1 GiB")]
    SourceTooLarge,
    /// The first byte that is not UTF-8.
    #[error("byte 0x{0:02X} is not UTF-8; the file may be in Latin-1, UTF-16 or another encoding")]
    InvalidUtf8(u8),
    /// U+FEFF at the start of the source.
    #[error("the language's own compiler refuses a byte-order mark")]
    ByteOrderMark,
    /// A character that starts no token, or not the form that a parser wanted.
    #[error("unexpected {}", unexpected(*.0))]
    UnexpectedCharacter(char),
    /// A parser was given no text.
    #[error("unexpected end of input")]
    UnexpectedEnd,
    /// NUL, for one.
    #[error("control character {} is not allowed here", Shown(*.0))]
    ControlCharacter(char),
    /// U+00A0, U+3000 and the like, between tokens.
    #[error("{} is a non-breaking or other special space, which cannot separate tokens", Shown(*.0))]
    UnusualSpace(char),
    /// `“text”`
    #[error("curly quote {} cannot delimit a literal", Shown(*.0))]
    CurlyQuote(char),
    /// `0x`
    #[error("this {0} number has no digits")]
    MissingDigits(Radix),
    /// `08`
    #[error("`{0}` is not a digit in {1} notation")]
    InvalidDigit(char, Radix),
    /// `1e+`
    #[error("the exponent has no digits")]
    MissingExponent,
    /// `123abc`
    #[error("this number runs into the text after it")]
    TextAfterNumber,
    /// `1.0e999`
    #[error("this number is too large, and rounds to infinity")]
    FloatOverflow,
    /// `"text`
    #[error("this string is never closed")]
    UnclosedString,
    /// `'a`
    #[error("this character literal is never closed")]
    UnclosedCharacter,
    /// `/* text`
    #[error("this comment is never closed")]
    UnclosedComment,
    /// `''`
    #[error("this character literal is empty")]
    EmptyCharacter,
    /// `'ab'`
    #[error("this character literal holds more than one character")]
    LongCharacter,
    /// `"\y"`
    #[error("a backslash cannot escape {} here", escaped(*.0))]
    UnknownEscape(char),
    /// `"\xZ"`. The field describes the right form.
    #[error("malformed escape: expected {0}")]
    MalformedEscape(&'static str),
    /// `"\400"`
    #[error("this octal escape is above `\\377`, the largest byte")]
    OctalEscapeOutOfRange,
    /// An escape for a surrogate, or for a number above 10FFFF.
    #[error("this escape is not a Unicode scalar value")]
    InvalidCodePoint,
    /// A cause of another language, from `map_res` or [`lift`](crate::lift). The field is its
    /// code, and the diagnostic has its message.
    #[error("this text is invalid ({0})")]
    Lifted(&'static str),
    /// `1__0`, under [`strict_separators`](crate::form::strict_separators).
    #[error("{} must stand between two digits", Shown(*.0))]
    MisplacedSeparator(char),
    /// `1.0e-999`
    #[error("this number is too small for its type and becomes zero")]
    FloatUnderflow,
    /// `<<<<<<< HEAD` at the start of a line.
    #[error("a merge conflict starts here")]
    ConflictMarker,
    /// `256` for a `u8`, under [`integer`](crate::form::integer). The field has the least and the
    /// greatest value of the type. It is a reference, so that every error stays small.
    #[error("this integer must be from {} to {}", .0.0, .0.1)]
    IntegerOutOfRange(&'static (i128, u128)),
    /// A string that spans lines, with a word or a comment right after its closing quote.
    #[error("a quote is probably missing on this line, so that this string runs on")]
    LostQuote,
    /// A second `/*` on a later line of a comment.
    #[error("this comment starts inside another, so the text before it is no code")]
    CommentRunsOn,
    /// A value that a parser's author or a [`Notation`](crate::form::Notation) refuses. The field is the
    /// message. One from `map_res` is only in the diagnostic.
    #[error("{0}")]
    InvalidValue(&'static str),
    /// `0644`, under [`integer`](crate::form::integer) or in a notation without leading zeros.
    #[error("a number cannot have a zero before further digits")]
    LeadingZero,
}

impl CommonCause {
    /// The cause and the range for `input` that does not start with the form that a parser wanted.
    #[inline]
    pub(crate) fn of_mismatch<X>(input: &Span<'_, X>) -> (Self, Range<usize>) {
        let (start, found) = (input.location_offset(), input.chars().next());
        let cause = found.map_or(Self::UnexpectedEnd, Self::UnexpectedCharacter);
        (cause, start..start + found.map_or(0, char::len_utf8))
    }
}

impl Catalogued for CommonCause {
    fn entry(&self) -> Entry {
        let entry = match self {
            Self::SourceTooLarge => {
                Entry::error("source-too-large").hint("split it into smaller files")
            }
            Self::InvalidUtf8(_) => Entry::error("invalid-utf8").hint("save the file as UTF-8"),
            Self::ByteOrderMark => Entry::warning("byte-order-mark")
                .hint("save the file as UTF-8 without a byte-order mark"),
            Self::UnexpectedCharacter(_) => Entry::error("unexpected-character"),
            Self::UnexpectedEnd => Entry::error("unexpected-end"),
            Self::ControlCharacter('\0') => Entry::error("control-character")
                .hint("a file in UTF-16 has such zeros, so save it as UTF-8; only the first is reported")
                .once_per_source(FileWideFault::Nuls),
            Self::ControlCharacter(_) => Entry::error("control-character")
                .hint("remove it; in a literal, write it as an escape"),
            Self::UnusualSpace(_) => Entry::error("unusual-space")
                .hint("replace each one with a plain space; only the first is reported")
                .once_per_source(FileWideFault::UnusualSpaces),
            Self::CurlyQuote(_) => Entry::error("curly-quote")
                .hint(USE_STRAIGHT_QUOTES)
                .once_per_source(FileWideFault::CurlyQuotes),
            Self::MissingDigits(_) => Entry::error("missing-digits"),
            Self::InvalidDigit(..) => Entry::error("invalid-digit"),
            Self::MissingExponent => Entry::error("missing-exponent"),
            Self::TextAfterNumber => Entry::error("text-after-number")
                .hint("check the suffix, or add a space; a name cannot start with a digit"),
            Self::FloatOverflow => Entry::warning("float-overflow"),
            Self::FloatUnderflow => Entry::warning("float-underflow"),
            Self::ConflictMarker => Entry::warning("conflict-marker")
                .hint("keep the lines that are meant, and remove the markers"),
            Self::UnclosedString => {
                Entry::error("unclosed-string").hint("a quote is probably missing on this line")
            }
            Self::UnclosedCharacter => {
                Entry::error("unclosed-character").hint("add the closing `'`")
            }
            Self::UnclosedComment => {
                Entry::error("unclosed-comment").hint("add its closing delimiter")
            }
            Self::EmptyCharacter => Entry::error("empty-character")
                .hint("an empty string is written `\"\"`, and a quote `'\\''`"),
            Self::LongCharacter => {
                Entry::error("long-character").hint("text of any other length is a string")
            }
            Self::UnknownEscape(_) => Entry::error("unknown-escape")
                .hint("a backslash that stands for itself is written `\\\\`"),
            Self::MalformedEscape(_) => Entry::error("malformed-escape"),
            Self::OctalEscapeOutOfRange => Entry::error("octal-escape-out-of-range"),
            Self::InvalidCodePoint => {
                Entry::error("invalid-code-point").hint("use 0 to D7FF, or E000 to 10FFFF")
            }
            Self::Lifted(code) => Entry::error(code),
            Self::IntegerOutOfRange(_) => Entry::error("integer-out-of-range"),
            Self::LostQuote => Entry::warning("lost-quote")
                .hint("if the string is meant to span lines, put a space after it")
                .once_per_source(FileWideFault::LostQuote),
            Self::CommentRunsOn => Entry::warning("comment-runs-on")
                .hint("close the earlier comment, or remove this opening; comments do not nest"),
            Self::MisplacedSeparator(_) => Entry::error("misplaced-separator"),
            Self::LeadingZero => Entry::error("leading-zero")
                .hint("remove it; where there are octal numbers, they are written as in `0o644`"),
            Self::InvalidValue(_) => Entry::error("invalid-value"),
        };
        Entry { common: Some(*self), ..entry }
    }
}

/// Lets [`judge`](crate::form::judge) and [`reject`](crate::form::reject) take a message.
impl From<&'static str> for CommonCause {
    fn from(message: &'static str) -> Self {
        Self::InvalidValue(message)
    }
}

pub(crate) const LEADING_ZERO: &str = "a leading zero makes an integer octal";

pub(crate) const USE_STRAIGHT_QUOTES: &str =
    "replace each one with a straight `\"` or `'`; only the first is reported";

pub(super) const END_OF_LINE: &str = "the end of the line";

fn unexpected(found: char) -> String {
    match found {
        '\n' | '\r' => "end of the line".into(),
        _ => format!("character {}", Shown(found)),
    }
}

fn escaped(found: char) -> String {
    match found {
        '\n' | '\r' => END_OF_LINE.into(),
        _ => Shown(found).to_string(),
    }
}

/// A character as a message names it: never raw if it could be invisible or upset a terminal.
pub(crate) struct Shown(pub(crate) char);

impl fmt::Display for Shown {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (character, code) = (self.0, u32::from(self.0));
        if character == '`' {
            f.write_str("'`'")
        } else if character.is_ascii_graphic() {
            write!(f, "`{character}`")
        } else if character.escape_debug().len() == 1
            && !character.is_whitespace()
            && !is_hidden(character)
        {
            write!(f, "`{character}` (U+{code:04X})")
        } else {
            write!(f, "U+{code:04X}")
        }
    }
}
