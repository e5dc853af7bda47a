//! What only some diagnostics have: a second place, a fix, a logical place.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::Diagnostic;
use super::edit::Edit;
use super::wording::Wording;
use crate::Language;

/// Text that each of a million diagnostics can hold without a copy.
#[cfg(target_has_atomic = "ptr")]
pub(crate) type SharedText = alloc::sync::Arc<str>;
#[cfg(not(target_has_atomic = "ptr"))]
pub(crate) type SharedText = alloc::boxed::Box<str>;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Details {
    related: Option<(Range<usize>, &'static str)>,
    /// Replaces the hint of the cause.
    pub(super) hint: Option<&'static str>,
    fix: Vec<Edit>,
    is_fix_withheld: bool,
    fixes_withheld_until: usize,
    /// Whether it is an error although its cause is a warning.
    pub(super) is_fatal: bool,
    logical_line: Option<u32>,
    logical_file: Option<SharedText>,
    pub(super) wording: Wording<&'static str>,
    /// The word that stands where a labelled parser was wanted, if any. A CRLF counts as LF.
    pub(super) found: String,
    /// Whether it is the reason for which `map_res` has refused a value.
    pub(super) refuses_value: bool,
}

impl<L: Language> Diagnostic<L> {
    /// A second place that takes part in the fault, such as the other bracket, and a label for it.
    pub fn related(&self) -> Option<(Range<usize>, &'static str)> {
        self.details.as_ref()?.related.clone()
    }

    /// The edits that remove the fault, in source order. There are none unless just one thing can
    /// have been meant. If the source is [not code](crate::Lexer::not_code), only line endings have any.
    ///
    /// For a fault that is reported once for a source, such as CRLF, these mend only that place:
    /// [`Lexer::whole_fix`](crate::Lexer::whole_fix) has them all. One fix may uncover another, so
    /// apply those of errors first, and lex again.
    ///
    /// ```
    /// let mut source = String::from("$n-1");
    /// let warning = tokenom::spvm::Lexer::new(&source).diagnostics().next().unwrap();
    /// for edit in warning.fix().iter().rev() {
    ///     source.replace_range(edit.range(), edit.replacement());
    /// }
    /// assert_eq!(source, "$n - 1");
    /// ```
    pub fn fix(&self) -> &[Edit] {
        self.details.as_ref().map_or(&[], |details| &details.fix)
    }

    /// Whether it would have a [`fix`](Self::fix), but for the text around it.
    ///
    /// ```
    /// let lexer = tokenom::spvm::Lexer::new("$n-1; 0x; some prose");
    /// assert!(lexer.diagnostics().map(|it| it.is_fix_withheld()).eq([true, false]));
    /// ```
    pub fn is_fix_withheld(&self) -> bool {
        self.details.as_ref().is_some_and(|details| details.is_fix_withheld)
    }

    /// The line as SPVM's compiler counts it, if a `#line` or a `#file` stands before the fault.
    ///
    /// ```
    /// let error = tokenom::tokenize("#file \"Page.spvm\"\n#line 39\n0x;").unwrap_err();
    /// assert_eq!(error.line(), 3);
    /// assert_eq!((error.logical_file(), error.logical_line()), (Some("Page.spvm"), Some(39)));
    /// ```
    pub fn logical_line(&self) -> Option<u32> {
        self.details.as_ref()?.logical_line
    }

    /// The path that the source has given itself with `#file`.
    pub fn logical_file(&self) -> Option<&str> {
        self.details.as_ref()?.logical_file.as_deref()
    }
}

impl<L: Language> Diagnostic<L> {
    /// Adds the edits of its [`fix`](Self::fix). They must not overlap.
    ///
    /// ```
    /// use tokenom::{CommonCause, Edit, Span, spvm::Diagnostic};
    ///
    /// let fault = Diagnostic::new(CommonCause::UnclosedString, &Span::new("\""))
    ///     .with_fix([Edit::insert(4, "\"")])
    ///     .with_related(4..5, "the line ends here")
    ///     .with_hint("close it");
    /// assert_eq!((fault.fix()[0].range(), fault.hint()), (4..4, Some("close it")));
    /// assert_eq!(fault.related(), Some((4..5, "the line ends here")));
    /// ```
    #[must_use]
    pub fn with_fix(mut self, edits: impl IntoIterator<Item = Edit>) -> Self {
        let fix = &mut self.details().fix;
        fix.extend(edits);
        fix.sort_by_key(|edit| (edit.range().start, edit.range().end));
        self
    }

    /// Gives it a [`related`](Self::related) place: bytes of the source, and a label for them.
    #[must_use]
    pub fn with_related(mut self, range: Range<usize>, label: &'static str) -> Self {
        self.details().related = Some((range, label));
        self
    }

    /// Gives it a [`hint`](Self::hint) in the place of its cause's.
    #[must_use]
    pub fn with_hint(mut self, hint: &'static str) -> Self {
        self.details().hint = Some(hint);
        self
    }
}

impl<L: Language> Diagnostic<L> {
    pub(super) fn details(&mut self) -> &mut Details {
        self.details.get_or_insert_default()
    }

    pub(crate) fn refuses_value(&self) -> bool {
        self.details.as_ref().is_some_and(|details| details.refuses_value)
    }

    pub(crate) fn into_fix(self) -> Vec<Edit> {
        self.details.map_or_else(Vec::new, |details| details.fix)
    }

    pub(crate) fn withhold_fix(&mut self) {
        let details = self.details();
        (details.fix, details.is_fix_withheld) = (Vec::new(), true);
    }

    /// Says that mending this fault may turn the text up to `offset` into a string or a comment.
    /// Later diagnostics in that text then get no fix.
    pub(crate) fn withholding_fixes_until(mut self, offset: usize) -> Self {
        if offset > self.fixes_withheld_until() {
            self.details().fixes_withheld_until = offset;
        }
        self
    }

    /// The same for all the rest of the source.
    pub(crate) fn withholding_later_fixes(self) -> Self {
        self.withholding_fixes_until(crate::MAX_SOURCE_LEN + 1)
    }

    pub(crate) fn fixes_withheld_until(&self) -> usize {
        self.details.as_ref().map_or(0, |details| details.fixes_withheld_until)
    }

    pub(crate) fn with_logical_place(mut self, line: u32, file: Option<SharedText>) -> Self {
        let details = self.details();
        (details.logical_line, details.logical_file) = (Some(line), file);
        self
    }
}
