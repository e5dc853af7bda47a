//! The kinds of Hikolang token.

use core::fmt;

use super::{Bracket, Hikolang};

/// What a Hikolang token is. It displays as the `kind` of the command line's JSON.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// `größe`, and also `if`: keywords are the parser's business.
    Identifier,
    /// `<=>`, `→`, `,`
    Operator,
    /// `(`
    Bracket(Bracket),
    /// `;`, or an empty token where a newline or the end of the source ends a statement.
    EndOfStatement,
    /// `-12'000`, `0xFF`
    Integer,
    /// `.5`, `0x1.8p3`
    Float,
    /// `⁻¹`. The expanded view makes it the operator `**` and an integer.
    Superscript,
    /// `'π'`
    Character,
    /// `"text"`, `r"raw"`
    String,
    /// Trivia: spaces, tabs and direction marks.
    Space,
    /// Trivia: one line break.
    Newline,
    /// Trivia: `// text`, `/* text */`
    Comment,
    /// Trivia: `/// text` or `/** text */`, which documents the next token.
    DocComment,
    /// Trivia: `//< text`, which documents the token before it.
    BackDocComment,
    /// Trivia: U+FEFF at the start of the source.
    ByteOrderMark,
    /// Text that is no valid token. Only a [`Lexer`](super::Lexer) makes these.
    Error,
}

impl Kind {
    #[inline]
    pub(super) fn is_trivia(self) -> bool {
        use Kind::{BackDocComment, ByteOrderMark, Comment, DocComment, Newline, Space};
        matches!(self, Space | Newline | Comment | DocComment | BackDocComment | ByteOrderMark)
    }

    /// Whether a documentation comment can belong to such a token.
    #[inline]
    pub(super) fn is_documentable(self) -> bool {
        !self.is_trivia() && !matches!(self, Self::EndOfStatement)
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Identifier => "identifier",
            Self::Operator => "operator",
            Self::Bracket(_) => "bracket",
            Self::EndOfStatement => "end_of_statement",
            Self::Integer => "integer",
            Self::Float => "float",
            Self::Superscript => "superscript",
            Self::Character => "char",
            Self::String => "string",
            Self::Space => "space",
            Self::Newline => "newline",
            Self::Comment => "comment",
            Self::DocComment => "doc_comment",
            Self::BackDocComment => "back_doc_comment",
            Self::ByteOrderMark => "byte_order_mark",
            Self::Error => "error",
        })
    }
}

crate::expectable!(Hikolang, Kind, Bracket);
crate::macros::numbered_kinds!("hikolang":
    Identifier Operator EndOfStatement Integer Float Superscript Character String
    Space Newline Comment DocComment BackDocComment ByteOrderMark Error; Bracket
);
