//! Errors and warnings: a cause with a place.

pub(crate) mod cause;
mod details;
pub(crate) mod edit;
pub(crate) mod entry;
mod nom_error;
pub(crate) mod wording;

use alloc::boxed::Box;
use alloc::format;
use alloc::string::{String, ToString};
use core::any::TypeId;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::num::NonZeroU32;
use core::ops::Range;

use self::cause::{CommonCause, END_OF_LINE, Shown};
use self::details::Details;
pub(crate) use self::details::SharedText;
use self::entry::{Catalogued, FileWideFault, Severity};
use self::wording::quoted;
use crate::form::Fault;
use crate::text::columns::Columns;
use crate::text::{range_of, up_to};
use crate::{Language, Span};

/// An error or a warning, with its place. It owns its data, and is the nom error of every parser.
///
/// From `tokenize` or a [`Lexer`](crate::Lexer), it displays with its column, in characters. A
/// single parser does not count those, so its error displays with its offset in the source.
///
/// ```
/// let error = tokenom::tokenize("my $x =\n  0x;").unwrap_err();
/// assert_eq!((error.code(), error.range(), error.line()), ("missing-digits", 10..12, 2));
/// assert_eq!(error.to_string(), "line 2, column 3: this hexadecimal number has no digits");
/// ```
#[derive(Clone, PartialEq, Eq, Hash, thiserror::Error)]
#[error("{}{}", self.place_in_words(), self.message())]
pub struct Diagnostic<L: Language> {
    cause: L::Cause,
    pub(crate) place: FaultRange,
    /// Boxed, because each parser that declines makes a diagnostic without details, which must be cheap.
    details: Option<Box<Details>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct FaultRange {
    pub(crate) start: usize,
    pub(crate) end: usize,
    pub(crate) line: u32,
    pub(crate) counts: Counts,
    /// Where the broken lexeme ends. A bad escape is small, but its whole string is skipped.
    pub(crate) resume: usize,
}

/// These only help to show the place, so equality ignores whether anyone has counted them.
#[derive(Clone, Copy, Debug, Default, Eq)]
pub(crate) struct Counts {
    column: Option<NonZeroU32>,
    /// The length of the input of `reuse`.
    text_length: Option<u32>,
}

impl PartialEq for Counts {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Hash for Counts {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl<L: Language> Diagnostic<L> {
    /// A diagnostic that covers `text`.
    ///
    /// ```
    /// use tokenom::{CommonCause, Span, spvm::Diagnostic};
    ///
    /// let fault = Diagnostic::new(CommonCause::EmptyCharacter, &Span::new("''"));
    /// assert_eq!((fault.code(), fault.range()), ("empty-character", 0..2));
    /// ```
    pub fn new<X>(cause: impl Into<L::Cause>, text: &Span<'_, X>) -> Self {
        Self::at(cause, range_of(text), text.location_line())
    }

    /// The message without the place: the cause, with what nom's `context` or `map_res` added.
    pub fn message(&self) -> impl fmt::Display + '_ {
        Message(self)
    }

    /// What is wrong.
    pub fn cause(&self) -> &L::Cause {
        &self.cause
    }

    /// A name for the cause that never changes, such as `unclosed-string`.
    pub fn code(&self) -> &'static str {
        self.cause.entry().code
    }

    /// Whether this is an error or a warning.
    pub fn severity(&self) -> Severity {
        let is_fatal = self.details.as_ref().is_some_and(|details| details.is_fatal);
        if is_fatal || Self::is_fault() { Severity::Error } else { self.cause.entry().severity }
    }

    /// How to mend the source, where the message does not make that plain.
    pub fn hint(&self) -> Option<&'static str> {
        self.details.as_ref().and_then(|details| details.hint).or(self.cause.entry().hint)
    }

    /// The bytes at fault.
    pub fn range(&self) -> Range<usize> {
        self.place.start..self.place.end
    }

    /// The line on which [`range`](Self::range) starts, from 1. Only LF counts as a line end.
    pub fn line(&self) -> u32 {
        self.place.line
    }
}

impl<L: Language> Diagnostic<L> {
    #[inline]
    pub(crate) fn at(cause: impl Into<L::Cause>, range: Range<usize>, line: u32) -> Self {
        let Range { start, end } = range;
        let place = FaultRange { start, end, line, counts: Counts::default(), resume: end };
        Self { cause: cause.into(), place, details: None }
    }

    /// Says that `input` does not start with the form that a parser wanted.
    #[inline]
    pub(crate) fn mismatch<X>(input: &Span<'_, X>) -> Self {
        let (cause, range) = CommonCause::of_mismatch(input);
        Self::at(cause, range, input.location_line())
    }

    /// Unwraps nom's error. A streaming parser's call for more text is a mismatch: there is none.
    pub(crate) fn from_nom<X>(error: nom::Err<Self>, input: &Span<'_, X>) -> Self {
        match error {
            nom::Err::Error(fault) | nom::Err::Failure(fault) => fault,
            nom::Err::Incomplete(_) => Self::mismatch(input),
        }
    }

    /// Records that the broken lexeme runs up to byte `offset` of the source.
    pub(crate) fn resume_at(mut self, offset: usize) -> Self {
        self.place.resume = offset;
        self
    }

    pub(crate) fn with_column(mut self, source: &[u8], columns: &mut Columns) -> Self {
        self.place.counts.column = columns.of(source, self.place.start);
        self
    }

    /// Notes that its offsets count from the start of the last `length` bytes of the source.
    pub(crate) fn in_text_of_length(mut self, length: usize) -> Self {
        self.place.counts.text_length = length.try_into().ok();
        self
    }

    /// The byte of `source` from which its offsets count.
    #[cfg(feature = "render")]
    pub(crate) fn origin_in(&self, source: &str) -> usize {
        self.place.counts.text_length.map_or(0, |it| source.len().saturating_sub(it as usize))
    }

    fn is_fault() -> bool {
        TypeId::of::<Self>() == TypeId::of::<Fault>()
    }

    fn place_in_words(&self) -> String {
        match self.place.counts.column {
            _ if Self::is_fault() => String::new(),
            Some(column) => format!("line {}, column {column}: ", self.line()),
            None => format!("line {}, offset {}: ", self.line(), self.place.start),
        }
    }

    /// Makes it an error, whatever its cause.
    pub(crate) fn fatal(mut self) -> Self {
        if self.severity() != Severity::Error {
            self.details().is_fatal = true;
        }
        self
    }

    /// Moves it to the start of `input`, unless it lies in there. A parser can blame other text.
    pub(crate) fn placed_in<X: Clone>(self, input: &Span<'_, X>) -> Self {
        let is_inside = |offset| up_to(input, offset).is_some();
        match is_inside(self.place.start) && is_inside(self.place.end) {
            true => self,
            false => Self { place: Self::mismatch(input).place, ..self },
        }
    }

    /// How many bytes of `input` the broken lexeme has: whole characters, and at least one.
    pub(crate) fn broken_length<X>(&self, input: &Span<'_, X>) -> usize {
        let length = self.place.resume.saturating_sub(input.location_offset()).max(1);
        (length..input.len()).find(|&end| input.is_char_boundary(end)).unwrap_or(input.len())
    }

    pub(crate) fn file_wide_fault(&self) -> Option<FileWideFault> {
        self.cause.entry().file_wide_fault
    }

    pub(crate) fn warns_of_lost_quote(&self) -> bool {
        self.file_wide_fault() == Some(FileWideFault::LostQuote)
    }

    pub(crate) fn is_about_line_endings(&self) -> bool {
        self.file_wide_fault() == Some(FileWideFault::CarriageReturns)
    }
}

/// `{:?}` is as `Display`, so that `unwrap` and `main` print the message. `{:#?}` shows the fields.
impl<L: Language> fmt::Debug for Diagnostic<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !f.alternate() {
            return fmt::Display::fmt(self, f);
        }
        f.debug_struct("Diagnostic")
            .field("code", &self.code())
            .field("message", &self.message().to_string())
            .field("cause", &self.cause)
            .field("range", &self.range())
            .field("line", &self.line())
            .field("lexeme_end", &self.place.resume)
            .field("details", &self.details)
            .finish()
    }
}

struct Message<'a, L: Language>(&'a Diagnostic<L>);

impl<L: Language> fmt::Display for Message<'_, L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Diagnostic { cause, details, .. } = self.0;
        let Some(Details { wording, found, .. }) = details.as_deref() else { return cause.fmt(f) };
        let found = match found.chars().next() {
            None => "the end of input".into(),
            Some('\n') => END_OF_LINE.into(),
            Some(only) if only.len_utf8() == found.len() => Shown(only).to_string(),
            Some(first) => quoted(found).unwrap_or_else(|| Shown(first).to_string()),
        };
        wording.write(f, found, cause)
    }
}
