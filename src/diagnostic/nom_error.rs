//! A diagnostic as the error of a nom parser.

use nom::error::{ContextError, ErrorKind, FromExternalError, ParseError};

use super::Diagnostic;
use crate::{Language, Span};

impl<'a, L: Language, X> ParseError<Span<'a, X>> for Diagnostic<L> {
    fn from_error_kind(input: Span<'a, X>, _: ErrorKind) -> Self {
        Self::mismatch(&input)
    }

    fn append(_: Span<'a, X>, _: ErrorKind, inner: Self) -> Self {
        inner
    }

    /// Keeps the alternative that got further.
    fn or(self, other: Self) -> Self {
        if other.place.end > self.place.end { other } else { self }
    }
}

impl<L: Language, X> ContextError<Span<'_, X>> for Diagnostic<L> {}

/// Lets `map_res` work. A conversion that goes wrong declines, and its own error is dropped.
impl<'a, L: Language, X, E> FromExternalError<Span<'a, X>, E> for Diagnostic<L> {
    fn from_external_error(input: Span<'a, X>, _: ErrorKind, _: E) -> Self {
        Self::mismatch(&input)
    }
}
