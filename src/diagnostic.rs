//! Errors and warnings: a cause with a place.

use core::fmt;
use core::ops::Range;

use nom::error::{ContextError, ErrorKind, FromExternalError, ParseError};

use crate::{CommonCause, Language, Span};

/// An error or a warning, with its place. It owns its data, and is the nom error of every parser.
///
/// ```
/// let error = tokenom::tokenize("my $x =\n  0x;").unwrap_err();
/// assert_eq!((error.code(), error.range(), error.line()), ("missing-digits", 10..12, 2));
/// assert_eq!(error.to_string(), "line 2, byte 10: this hexadecimal number has no digits");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
#[error("line {line}, byte {start}: {cause}")]
pub struct Diagnostic<L: Language> {
    cause: L::Cause,
    start: usize,
    end: usize,
    line: u32,
    /// Where the broken lexeme ends. A bad escape is small, but its whole string is skipped.
    resume: usize,
}

/// Whether a diagnostic makes the source invalid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// The source is valid, but may not do what it seems to.
    Warning,
    /// The source is invalid.
    Error,
}

impl<L: Language> Diagnostic<L> {
    /// What is wrong. It displays as the message without the place.
    pub fn cause(&self) -> &L::Cause {
        &self.cause
    }

    /// A name for the cause that never changes, such as `unclosed-string`.
    pub fn code(&self) -> &'static str {
        self.cause.entry().code
    }

    /// Whether this is an error or a warning.
    pub fn severity(&self) -> Severity {
        self.cause.entry().severity
    }

    /// How to mend the source, where the message does not make that plain.
    pub fn hint(&self) -> Option<&'static str> {
        self.cause.entry().hint
    }

    /// The bytes at fault.
    pub fn range(&self) -> Range<usize> {
        self.start..self.end
    }

    /// The line on which [`range`](Self::range) starts, from 1. Only LF counts as a line end.
    pub fn line(&self) -> u32 {
        self.line
    }

    /// A second place that takes part in the fault, such as the other bracket, and a label for it.
    pub fn related(&self) -> Option<(Range<usize>, &'static str)> {
        self.cause.related()
    }
}

impl<L: Language> Diagnostic<L> {
    pub(crate) fn new(cause: impl Into<L::Cause>, range: Range<usize>, line: u32) -> Self {
        Self { cause: cause.into(), start: range.start, end: range.end, line, resume: range.end }
    }

    /// Covers the first `length` bytes of `input`.
    pub(crate) fn at<X>(cause: impl Into<L::Cause>, input: &Span<'_, X>, length: usize) -> Self {
        let start = input.location_offset();
        Self::new(cause, start..start + length, input.location_line())
    }

    /// Covers what leads from `input` to `rest`.
    pub(crate) fn between<X>(
        cause: impl Into<L::Cause>,
        input: &Span<'_, X>,
        rest: &Span<'_, X>,
    ) -> Self {
        Self::at(cause, input, rest.location_offset() - input.location_offset())
    }

    /// Says that `input` does not start with the form that a parser wanted.
    #[inline]
    pub(crate) fn mismatch<X>(input: &Span<'_, X>) -> Self {
        match input.chars().next() {
            Some(found) => {
                Self::at(CommonCause::UnexpectedCharacter(found), input, found.len_utf8())
            }
            None => Self::at(CommonCause::UnexpectedEnd, input, 0),
        }
    }

    /// Unwraps nom's error. No parser here streams, so `Incomplete` cannot occur.
    pub(crate) fn from_nom<X>(error: nom::Err<Self>, input: &Span<'_, X>) -> Self {
        match error {
            nom::Err::Error(fault) | nom::Err::Failure(fault) => fault,
            nom::Err::Incomplete(_) => Self::mismatch(input),
        }
    }

    /// Records that the broken lexeme runs up to byte `offset` of the source.
    pub(crate) fn resume_at(self, offset: usize) -> Self {
        Self { resume: offset, ..self }
    }

    /// How many bytes of `input` to skip to get past the broken lexeme; at least one character.
    pub(crate) fn broken_length<X>(&self, input: &Span<'_, X>) -> usize {
        let first = input.chars().next().map_or(0, char::len_utf8);
        (self.resume - input.location_offset()).max(first)
    }

    pub(crate) fn habit(&self) -> Option<Habit> {
        self.cause.entry().habit
    }

    /// "This is my form, and it is broken": `alt` tries nothing else, as after `cut`.
    pub(crate) fn fail<T>(self) -> Result<T, nom::Err<Self>> {
        Err(nom::Err::Failure(self))
    }

    /// "This is not my form": `alt` tries the next one.
    pub(crate) fn decline<T>(self) -> Result<T, nom::Err<Self>> {
        Err(nom::Err::Error(self))
    }
}

impl<'a, L: Language, X> ParseError<Span<'a, X>> for Diagnostic<L> {
    #[inline]
    fn from_error_kind(input: Span<'a, X>, _: ErrorKind) -> Self {
        Self::mismatch(&input)
    }

    #[inline]
    fn append(_: Span<'a, X>, _: ErrorKind, inner: Self) -> Self {
        inner
    }

    /// Keeps the alternative that got further.
    #[inline]
    fn or(self, other: Self) -> Self {
        if other.end > self.end { other } else { self }
    }
}

impl<L: Language, X> ContextError<Span<'_, X>> for Diagnostic<L> {}

/// Lets `map_res` work. A conversion that goes wrong declines, and its own error is dropped.
impl<'a, L: Language, X, E> FromExternalError<Span<'a, X>, E> for Diagnostic<L> {
    fn from_external_error(input: Span<'a, X>, _: ErrorKind, _: E) -> Self {
        Self::mismatch(&input)
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Warning => "warning",
            Self::Error => "error",
        })
    }
}

/// What is known about a cause besides its message.
pub trait Catalogued {
    fn entry(&self) -> Entry;

    fn related(&self) -> Option<(Range<usize>, &'static str)> {
        None
    }
}

#[derive(Debug)]
pub struct Entry {
    code: &'static str,
    severity: Severity,
    hint: Option<&'static str>,
    habit: Option<Habit>,
}

/// Something that an editor does to a whole file. It has one cure, so it is reported once.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Habit {
    CarriageReturns,
    UnusualSpaces,
    CurlyQuotes,
}

pub(crate) const fn error(code: &'static str) -> Entry {
    Entry { code, severity: Severity::Error, hint: None, habit: None }
}

pub(crate) const fn warning(code: &'static str) -> Entry {
    Entry { severity: Severity::Warning, ..error(code) }
}

impl Entry {
    pub(crate) const fn hint(self, hint: &'static str) -> Self {
        Self { hint: Some(hint), ..self }
    }

    pub(crate) const fn once_per_source(self, habit: Habit) -> Self {
        Self { habit: Some(habit), ..self }
    }
}
