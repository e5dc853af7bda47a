//! The error of a parser that reads tokens.

use alloc::boxed::Box;
use alloc::string::{String, ToString};
use core::cmp::Ordering;
use core::fmt;
use core::ops::Range;

use nom::error::{ContextError, ErrorKind, FromExternalError, ParseError};

use crate::diagnostic::reason::reason;
use crate::diagnostic::wording::Wording;
use crate::text::hidden::is_hidden;
use crate::{Expected, Language, Token, Tokens};

/// Where in the source a parser over [`Tokens`] got stuck, and what it wanted there.
///
/// Of several alternatives it keeps the one that got furthest, and lists them all if they stop at
/// the same token. nom's `context` puts its label in the place of that list. Further into the
/// labelled parser, the label follows the message, as in "(in a statement)".
///
/// ```
/// use nom::{Finish, Parser, branch::alt};
/// use tokenom::{Tokens, expect};
///
/// let tokens = tokenom::tokenize("\n foo")?;
/// let error = alt((expect(","), expect(")"))).parse(Tokens::new(&tokens)).finish().unwrap_err();
/// assert_eq!(error.to_string(), "line 2, byte 2: expected `,` or `)`, found `foo`");
/// assert_eq!(error.range(), 2..5);
/// # Ok::<(), tokenom::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash, thiserror::Error)]
#[error("line {line}, byte {}: {}", .range.start, self.message())]
pub struct SyntaxError<L: Language> {
    /// Boxed, so that a parser's result stays small.
    wording: Box<Wording<Wanted<L>>>,
    found: Found<L>,
    range: Range<usize>,
    line: u32,
    progress: Progress,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Wanted<L: Language> {
    Token(Expected<L>),
    Label(&'static str),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Found<L: Language> {
    End,
    Token(L::Kind),
    /// A name, a literal or another token that its kind does not spell.
    Text(L::Kind, Box<str>),
}

/// How far a parser got, in terms that also hold for the part of the input that `map_parser` sees.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Progress {
    offset: usize,
    /// Tells apart places that share an offset, as tokens that the source does not spell do.
    index: Option<usize>,
}

impl<L: Language> SyntaxError<L> {
    /// An error in your own words, at a token.
    ///
    /// ```
    /// let token = tokenom::tokenize("my $x")?[1];
    /// let error = tokenom::SyntaxError::at(token, format_args!("`{token}` is never used"));
    /// assert_eq!(error.to_string(), "line 1, byte 3: `$x` is never used");
    /// # Ok::<(), tokenom::Error>(())
    /// ```
    pub fn at(token: Token<'_, L>, message: impl fmt::Display) -> Self {
        Self {
            wording: Box::new(Wording::because(Some(message.to_string().into()))),
            found: Found::Token(token.kind()),
            range: token.range(),
            line: token.line(),
            progress: Progress { offset: token.range().start, index: None },
        }
    }

    pub(super) fn wanting(mut self, choices: impl Iterator<Item = Expected<L>>) -> Self {
        choices.for_each(|choice| self.wording.merge(Wording::wanting(Wanted::Token(choice))));
        self
    }

    /// The message, without the place.
    pub fn message(&self) -> impl fmt::Display + use<L> {
        Message(self.clone())
    }

    /// The kind of the offending token. `None` at the end of input.
    pub fn found(&self) -> Option<L::Kind> {
        match self.found {
            Found::End => None,
            Found::Token(kind) | Found::Text(kind, _) => Some(kind),
        }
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

/// As `Display`, so that an error returned from `main` prints its message.
impl<L: Language> fmt::Debug for SyntaxError<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

struct Message<L: Language>(SyntaxError<L>);

impl<L: Language> fmt::Display for Message<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let SyntaxError { wording, found, .. } = &self.0;
        wording.write(f, found, format_args!("did not expect {found}"))
    }
}

impl<L: Language> fmt::Display for Wanted<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Token(expected) => expected.fmt(f),
            Self::Label(label) => f.write_str(label),
        }
    }
}

impl<L: Language> Found<L> {
    fn of(token: Token<'_, L>) -> Self {
        const MOST_CHARACTERS: usize = 60;
        let (kind, text) = (token.kind(), token.text());
        let visible = text.chars().take_while(|&c| !is_hidden(c));
        let mut shown = String::from_iter(visible.take(MOST_CHARACTERS));
        // A piece of a string has no quotes, and would pass for code.
        let is_piece = token.is_part() && !L::is_spelled(&token, text);
        if L::spelling(kind).is_some() || is_piece || shown.trim().is_empty() {
            return Self::Token(kind);
        }
        shown.extend((shown.len() < text.len()).then_some('…'));
        Self::Text(kind, shown.into())
    }
}

impl<L: Language> fmt::Display for Found<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::End => f.write_str("the end of input"),
            Self::Token(kind) => Expected::<L>::Kind(*kind).fmt(f),
            Self::Text(_, text) => write!(f, "`{text}`"),
        }
    }
}

impl Progress {
    fn of<L: Language>(input: &Tokens<'_, '_, L>) -> Self {
        let next = input.all.get(input.start);
        let offset = next.map_or_else(|| input.range().end, |token| token.range().start);
        Self { offset, index: Some(input.start) }
    }

    fn compare(self, other: Self) -> Ordering {
        let by_index = self.index.zip(other.index).map(|(own, other)| own.cmp(&other));
        self.offset.cmp(&other.offset).then(by_index.unwrap_or(Ordering::Equal))
    }
}

impl<'t, 's, L: Language> ParseError<Tokens<'t, 's, L>> for SyntaxError<L> {
    fn from_error_kind(input: Tokens<'t, 's, L>, _: ErrorKind) -> Self {
        Self {
            wording: Box::default(),
            found: input.peek().map_or(Found::End, Found::of),
            range: input.peek().map_or_else(|| input.range(), |token| token.range()),
            line: input.line(),
            progress: Progress::of(&input),
        }
    }

    fn append(_: Tokens<'t, 's, L>, _: ErrorKind, inner: Self) -> Self {
        inner
    }

    fn or(mut self, other: Self) -> Self {
        match self.progress.compare(other.progress) {
            Ordering::Less => other,
            Ordering::Greater => self,
            Ordering::Equal => {
                self.wording.merge(*other.wording);
                // What is the end for a parser under `map_parser` may be a token for the other.
                if self.found == Found::End {
                    (self.found, self.range, self.line) = (other.found, other.range, other.line);
                }
                self
            }
        }
    }
}

impl<L: Language> ContextError<Tokens<'_, '_, L>> for SyntaxError<L> {
    fn add_context(input: Tokens<'_, '_, L>, label: &'static str, mut inner: Self) -> Self {
        let is_at_start = inner.progress.compare(Progress::of(&input)).is_eq();
        inner.wording.add_label(label, is_at_start.then_some(Wanted::Label(label)));
        inner
    }
}

/// Lets `map_res` work: a conversion that goes wrong declines.
///
/// Its error becomes the message if it is a string, a `Box<dyn Error>` or one of Rust's conversion
/// errors, such as `ParseIntError`. Turn an error of your own into a `String` first.
impl<'t, 's, L: Language, E> FromExternalError<Tokens<'t, 's, L>, E> for SyntaxError<L> {
    fn from_external_error(input: Tokens<'t, 's, L>, kind: ErrorKind, error: E) -> Self {
        let wording = Box::new(Wording::because(reason(&error)));
        Self { wording, ..Self::from_error_kind(input, kind) }
    }
}
