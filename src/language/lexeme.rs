//! One turn of the token loop, valid or not.

use nom::Input as _;

use crate::text::between;
use crate::{Diagnostic, Language, Span, Token};

pub(crate) type Input<'a, L> = Span<'a, <L as Language>::Context>;

/// A token that the lexer has just read, as [`Language::review`] sees it.
#[derive(Clone, Copy, Debug)]
pub struct Lexeme<'a, L: Language> {
    pub(crate) input: Input<'a, L>,
    pub(crate) token: Token<'a, L>,
    pub(crate) rest: Input<'a, L>,
    /// Whether `token` refused the text.
    pub(crate) is_broken: bool,
}

impl<'a, L: Language> Lexeme<'a, L> {
    /// The token, which may be of the kind [`Language::ERROR`].
    pub fn token(&self) -> Token<'a, L> {
        self.token
    }

    /// The token's text with its place, for a parser or a [`Diagnostic`].
    pub fn span(&self) -> Span<'a, L::Context> {
        between(&self.input, &self.rest)
    }

    /// The source after the token.
    pub fn rest(&self) -> Span<'a, L::Context> {
        self.rest
    }

    /// A diagnostic that covers the whole token.
    pub fn report(&self, cause: impl Into<L::Cause>) -> Diagnostic<L> {
        Diagnostic::at(cause, self.token.range(), self.token.line)
    }

    /// Its text up to the first line ending.
    pub(crate) fn first_line(&self) -> Input<'a, L> {
        self.input.take(self.token.text.lines().next().map_or(0, str::len))
    }

    #[inline(always)]
    pub(crate) fn spans_lines(&self) -> bool {
        self.rest.location_line() > self.token.line
    }

    /// Whether it spans lines, and is no run of spaces.
    #[inline(always)]
    pub(crate) fn may_hide_code(&self) -> bool {
        self.spans_lines() && self.token.text.bytes().next().is_some_and(|first| first > b' ')
    }

    #[inline(always)]
    pub(crate) fn new(input: Input<'a, L>, rest: Input<'a, L>, kind: L::Kind) -> Self {
        Self { input, token: Token::new(kind, &input, &rest), rest, is_broken: false }
    }
}
