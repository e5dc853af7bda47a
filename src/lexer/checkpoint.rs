//! Stopping the lexer, and going on later in a source that may have changed.

use nom::Input as _;

use super::reader::{Limits, Reader};
use super::survey::Survey;
use super::triage::Triage;
use super::{Lexer, View};
use crate::{Language, Span};

/// The state of a [`Lexer`] between two lexemes. It does not borrow the source.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Checkpoint<L: Language> {
    offset: usize,
    line: u32,
    first_context: L::Context,
    context: L::Context,
    state: L::State,
    limits: Limits,
    view: View,
    triage: Triage,
}

impl<L: Language> Checkpoint<L> {
    /// The byte at which lexing resumes.
    pub fn offset(&self) -> usize {
        self.offset
    }
}

impl<'a, L: Language> Lexer<'a, L> {
    /// Saves the state, for [`resume`](Self::resume).
    ///
    /// `None` in the middle of a lexeme: just after a diagnostic, or between two tokens that the
    /// expanded view makes of one.
    pub fn checkpoint(&self) -> Option<Checkpoint<L>> {
        (self.findings.is_empty() && self.token.is_none()).then(|| Checkpoint {
            offset: self.reader.input.location_offset(),
            line: self.reader.input.location_line(),
            context: self.reader.input.extra,
            state: L::saved(&self.reader.state),
            first_context: self.survey.start.extra,
            limits: self.reader.limits,
            view: self.view,
            triage: self.triage.clone(),
        })
    }

    /// Goes on from a checkpoint, with the settings that it was saved with.
    ///
    /// `source` is the whole text, and may have been edited after the checkpoint. What a token is
    /// can depend on the rest of its line, and on the next token however far away. So a checkpoint
    /// is safe if a token that is **not trivia** starts at or after it, and ends on a line above
    /// the first changed byte. From there on you get the tokens of a fresh lexer.
    ///
    /// These diagnostics before the checkpoint depend on later text, and can go stale:
    ///
    /// - Hikolang's `unclosed-bracket` and `dangling-doc-comment`, which may come or go;
    /// - `utf16` and `utf32`, which are about the whole source;
    /// - the guess that a quote was lost, and which fixes are withheld.
    ///
    /// For those, lex from the start.
    ///
    /// `None` if `source` has no character boundary at the saved offset and line.
    ///
    /// ```
    /// use tokenom::spvm::{Kind, Lexer};
    ///
    /// let mut lexer = Lexer::new("$list->\nlength\n+ 1");
    /// lexer.nth(1);
    /// let after_arrow = lexer.checkpoint().unwrap();
    ///
    /// // The edit is on line 3, and `length` ends on line 2.
    /// let resumed = Lexer::resume("$list->\nlength\n* 2", &after_arrow).unwrap();
    /// let token = resumed.tokenize()?[0];
    /// assert_eq!((token.kind(), token.line()), (Kind::Name, 2)); // not the keyword
    /// # Ok::<(), tokenom::Error>(())
    /// ```
    pub fn resume(source: &'a str, checkpoint: &Checkpoint<L>) -> Option<Self> {
        let Checkpoint { offset, line, first_context, context, state, limits, view, triage } =
            checkpoint.clone();
        source.get(offset..)?;
        let input = Span::new_extra(source, context).take_from(offset);
        (input.location_line() == line).then(|| Self {
            reader: Reader { input, state, limits },
            survey: Survey::new(Span::new_extra(source, first_context)),
            view,
            triage: triage.going_on(offset < source.len()),
            ..Self::new(source)
        })
    }
}
