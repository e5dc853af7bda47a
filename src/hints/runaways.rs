//! Where the strings, here documents and comments end that have lost their closer.
//!
//! Each may span lines, so it takes the code after it. In a source with an error, this search gives
//! it an earlier end, so that the slip costs only its own lines.

use super::lost_quote::{has_lost_quote, is_never_closed, is_suspect, unclosed_on_first_line};
use crate::CommonCause::UnclosedComment;
use crate::language::findings::Runaways;
use crate::language::reader::Reader;
use crate::text::near_miss::ends_here_document;
use crate::{Diagnostic, Findings, Language, Lexeme};

/// How many times the search may go over the source again, and how many bytes more. That keeps it
/// linear. After that, the text is read as it is written.
const MOST_PASSES: usize = 16;
const FREE_BYTES: usize = 1 << 20;

/// Whether the search could end `lexeme` early. Until a lexer meets such a one, it needs no search.
pub(crate) fn may_run_away<L: Language>(lexeme: &Lexeme<'_, L>, source: &str) -> bool {
    lexeme.may_hide_code() && (lexeme.is_broken || is_suspect(lexeme, source))
}

/// For a `reader` at the start of `source`. The string at `warned` counts as lost in any case.
pub(super) fn find<'a, L: Language>(
    reader: Reader<'a, L>,
    source: &'a str,
    warned: Option<usize>,
) -> Runaways<L> {
    let budget = source.len().saturating_mul(MOST_PASSES).saturating_add(FREE_BYTES);
    Search { source, warned, budget, may_read_as_code: true }.run(reader)
}

struct Search<'a> {
    source: &'a str,
    warned: Option<usize>,
    /// How many bytes may still be read again.
    budget: usize,
    /// Only the first here document or comment is read as code, since that goes over all the rest.
    may_read_as_code: bool,
}

impl<'a> Search<'a> {
    fn run<L: Language>(&mut self, mut reader: Reader<'a, L>) -> Runaways<L> {
        let (mut found, mut findings) = (Runaways::new(), Findings::unwanted(self.source));
        while self.budget > 0
            && let Some(mut lexeme) = reader.read_unreviewed(&mut findings)
        {
            let fault = findings.fault.take();
            if may_run_away(&lexeme, self.source)
                && let Some(fault) = self.early_end(&lexeme, fault, &mut reader, &found)
            {
                self.budget = self.budget.saturating_sub(lexeme.token.text.len());
                lexeme = reader.skip_again(&lexeme, &fault);
                found.insert(lexeme.token.range().start, fault);
            }
            L::review(&mut reader.state, &lexeme, &mut findings);
        }
        found
    }

    /// The error that ends `lexeme` early, if it has run away. `reader` has just read it.
    fn early_end<L: Language>(
        &mut self,
        lexeme: &Lexeme<'a, L>,
        fault: Option<Diagnostic<L>>,
        reader: &mut Reader<'a, L>,
        earlier: &Runaways<L>,
    ) -> Option<Diagnostic<L>> {
        let start = lexeme.token.range().start;
        match fault {
            Some(fault) if is_never_closed(&fault) && lexeme.rest.is_empty() => {
                Some(fault.resume_at(end_of_line(self.source, start)))
            }
            Some(fault) if is_open_block(lexeme, &fault) => {
                let fault = fault.resume_at(end_of_line(self.source, start));
                let last_line = last_line_of_here_document(lexeme)
                    .or_else(|| self.last_fault_as_code(lexeme, &fault, reader))?;
                Some(fault.resume_at(end_of_line(self.source, last_line)))
            }
            _ => {
                let follows_slip = !earlier.is_empty();
                let is_lost = self.warned == Some(start)
                    || has_lost_quote(lexeme, reader, self.source, follows_slip, &mut self.budget);
                is_lost.then(|| unclosed_on_first_line(lexeme, reader))
            }
        }
    }

    /// Reads a block as code from its second line on. Returns the offset at which the last
    /// diagnostic ends, or else the block's own.
    fn last_fault_as_code<L: Language>(
        &mut self,
        block: &Lexeme<'a, L>,
        first_line: &Diagnostic<L>,
        reader: &mut Reader<'a, L>,
    ) -> Option<usize> {
        if !core::mem::take(&mut self.may_read_as_code) {
            return None;
        }
        let mut code = reader.copy()?;
        code.skip_again(block, first_line);
        let mut findings = Findings::new(self.source);
        findings.runaways = self.run(code.clone());
        let faults = code.diagnostics(findings);
        let faults = faults.filter(|it| !it.is_about_line_endings() && !it.warns_of_lost_quote());
        let places = faults.map(|it| it.range().end.saturating_sub(1).max(it.range().start));
        places.chain([block.token.range().start]).max()
    }
}

/// Whether `lexeme` is a comment or a here document that takes the rest of the source, for want of
/// its end. A here document that is closed there can be broken too, by a character in its text.
fn is_open_block<L: Language>(lexeme: &Lexeme<'_, L>, fault: &Diagnostic<L>) -> bool {
    let blames_first_line = fault.line() == lexeme.token.line && !fault.is_about_line_endings();
    let is_here_document = here_document_opening(lexeme).is_some() && blames_first_line;
    lexeme.rest.is_empty() && (is_here_document || *fault.cause() == UnclosedComment.into())
}

/// A block whose opening ends with a quote is a here document. The name in those quotes closes it.
fn here_document_opening<L: Language>(block: &Lexeme<'_, L>) -> Option<&'static str> {
    let mut openings = L::BLOCK_OPENINGS.iter().copied();
    openings.find(|opening| opening.ends_with(['\'', '"']) && block.token.text.starts_with(opening))
}

/// The offset of the first line that was meant to close `block`, if that is a here document.
fn last_line_of_here_document<L: Language>(block: &Lexeme<'_, L>) -> Option<usize> {
    let (text, opening) = (block.token.text, here_document_opening(block)?);
    let quote = opening.chars().next_back()?;
    let (name, _) = text[opening.len()..].lines().next()?.split_once(quote)?;
    Some(block.token.range().start + ends_here_document(text, name).next()?.start)
}

/// Where the line of byte `offset` ends, before its LF or CRLF.
fn end_of_line(source: &str, offset: usize) -> usize {
    let bytes = source.as_bytes();
    match memchr::memchr(b'\n', &bytes[offset..]).map(|newline| offset + newline) {
        Some(end) => end - usize::from(bytes[..end].ends_with(b"\r")),
        None => source.len(),
    }
}
