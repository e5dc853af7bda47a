//! One turn of the token loop, valid or not.

use nom::Input as _;

use crate::diagnostic::keyboard::lookalike;
use crate::form::stray;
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

    pub(crate) fn new(input: Input<'a, L>, rest: Input<'a, L>, kind: L::Kind) -> Self {
        Self { input, token: Token::new(kind, &input, &rest), rest, is_broken: false }
    }

    /// Reads a lexeme from input that is not empty, with its fault if it has one.
    pub(super) fn read(input: Input<'a, L>) -> (Self, Option<Diagnostic<L>>) {
        let mut fault = match L::token(input) {
            Ok((rest, kind)) if has_advanced(&input, &rest) => {
                return (Self::new(input, rest, kind), None);
            }
            Ok(_) => Diagnostic::mismatch(&input),
            Err(error) => Diagnostic::from_nom(error, &input),
        };
        if fault == Diagnostic::mismatch(&input)
            && let Err(explained) = stray::<L, (), _>(input)
        {
            fault = Diagnostic::from_nom(explained, &input);
        }
        let fault = Self::false_exponent_sign(input, &fault).unwrap_or(fault);
        (Self { is_broken: true, ..L::recover(input, &fault) }, Some(fault))
    }

    /// `6.674e−11` seems to lack its exponent, but the one fault is the sign that is not ASCII.
    fn false_exponent_sign(input: Input<'a, L>, fault: &Diagnostic<L>) -> Option<Diagnostic<L>> {
        let (rest, number) = input.take_split(fault.broken_length(&input));
        let (sign, _) = lookalike(rest.chars().next()?)?;
        let is_cut_short = matches!(sign, "+" | "-")
            && number.trim_start_matches(['-', '.']).starts_with(|c: char| c.is_ascii_digit())
            && number.ends_with(['e', 'E', 'p', 'P'])
            && L::token(rest).is_err();
        let error = is_cut_short.then(|| stray::<L, (), _>(rest).err())??;
        Some(Diagnostic::from_nom(error, &rest))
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
fn has_advanced<X>(input: &Span<'_, X>, rest: &Span<'_, X>) -> bool {
    let end =
        |it: &Span<'_, X>| (it.as_bytes().as_ptr_range().end, it.location_offset() + it.len());
    rest.len() < input.len() && end(rest) == end(input)
}
