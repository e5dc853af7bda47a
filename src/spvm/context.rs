//! What `token` remembers from one token to the next.

use core::fmt;
use core::hash::{Hash, Hasher};

use super::{Edition, Keyword, Kind, Operator};

/// The `extra` of [`token`](super::token)'s input. The default is the start of a source.
///
/// ```
/// use tokenom::spvm::{self, Context, Edition, Input, Kind};
///
/// let input = Input::new_extra("virtual", Context::new(Edition::E2025));
/// assert_eq!(spvm::token(input)?.1.kind(), Kind::Name);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Eq)]
pub struct Context(u64);

/// How the next word is read, which the last token that is not trivia decides.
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
pub(super) enum LinePosition {
    MidLine,
    LineStart,
    AfterShebang,
    SourceStart,
}

// The fields are bits of one word, so that the loop keeps them in one register.
/// Where the last token ended, modulo 2²⁶.
const END: u64 = (1 << 26) - 1;
const AWAITED: u64 = 0b11 << 26;
const LINE_POSITION: u64 = 0b11 << 28;
const EDITION: u64 = 0b1 << 30;
/// The logical line less the physical one, modulo 2³².
const LINE_SHIFT: u64 = !0 << 32;

impl Context {
    /// The start of a source in `edition`.
    pub fn new(edition: Edition) -> Self {
        Self(0).in_edition(edition).with(LINE_POSITION, LinePosition::SourceStart as u64)
    }

    /// The edition that `token` reads.
    #[inline]
    pub fn edition(self) -> Edition {
        if self.get(EDITION) == 0 { Edition::E2025 } else { Edition::E2026 }
    }

    pub(super) fn in_edition(self, edition: Edition) -> Self {
        self.with(EDITION, edition as u64)
    }

    #[inline]
    pub(super) fn awaited(self) -> Awaited {
        match self.get(AWAITED) {
            0 => Awaited::Anything,
            1 => Awaited::Name,
            _ => Awaited::Member,
        }
    }

    #[inline]
    pub(super) fn line_position(self) -> LinePosition {
        use LinePosition::{AfterShebang, LineStart, MidLine, SourceStart};
        [MidLine, LineStart, AfterShebang, SourceStart][self.get(LINE_POSITION) as usize]
    }

    #[inline]
    pub(super) fn logical_line(self, line: u32) -> u32 {
        line.wrapping_add(self.get(LINE_SHIFT) as u32)
    }

    /// Gives the physical line `line` the number `logical_line`. Later lines count on from there.
    pub(super) fn renumbered(self, line: u32, logical_line: u32) -> Self {
        self.with(LINE_SHIFT, logical_line.wrapping_sub(line).into())
    }

    /// The context after a token.
    #[inline(always)]
    pub(super) fn after(self, kind: Kind, ends_line: bool) -> Self {
        let place = match kind {
            Kind::ByteOrderMark => LinePosition::SourceStart,
            Kind::Shebang => LinePosition::AfterShebang,
            _ if ends_line => LinePosition::LineStart,
            _ => LinePosition::MidLine,
        };
        let awaited = match kind {
            Kind::Operator(Operator::Arrow) => Awaited::Member,
            Kind::Operator(Operator::OpenBrace) if self.awaited() == Awaited::Member => {
                Awaited::Name
            }
            Kind::Keyword(Keyword::Has | Keyword::Method) | Kind::CurrentClass => Awaited::Name,
            _ if kind.is_trivia() => return self.with(LINE_POSITION, place as u64),
            _ => Awaited::Anything,
        };
        self.moved(place, awaited)
    }

    #[inline]
    pub(super) fn ending_at(self, offset: usize) -> Self {
        self.with(END, offset as u64)
    }

    /// How many bytes other parsers have consumed since the last token.
    #[inline]
    pub(super) fn gap_before(self, offset: usize) -> usize {
        ((offset as u64).wrapping_sub(self.0) & END) as usize
    }

    #[inline]
    pub(super) fn moved(self, place: LinePosition, awaited: Awaited) -> Self {
        self.with(LINE_POSITION, place as u64).with(AWAITED, awaited as u64)
    }

    /// Whether this is the middle of a source, and no name is awaited.
    #[cfg(not(tokenom_no_fast_path))]
    #[inline]
    pub(super) fn is_ordinary(self) -> bool {
        self.awaited() == Awaited::Anything
            && self.get(LINE_POSITION) < LinePosition::AfterShebang as u64
    }

    #[inline]
    fn get(self, field: u64) -> u64 {
        (self.0 & field) >> field.trailing_zeros()
    }

    #[inline]
    fn with(self, field: u64, value: u64) -> Self {
        Self(self.0 & !field | value << field.trailing_zeros() & field)
    }
}

impl Default for Context {
    fn default() -> Self {
        Self::new(Edition::default())
    }
}

/// Two contexts are equal if `token` goes on alike in them, wherever they stand.
impl PartialEq for Context {
    fn eq(&self, other: &Self) -> bool {
        self.0 & !END == other.0 & !END
    }
}

impl Hash for Context {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.0 & !END).hash(state);
    }
}

impl fmt::Debug for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context")
            .field("edition", &self.edition())
            .field("awaited", &self.awaited())
            .field("place", &self.line_position())
            .field("line_shift", &self.logical_line(0).cast_signed())
            .finish()
    }
}
