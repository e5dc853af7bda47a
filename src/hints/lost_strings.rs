//! Finding every string that has probably lost a quote. The search starts afresh after each.

use alloc::vec::Vec;
use core::iter;

use super::lost_quote::{find, is_error_in_code, looks_inside_out, spans_lines};
use super::survey::Survey;
use crate::CommonCause::{UnclosedCharacter, UnclosedString};
use crate::language::lost_strings::unclosed_on_first_line;
use crate::language::reader::Reader;
use crate::{Findings, Language};

/// How many times the searches together may go over the source, and how many bytes more. After
/// that, only the plain cases are found, for as many bytes again.
const MOST_PASSES: usize = 16;
const FREE_BYTES: usize = 1 << 20;

/// Their offsets, from where `reader` stands in `source`.
pub(crate) fn lost_strings<'a, L: Language>(
    source: &'a str,
    mut reader: Reader<'a, L>,
) -> Vec<usize> {
    let (survey, mut has_error) = (Survey::new(reader.clone()), None);
    let budget = source.len().saturating_mul(MOST_PASSES).saturating_add(FREE_BYTES);
    let (mut starts, mut searched, mut skipped) = (Vec::new(), 0, 0);
    // The reader for the next search, or what the last one has found.
    let (mut fresh, mut blamed) = (Some(reader.clone()), None);
    let mut findings = Findings::new(source);
    let never_closed = [UnclosedString, UnclosedCharacter].map(L::Cause::from);
    while skipped < budget
        && let Some(lexeme) = reader.read(&mut findings)
    {
        let (text, start) = (lexeme.token.text, lexeme.token.range().start);
        let (mut is_broken, mut is_unclosed, mut is_misplaced) = (false, false, false);
        for found in iter::from_fn(|| findings.pop()) {
            is_broken |= is_error_in_code(&found);
            is_unclosed |= lexeme.is_broken && never_closed.contains(found.cause());
            is_misplaced |= found.warns_of_lost_quote();
        }
        if !(spans_lines(&lexeme) || (is_unclosed && text.contains('\n'))) {
            continue;
        }
        // Some cases are so plain that they need no search, which a second lost quote would mislead.
        let is_plain = is_unclosed
            || (looks_inside_out(&lexeme, source)
                && (is_broken || is_misplaced || !starts.is_empty()))
            || (is_misplaced && !*has_error.get_or_insert_with(|| survey.has_error()));
        if let Some(mut ahead) = fresh.take_if(|_| !is_plain && searched < budget) {
            // A review may read far ahead, which the budget cannot count. So only the first search has any.
            let findings =
                if starts.is_empty() { Findings::new(source) } else { Findings::unwanted(source) };
            let (unread, mut reread) = (ahead.input.len(), 0);
            blamed = find(&mut ahead, findings, usize::MAX, &mut reread).map(|string| string.start);
            searched += unread - ahead.input.len() + reread;
        }
        if is_plain || blamed == Some(start) {
            reader.input = lexeme.input;
            reader.skip(&unclosed_on_first_line(&lexeme.input));
            skipped += reader.input.len().saturating_sub(lexeme.rest.len());
            starts.push(start);
            (fresh, blamed) = (reader.copy(), None);
        }
    }
    starts
}
