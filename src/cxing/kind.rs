//! The kinds of CXING token.

use super::{Cxing, Keyword, Punctuation};

crate::macros::kinds! {
    /// What a CXING token is. It displays as the `kind` of the command line's JSON.
    pub enum Kind {
        /// `subr`
        Keyword(Keyword) = "keyword",
        /// `total`
        Identifier = "identifier",
        /// `>>>=`
        Punctuation(Punctuation) = "punctuation",
        /// `42`
        Long = "long",
        /// `42u`, `0`, `0o17`, `0xFF`, `0\Cat`
        Ulong = "ulong",
        /// `1.5`, `0x1.8p3`
        Double = "double",
        /// `'a'`
        Character = "char",
        /// `"text"`, `\"raw"`, `\'raw'`. The expanded view joins adjacent ones.
        String = "string",
        /// Trivia: spaces, tabs and line breaks.
        Space = "space",
        /// Trivia: `// text`, `# text`, `/* text */`
        Comment = "comment",
        /// Trivia: U+FEFF at the start of the source.
        ByteOrderMark = "byte_order_mark",
        /// Text that is no valid token. Only a [`Lexer`](super::Lexer) makes these.
        Error = "error",
    }
}

crate::expectable!(Cxing, Kind, Keyword, Punctuation);
