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
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Context(u64);

/// What the last token that is not trivia makes of a word.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Awaited {
    Anything,
    /// A name, even if it is spelled like a keyword.
    Name,
    /// After `->`: a name, or `{` and a name.
    Member,
}

/// Where the next token starts, which matters to directives and POD.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Place {
    MidLine,
    LineStart,
    AfterShebang,
    SourceStart,
}

// The fields are bits of one word, so that the loop keeps them in one register. The upper half is
// the logical line less the physical one, modulo 2³².
const AWAITED: u64 = 0b11;
const PLACE: u64 = 0b11 << 2;
const EDITION: u64 = 0b1 << 4;
const LINE_SHIFT: u64 = !0 << 32;

impl Context {
    /// The start of a source in `edition`.
    pub fn new(edition: Edition) -> Self {
        Self(0).with(EDITION, edition as u64).at(Place::SourceStart)
    }

    /// The edition that `token` reads.
    #[inline(always)]
    pub fn edition(self) -> Edition {
        if self.get(EDITION) == 0 { Edition::E2025 } else { Edition::E2026 }
    }

    #[inline(always)]
    pub(super) fn awaited(self) -> Awaited {
        match self.get(AWAITED) {
            0 => Awaited::Anything,
            1 => Awaited::Name,
            _ => Awaited::Member,
        }
    }

    pub(super) fn place(self) -> Place {
        use Place::{AfterShebang, LineStart, MidLine, SourceStart};
        [MidLine, LineStart, AfterShebang, SourceStart][self.get(PLACE) as usize]
    }

    #[inline(always)]
    pub(super) fn at(self, place: Place) -> Self {
        self.with(PLACE, place as u64)
    }

    #[inline(always)]
    pub(super) fn logical_line(self, line: u32) -> u32 {
        line.wrapping_add(self.get(LINE_SHIFT) as u32)
    }

    /// Counts on so that physical line `line` has the number `logical_line`.
    pub(super) fn renumbered(self, line: u32, logical_line: u32) -> Self {
        self.with(LINE_SHIFT, logical_line.wrapping_sub(line).into())
    }

    #[inline(always)]
    pub(super) fn after(self, token: &Token<'_>) -> Self {
        let awaited = match token.kind {
            Kind::Operator(Operator::Arrow) => Awaited::Member,
            Kind::Operator(Operator::OpenBrace) if self.awaited() == Awaited::Member => {
                Awaited::Name
            }
            Kind::Keyword(Keyword::Has | Keyword::Method) | Kind::CurrentClass => Awaited::Name,
            kind if kind.is_trivia() => return self.at(place_after(token)),
            _ => Awaited::Anything,
        };
        self.with(AWAITED, awaited as u64).at(place_after(token))
    }

    #[inline(always)]
    fn get(self, field: u64) -> u64 {
        (self.0 & field) >> field.trailing_zeros()
    }

    #[inline(always)]
    fn with(self, field: u64, value: u64) -> Self {
        Self(self.0 & !field | value << field.trailing_zeros())
    }
}

#[inline(always)]
fn place_after(token: &Token<'_>) -> Place {
    match token.kind {
        Kind::Keyword(_) | Kind::Name | Kind::Variable | Kind::Operator(_) | Kind::Int => {
            Place::MidLine
        }
        Kind::ByteOrderMark => Place::SourceStart,
        Kind::Shebang => Place::AfterShebang,
        _ if token.text.ends_with('\n') => Place::LineStart,
        _ => Place::MidLine,
    }
}

impl Default for Context {
    fn default() -> Self {
        Self::new(Edition::default())
    }
}

impl fmt::Debug for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context")
            .field("edition", &self.edition())
            .field("awaited", &self.awaited())
            .field("place", &self.place())
            .field("line_shift", &self.logical_line(0).cast_signed())
            .finish()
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
        self.input.extra = self.input.extra.with(EDITION, edition as u64);
        self
    }
}
