//! Combinators that fail with a cause, which nom's own cannot do.

use core::ops::Range;

use nom::error::{ErrorKind, ParseError};
use nom::{Err, Parser};

use crate::diagnostic::Counts;
use crate::interop::closure::combinator;
use crate::text::{between, range_of, up_to};
use crate::{CommonCause, Diagnostic, Language, Span};

/// A nom error that can be given a cause. Implement it to use these parsers with your own type.
///
/// [`commit`] and [`one_fault`] need [`blamed`](Self::blamed) and [`blame`](Self::blame) for their
/// ranges. Without those, `commit` blames only its opening, and `one_fault` changes nothing.
/// [Reusing single parsers](crate::docs::reuse#an-error-type-of-your-own) has an example.
pub trait FormError<'a, X>: ParseError<Span<'a, X>> {
    /// What can be wrong.
    type Cause: From<CommonCause>;

    /// The error that blames `text`.
    fn from_cause(cause: Self::Cause, text: Span<'a, X>) -> Self;

    /// The bytes of the source that it blames, if it knows them.
    fn blamed(&self) -> Option<Range<usize>> {
        None
    }

    /// Makes it blame `text` instead.
    fn blame(&mut self, _text: Span<'a, X>) {}

    /// Notes that the broken lexeme ends at byte `offset`, for a loop that goes on after errors.
    fn skip_to(&mut self, _offset: usize) {}
}

impl<'a, L: Language, X> FormError<'a, X> for Diagnostic<L> {
    type Cause = L::Cause;

    fn from_cause(cause: L::Cause, text: Span<'a, X>) -> Self {
        Self::new(cause, &text)
    }

    fn blamed(&self) -> Option<Range<usize>> {
        Some(self.range())
    }

    fn blame(&mut self, text: Span<'a, X>) {
        let (place, range) = (&mut self.place, range_of(&text));
        (place.start, place.end, place.line) = (range.start, range.end, text.location_line());
        place.counts = Counts::default();
    }

    fn skip_to(&mut self, offset: usize) {
        self.place.resume = offset;
    }
}

/// nom's default error keeps the text at fault, and has no room for the cause.
impl<'a, X> FormError<'a, X> for nom::error::Error<Span<'a, X>> {
    type Cause = CommonCause;

    fn from_cause(_: CommonCause, text: Span<'a, X>) -> Self {
        Self::new(text, ErrorKind::Fail)
    }

    /// nom's own errors hold all of the remaining input, but blame only its first character.
    fn blamed(&self) -> Option<Range<usize>> {
        let first = self.input.chars().next().map_or(0, char::len_utf8);
        let length = if self.code == ErrorKind::Fail { self.input.len() } else { first };
        Some(self.input.location_offset()..self.input.location_offset() + length)
    }

    fn blame(&mut self, text: Span<'a, X>) {
        *self = Self::new(text, ErrorKind::Fail);
    }
}

/// nom's `map_res` for a form that is already recognised: an `Err` is a failure, and blames the
/// text that was read. For a [`Fault`](super::Fault), the cause may be a message as a `&'static str`.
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
#[inline(always)]
pub fn judge<'a, X: Clone, E: FormError<'a, X>, O, T, C: Into<E::Cause>>(
    mut parser: impl Parser<Span<'a, X>, Output = O, Error = E>,
    verdict: impl Fn(O) -> Result<T, C>,
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    combinator(
        #[inline(always)]
        move |input: Span<'a, X>, ending| {
            let (rest, found) = ending.parse(&mut parser, input.clone())?;
            match verdict(found) {
                Ok(value) => Ok((rest, value)),
                Err(cause) => {
                    Err(Err::Failure(E::from_cause(cause.into(), between(&input, &rest))))
                }
            }
        },
    )
}

/// A form that is always a mistake: if `parser` matches, this fails with `cause`, which is
/// as for [`judge`].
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
    combinator(move |input: Span<'a, X>, ending| {
        let (inside, _) = ending.parse(&mut opening, input.clone())?;
        ending.parse(&mut body, inside.clone()).map_err(|error| match error {
            Err::Error(stuck) => {
                let end =
                    stuck.blamed().map(|it| it.start).filter(|&it| it >= inside.location_offset());
                let text = end.and_then(|end| up_to(&input, end));
                let text = text.unwrap_or_else(|| between(&input, &inside));
                Err::Failure(E::from_cause(cause.clone().into(), text))
            }
            explained => explained,
        })
    })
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
#[inline(always)]
pub fn one_fault<'a, X: Clone, E: FormError<'a, X>, T>(
    mut parser: impl Parser<Span<'a, X>, Output = T, Error = E>,
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    combinator(
        #[inline(always)]
        move |input: Span<'a, X>, ending| {
            let mut result = ending.parse(&mut parser, input.clone());
            if let Err(Err::Failure(fault)) = &mut result
                && let Some(text) = fault.blamed().and_then(|blamed| up_to(&input, blamed.end))
            {
                fault.blame(text);
            }
            result
        },
    )
}

/// [`reject`] for an `opening` that is never closed: the broken lexeme is all of the input.
///
/// ```
/// # use nom::{Parser, branch::alt, bytes::complete::{tag, take_until}, sequence::delimited};
/// # use tokenom::{CommonCause, Span, form, spvm::Parsed};
/// let raw = delimited(tag("`"), take_until("`"), tag("`"));
/// let mut raw = alt((raw, form::unclosed(CommonCause::UnclosedString, tag("`"))));
/// let result: Parsed<'_, _> = raw.parse(Span::new("`a b"));
/// assert!(matches!(result, Err(nom::Err::Failure(fault)) if fault.range() == (0..1)));
/// ```
pub fn unclosed<'a, X: Clone, E: FormError<'a, X>, O, T>(
    cause: impl Into<E::Cause> + Clone,
    opening: impl Parser<Span<'a, X>, Output = O, Error = E>,
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    let mut opening = reject(cause, opening);
    combinator(move |input: Span<'a, X>, ending| {
        ending.parse(&mut opening, input.clone()).map_err(|error| match error {
            Err::Failure(_) => within(&input, error),
            declined => declined,
        })
    })
}

/// Makes `error` a failure after which the lexer skips to the end of `lexeme`.
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Span, form, spvm};
/// let line = Span::new("x 1");
/// let error = spvm::integer(line).map_err(|error| form::within(&line, error)).unwrap_err();
/// assert!(matches!(error, nom::Err::Failure(fault) if fault.range() == (0..1)));
/// ```
pub fn within<'a, X, E: FormError<'a, X>>(lexeme: &Span<'a, X>, error: Err<E>) -> Err<E> {
    let (Err::Error(mut fault) | Err::Failure(mut fault)) = error else { return error };
    fault.skip_to(lexeme.location_offset() + lexeme.len());
    Err::Failure(fault)
}
