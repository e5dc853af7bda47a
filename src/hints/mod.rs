//! Every guess at what a person meant. A reader may skip this folder: valid text has the same
//! tokens without it, and invalid text is still invalid, unless a caller asks for [`lost_strings()`].
//!
//! The lexer comes here twice. Where `token` has refused some text, [`explain`] names the likely
//! mistake. Before a diagnostic is given out, [`Hints::complete`] looks at the whole source.
//! They take a language's comments and multi-line strings from the constants of [`Language`], and
//! assume only that it has the usual quotes, signs and exponents.

mod blame;
pub(crate) mod conflict;
pub(crate) mod keyboard;
mod lost_quote;
mod lost_strings;
pub(crate) mod neighbours;
mod opened_block;
pub(crate) mod stray;
pub(crate) mod survey;

pub(crate) use self::blame::explain;
pub(crate) use self::lost_strings::lost_strings;
use self::survey::Survey;
use crate::text::count_newlines;
use crate::{Diagnostic, Language, Severity, Token};

/// What the diagnostics so far mean for the later ones.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Hints {
    /// Up to here the text may turn out to be no code, once an earlier fault is mended.
    fixes_withheld_until: usize,
    pub(crate) has_named_lost_quote: bool,
}

impl Hints {
    /// Drops the fix of a diagnostic about `token` if it could do harm, and points the first error
    /// after a lost quote at that quote.
    pub(crate) fn complete<L: Language>(
        &mut self,
        mut diagnostic: Diagnostic<L>,
        token: &Token<'_, L>,
        survey: &mut Survey<'_, L>,
    ) -> Diagnostic<L> {
        let start = diagnostic.range().start;
        let may_be_text = start < self.fixes_withheld_until;
        self.withhold_fixes_after(&diagnostic);
        // Line endings are the same in code and in text, so their fix is always safe.
        if diagnostic.is_about_line_endings() {
            return diagnostic;
        }
        let mut edits = diagnostic.fix().iter().filter(|it| opened_block::may_open(it, token));
        if !diagnostic.fix().is_empty()
            && (may_be_text
                || is_between_quotes(token, survey.source())
                || !survey.is_code()
                || edits.any(|edit| survey.opens_block_by(edit.range().start)))
        {
            diagnostic.withhold_fix();
        }
        if diagnostic.severity() == Severity::Error
            && !self.has_named_lost_quote
            && !diagnostic.is_about_whole_source()
            && let Some(string) = survey.lost_quote(start)
        {
            self.has_named_lost_quote = true;
            let line = 1 + count_newlines(&survey.source().as_bytes()[..string.start]);
            return diagnostic.after_lost_quote(string, line);
        }
        diagnostic
    }

    /// Takes note of the text that the fix of `diagnostic` may turn into a string or a comment.
    pub(crate) fn withhold_fixes_after<L: Language>(&mut self, diagnostic: &Diagnostic<L>) {
        let is_code = diagnostic.range().start >= self.fixes_withheld_until;
        if is_code || diagnostic.is_about_line_endings() {
            self.fixes_withheld_until =
                self.fixes_withheld_until.max(diagnostic.fixes_withheld_until());
        }
    }
}

/// In `"use "<" here"`, the token may be text between quotes that lack their backslashes.
fn is_between_quotes<L: Language>(token: &Token<'_, L>, source: &str) -> bool {
    source[..token.range().start].ends_with('"') && source[token.range().end..].starts_with('"')
}
