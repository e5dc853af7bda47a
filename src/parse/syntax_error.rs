//! The error of a parser that reads tokens.

use alloc::boxed::Box;
use alloc::string::{String, ToString};
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::ops::Range;
use core::{fmt, mem};

use nom::error::{ContextError, ErrorKind, FromExternalError, ParseError};

use super::passes;
use super::place::{Place, Progress, end_on_earlier_line};
use crate::diagnostic::reason::{as_syntax_error, reason};
use crate::diagnostic::wording::Wording;
use crate::text::hidden::is_hidden;
use crate::{Expected, Language, Token, Tokens};

/// How much of the offending token a message quotes.
const MOST_BYTES_QUOTED: usize = 60;

/// Where in the source a parser over [`Tokens`] got stuck, and what it wanted there.
///
/// Of several alternatives it keeps the one that got furthest, and lists them all if they stop at
/// the same token. nom's `context` puts its label in the place of that list. Further into the
/// labelled parser, the label follows the message, as in "(in a statement)".
///
/// ```
/// use nom::{Finish, Parser, branch::alt};
/// use tokenom::{Expected, Tokens, expect};
///
/// let tokens = tokenom::tokenize("\n foo")?;
/// let error = alt((expect(","), expect(")"))).parse(Tokens::new(&tokens)).finish().unwrap_err();
/// assert_eq!(error.to_string(), "line 2, byte 2: expected `,` or `)`, found `foo`");
/// assert_eq!(error.range(), 2..5);
/// assert!(error.expected().eq([",", ")"].map(Expected::Spelling)));
/// # Ok::<(), tokenom::Error>(())
/// ```
#[derive(thiserror::Error)]
#[error("line {}, byte {}: {}", self.line(), self.range().start, self.message())]
pub struct SyntaxError<L: Language>(Content<L>);

/// It is small, because every parser that misses returns one.
enum Content<L: Language> {
    /// In the first pass of `parse_all`, an error is only a place.
    Bare(Place<L>),
    Full(Box<Details<L>>),
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Details<L: Language> {
    place: Place<L>,
    pub(super) progress: Progress,
    pub(super) wording: Wording<Expected<L>>,
    /// The start of the offending token, unless its kind says it all.
    found: Option<Box<str>>,
    hint: Option<&'static str>,
    related: Option<(Range<usize>, &'static str)>,
    pub(super) mark: passes::Mark,
}

impl<L: Language> SyntaxError<L> {
    /// An error in your own words, at a token.
    ///
    /// ```
    /// let tokens = tokenom::tokenize("my $x; my $x;")?;
    /// let error = tokenom::SyntaxError::at(tokens[4], format_args!("`{}` exists", tokens[4]))
    ///     .with_related(tokens[1].range(), "declared here")
    ///     .with_hint("remove the `my`");
    /// assert_eq!(error.to_string(), "line 1, byte 10: `$x` exists");
    /// assert_eq!(error.related(), Some((3..5, "declared here")));
    /// assert_eq!(error.hint(), Some("remove the `my`"));
    /// # Ok::<(), tokenom::Error>(())
    /// ```
    pub fn at(token: Token<'_, L>, message: impl fmt::Display) -> Self {
        let progress = Progress::at(&token);
        Self::from_details(Details {
            place: Place::of_token(&token),
            progress,
            wording: Wording::because(Some(message.to_string().into())),
            found: None,
            hint: None,
            related: None,
            mark: passes::Mark::for_own_words::<L>(progress),
        })
    }

    /// The message, without the place.
    pub fn message(&self) -> impl fmt::Display + use<L> {
        Message(self.found(), self.details().cloned())
    }

    /// What the parser would have taken, in the order of the message.
    pub fn expected(&self) -> impl Iterator<Item = Expected<L>> + use<L> {
        self.details().map(|details| details.wording.wanted()).unwrap_or_default().into_iter()
    }

    /// The kind of the offending token. `None` at the end of input.
    pub fn found(&self) -> Option<L::Kind> {
        self.place().found
    }

    /// The bytes of the offending token. At the end of input, and for a token that the lexer has
    /// inserted there, an empty range after the last text.
    pub fn range(&self) -> Range<usize> {
        self.place().range()
    }

    /// The line on which [`range`](Self::range) starts.
    pub fn line(&self) -> u32 {
        self.place().line
    }

    /// How to mend the source, if [`with_hint`](Self::with_hint) has said so.
    pub fn hint(&self) -> Option<&'static str> {
        self.details()?.hint
    }

    /// A second place and its label. If the offending token starts a line, that is the end of the
    /// token before it, where a `;` may be missing.
    pub fn related(&self) -> Option<(Range<usize>, &'static str)> {
        self.details()?.related.clone()
    }

    /// Gives it a [`hint`](Self::hint).
    #[must_use]
    pub fn with_hint(mut self, hint: &'static str) -> Self {
        if let Content::Full(details) = &mut self.0 {
            details.hint = Some(hint);
        }
        self
    }

    /// Gives it a [`related`](Self::related) place: bytes of the source, and a label for them.
    #[must_use]
    pub fn with_related(mut self, range: Range<usize>, label: &'static str) -> Self {
        if let Content::Full(details) = &mut self.0 {
            details.related = Some((range, label));
        }
        self
    }
}

impl<L: Language> SyntaxError<L> {
    /// Says that `input` does not start with one of `choices`.
    #[inline(always)]
    pub(super) fn wanting(
        input: &Tokens<'_, '_, L>,
        choices: impl Iterator<Item = Expected<L>>,
    ) -> Self {
        match input.split_first() {
            Some((token, rest)) if passes::is_first_pass(input) && rest.peek().is_some() => {
                passes::count_bare_errors(1);
                Self(Content::Bare(Place::of_token(token)))
            }
            _ => Self::in_full(*input, choices),
        }
    }

    #[cold]
    #[inline(never)]
    fn in_full(input: Tokens<'_, '_, L>, choices: impl Iterator<Item = Expected<L>>) -> Self {
        let (place, mut wording) = (Place::of(&input), Wording::default());
        choices.for_each(|choice| wording.want(choice));
        let related =
            end_on_earlier_line(&input).map(|at| (at..at, "the token before it ends here"));
        let (found, mark) = (input.peek().and_then(quotation), passes::Mark::for_miss(&input));
        let progress = Progress::of(&input);
        Self::from_details(Details { place, progress, wording, found, hint: None, related, mark })
    }

    pub(super) fn from_details(details: Details<L>) -> Self {
        Self(Content::Full(Box::new(details)))
    }

    /// Of two errors the one that got further, or else both in one.
    #[inline(never)]
    fn further_of(mut self, mut other: Self) -> Self {
        let (Content::Full(own), Content::Full(others)) = (&mut self.0, &mut other.0) else {
            // In a first pass, only an error in a parser's own words or at the end is full.
            return if self.place().start < other.place().start { other } else { self };
        };
        match own.progress.compare(others.progress) {
            Ordering::Less => return other,
            Ordering::Equal => own.merge(others),
            Ordering::Greater => {}
        }
        self
    }

    fn place(&self) -> &Place<L> {
        match &self.0 {
            Content::Bare(place) => place,
            Content::Full(details) => &details.place,
        }
    }

    pub(super) fn details(&self) -> Option<&Details<L>> {
        let Content::Full(details) = &self.0 else {
            passes::demand_second_pass();
            return None;
        };
        Some(details)
    }
}

impl<L: Language> Details<L> {
    /// Takes in an alternative that got stuck at the same place, and leaves that one empty.
    pub(super) fn merge(&mut self, other: &mut Self) {
        let mark = mem::take(&mut other.mark);
        // What is the end for a parser under `map_parser` may be a token for the other. And a
        // parser's own words keep their place.
        if !self.wording.has_reason() && (self.place.found.is_none() || other.wording.has_reason())
        {
            (self.place, self.progress, self.mark) = (other.place, other.progress, mark);
            (self.found, self.related) = (other.found.take(), other.related.take());
        }
        self.wording.merge(mem::take(&mut other.wording));
        self.hint = self.hint.or(other.hint);
    }
}

/// The text by which a message names `token`: one character more than it shows, if there is one.
fn quotation<L: Language>(token: Token<'_, L>) -> Option<Box<str>> {
    // A piece of a string has no quotes, and would pass for code.
    let is_piece = token.is_part() && !L::is_spelled(&token, token.text);
    let cut = (MOST_BYTES_QUOTED + 1..token.text.len()).find(|&at| token.text.is_char_boundary(at));
    let text = &token.text[..cut.unwrap_or(token.text.len())];
    (L::spelling(token.kind).is_none() && !is_piece).then(|| text.into())
}

struct Message<L: Language>(Option<L::Kind>, Option<Details<L>>);

impl<L: Language> fmt::Display for Message<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(kind, details) = self;
        let text = details.as_ref().and_then(|it| it.found.as_deref()).unwrap_or_default();
        let visible = text
            .char_indices()
            .take_while(|&(at, c)| !is_hidden(c) && at + c.len_utf8() <= MOST_BYTES_QUOTED);
        let shown = String::from_iter(visible.map(|(_, c)| c));
        let found = match shown.trim() {
            "" => kind.map_or(Expected::<L>::End, Expected::Kind).to_string(),
            _ => alloc::format!("`{shown}{}`", if shown.len() < text.len() { "…" } else { "" }),
        };
        let nothing = Wording::default();
        let wording = details.as_ref().map_or(&nothing, |details| &details.wording);
        wording.write(f, &found, format_args!("did not expect {found}"))
    }
}

/// As `Display`, so that an error returned from `main` prints its message.
impl<L: Language> fmt::Debug for SyntaxError<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl<L: Language> Clone for SyntaxError<L> {
    fn clone(&self) -> Self {
        Self(match &self.0 {
            Content::Bare(place) => {
                passes::count_bare_errors(1);
                Content::Bare(*place)
            }
            Content::Full(details) => Content::Full(details.clone()),
        })
    }
}

/// nom's `opt` and `many0` drop the errors that they recover from. That is how `parse_all` learns
/// of them.
impl<L: Language> Drop for SyntaxError<L> {
    #[inline]
    fn drop(&mut self) {
        match &mut self.0 {
            Content::Bare(_) => passes::count_bare_errors(-1),
            Content::Full(details) => passes::note_dropped(details),
        }
    }
}

impl<L: Language> PartialEq for SyntaxError<L> {
    fn eq(&self, other: &Self) -> bool {
        self.details() == other.details()
    }
}

impl<L: Language> Eq for SyntaxError<L> {}

impl<L: Language> Hash for SyntaxError<L> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.details().hash(state);
    }
}

impl<'t, 's, L: Language> ParseError<Tokens<'t, 's, L>> for SyntaxError<L> {
    #[inline]
    fn from_error_kind(input: Tokens<'t, 's, L>, kind: ErrorKind) -> Self {
        let wants_end = kind == ErrorKind::Eof && input.peek().is_some();
        Self::wanting(&input, wants_end.then_some(Expected::End).into_iter())
    }

    #[inline]
    fn append(_: Tokens<'t, 's, L>, _: ErrorKind, inner: Self) -> Self {
        inner
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        match (&self.0, &other.0) {
            (Content::Bare(own), Content::Bare(others)) if own.start < others.start => other,
            (Content::Bare(_), Content::Bare(_)) => self,
            _ => self.further_of(other),
        }
    }
}

impl<L: Language> ContextError<Tokens<'_, '_, L>> for SyntaxError<L> {
    #[inline]
    fn add_context(input: Tokens<'_, '_, L>, label: &'static str, mut inner: Self) -> Self {
        if let Content::Full(details) = &mut inner.0 {
            let is_at_start = details.progress.compare(Progress::of(&input)).is_eq();
            details.wording.add_label(label, is_at_start.then_some(Expected::Label(label)));
            if is_at_start {
                passes::note_label(details);
            }
        }
        inner
    }
}

/// Lets `map_res` work: a conversion that goes wrong declines.
///
/// If its error is a `SyntaxError`, that is kept whole. Otherwise it becomes the message if it is a
/// string, a `Box<dyn Error>` or one of Rust's conversion errors, such as `ParseIntError`. Turn an
/// error of your own into a `String` first.
impl<'t, 's, L: Language, E> FromExternalError<Tokens<'t, 's, L>, E> for SyntaxError<L> {
    fn from_external_error(input: Tokens<'t, 's, L>, kind: ErrorKind, error: E) -> Self {
        if let Some(own) = as_syntax_error(&error) {
            return own.clone();
        }
        let mut declined = Self::from_error_kind(input, kind);
        if let Content::Full(details) = &mut declined.0
            && let Some(reason) = reason(&error)
        {
            (details.wording, details.related) = (Wording::because(Some(reason)), None);
            details.mark = passes::Mark::for_own_words::<L>(details.progress);
        }
        declined
    }
}
