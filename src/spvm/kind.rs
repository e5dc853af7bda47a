//! The kinds of SPVM token.

use core::fmt;

use super::{Keyword, Operator, Spvm};

crate::macros::kinds! {
    /// What an SPVM token is. It displays as the `kind` of the command line's JSON.
    pub enum Kind {
        /// `class`
        Keyword(Keyword) = "keyword",
        /// `Foo::Bar`, or the `length` of `$list->length`
        Name = "name",
        /// `$x`, `${x}`, `$@`
        Variable = "variable",
        /// `+=`
        Operator(Operator) = "operator",
        /// The `&` of `&helper()`. The expanded view makes it an [`Operator::Amp`] for which
        /// [`is_current_class`](super::Token::is_current_class) holds.
        CurrentClass = "current_class",
        /// The `size` of `size => 1`. The expanded view makes it a string.
        Key = "key",
        /// `-12`, `0xFF`
        Int = "int",
        /// `12L`
        Long = "long",
        /// `1.5f`
        Float = "float",
        /// `1.5`, `0x1p-2`
        Double = "double",
        /// `'a'`
        Character = "char",
        /// `"text"`, `"a $variable"`, `q'text'`
        String = "string",
        /// `<<'END';` through its last line. The expanded view makes it a string and `;`.
        HereDocument = "here_document",
        /// Trivia: spaces, tabs, form feeds and newlines.
        Space = "space",
        /// Trivia: `# text`, without the newline.
        Comment = "comment",
        /// Trivia: a first line that starts with `#!`.
        Shebang = "shebang",
        /// Trivia: `=pod` through `=cut`.
        Pod = "pod",
        /// Trivia: `#line 7` and its newline.
        Directive(Directive) = "directive",
        /// Trivia: `__END__` and all that follows.
        EndOfCode = "end_of_code",
        /// Trivia: U+FEFF at the start of the source.
        ByteOrderMark = "byte_order_mark",
        /// Text that is no valid token. Only a [`Lexer`](super::Lexer) makes these.
        Error = "error",
    }
}

impl Kind {
    #[inline]
    pub(super) fn is_trivia(self) -> bool {
        matches!(
            self,
            Self::Space
                | Self::Comment
                | Self::Shebang
                | Self::Pod
                | Self::Directive(_)
                | Self::EndOfCode
                | Self::ByteOrderMark
        )
    }
}

crate::expectable!(Spvm, Kind, Keyword, Operator);

/// Which directive a line is. It displays as `#line`, `#file` or `#lib`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Directive {
    /// `#line 39`
    Line,
    /// `#file "A.spvm"`
    File,
    /// `#lib "lib/SPVM"`
    Lib,
}

impl Directive {
    pub(super) const ALL: [Self; 3] = [Self::Line, Self::File, Self::Lib];

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Line => "#line",
            Self::File => "#file",
            Self::Lib => "#lib",
        }
    }

    pub(super) fn place(self) -> &'static str {
        match self {
            Self::File => "the source, or just after the shebang",
            Self::Line | Self::Lib => "a line",
        }
    }
}

impl fmt::Display for Directive {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
