//! Failing with a cause, which is the one thing that nom's own combinators cannot say.

use nom::bytes::complete::tag;
use nom::combinator::consumed;
use nom::error::{ErrorKind, ParseError};
use nom::{Err, Input as _, Parser};

use crate::diagnostic::Place;
use crate::{CommonCause, Diagnostic, Language, Span};

/// A nom error that can be given a cause. Implement it to use these parsers with your own type.
pub trait FormError<'a, X>: ParseError<Span<'a, X>> {
    /// What can be wrong.
    type Cause: From<CommonCause>;

    /// The error that blames `text`.
    fn from_cause(cause: Self::Cause, text: Span<'a, X>) -> Self;

    /// Only the lexer's recovery needs the exact extent, so other errors do without.
    #[doc(hidden)]
    fn place(&mut self) -> Option<&mut Place> {
        None
    }
}

impl<'a, L: Language, X> FormError<'a, X> for Diagnostic<L> {
    type Cause = L::Cause;

    fn from_cause(cause: L::Cause, text: Span<'a, X>) -> Self {
        Self::new(cause, &text)
    }

    fn place(&mut self) -> Option<&mut Place> {
        Some(&mut self.place)
    }
}

/// nom's default error keeps the text at fault, and has no room for the cause.
impl<'a, X> FormError<'a, X> for nom::error::Error<Span<'a, X>> {
    type Cause = CommonCause;

    fn from_cause(_: CommonCause, text: Span<'a, X>) -> Self {
        Self::new(text, ErrorKind::Fail)
    }
}

/// nom's `map_res`, for a form that is certain: an `Err` is a failure, and blames what was read.
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Radix, Span, form, spvm::{Cause, Parsed}};
/// let fit = |digits: form::Digits<'_>| digits.to_u64().ok_or(Cause::LongOutOfRange);
/// let mut number = form::judge(form::digits(Radix::Decimal, ""), fit);
///
/// let result: Parsed<'_, u64> = number.parse(Span::new("99999999999999999999;"));
/// assert!(matches!(result, Err(nom::Err::Failure(fault)) if fault.range() == (0..20)));
/// ```
pub fn judge<'a, X: Clone, E: FormError<'a, X>, O, T, C: Into<E::Cause>>(
    parser: impl Parser<Span<'a, X>, Output = O, Error = E>,
    verdict: impl Fn(O) -> Result<T, C>,
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    let mut parser = consumed(parser);
    move |input| {
        let (rest, (text, found)) = parser.parse(input)?;
        match verdict(found) {
            Ok(value) => Ok((rest, value)),
            Err(cause) => Err(Err::Failure(E::from_cause(cause.into(), text))),
        }
    }
}

/// A form that is always a mistake: if `parser` matches, this fails with `cause`.
///
/// ```
/// # use nom::{Parser, bytes::complete::tag};
/// # use tokenom::{CommonCause, Span, form, spvm::Parsed};
/// let mut empty = form::reject(CommonCause::EmptyCharacter, tag("''"));
/// let result: Parsed<'_, char> = empty.parse(Span::new("''"));
/// assert!(matches!(result, Err(nom::Err::Failure(fault)) if fault.code() == "empty-character"));
/// ```
pub fn reject<'a, X: Clone, E: FormError<'a, X>, O, T>(
    cause: impl Into<E::Cause> + Clone,
    parser: impl Parser<Span<'a, X>, Output = O, Error = E>,
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    judge(parser, move |_| Err(cause.clone()))
}

/// nom's `preceded(opening, cut(body))`, with the cause to name if `body` declines.
///
/// The fault reaches from the opening to where `body` got stuck.
///
/// ```
/// # use nom::{Parser, bytes::complete::tag, character::complete::hex_digit1};
/// # use tokenom::{CommonCause, Span, form, spvm::Parsed};
/// let malformed = CommonCause::MalformedEscape("hexadecimal digits");
/// let result: Parsed<'_, _> = form::commit(tag(r"\x"), malformed, hex_digit1).parse(r"\xZ".into());
/// assert!(matches!(result, Err(nom::Err::Failure(fault)) if fault.range() == (0..2)));
/// ```
pub fn commit<'a, X: Clone, E: FormError<'a, X>, O, T>(
    mut opening: impl Parser<Span<'a, X>, Output = O, Error = E>,
    cause: impl Into<E::Cause> + Clone,
    mut body: impl Parser<Span<'a, X>, Output = T, Error = E>,
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    move |input: Span<'a, X>| {
        let (inside, _) = opening.parse(input.clone())?;
        let opened = inside.location_offset();
        body.parse(inside).map_err(|error| match error {
            Err::Error(mut stuck) => {
                let end = stuck.place().map_or(opened, |place| place.start);
                let text = input.take(end - input.location_offset());
                Err::Failure(E::from_cause(cause.clone().into(), text))
            }
            explained => explained,
        })
    }
}

/// Makes any failure of `parser` blame all of the text from its start: `-0x`, not what follows it.
///
/// ```
/// # use nom::{Parser, bytes::complete::tag};
/// # use tokenom::{Radix, Span, form, spvm::Parsed};
/// let mut octal = form::one_fault((tag("0o"), form::required_digits(Radix::Octal, "")));
/// let result: Parsed<'_, _> = octal.parse(Span::new("0o8;"));
/// assert!(matches!(result, Err(nom::Err::Failure(fault)) if fault.range() == (0..3)));
/// ```
pub fn one_fault<'a, X: Clone, E: FormError<'a, X>, T>(
    mut parser: impl Parser<Span<'a, X>, Output = T, Error = E>,
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    move |input: Span<'a, X>| {
        let start = (input.location_offset(), input.location_line());
        let mut result = parser.parse(input);
        if let Err(Err::Failure(fault)) = &mut result
            && let Some(place) = fault.place()
        {
            (place.start, place.line) = start;
        }
        result
    }
}

/// `opening` and `body`, which ends with the closing. Without that, the lexeme is all the input.
pub(crate) fn enclosed<'a, X: Clone, E: FormError<'a, X>, T>(
    opening: &'static str,
    unclosed: CommonCause,
    mut body: impl Parser<Span<'a, X>, Output = T, Error = E>,
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    move |input: Span<'a, X>| {
        let (inside, opening) = tag(opening).parse(input)?;
        body.parse(inside.clone()).map_err(|_| {
            within(&inside, Err::Failure(E::from_cause(unclosed.clone().into(), opening)))
        })
    }
}

/// Makes `error` a failure after which the lexer skips to the end of `lexeme`.
pub(crate) fn within<'a, X, E: FormError<'a, X>>(lexeme: &Span<'a, X>, error: Err<E>) -> Err<E> {
    let (Err::Error(mut fault) | Err::Failure(mut fault)) = error else { return error };
    if let Some(place) = fault.place() {
        place.resume = lexeme.location_offset() + lexeme.len();
    }
    Err::Failure(fault)
}
