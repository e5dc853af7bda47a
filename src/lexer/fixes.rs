//! What a program that applies fixes asks of the lexer.

use core::ops::Range;

use super::{Lexer, View};
use crate::language::size::check_size;
use crate::{Diagnostic, Edit, Language};

impl<'a, L: Language> Lexer<'a, L> {
    /// The place of the first sign that some text was not meant as code, and words that describe it.
    ///
    /// If there is one, only line endings have a [`fix`](Diagnostic::fix). It reads the whole source.
    ///
    /// ```
    /// let lexer = tokenom::spvm::Lexer::new(r#"$n-1; say "<p class="col-1">";"#);
    /// assert_eq!(lexer.not_code().map(|(place, _)| place), Some(10..24));
    /// assert!(lexer.diagnostics().all(|warning| warning.fix().is_empty()));
    /// ```
    pub fn not_code(&self) -> Option<(Range<usize>, &'static str)> {
        check_size::<L, _>(&self.survey.start.input).ok()?;
        self.survey.clone().not_code()
    }

    /// The [`fix`](Diagnostic::fix) of a diagnostic that lies ahead of this lexer, at every place.
    ///
    /// Line endings, special spaces and curly quotes are reported once for a source. For those it
    /// lexes ahead, so that no diagnostic need hold an edit for each line.
    ///
    /// ```
    /// let lexer = tokenom::spvm::Lexer::new("a;\r\nb;\r\n");
    /// let error = lexer.clone().tokenize().unwrap_err();
    /// assert!(lexer.whole_fix(&error).map(|edit| edit.range()).eq([2..4, 6..8]));
    /// ```
    pub fn whole_fix(&self, diagnostic: &Diagnostic<L>) -> impl Iterator<Item = Edit> + use<'a, L> {
        let fault = diagnostic.file_wide_fault().filter(|_| !diagnostic.fix().is_empty());
        let ahead = fault.map(|_| {
            let mut ahead = self.clone().view(View::Plain);
            ahead.reported.repeats_file_wide_faults = true;
            ahead.diagnostics()
        });
        let start = diagnostic.range().start;
        let repeats = ahead
            .into_iter()
            .flatten()
            .filter(move |it| it.file_wide_fault() == fault && it.range().start > start);
        [diagnostic.clone()].into_iter().chain(repeats).flat_map(Diagnostic::into_fix)
    }
}
