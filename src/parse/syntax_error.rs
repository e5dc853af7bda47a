//! The error of a parser that reads tokens.

use core::cmp::Ordering;
use core::fmt;
use core::ops::Range;

use nom::Input as _;
use nom::error::{ContextError, ErrorKind, FromExternalError, ParseError};

use crate::{Expected, Language, TokenSlice};

/// Where in the source a parser over a [`TokenSlice`] got stuck, and what it wanted there.
///
/// Of several alternatives it keeps the one that got furthest. If they all stop at once, it names
/// none of them: wrap them in nom's `context` to say what they have in common.
///
/// ```
/// use nom::{Finish, Parser, branch::alt, error::context};
/// use tokenom::{TokenSlice, expect, spvm::Kind};
///
/// let tokens = tokenom::tokenize("\n 'a'")?;
/// let mut number = context("a number", alt((expect(Kind::Int), expect(Kind::Double))));
/// let error = number.parse(TokenSlice::new(&tokens)).finish().unwrap_err();
/// assert_eq!(error.to_string(), "line 2, byte 2: expected a number, found char");
/// assert_eq!(error.range(), 2..5);
/// # Ok::<(), tokenom::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[error("line {line}, byte {}: {}", .range.start, self.message())]
pub struct SyntaxError<L: Language> {
    wanted: Wanted<L>,
    found: Option<L::Kind>,
    range: Range<usize>,
    line: u32,
    /// Tells apart places that share an offset, as tokens that the source does not spell do.
    tokens_left: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Wanted<L: Language> {
    Unknown,
    Token(Expected<L>),
    Label(&'static str),
}

impl<L: Language> SyntaxError<L> {
    pub(crate) fn expected(expected: Expected<L>, input: &TokenSlice<'_, L>) -> Self {
        Self::new(Wanted::Token(expected), input)
    }

    fn new(wanted: Wanted<L>, input: &TokenSlice<'_, L>) -> Self {
        let next = input.as_slice().first();
        Self {
            wanted,
            found: next.map(|token| token.kind()),
            range: next.map_or_else(|| input.range(), |token| token.range()),
            line: input.line(),
            tokens_left: input.input_len(),
        }
    }

    /// The message, without the place.
    pub fn message(&self) -> impl fmt::Display + use<L> {
        Message(self.wanted, self.found)
    }

    /// The kind of the offending token. `None` at the end of input.
    pub fn found(&self) -> Option<L::Kind> {
        self.found
    }

    /// The bytes of the offending token. At the end of input, an empty range after the last token.
    pub fn range(&self) -> Range<usize> {
        self.range.clone()
    }

    /// The line on which [`range`](Self::range) starts.
    pub fn line(&self) -> u32 {
        self.line
    }
}

struct Message<L: Language>(Wanted<L>, Option<L::Kind>);

impl<L: Language> fmt::Display for Message<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Wanted::Unknown => f.write_str("did not expect ")?,
            Wanted::Token(expected) => write!(f, "expected {expected}, found ")?,
            Wanted::Label(label) => write!(f, "expected {label}, found ")?,
        }
        match self.1 {
            Some(kind) => Expected::<L>::Kind(kind).fmt(f),
            None => f.write_str("the end of input"),
        }
    }
}

impl<'a, L: Language> ParseError<TokenSlice<'a, L>> for SyntaxError<L> {
    fn from_error_kind(input: TokenSlice<'a, L>, _: ErrorKind) -> Self {
        Self::new(Wanted::Unknown, &input)
    }

    fn append(_: TokenSlice<'a, L>, _: ErrorKind, inner: Self) -> Self {
        inner
    }

    fn or(self, other: Self) -> Self {
        match self.tokens_left.cmp(&other.tokens_left) {
            Ordering::Greater => other,
            Ordering::Equal if self.wanted != other.wanted => {
                Self { wanted: Wanted::Unknown, ..self }
            }
            Ordering::Equal | Ordering::Less => self,
        }
    }
}

impl<'a, L: Language> ContextError<TokenSlice<'a, L>> for SyntaxError<L> {
    /// The label applies only if the parser stopped at its first token. Further in, the inner
    /// error is the more precise.
    fn add_context(input: TokenSlice<'a, L>, label: &'static str, inner: Self) -> Self {
        match inner.tokens_left == input.input_len() {
            true => Self { wanted: Wanted::Label(label), ..inner },
            false => inner,
        }
    }
}

/// Lets `map_res` work. A conversion that goes wrong declines, and its own error is dropped.
impl<'a, L: Language, E> FromExternalError<TokenSlice<'a, L>, E> for SyntaxError<L> {
    fn from_external_error(input: TokenSlice<'a, L>, kind: ErrorKind, _: E) -> Self {
        Self::from_error_kind(input, kind)
    }
}
