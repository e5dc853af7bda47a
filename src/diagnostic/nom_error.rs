//! A diagnostic as the error of a nom parser.

use nom::error::{ContextError, ErrorKind, FromExternalError, ParseError};

use super::Diagnostic;
use super::wording::Wording;
use crate::interop::lifted::lifted;
use crate::interop::reason::{grammar_fault, reason};
use crate::text::is_further;
use crate::{Language, Span};

impl<'a, L: Language, X> ParseError<Span<'a, X>> for Diagnostic<L> {
    #[inline]
    fn from_error_kind(input: Span<'a, X>, kind: ErrorKind) -> Self {
        let mut declined = Self::mismatch(&input);
        if let Some(fault) = grammar_fault(kind) {
            declined.details().wording = Wording::because(Some(fault.into()));
        }
        declined
    }

    #[inline]
    fn append(_: Span<'a, X>, _: ErrorKind, inner: Self) -> Self {
        inner
    }

    /// Keeps the alternative that got further, or the labels of both if neither did.
    fn or(mut self, other: Self) -> Self {
        if is_further(other.range(), self.range()) {
            return other;
        }
        if let Some(mut details) = other.details
            && (self.place, &self.cause) == (other.place, &other.cause)
        {
            let own = self.details();
            own.wording.merge(&mut details.wording);
            own.found = own.found.or(details.found);
        }
        self
    }
}

impl<L: Language, X> ContextError<Span<'_, X>> for Diagnostic<L> {
    fn add_context(input: Span<'_, X>, label: &'static str, mut inner: Self) -> Self {
        let mismatch = Self::mismatch(&input);
        let is_at_start = (inner.place, &inner.cause) == (mismatch.place, &mismatch.cause);
        let details = inner.details();
        if is_at_start {
            details.found = input.chars().nth(input.starts_with("\r\n").into());
        }
        details.wording.add_label(label, is_at_start.then_some(label));
        inner
    }
}

/// Lets `map_res` work: a conversion that goes wrong declines.
///
/// Its error becomes the message if it is a string, a `Box<dyn Error>` or one of Rust's conversion
/// errors, such as `ParseIntError`. Turn an error of your own into a `String` first.
impl<'a, L: Language, X, E> FromExternalError<Span<'a, X>, E> for Diagnostic<L> {
    fn from_external_error(input: Span<'a, X>, kind: ErrorKind, error: E) -> Self {
        // That kind is `lift`'s, whose error is about the same source.
        if kind == ErrorKind::Fail
            && let Some(fault) = lifted(&error)
        {
            return fault;
        }
        let mut declined = Self::mismatch(&input);
        declined.details().wording = Wording::because(reason(&error));
        declined
    }
}
