//! What is known about a cause besides its message.

use core::fmt;

use super::cause::CommonCause;

/// Whether a diagnostic makes the source invalid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// The source is valid, but may not do what it seems to.
    Warning,
    /// The source is invalid.
    Error,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Warning => "warning",
            Self::Error => "error",
        })
    }
}

/// Gives each cause of a [`Language`](crate::Language) its code. Its `Display` is the message.
pub trait Catalogued {
    /// The code, the severity and any hint.
    fn entry(&self) -> Entry;

    /// The common cause that this one is, or that it has its entry from.
    ///
    /// ```
    /// use tokenom::{Catalogued, CommonCause, spvm::Cause};
    ///
    /// assert_eq!(Cause::from(CommonCause::UnclosedString).common(), Some(CommonCause::UnclosedString));
    /// assert_eq!(Cause::StrayDollar.common(), None);
    /// ```
    fn common(&self) -> Option<CommonCause> {
        self.entry().common
    }
}

/// The code, the severity and the hint of a cause.
///
/// ```
/// use tokenom::{Catalogued, Entry};
///
/// struct Tab;
///
/// impl Catalogued for Tab {
///     fn entry(&self) -> Entry {
///         Entry::warning("tab").hint("indent with spaces")
///     }
/// }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    pub(crate) code: &'static str,
    pub(super) severity: Severity,
    pub(super) hint: Option<&'static str>,
    pub(super) file_wide_fault: Option<FileWideFault>,
    pub(super) common: Option<CommonCause>,
}

/// One slip that shows all over a file, and so is reported once. Most are an editor's doing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum FileWideFault {
    CarriageReturns,
    Nuls,
    UnusualSpaces,
    CurlyQuotes,
    #[cfg(feature = "hikolang")]
    DeepNesting,
    /// The warning for a lost quote that causes no error.
    LostQuote,
}

impl Entry {
    /// A cause that makes the source invalid.
    pub const fn error(code: &'static str) -> Self {
        Self { code, severity: Severity::Error, hint: None, file_wide_fault: None, common: None }
    }

    /// A cause that leaves the source valid.
    pub const fn warning(code: &'static str) -> Self {
        Self { severity: Severity::Warning, ..Self::error(code) }
    }

    /// Adds how to mend the source.
    #[must_use]
    pub const fn hint(self, hint: &'static str) -> Self {
        Self { hint: Some(hint), ..self }
    }

    pub(crate) const fn once_per_source(self, fault: FileWideFault) -> Self {
        Self { file_wide_fault: Some(fault), ..self }
    }
}
