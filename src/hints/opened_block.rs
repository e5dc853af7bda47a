//! Finding the fix that would open POD, a block comment, or a here document that runs on.
//!
//! Whoever mistyped the opener has mistyped its closer too. That would stay hidden in the new block,
//! with all the code after it. So the language reads a mended copy of the source. A comment that the
//! fixes have made there must end with its line, and a here document where it seems to.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::language::reader::Reader;
use crate::text::near_miss::near_miss;
use crate::{Edit, Findings, Language, Lexeme, Span, Token};

/// Whether an edit for `token` is worth the search. Most only add a space, or text inside a string.
pub(super) fn may_open<L: Language>(edit: &Edit, token: &Token<'_, L>) -> bool {
    let (place, token) = (edit.range(), token.range());
    let is_inside = token.start < place.start && place.start < token.end;
    !place.is_empty() || !(is_inside || edit.replacement().trim().is_empty())
}

/// The offset of the first edit that opens a block, for a reader at the `start` of the source.
pub(super) fn find<L: Language>(start: &Reader<'_, L>) -> Option<usize> {
    let (text, changes) = mended(start.clone());
    let mut reader = start.on(Span::new_extra(&text, start.input.extra));
    let mut findings = Findings::unwanted(&text);
    while let Some(lexeme) = reader.read(&mut findings) {
        let range = lexeme.token.range();
        let ahead = &changes[changes.partition_point(|it| it.in_copy < range.start)..];
        let next_change = ahead.first()?;
        if next_change.in_copy < range.end
            && (misses_last_line(&lexeme, ahead)
                || (may_be_block(&lexeme) && is_block(&lexeme, &mut reader)))
        {
            return Some(next_change.in_source);
        }
    }
    None
}

/// Where an edit starts.
struct Change {
    in_source: usize,
    in_copy: usize,
}

/// The source with all of its fixes but those of line endings, which mend a closer as well.
fn mended<L: Language>(mut reader: Reader<'_, L>) -> (String, Vec<Change>) {
    let source = *reader.input.fragment();
    let (mut text, mut changes, mut copied) = (String::new(), Vec::<Change>::new(), 0);
    let mut findings = Findings::new(source);
    while let Some(lexeme) = reader.read(&mut findings) {
        // To remove a character before a comment or a here document does not open it.
        if lexeme.token.range().start == copied
            && (may_be_block(&lexeme) || last_line(&lexeme).is_some())
        {
            changes.truncate(changes.partition_point(|it| it.in_copy < text.len()));
        }
        while let Some(found) = findings.pop() {
            let found = L::amend(&mut reader.state, source, &lexeme.token, found);
            for edit in found.fix().iter().filter(|_| !found.is_about_line_endings()) {
                let place = edit.range();
                if let (Some(unchanged), Some(_)) =
                    (source.get(copied..place.start), source.get(place.clone()))
                {
                    text += unchanged;
                    changes.push(Change { in_source: place.start, in_copy: text.len() });
                    text += edit.replacement();
                    copied = place.end;
                }
            }
        }
    }
    (text + &source[copied..], changes)
}

/// The line that closes a lexeme such as a here document, and its offset.
fn last_line<'a, L: Language>(lexeme: &Lexeme<'a, L>) -> Option<(usize, &'a str)> {
    let (before, line) = lexeme.token.text.strip_suffix('\n')?.rsplit_once('\n')?;
    let start = lexeme.token.range().start + before.len() + 1;
    (!lexeme.token.is_trivia()).then_some((start, line.trim_end_matches('\r')))
}

/// Whether a here document holds a near miss of its last line. One of the `changes` may have made
/// that line of a near miss, but text inside a literal is never fixed.
fn misses_last_line<L: Language>(lexeme: &Lexeme<'_, L>, changes: &[Change]) -> bool {
    last_line(lexeme).is_some_and(|(start, line)| {
        let next_change = changes.get(changes.partition_point(|it| it.in_copy < start));
        next_change.is_some_and(|it| it.in_copy < lexeme.token.range().end)
            || near_miss(lexeme.token.text, line).is_some()
    })
}

/// A block that is never closed is no trivia, but a broken lexeme that takes the rest.
fn may_be_block<L: Language>(lexeme: &Lexeme<'_, L>) -> bool {
    let is_text = lexeme.token.is_trivia() || (lexeme.is_broken && lexeme.rest.is_empty());
    is_text && !lexeme.token.text.trim_start().is_empty()
}

/// A lexeme of one line is read again, with a word after it and another on the next line. A line
/// comment takes only the first of those. In doubt it is a block.
fn is_block<L: Language>(lexeme: &Lexeme<'_, L>, reader: &mut Reader<'_, L>) -> bool {
    let line = lexeme.token.text.trim_end();
    if line.contains('\n') {
        return true;
    }
    let trial = format!("{line} x\nx");
    let read = reader.copy().and_then(|copy| {
        let mut reader = copy.on(Span::new_extra(&trial, lexeme.input.extra));
        Some(reader.read(&mut Findings::unwanted(&trial))?.token.text.len())
    });
    match read {
        Some(length) if length <= line.len() => lexeme.token.is_trivia(),
        Some(length) => length == trial.len(),
        None => true,
    }
}
