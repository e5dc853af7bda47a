//! The kinds of Hikolang token.

use super::{Bracket, Hikolang};

crate::macros::kinds! {
    /// What a Hikolang token is. It displays as the `kind` of the command line's JSON.
    pub enum Kind {
        /// `größe`, and also `if`: keywords are the parser's business.
        Identifier = "identifier",
        /// `<=>`, `→`, `,`
        Operator = "operator",
        /// `(`
        Bracket(Bracket) = "bracket",
        /// `;`, or an empty token where a newline or the end of the source ends a statement.
        EndOfStatement = "end_of_statement",
        /// `-12'000`, `0xFF`
        Integer = "integer",
        /// `.5`, `0x1.8p3`
        Float = "float",
        /// `⁻¹`. The expanded view makes it the operator `**` and an integer.
        Superscript = "superscript",
        /// `'π'`
        Character = "char",
        /// `"text"`, `r"raw"`
        String = "string",
        /// Trivia: spaces, tabs and direction marks.
        Space = "space",
        /// Trivia: one line break.
        Newline = "newline",
        /// Trivia: `// text`, `/* text */`
        Comment = "comment",
        /// Trivia: `/// text` or `/** text */`, which documents the next token.
        DocComment = "doc_comment",
        /// Trivia: `//< text`, which documents the token before it.
        BackDocComment = "back_doc_comment",
        /// Trivia: U+FEFF at the start of the source.
        ByteOrderMark = "byte_order_mark",
        /// Text that is no valid token. Only a [`Lexer`](super::Lexer) makes these.
        Error = "error",
    }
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

crate::expectable!(Hikolang, Kind, Bracket);
