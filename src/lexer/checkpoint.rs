//! Stopping the lexer, and going on later in a source that may have changed.

use nom::Input as _;

use super::reported::Reported;
use super::{Lexer, View};
use crate::hints::survey::Survey;
use crate::hints::{Hints, explain};
use crate::language::limits::Limits;
use crate::language::reader::Reader;
use crate::{Language, Span};

/// The state of a [`Lexer`] between two lexemes. It does not borrow the source.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Checkpoint<L: Language> {
    offset: usize,
    line: u32,
    /// The context and the state at the start of the source.
    first: (L::Context, L::State),
    context: L::Context,
    state: L::State,
    limits: Limits,
    view: View,
    reported: Reported,
    hints: Hints,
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
    /// expanded view makes of one. A lexer that [closes lost quotes](Self::close_lost_quotes) has none.
    pub fn checkpoint(&self) -> Option<Checkpoint<L>> {
        (self.backlog.is_empty() && self.backlog.findings.lost_strings.is_none()).then(|| {
            Checkpoint {
                offset: self.reader.input.location_offset(),
                line: self.reader.input.location_line(),
                context: self.reader.input.extra,
                state: L::saved(&self.reader.state),
                first: (self.survey.start.input.extra, self.survey.start.state.clone()),
                limits: self.reader.limits,
                view: self.view,
                reported: self.reported.clone(),
                hints: self.hints,
            }
        })
    }

    /// Goes on from a checkpoint, with the settings that it was saved with.
    ///
    /// A checkpoint is a place to restart, and not incremental lexing: nothing tells an editor when
    /// the new tokens have caught up with the old, so that it could stop. A whole pass over a
    /// megabyte of SPVM takes about 4 ms, so most editors need no checkpoint.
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
        let Checkpoint { offset, line, first, context, state, limits, view, reported, hints } =
            checkpoint.clone();
        source.get(offset..)?;
        let input = Span::new_extra(source, context).take_from(offset);
        let mut reader = Reader::new(input, state, explain);
        reader.limits = limits;
        (input.location_line() == line).then(|| Self {
            reader,
            survey: Survey::new(Reader::new(Span::new_extra(source, first.0), first.1, explain)),
            view,
            reported: reported.resumed(offset < source.len()),
            hints,
            ..Self::new(source)
        })
    }
}
