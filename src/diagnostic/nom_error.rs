//! A diagnostic as the error of a nom parser.

use alloc::string::ToString;
use core::any::Any;
use core::fmt::Display;
use core::ops::Range;

use nom::error::{ContextError, ErrorKind, FromExternalError, ParseError};

use super::Diagnostic;
use super::wording::grammar_fault;
use crate::CommonCause::{InvalidValue, Lifted, UnexpectedCharacter, UnexpectedEnd};
use crate::text::is_further;
use crate::text::word::first_word;
use crate::{Catalogued, Language, Reason, Span};

impl<'a, L: Language, X> ParseError<Span<'a, X>> for Diagnostic<L> {
    #[inline]
    fn from_error_kind(input: Span<'a, X>, kind: ErrorKind) -> Self {
        let mut declined = Self::mismatch(&input);
        if let Some(fault) = grammar_fault(kind) {
            declined.details().wording.reason = Some(fault.into());
        }
        declined
    }

    #[inline]
    fn append(_: Span<'a, X>, _: ErrorKind, inner: Self) -> Self {
        inner
    }

    /// Keeps the alternative that got further, or the labels of both if neither did.
    #[inline]
    fn or(self, other: Self) -> Self {
        match (&self.details, &other.details) {
            (None, None) if is_further(other.range(), self.range()) => other,
            (None, None) => self,
            _ => self.or_in_words(other),
        }
    }
}

impl<L: Language, X> ContextError<Span<'_, X>> for Diagnostic<L> {
    fn add_context(input: Span<'_, X>, label: &'static str, mut inner: Self) -> Self {
        let is_at_start = inner.is_stuck_like(&Self::mismatch(&input));
        if is_at_start && !input.is_empty() {
            let found = if input.starts_with("\r\n") { "\n" } else { first_word(&input) };
            inner.details().found = found.into();
            inner.cover_word(&input);
        }
        inner.details().wording.add_label(label, is_at_start.then_some(label));
        inner
    }
}

/// Lets `map_res` work: a conversion that goes wrong declines, with its [`Reason`].
impl<'a, L: Language, X, R: Reason> FromExternalError<Span<'a, X>, R> for Diagnostic<L> {
    fn from_external_error(input: Span<'a, X>, kind: ErrorKind, reason: R) -> Self {
        reason.to_diagnostic(&input, kind)
    }
}

impl<L: Language> Diagnostic<L> {
    /// `map_res` has refused the value at `input`, in these `words`.
    pub(crate) fn invalid_value<X>(words: &(impl Display + ?Sized), input: &Span<'_, X>) -> Self {
        let mut fault = Self::refusing_value(&InvalidValue("this value is invalid"), input);
        fault.details().wording.reason = Some(words.to_string().into());
        fault
    }

    /// The same with a `cause`. nom does not say where the value ends, so this covers its first word.
    pub(crate) fn refusing_value<X>(cause: &impl AnyCause, input: &Span<'_, X>) -> Self {
        let mut fault = Self::mismatch(input).with_cause(cause);
        fault.cover_word(input);
        fault.details().refuses_value = true;
        fault
    }

    /// The same fault in another language.
    pub(crate) fn translated<M: Language>(&self) -> Diagnostic<M> {
        let (place, details) = (self.place, self.details.clone());
        Diagnostic { cause: UnexpectedEnd.into(), place, details }.with_cause(&self.cause)
    }

    /// Gives it a `cause` of any language. Its code, its message and its hint stay.
    fn with_cause(mut self, cause: &impl AnyCause) -> Self {
        if let Some(own) = (cause as &dyn Any).downcast_ref::<L::Cause>() {
            return Self { cause: own.clone(), ..self };
        }
        let (entry, hint) = (cause.entry(), self.details.as_ref().and_then(|it| it.hint));
        let common = cause.common().unwrap_or(Lifted(entry.code));
        self.cause = common.into();
        // A parser that merely declines must not allocate.
        if !matches!(common, UnexpectedCharacter(_) | UnexpectedEnd) {
            let words = cause.to_string();
            if words != self.cause.to_string() {
                self.details().wording.reason.get_or_insert(words.into());
            }
        }
        match hint.or(entry.hint) {
            Some(hint) if self.hint() != Some(hint) => self.with_hint(hint),
            _ => self,
        }
    }

    fn cover_word<X>(&mut self, input: &Span<'_, X>) {
        self.place.end = input.location_offset() + first_word(input).len();
        self.place.resume = self.place.end;
    }

    /// Where the parser stopped. A label makes the range cover a word, but the parser got no further.
    fn stuck_at(&self) -> Range<usize> {
        let found = self.details.as_ref().and_then(|details| details.found.chars().next());
        found.map_or(self.range(), |first| self.place.start..self.place.start + first.len_utf8())
    }

    fn is_stuck_like(&self, other: &Self) -> bool {
        (self.stuck_at(), &self.cause) == (other.stuck_at(), &other.cause) && !self.refuses_value()
    }

    /// nom's `or`, if a label or a reason takes part.
    #[inline(never)]
    fn or_in_words(mut self, other: Self) -> Self {
        // A reason says more than a miss that has not come past its value.
        let is_other_better = match (self.refuses_value(), other.refuses_value()) {
            (true, false) => other.place.start > self.place.end,
            (false, true) => self.place.start <= other.place.end,
            _ => is_further(other.stuck_at(), self.stuck_at()),
        };
        if is_other_better {
            return other;
        }
        if self.is_stuck_like(&other)
            && let Some(mut details) = other.details
        {
            self.details().wording.merge(&mut details.wording);
            if !details.found.is_empty() {
                (self.place, self.details().found) = (other.place, details.found);
            }
        }
        self
    }
}

/// A cause of whatever language.
pub(crate) trait AnyCause: Catalogued + Display + Any {}

impl<C: Catalogued + Display + Any> AnyCause for C {}
