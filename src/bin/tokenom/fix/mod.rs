//! Applies the fixes of a source's diagnostics.

mod recognise;

use tokenom::{Diagnostic, Edit, Language, Lexer, Severity};

pub use self::recognise::starts_as_spvm;

/// One fix can uncover another, as when curly quotes become a here document.
pub const MOST_ROUNDS: usize = 15;

pub struct Outcome {
    /// The new text, if there is one.
    pub fixed: Option<String>,
    /// Why fixes were held back, if any were.
    pub withheld: Option<Withheld>,
}

pub enum Withheld {
    /// All but those of line endings. `sign` is a clause about `line`.
    NotCode {
        line: usize,
        sign: &'static str,
    },
    ErrorRemains,
    /// There were still fixes after [`MOST_ROUNDS`].
    TooManyRounds,
    UnknownLanguage,
}

/// `is_wanted` says which diagnostics count. The result needs no second run.
pub fn fix<L: Language>(
    source: &str,
    lexer: impl Fn(&str) -> Lexer<'_, L>,
    is_wanted: impl Fn(&Diagnostic<L>) -> bool,
) -> Outcome {
    let is_line_ending = |diagnostic: &Diagnostic<L>| diagnostic.code() == "carriage-return";
    let lines = source.contains('\r').then(|| mend(source, &lexer, &is_wanted, is_line_ending));
    let lines = lines.unwrap_or_default();
    let with_lines = lines.text.as_deref().unwrap_or(source);
    let all = mend(with_lines, &lexer, &is_wanted, |_| true);
    // A sign can appear only in the mended text, as in `‘a’b‘c’`.
    let text = all.text.as_deref().unwrap_or(with_lines);
    let has_fix = all.text.is_some() || all.has_withheld_fix;
    let not_code = has_fix.then(|| lexer(text).not_code()).flatten().map(|(place, sign)| {
        Withheld::NotCode { line: 1 + text[..place.start].matches('\n').count(), sign }
    });
    match if not_code.is_none() && all.text.is_some() { all } else { lines } {
        Mended { is_unfinished: true, .. } => {
            Outcome { fixed: None, withheld: not_code.or(Some(Withheld::TooManyRounds)) }
        }
        Mended { text: Some(_), worst: Some(Severity::Error), .. } => {
            Outcome { fixed: None, withheld: not_code.or(Some(Withheld::ErrorRemains)) }
        }
        Mended { text, .. } => Outcome { fixed: text, withheld: not_code },
    }
}

#[derive(Default)]
struct Mended {
    /// `None` if nothing was changed.
    text: Option<String>,
    /// Of the diagnostics that are left.
    worst: Option<Severity>,
    has_withheld_fix: bool,
    is_unfinished: bool,
}

/// Applies the fixes that `is_due` picks, until none is left.
fn mend<L: Language>(
    source: &str,
    lexer: impl Fn(&str) -> Lexer<'_, L>,
    is_wanted: impl Fn(&Diagnostic<L>) -> bool,
    is_due: impl Fn(&Diagnostic<L>) -> bool,
) -> Mended {
    let mut text = None::<String>;
    // The last pass only finds that nothing is left.
    for _ in 0..=MOST_ROUNDS {
        let current = text.as_deref().unwrap_or(source);
        let (mut of_errors, mut of_warnings, mut worst) = (Vec::new(), Vec::new(), None);
        let (lexer, mut has_withheld_fix) = (lexer(current), false);
        for diagnostic in lexer.clone().diagnostics().filter(&is_wanted) {
            worst = worst.max(Some(diagnostic.severity()));
            has_withheld_fix |= diagnostic.is_fix_withheld();
            match diagnostic.severity() {
                _ if !is_due(&diagnostic) => {}
                Severity::Error => of_errors.extend(lexer.whole_fix(&diagnostic)),
                Severity::Warning => of_warnings.extend(lexer.whole_fix(&diagnostic)),
            }
        }
        drop(lexer);
        // Wrong characters are errors. Spacing is judged once they are mended.
        match if of_errors.is_empty() { of_warnings } else { of_errors } {
            edits if edits.is_empty() => {
                return Mended { text, worst, has_withheld_fix, is_unfinished: false };
            }
            edits => text = Some(apply(current, edits)),
        }
    }
    Mended { text, is_unfinished: true, ..Mended::default() }
}

/// An edit that overlaps an earlier one is left to the next pass.
fn apply(text: &str, mut edits: Vec<Edit>) -> String {
    edits.sort_by_key(|edit| (edit.range().start, edit.range().end));
    // Two neighbours may each ask for the space between them.
    edits.dedup();
    let (mut result, mut copied) = (String::with_capacity(text.len() + edits.len()), 0);
    for edit in &edits {
        if let Some(unchanged) = text.get(copied..edit.range().start) {
            result += unchanged;
            result += edit.replacement();
            copied = edit.range().end;
        }
    }
    result + &text[copied..]
}
