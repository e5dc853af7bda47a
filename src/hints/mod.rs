//! Every guess at what a person meant. A reader may skip this folder: valid text has the same
//! tokens without it, unless a caller asks otherwise, and invalid text is still invalid.
//!
//! The lexer comes here three times. Where `token` has refused some text, [`explain`] names the
//! likely mistake. Where a lexeme may have lost its closer, the [`Survey`] says where it ends. Before
//! a diagnostic is given out, [`Hints::complete`] decides whether it may keep its fix.
//! They take a language's comments and multi-line strings from the constants of [`Language`], and
//! assume only that it has the usual quotes, signs and exponents.

mod blame;
pub(crate) mod conflict;
pub(crate) mod keyboard;
mod lost_quote;
pub(crate) mod neighbours;
mod opened_block;
mod runaways;
pub(crate) mod stray;
pub(crate) mod survey;

pub(crate) use self::blame::explain;
pub(crate) use self::runaways::may_run_away;
use self::survey::Survey;
use crate::{Diagnostic, Language, Token};

/// What the diagnostics so far mean for the later ones.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Hints {
    /// Up to here the text may turn out to be no code, once an earlier fault is mended.
    fixes_withheld_until: usize,
}

impl Hints {
    /// Drops the fix of a diagnostic about `token` if it could do harm, and adds any hint
    /// that holds in every language.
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
        // In `'\'`, the backslash keeps the quote from closing the literal.
        if start == token.range().start && token.kind == L::ERROR && token.text.starts_with(r"'\'")
        {
            diagnostic = diagnostic.with_hint(r"a backslash is written `'\\'`, and a quote `'\''`");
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
