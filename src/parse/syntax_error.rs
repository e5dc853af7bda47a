//! The error of a parser that reads tokens.

use alloc::boxed::Box;
use alloc::string::ToString;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::ops::Range;
use core::{fmt, iter};

use nom::error::{ContextError, ErrorKind, FromExternalError, ParseError};

use super::contents::Contents;
use super::dropped;
use super::offender::{Offender, Progress};
use crate::diagnostic::wording::{Wording, grammar_fault};
use crate::form::Fault;
use crate::{Diagnostic, Expected, Language, Reason, Span, Token, Tokens};

const ONLY_DROP_TAKES: &str = "the contents are taken only from an error that is going away";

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
/// assert_eq!(error.to_string(), "line 2, offset 2: expected `,` or `)`, found `foo`");
/// assert_eq!(error.range(), 2..5);
/// assert!(error.expected().eq([",", ")"].map(Expected::Spelling)));
/// # Ok::<(), tokenom::Error>(())
/// ```
#[derive(Clone, thiserror::Error)]
#[error("line {}, offset {}: {}", self.line(), self.range().start, self.message())]
pub struct SyntaxError<L: Language> {
    /// One box, because every parser that misses returns an error. `drop` hands it on.
    contents: Option<Box<Contents<L>>>,
}

impl<L: Language> SyntaxError<L> {
    /// An error in your own words, at a token.
    ///
    /// ```
    /// let tokens = tokenom::tokenize("my $x; my $x;")?;
    /// let error = tokenom::SyntaxError::at(tokens[4], format_args!("`{}` exists", tokens[4]))
    ///     .with_related(tokens[1].range(), "declared here")
    ///     .with_hint("remove the `my`");
    /// assert_eq!(error.to_string(), "line 1, offset 10: `$x` exists");
    /// assert_eq!(error.related(), Some((3..5, "declared here")));
    /// assert_eq!(error.hint(), Some("remove the `my`"));
    /// # Ok::<(), tokenom::Error>(())
    /// ```
    pub fn at(token: Token<'_, L>, message: impl fmt::Display) -> Self {
        let contents = Contents { offender: Offender::of_token(&token), ..Contents::default() };
        Self { contents: Some(Box::new(contents)) }.in_own_words(message.to_string().into())
    }

    /// The message, without the place.
    pub fn message(&self) -> impl fmt::Display + use<L> {
        self.contents().clone()
    }

    /// What the parser would have taken, in the order of the message.
    pub fn expected(&self) -> impl Iterator<Item = Expected<L>> + use<L> {
        self.contents().wording.wanted().into_iter()
    }

    /// The kind of the offending token. `None` at the end of input.
    pub fn found(&self) -> Option<L::Kind> {
        self.contents().offender.found
    }

    /// The bytes of the offending token. At the end of input, and for a token that the lexer has
    /// inserted there, an empty range after the last text.
    pub fn range(&self) -> Range<usize> {
        self.contents().offender.range.clone()
    }

    /// The line on which [`range`](Self::range) starts.
    pub fn line(&self) -> u32 {
        self.contents().offender.line
    }

    /// How to mend the source, if [`with_hint`](Self::with_hint) has said so.
    pub fn hint(&self) -> Option<&'static str> {
        self.contents().hint
    }

    /// A second place and its label. Unless the parser has given one, an offending token that starts
    /// a line has the end of the token before it, where a `;` may be missing.
    pub fn related(&self) -> Option<(Range<usize>, &'static str)> {
        self.contents().related()
    }

    /// Gives it a [`hint`](Self::hint).
    #[must_use]
    pub fn with_hint(mut self, hint: &'static str) -> Self {
        self.contents_mut().hint = Some(hint);
        self
    }

    /// Gives it a [`related`](Self::related) place: bytes of the source, and a label for them.
    #[must_use]
    pub fn with_related(mut self, range: Range<usize>, label: &'static str) -> Self {
        self.contents_mut().related = Some((range, label));
        self
    }
}

impl<L: Language> SyntaxError<L> {
    /// Says that `input` does not start with one of `choices`.
    #[inline(never)]
    pub(super) fn wanting(
        input: &Tokens<'_, '_, L>,
        choices: impl Iterator<Item = Expected<L>>,
    ) -> Self {
        let mut contents = dropped::spare();
        contents.offender.move_to(input);
        for choice in choices {
            contents.wording.want(choice);
        }
        Self { contents: Some(contents) }
    }

    #[cfg(feature = "render")]
    pub(crate) fn code(&self) -> Option<&'static str> {
        self.contents().code
    }

    fn in_own_words(mut self, words: Box<str>) -> Self {
        self.contents_mut().wording = Wording::because(Some(words));
        dropped::rank_own_words(self.contents_mut());
        self
    }

    /// Whether it is about the list of `input`, and not in a parser's own words.
    #[cfg(feature = "std")]
    pub(super) fn is_miss_in(&self, input: &Tokens<'_, '_, L>) -> bool {
        self.contents().offender.list == Some(input.list) && !self.contents().wording.has_reason()
    }

    /// The error that got `further` inside the same construct.
    #[cfg(feature = "std")]
    pub(super) fn replaced_by(mut self, mut further: Box<Contents<L>>) -> Self {
        further.wording.lie_within(&self.contents().wording);
        self.contents.replace(further).into_iter().for_each(dropped::recycle);
        self
    }

    #[inline]
    fn contents(&self) -> &Contents<L> {
        self.contents.as_ref().expect(ONLY_DROP_TAKES)
    }

    #[inline]
    fn contents_mut(&mut self) -> &mut Contents<L> {
        self.contents.as_mut().expect(ONLY_DROP_TAKES)
    }
}

/// `{:?}` is as `Display`, so that `unwrap` and `main` print the message. `{:#?}` shows the fields.
impl<L: Language> fmt::Debug for SyntaxError<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !f.alternate() {
            return fmt::Display::fmt(self, f);
        }
        f.debug_struct("SyntaxError")
            .field("message", &self.message().to_string())
            .field("range", &self.range())
            .field("line", &self.line())
            .field("expected", &self.contents().wording.wanted())
            .field("found", &self.found())
            .field("hint", &self.hint())
            .field("related", &self.related())
            .finish()
    }
}

/// nom's `opt` and `many0` drop the errors that they recover from. That is how `furthest` learns
/// of them.
impl<L: Language> Drop for SyntaxError<L> {
    #[inline]
    fn drop(&mut self) {
        if let Some(contents) = self.contents.take() {
            dropped::remember(contents);
        }
    }
}

impl<L: Language> PartialEq for SyntaxError<L> {
    fn eq(&self, other: &Self) -> bool {
        self.contents().visible() == other.contents().visible()
    }
}

impl<L: Language> Eq for SyntaxError<L> {}

impl<L: Language> Hash for SyntaxError<L> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.contents().visible().hash(state);
    }
}

impl<'t, 's, L: Language> ParseError<Tokens<'t, 's, L>> for SyntaxError<L> {
    #[inline]
    fn from_error_kind(input: Tokens<'t, 's, L>, kind: ErrorKind) -> Self {
        let wants_end = kind == ErrorKind::Eof && input.peek().is_some();
        let miss = Self::wanting(&input, wants_end.then_some(Expected::End).into_iter());
        match grammar_fault(kind) {
            Some(fault) => miss.in_own_words(fault.into()),
            None => miss,
        }
    }

    #[inline]
    fn append(_: Tokens<'t, 's, L>, _: ErrorKind, inner: Self) -> Self {
        inner
    }

    /// Keeps the one that got further, or else makes one of both.
    #[inline(never)]
    fn or(mut self, mut other: Self) -> Self {
        match self.contents().offender.progress.compare(other.contents().offender.progress) {
            Ordering::Less => other,
            Ordering::Greater => self,
            Ordering::Equal => {
                self.contents_mut().merge(other.contents_mut());
                other.contents.take().into_iter().for_each(dropped::recycle);
                self
            }
        }
    }
}

impl<L: Language> ContextError<Tokens<'_, '_, L>> for SyntaxError<L> {
    fn add_context(input: Tokens<'_, '_, L>, label: &'static str, mut inner: Self) -> Self {
        let contents = inner.contents_mut();
        let is_at_start = contents.offender.progress.compare(Progress::of(&input)).is_eq();
        contents.wording.add_label(label, is_at_start.then_some(Expected::Label(label)));
        if is_at_start {
            dropped::forget_tokens_under_label(contents);
        }
        inner
    }
}

/// Lets `map_res` work: a conversion that goes wrong declines, with its [`Reason`].
impl<'t, 's, L: Language, R: Reason> FromExternalError<Tokens<'t, 's, L>, R> for SyntaxError<L> {
    fn from_external_error(input: Tokens<'t, 's, L>, _: ErrorKind, reason: R) -> Self {
        reason.to_syntax_error().unwrap_or_else(|| {
            let words: Fault = reason.to_diagnostic(&Span::new(""), ErrorKind::MapRes);
            let mut declined = Self::wanting(&input, iter::empty());
            declined.contents_mut().hint = words.hint();
            declined.in_own_words(words.to_string().into())
        })
    }
}

/// Makes a lexical error one of a parse, so that one list holds both kinds. It has
/// [`found`](SyntaxError::found) the kind of an error token.
///
/// ```
/// let error = tokenom::SyntaxError::from(tokenom::tokenize("1 + 0x").unwrap_err());
/// assert_eq!(error.to_string(), "line 1, offset 4: this hexadecimal number has no digits");
/// ```
impl<L: Language> From<Diagnostic<L>> for SyntaxError<L> {
    fn from(fault: Diagnostic<L>) -> Self {
        let contents = Contents {
            offender: Offender::of_diagnostic(&fault),
            wording: Wording::because(Some(fault.message().to_string().into())),
            code: Some(fault.code()),
            hint: fault.hint(),
            related: fault.related(),
            reached: None,
        };
        Self { contents: Some(Box::new(contents)) }
    }
}
