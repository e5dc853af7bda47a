//! The kinds of CXING token.

use core::fmt;

use super::{Cxing, Keyword, Punctuation};

/// What a CXING token is. It displays as the `kind` of the command line's JSON.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// `subr`
    Keyword(Keyword),
    /// `total`
    Identifier,
    /// `>>>=`
    Punctuation(Punctuation),
    /// `42`
    Long,
    /// `42u`, `0`, `0o17`, `0xFF`, `0\Cat`
    Ulong,
    /// `1.5`, `0x1.8p3`
    Double,
    /// `'a'`
    Character,
    /// `"text"`, `\"raw"`, `\'raw'`. The expanded view joins adjacent ones.
    String,
    /// Trivia: spaces, tabs and line breaks.
    Space,
    /// Trivia: `// text`, `# text`, `/* text */`
    Comment,
    /// Trivia: U+FEFF at the start of the source.
    ByteOrderMark,
    /// Text that is no valid token. Only a [`Lexer`](super::Lexer) makes these.
    Error,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Keyword(_) => "keyword",
            Self::Identifier => "identifier",
            Self::Punctuation(_) => "punctuation",
            Self::Long => "long",
            Self::Ulong => "ulong",
            Self::Double => "double",
            Self::Character => "char",
            Self::String => "string",
            Self::Space => "space",
            Self::Comment => "comment",
            Self::ByteOrderMark => "byte_order_mark",
            Self::Error => "error",
        })
    }
}

crate::expectable!(Cxing, Kind, Keyword, Punctuation);
crate::macros::numbered_kinds!("cxing":
    Identifier Long Ulong Double Character String Space Comment ByteOrderMark Error;
    Punctuation Keyword
);
