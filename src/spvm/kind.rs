//! The kinds of SPVM token.

use core::fmt;

use super::{Keyword, Operator, Spvm};

/// What an SPVM token is. It displays as the `kind` of the command line's JSON.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// `class`
    Keyword(Keyword),
    /// `Foo::Bar`, or the `length` of `$list->length`
    Name,
    /// `$x`, `${x}`, `$@`
    Variable,
    /// `+=`
    Operator(Operator),
    /// The `&` of `&helper()`. The expanded view makes it an [`Operator::Amp`] for which
    /// [`is_current_class`](super::Token::is_current_class) holds.
    CurrentClass,
    /// The `size` of `size => 1`. The expanded view makes it a string.
    Key,
    /// `-12`, `0xFF`
    Int,
    /// `12L`
    Long,
    /// `1.5f`
    Float,
    /// `1.5`, `0x1p-2`
    Double,
    /// `'a'`
    Character,
    /// `"text"`, `"a $variable"`, `q'text'`
    String,
    /// `<<'END';` through its last line. The expanded view makes it a string and `;`.
    HereDocument,
    /// Trivia: spaces, tabs, form feeds and newlines.
    Space,
    /// Trivia: `# text`, without the newline.
    Comment,
    /// Trivia: a first line that starts with `#!`.
    Shebang,
    /// Trivia: `=pod` through `=cut`.
    Pod,
    /// Trivia: `#line 7` and its newline.
    Directive(Directive),
    /// Trivia: `__END__` and all that follows.
    EndOfCode,
    /// Trivia: U+FEFF at the start of the source.
    ByteOrderMark,
    /// Text that is no valid token. Only a [`Lexer`](super::Lexer) makes these.
    Error,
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

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Keyword(_) => "keyword",
            Self::Name => "name",
            Self::Variable => "variable",
            Self::Operator(_) => "operator",
            Self::CurrentClass => "current_class",
            Self::Key => "key",
            Self::Int => "int",
            Self::Long => "long",
            Self::Float => "float",
            Self::Double => "double",
            Self::Character => "char",
            Self::String => "string",
            Self::HereDocument => "here_document",
            Self::Space => "space",
            Self::Comment => "comment",
            Self::Shebang => "shebang",
            Self::Pod => "pod",
            Self::Directive(_) => "directive",
            Self::EndOfCode => "end_of_code",
            Self::ByteOrderMark => "byte_order_mark",
            Self::Error => "error",
        })
    }
}

crate::expectable!(Spvm, Kind, Keyword, Operator);
crate::macros::numbered_kinds!("spvm":
    Name Variable CurrentClass Key Int Long Float Double Character String HereDocument
    Space Comment Shebang Pod EndOfCode ByteOrderMark Error; Directive Operator Keyword
);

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
