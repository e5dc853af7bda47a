//! Here documents that do not end where they seem to, or that the compiler refuses.

use core::ops::Range;

use nom::Input as _;

use super::Lexeme;
use crate::spvm::cause::STAND_ALONE;
use crate::spvm::{Cause, Diagnostic, Token};
use crate::text::hidden::is_hidden;

/// `<<'';`
pub(super) fn empty_name(lexeme: &Lexeme<'_>) -> Option<Diagnostic> {
    let is_empty = lexeme.input.starts_with("<<''");
    is_empty.then(|| Diagnostic::new(Cause::CompilerRefusesEmptyName, &lexeme.input.take(4)))
}

/// A here document that has missed its last line, and ends with that of the next one.
pub(super) fn runs_on(lexeme: &Lexeme<'_>) -> Option<Diagnostic> {
    let text = lexeme.token.text;
    let (near_miss, opening) = (near_miss(text)?, text.lines().next()?);
    text[near_miss.end..].lines().find(|line| line.trim_end().ends_with(opening))?;
    let line = lexeme.input.take(near_miss.end).take_from(near_miss.start);
    Some(Diagnostic::new(Cause::HereDocumentRunsOn, &line))
}

/// Points the error about an unclosed here document at the line that was meant to close it.
pub(in crate::spvm) fn with_near_miss(diagnostic: Diagnostic, token: &Token<'_>) -> Diagnostic {
    if *diagnostic.cause() == Cause::UnclosedHereDocument
        && let Some(line) = near_miss(token.text)
    {
        let start = token.range().start;
        return diagnostic
            .with_related(start + line.start..start + line.end, "this line does not close it")
            .with_hint(STAND_ALONE);
    }
    diagnostic
}

/// The first line that would end `here_document` but for blanks around the name, or a `;` after it.
fn near_miss(here_document: &str) -> Option<Range<usize>> {
    let (name, _) = here_document.strip_prefix("<<'")?.split_once('\'')?;
    let is_blank = |c: char| c.is_whitespace() || is_hidden(c);
    let mut start = 0;
    for ended in here_document.split_inclusive('\n') {
        let line = ended.trim_end_matches(['\r', '\n']);
        let bare = line.trim_matches(is_blank);
        if line != name && bare.strip_suffix(';').unwrap_or(bare).trim_end_matches(is_blank) == name
        {
            return Some(start..start + line.len());
        }
        start += ended.len();
    }
    None
}
