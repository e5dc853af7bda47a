//! Descriptions of tokens.

use core::fmt;

use crate::{Language, Token};

/// A description of a token. [`expect`](crate::expect) matches it, and a syntax error reports it.
///
/// A language's `Kind`, `Keyword` and operator enums convert into it, and so does a string.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Expected<L: Language> {
    /// A token of this kind.
    Kind(L::Kind),
    /// A word or symbol with this spelling; never a string that holds it. This is how to match
    /// Hikolang's keywords and operators, of which its tokenizer has no list.
    Spelling(&'static str),
    /// Any token at all.
    Any,
}

impl<L: Language> Token<'_, L> {
    /// Whether [`expect`](crate::expect) would take this token. It suits nom's `take_till`.
    ///
    /// ```
    /// use tokenom::spvm::Keyword;
    ///
    /// let token = tokenom::tokenize("class")?[0];
    /// assert!(token.is(Keyword::Class) && token.is("class") && !token.is(";"));
    /// # Ok::<(), tokenom::Error>(())
    /// ```
    pub fn is(&self, expected: impl Into<Expected<L>>) -> bool {
        match expected.into() {
            Expected::Kind(kind) => self.kind == kind,
            Expected::Spelling(text) => {
                L::spelling(self.kind) == Some(text) || L::is_spelled(self, text)
            }
            Expected::Any => true,
        }
    }
}

impl<L: Language> From<&'static str> for Expected<L> {
    fn from(spelling: &'static str) -> Self {
        Self::Spelling(spelling)
    }
}

/// Lets `expect` take a language's `Kind`, and each enum that has a variant of its name there.
macro_rules! expectable {
    ($language:ident, $($member:ident),*) => {
        impl From<Kind> for crate::Expected<$language> {
            fn from(kind: Kind) -> Self {
                Self::Kind(kind)
            }
        }

        $(impl From<$member> for crate::Expected<$language> {
            fn from(member: $member) -> Self {
                Self::Kind(Kind::$member(member))
            }
        })*
    };
}

pub(crate) use expectable;

impl<L: Language> fmt::Display for Expected<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Kind(kind) => match L::spelling(kind) {
                Some(text) => write!(f, "`{text}`"),
                None => write!(f, "{kind}"),
            },
            Self::Spelling(text) => write!(f, "`{text}`"),
            Self::Any => f.write_str("a token"),
        }
    }
}
