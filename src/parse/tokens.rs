//! Tokens as the input of a nom parser.

use core::iter::{Copied, Enumerate};
use core::ops::Range;
use core::{fmt, slice};

use nom::combinator::verify;
use nom::{IResult, Input, Needed, Offset, Parser};

use crate::{Language, SyntaxError, Token};

/// A slice of tokens that implements nom's [`Input`]. Match its tokens with [`expect`].
///
/// ```
/// use nom::{Parser, sequence::delimited};
/// use tokenom::spvm::{Keyword, Kind, Operator};
/// use tokenom::{TokenSlice, expect};
///
/// let (good, bad) = (tokenom::tokenize("use Fn;")?, tokenom::tokenize("use\nFn")?);
/// let mut import =
///     delimited(expect(Keyword::Use), expect(Kind::Name), expect(Operator::Semicolon));
///
/// assert_eq!(import.parse(TokenSlice::new(&good)).unwrap().1.text(), "Fn");
///
/// let Err(nom::Err::Error(error)) = import.parse(TokenSlice::new(&bad)) else { panic!() };
/// assert_eq!(error.to_string(), "line 2, byte 6: expected `;`, found the end of input");
/// # Ok::<(), tokenom::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct TokenSlice<'a, L: Language> {
    /// Kept whole, so that an empty slice still knows where it is.
    all: &'a [Token<'a, L>],
    start: usize,
    end: usize,
}

impl<'a, L: Language> TokenSlice<'a, L> {
    /// Wraps tokens of any view.
    pub fn new(tokens: &'a [Token<'a, L>]) -> Self {
        Self { all: tokens, start: 0, end: tokens.len() }
    }

    /// The tokens that are left.
    pub fn as_slice(&self) -> &'a [Token<'a, L>] {
        &self.all[self.start..self.end]
    }

    /// The source bytes from the first token to the last. After nom's `recognize`, what matched.
    ///
    /// An empty slice has an empty range, at the end of the token before it.
    pub fn range(&self) -> Range<usize> {
        let end = self.all[..self.end].last().map_or(0, |last| last.range().end);
        self.as_slice().first().map_or(end, |first| first.range().start)..end
    }

    /// The line on which [`range`](Self::range) starts.
    pub fn line(&self) -> u32 {
        let line_before = || self.all[..self.end].last().map_or(1, Token::last_line);
        self.as_slice().first().map_or_else(line_before, Token::line)
    }
}

/// A description of a token. [`expect`] matches it, and a [`SyntaxError`] reports it.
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
    /// Whether [`expect`] would take this token. It suits nom's `take_till` and its kin.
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

/// Lets [`expect`] take a language's `Kind`, and each enum that has a variant of its name there.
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

/// A parser for one token: of a kind, a keyword, an operator, or with a spelling.
///
/// ```
/// use nom::Parser;
/// use tokenom::spvm::{Keyword, Kind, TokenSlice};
/// use tokenom::expect;
///
/// let tokens = tokenom::tokenize("my $x = 1")?;
/// let (rest, (_, name, _)) = (expect(Keyword::My), expect(Kind::Variable), expect("="))
///     .parse(TokenSlice::new(&tokens))?;
/// assert_eq!((name.text(), rest.range()), ("$x", 8..9));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn expect<'a, L: Language>(
    expected: impl Into<Expected<L>>,
) -> impl Fn(TokenSlice<'a, L>) -> IResult<TokenSlice<'a, L>, Token<'a, L>, SyntaxError<L>> + Copy {
    let expected = expected.into();
    move |input| match input.as_slice().first() {
        Some(token) if token.is(expected) => Ok((input.take_from(1), *token)),
        _ => Err(nom::Err::Error(SyntaxError::expected(expected, &input))),
    }
}

/// A parser for one token that is any of `choices`. Name them for errors with nom's `context`.
///
/// ```
/// use tokenom::spvm::{Operator, TokenSlice};
///
/// let tokens = tokenom::tokenize("- $x")?;
/// let sign = tokenom::expect_any(&[Operator::Plus, Operator::Minus]);
/// assert_eq!(sign(TokenSlice::new(&tokens))?.1.text(), "-");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn expect_any<'a, L: Language, E: Into<Expected<L>> + Copy>(
    choices: &[E],
) -> impl Fn(TokenSlice<'a, L>) -> IResult<TokenSlice<'a, L>, Token<'a, L>, SyntaxError<L>> + Copy {
    move |input| {
        let is_choice = |token: &Token<'a, L>| choices.iter().any(|&choice| token.is(choice));
        verify(expect(Expected::Any), is_choice).parse(input)
    }
}

impl<'a, L: Language> Input for TokenSlice<'a, L> {
    type Item = Token<'a, L>;
    type Iter = Copied<slice::Iter<'a, Token<'a, L>>>;
    type IterIndices = Enumerate<Self::Iter>;

    fn input_len(&self) -> usize {
        self.end - self.start
    }

    fn take(&self, count: usize) -> Self {
        self.take_split(count).1
    }

    fn take_from(&self, count: usize) -> Self {
        self.take_split(count).0
    }

    fn take_split(&self, count: usize) -> (Self, Self) {
        let middle = self.start + self.as_slice()[..count].len();
        (Self { start: middle, ..*self }, Self { end: middle, ..*self })
    }

    fn position<P: Fn(Self::Item) -> bool>(&self, predicate: P) -> Option<usize> {
        self.iter_elements().position(predicate)
    }

    fn iter_elements(&self) -> Self::Iter {
        self.as_slice().iter().copied()
    }

    fn iter_indices(&self) -> Self::IterIndices {
        self.iter_elements().enumerate()
    }

    fn slice_index(&self, count: usize) -> Result<usize, Needed> {
        match count.saturating_sub(self.input_len()) {
            0 => Ok(count),
            missing => Err(Needed::new(missing)),
        }
    }
}

impl<L: Language> Offset for TokenSlice<'_, L> {
    fn offset(&self, later: &Self) -> usize {
        later.start - self.start
    }
}

impl<'a, L: Language> From<&'a [Token<'a, L>]> for TokenSlice<'a, L> {
    fn from(tokens: &'a [Token<'a, L>]) -> Self {
        Self::new(tokens)
    }
}

impl<L: Language> PartialEq for TokenSlice<'_, L> {
    fn eq(&self, other: &Self) -> bool {
        self.as_slice() == other.as_slice()
    }
}

impl<L: Language> Eq for TokenSlice<'_, L> {}

impl<L: Language> fmt::Debug for TokenSlice<'_, L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.as_slice()).finish()
    }
}
