//! Applies the fixes of a source's diagnostics.

use std::borrow::Cow;

use tokenom::{Edit, Language, Lexer, Severity};

/// One fix can uncover another, as when curly quotes become a string that hangs the compiler.
const MOST_PASSES: usize = 16;

pub enum Outcome {
    NothingToFix,
    Fixed(String),
    /// There are fixes, but an error would remain.
    Incomplete,
}

/// Goes on until no fix is left, so that a second run changes nothing.
pub fn fix<L: Language>(source: &str, lexer: impl Fn(&str) -> Lexer<'_, L>) -> Outcome {
    let mut text = Cow::Borrowed(source);
    for _ in 0..MOST_PASSES {
        let (mut edits, mut has_error) = (Vec::new(), false);
        let lexer = lexer(&text);
        for diagnostic in lexer.clone().diagnostics() {
            has_error |= diagnostic.severity() == Severity::Error;
            edits.extend(lexer.whole_fix(&diagnostic));
        }
        drop(lexer);
        if edits.is_empty() {
            return match text {
                Cow::Borrowed(_) => Outcome::NothingToFix,
                Cow::Owned(_) if has_error => Outcome::Incomplete,
                Cow::Owned(fixed) => Outcome::Fixed(fixed),
            };
        }
        text = apply(&text, edits).into();
    }
    Outcome::Incomplete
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
