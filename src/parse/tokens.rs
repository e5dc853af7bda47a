//! Tokens as the input of a nom parser.

use core::iter::{Copied, Enumerate};
use core::ops::Range;
use core::{fmt, slice};

use nom::{Input, Needed, Offset};

use crate::{Language, Token};

/// A slice of tokens that implements nom's [`Input`]. Match them with [`expect`](crate::expect).
///
/// What a parser returns can borrow from the `'source`, and outlive the list of `'tokens`.
///
/// ```
/// use nom::{Finish, Parser, sequence::delimited};
/// use tokenom::spvm::{Keyword, Kind};
/// use tokenom::{Tokens, expect};
///
/// fn imported(source: &str) -> Result<&str, Box<dyn std::error::Error>> {
///     let tokens = tokenom::tokenize(source)?;
///     let mut import = delimited(expect(Keyword::Use), expect(Kind::Name), expect(";"));
///     Ok(import.parse(Tokens::new(&tokens)).finish()?.1.text())
/// }
/// assert_eq!(imported("use Fn;").unwrap(), "Fn");
///
/// let error = imported("use\nFn").unwrap_err();
/// assert_eq!(error.to_string(), "line 2, offset 6: expected `;`, found the end of input");
/// ```
#[derive(Clone, Copy)]
pub struct Tokens<'tokens, 'source, L: Language> {
    /// Kept whole, so that an empty slice still knows where it is.
    pub(super) all: &'tokens [Token<'source, L>],
    // These are small, because every parser takes and returns a copy.
    pub(super) start: u32,
    pub(super) end: u32,
    /// How many [`nested`](crate::nested) parsers are at work.
    pub(super) depth: u32,
    pub(super) list: ListNumber,
}

/// Tells the errors about one list of tokens from those about another. An address would not do,
/// since a later list can have it again.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct ListNumber(u32);

impl ListNumber {
    #[cfg(feature = "std")]
    fn next() -> Self {
        use core::sync::atomic::{AtomicU32, Ordering};
        static COUNT: AtomicU32 = AtomicU32::new(0);
        Self(COUNT.fetch_add(1, Ordering::Relaxed))
    }

    /// Without `std`, nothing remembers an error, and there may be no atomic counter.
    #[cfg(not(feature = "std"))]
    fn next() -> Self {
        Self(0)
    }
}

/// [`Tokens`] with one lifetime, for a parser whose results need not outlive the list.
pub type TokenSlice<'a, L> = Tokens<'a, 'a, L>;

impl<'tokens, 'source, L: Language> Tokens<'tokens, 'source, L> {
    /// Wraps tokens of any view. For a part of them, use nom's [`take`](Input::take) on the whole:
    /// an empty slice has no place for an error to name.
    ///
    /// # Panics
    ///
    /// If there are 2³² tokens or more, which is 128 GiB of them.
    pub fn new(tokens: &'tokens [Token<'source, L>]) -> Self {
        let end = tokens.len().try_into().expect("fewer than 2^32 tokens");
        Self { all: tokens, start: 0, end, depth: 0, list: ListNumber::next() }
    }

    /// The next token, which stays in the slice.
    #[inline]
    pub fn peek(&self) -> Option<Token<'source, L>> {
        self.split_first().map(|(token, _)| *token)
    }

    /// The tokens that are left.
    #[inline]
    pub fn as_slice(&self) -> &'tokens [Token<'source, L>] {
        &self.all[self.start as usize..self.end as usize]
    }

    /// The source bytes from the first token to the last. After nom's `recognize`, what matched.
    ///
    /// Where the expanded view has split a string, the first and the last piece bring their
    /// quotes along. An empty slice has an empty range, at the end of the token before it.
    ///
    /// ```
    /// use tokenom::{Tokens, View, spvm::Lexer};
    ///
    /// let tokens = Lexer::new(r#"1 . "a$x""#).view(View::Expanded).tokenize()?;
    /// assert_eq!(Tokens::new(&tokens).range(), 0..9);
    /// # Ok::<(), tokenom::Error>(())
    /// ```
    pub fn range(&self) -> Range<usize> {
        let end = self.up_to_end().last().map_or(0, |last| last.outer_range().end);
        self.as_slice().first().map_or(end, |first| first.outer_range().start)..end
    }

    /// The line on which [`range`](Self::range) starts.
    pub fn line(&self) -> u32 {
        let line_before = || self.up_to_end().last().map_or(1, Token::last_line);
        self.as_slice().first().map_or_else(line_before, Token::line)
    }

    #[inline]
    pub(super) fn split_first(&self) -> Option<(&'tokens Token<'source, L>, Self)> {
        let token = self.all.get(self.start as usize).filter(|_| self.start < self.end)?;
        Some((token, Self { start: self.start + 1, ..*self }))
    }

    fn up_to_end(&self) -> &'tokens [Token<'source, L>] {
        &self.all[..self.end as usize]
    }
}

impl<'t, 's, L: Language> Input for Tokens<'t, 's, L> {
    type Item = Token<'s, L>;
    type Iter = Copied<slice::Iter<'t, Token<'s, L>>>;
    type IterIndices = Enumerate<Self::Iter>;

    fn input_len(&self) -> usize {
        (self.end - self.start) as usize
    }

    fn take(&self, count: usize) -> Self {
        self.take_split(count).1
    }

    fn take_from(&self, count: usize) -> Self {
        self.take_split(count).0
    }

    fn take_split(&self, count: usize) -> (Self, Self) {
        let middle = self.start + self.as_slice()[..count].len() as u32;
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

impl<L: Language> Offset for Tokens<'_, '_, L> {
    fn offset(&self, later: &Self) -> usize {
        (later.start - self.start) as usize
    }
}

impl<'t, 's, L: Language> From<&'t [Token<'s, L>]> for Tokens<'t, 's, L> {
    fn from(tokens: &'t [Token<'s, L>]) -> Self {
        Self::new(tokens)
    }
}

impl<L: Language> PartialEq for Tokens<'_, '_, L> {
    fn eq(&self, other: &Self) -> bool {
        self.as_slice() == other.as_slice()
    }
}

impl<L: Language> Eq for Tokens<'_, '_, L> {}

impl<L: Language> fmt::Debug for Tokens<'_, '_, L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.as_slice()).finish()
    }
}
