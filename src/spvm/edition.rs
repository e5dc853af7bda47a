//! The editions of SPVM.

use core::fmt;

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
