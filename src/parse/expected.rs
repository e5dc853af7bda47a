//! Descriptions of tokens.

use core::fmt;

use crate::{Language, Token};

/// A description of a token. [`expect`](crate::expect) matches it, and a syntax error reports it.
///
/// A string converts into it, and so do the `Kind`, `Keyword` and operator enums of our languages.
/// [`expectable!`](crate::expectable) does that for yours.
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
    /// The end of input, which nom's `eof` wants. No token matches it.
    End,
    /// The label that nom's `context` gave to a parser. No token matches it.
    Label(&'static str),
}

impl<L: Language> Token<'_, L> {
    /// Whether [`expect`](crate::expect) would take this token. It suits nom's `take_till`.
    ///
    /// A spelling matches a name too, so `is("method")` is true of the name in `$r->method`. For the
    /// keyword alone, ask for `Keyword::Method`.
    ///
    /// ```
    /// use tokenom::spvm::Keyword;
    ///
    /// let token = tokenom::tokenize("class")?[0];
    /// assert!(token.is(Keyword::Class) && token.is("class") && !token.is(";"));
    /// # Ok::<(), tokenom::Error>(())
    /// ```
    #[inline(always)]
    pub fn is(&self, expected: impl Into<Expected<L>>) -> bool {
        match expected.into() {
            Expected::Kind(kind) => self.kind == kind,
            Expected::Spelling(text) => {
                L::spelling(self.kind) == Some(text) || L::is_spelled(self, text)
            }
            Expected::Any => true,
            Expected::End | Expected::Label(_) => false,
        }
    }
}

impl<L: Language> From<&'static str> for Expected<L> {
    #[inline]
    fn from(spelling: &'static str) -> Self {
        Self::Spelling(spelling)
    }
}

/// Lets [`expect`](crate::expect) take the kinds of your language, as in `expect(Kind::Name)`.
///
/// Give it the language and its `Kind`. Any further enum needs a variant of its own name in `Kind`.
///
/// ```
/// # use nom::{Parser, character::complete::alpha1, combinator::value};
/// # use tokenom::{CommonCause, Language, Lexer, Span, Tokens, expect, form::Parsed};
/// # #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
/// # struct Words;
/// # #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, thiserror::Error)]
/// # #[error("{self:?}")]
/// # enum Kind { Name, Error }
/// # impl Language for Words {
/// #     type Kind = Kind;
/// #     type Cause = CommonCause;
/// #     type Context = ();
/// #     type State = ();
/// #     const ERROR: Kind = Kind::Error;
/// #     fn token(input: Span<'_>) -> Parsed<'_, Self, Kind> { value(Kind::Name, alpha1).parse(input) }
/// #     fn is_trivia(_: Kind) -> bool { false }
/// # }
/// tokenom::expectable!(Words, Kind);
///
/// let tokens = Lexer::<Words>::new("word").tokenize().unwrap();
/// assert_eq!(expect(Kind::Name)(Tokens::new(&tokens)).unwrap().1.text(), "word");
/// ```
// An `impl` for every language's `Kind` would overlap the one for strings, and those of users.
#[macro_export]
macro_rules! expectable {
    ($language:ty, $kind:ty $(, $member:ident)* $(,)?) => {
        impl ::core::convert::From<$kind> for $crate::Expected<$language> {
            #[inline]
            fn from(kind: $kind) -> Self {
                Self::Kind(kind)
            }
        }

        $(impl ::core::convert::From<$member> for $crate::Expected<$language> {
            #[inline]
            fn from(member: $member) -> Self {
                Self::Kind(<$kind>::$member(member))
            }
        })*
    };
}

impl<L: Language> fmt::Display for Expected<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Kind(kind) => match L::spelling(kind) {
                Some(text) => write!(f, "`{text}`"),
                None => write!(f, "{kind}"),
            },
            Self::Spelling(text) => write!(f, "`{text}`"),
            Self::Any => f.write_str("a token"),
            Self::End => f.write_str("the end of input"),
            Self::Label(label) => f.write_str(label),
        }
    }
}
