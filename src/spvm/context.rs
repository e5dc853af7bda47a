//! What `token` remembers from one token to the next.

use core::fmt;

use super::{Keyword, Kind, Lexer, Operator, Token};

/// A state of the language. Each edition adds keywords, operators and escapes to the one before.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Edition {
    /// The language of the tokenization document.
    E2025,
    /// What the standard library of SPVM 0.990195 needs. It will stay the default.
    #[default]
    E2026,
}

impl Edition {
    /// It reads whatever any edition has accepted, so it serves for decoding tokens.
    pub(super) const LATEST: Self = Self::E2026;
}

impl fmt::Display for Edition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::E2025 => "2025",
            Self::E2026 => "2026",
        })
    }
}

/// The `extra` of [`token`](super::token)'s input. The default is the start of a source.
///
/// ```
/// use tokenom::spvm::{self, Context, Edition, Input, Kind};
///
/// let input = Input::new_extra("virtual", Context::new(Edition::E2025));
/// assert_eq!(spvm::token(input)?.1.kind(), Kind::Name);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Context {
    pub(super) edition: Edition,
    pub(super) awaited: Awaited,
    pub(super) place: Place,
    /// The logical line less the physical one, modulo 2³².
    line_shift: u32,
}

/// What the last token that is not trivia makes of a word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) enum Awaited {
    #[default]
    Anything,
    /// A name, even if it is spelled like a keyword.
    Name,
    /// After `->`: a name, or `{` and a name.
    Member,
}

/// Where the next token starts, which matters to directives and POD.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) enum Place {
    #[default]
    SourceStart,
    AfterShebang,
    LineStart,
    MidLine,
}

impl Context {
    /// The start of a source in `edition`.
    pub fn new(edition: Edition) -> Self {
        Self {
            edition,
            ..Self::default()
        }
    }

    #[inline(always)]
    pub(super) fn logical_line(self, line: u32) -> u32 {
        line.wrapping_add(self.line_shift)
    }

    /// Counts on so that physical line `line` has the number `logical_line`.
    pub(super) fn renumbered(self, line: u32, logical_line: u32) -> Self {
        Self {
            line_shift: logical_line.wrapping_sub(line),
            ..self
        }
    }

    #[inline(always)]
    pub(super) fn after(self, token: &Token<'_>) -> Self {
        let awaited = match token.kind {
            Kind::Operator(Operator::Arrow) => Awaited::Member,
            Kind::Operator(Operator::OpenBrace) if self.awaited == Awaited::Member => Awaited::Name,
            Kind::Keyword(Keyword::Has | Keyword::Method) | Kind::CurrentClass => Awaited::Name,
            kind if kind.is_trivia() => self.awaited,
            _ => Awaited::Anything,
        };
        let place = match token.kind {
            Kind::Keyword(_) | Kind::Name | Kind::Variable | Kind::Operator(_) | Kind::Int => {
                Place::MidLine
            }
            Kind::ByteOrderMark => Place::SourceStart,
            Kind::Shebang => Place::AfterShebang,
            _ if token.text.ends_with('\n') => Place::LineStart,
            _ => Place::MidLine,
        };
        Self {
            awaited,
            place,
            ..self
        }
    }
}

impl Lexer<'_> {
    /// Chooses the edition.
    ///
    /// ```
    /// use tokenom::spvm::{Edition, Lexer};
    ///
    /// assert!(Lexer::new("$a ? 1 : 0").edition(Edition::E2025).tokenize().is_err());
    /// ```
    pub fn edition(mut self, edition: Edition) -> Self {
        self.input.extra.edition = edition;
        self
    }
}
