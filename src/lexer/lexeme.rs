//! One turn of the token loop, valid or not.

use nom::Input as _;

use crate::diagnostic::keyboard::lookalike;
use crate::form::stray::is_foreign_letter;
use crate::form::{is_word_character, stray};
use crate::text::{between, is_tail};
use crate::{CommonCause, Diagnostic, Language, Span, Token};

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

    #[inline(always)]
    pub(crate) fn new(input: Input<'a, L>, rest: Input<'a, L>, kind: L::Kind) -> Self {
        Self { input, token: Token::new(kind, &input, &rest), rest, is_broken: false }
    }

    /// Reads a lexeme from input that is not empty, with its fault if it has one.
    #[inline]
    pub(super) fn read(input: Input<'a, L>) -> (Self, Option<Diagnostic<L>>) {
        match L::token(input) {
            Ok((rest, kind)) if has_advanced(&input, &rest) => (Self::new(input, rest, kind), None),
            refused => {
                let (lexeme, fault) = Self::broken(input, refused.err());
                (lexeme, Some(fault))
            }
        }
    }

    /// The lexeme and the fault where `token` has given `error`, or has not advanced.
    #[cold]
    pub(super) fn broken(
        input: Input<'a, L>,
        error: Option<nom::Err<Diagnostic<L>>>,
    ) -> (Self, Diagnostic<L>) {
        let mismatch = Diagnostic::mismatch(&input);
        let fault = match error.map(|error| Diagnostic::from_nom(error, &input)) {
            Some(fault) if fault != mismatch => fault,
            _ => Self::stray(input),
        };
        let fault = Self::cut_short(input, &fault).unwrap_or(fault);
        (Self { is_broken: true, ..L::recover(input, &fault) }, Self::about_names(input, fault))
    }

    /// Says so if a letter is refused because the language has only ASCII names.
    fn about_names(input: Input<'a, L>, fault: Diagnostic<L>) -> Diagnostic<L> {
        let text = input.get(fault.range().start.wrapping_sub(input.location_offset())..);
        let letter = text.and_then(|text| text.chars().next()).filter(|&c| is_foreign_letter(c));
        match letter.map(|letter| CommonCause::UnexpectedCharacter(letter).into()) {
            Some(cause) if *fault.cause() == cause && L::token("é".into()).is_err() => {
                fault.with_hint("names are made of ASCII letters, digits and `_`")
            }
            _ => fault,
        }
    }

    fn stray(input: Input<'a, L>) -> Diagnostic<L> {
        let error = stray::<L, (), _>(input).err();
        error.map_or_else(|| Diagnostic::mismatch(&input), |it| Diagnostic::from_nom(it, &input))
    }

    /// `6.674e−11` seems to lack its exponent, and `Shop::Äpfel` its last part. But the one fault is
    /// the character that is not ASCII.
    fn cut_short(input: Input<'a, L>, fault: &Diagnostic<L>) -> Option<Diagnostic<L>> {
        let (rest, text) = input.take_split(fault.broken_length(&input));
        let next = rest.chars().next()?;
        let lacks_sign = matches!(lookalike(next), Some(("+" | "-", _)))
            && text.trim_start_matches(['-', '.']).starts_with(|c: char| c.is_ascii_digit())
            && text.ends_with(['e', 'E', 'p', 'P']);
        let lacks_letter = is_foreign_letter(next)
            && text.ends_with(|c| is_word_character(c) || matches!(c, ':' | '{'));
        ((lacks_sign || lacks_letter) && L::token(rest).is_err()).then(|| Self::stray(rest))
    }

    /// Reads every lexeme from `input` on.
    pub(crate) fn all(
        mut input: Input<'a, L>,
    ) -> impl Iterator<Item = (Self, Option<Diagnostic<L>>)> {
        let read = |input: Input<'a, L>| (!input.is_empty()).then(|| Self::read(input));
        core::iter::from_fn(move || read(input).inspect(|(lexeme, _)| input = lexeme.rest))
    }

    /// The error token that covers a fault.
    pub(crate) fn skipping(input: Input<'a, L>, fault: &Diagnostic<L>) -> Self {
        Self::new(input, input.take_from(fault.broken_length(&input)), L::ERROR)
    }

    /// A diagnostic that covers the whole token.
    pub(crate) fn report(&self, cause: impl Into<L::Cause>) -> Diagnostic<L> {
        Diagnostic::at(cause, self.token.range(), self.token.line)
    }
}

/// Whether `rest` is the end of `input`, and shorter. Otherwise the loop would hang or lose bytes.
#[inline(always)]
pub(super) fn has_advanced<X>(input: &Span<'_, X>, rest: &Span<'_, X>) -> bool {
    rest.len() < input.len() && is_tail(input, rest)
}
