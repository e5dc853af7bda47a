//! The lazy token loop, which goes on after errors and reports every diagnostic.
//!
//! `language/reader.rs` reads one lexeme a turn. This file hands out what comes of each lexeme: its diagnostics, and then its tokens.

mod backlog;
mod fixes;
mod reported;
mod runaways;

use alloc::vec::Vec;
use core::iter::{self, FusedIterator};

use nom::Input as _;

use self::backlog::Backlog;
use self::reported::Reported;
use crate::hints::survey::Survey;
use crate::hints::{Hints, explain};
use crate::language::findings::Findings;
use crate::language::lexeme::Lexeme;
use crate::language::reader::Reader;
use crate::language::size::{check_length, check_size};
use crate::language::token::room_for_tokens;
use crate::text::columns::Columns;
use crate::text::{count_newlines, has_advanced};
use crate::{CommonCause, Diagnostic, Language, Severity, Span, Token};

/// An iterator over the tokens and diagnostics of a source. Each language has an alias for it.
///
/// Text that is no valid token becomes a token of kind `Error`, and lexing goes on after it.
/// A string, here document or comment that has [lost its closer](crate::docs::grammar_notes#a-lost-closer)
/// costs only its own lines. Diagnostics come in source order, each just before the token that it is about.
///
/// ```
/// use tokenom::{Event, spvm};
///
/// let mut seen = Vec::new();
/// for event in spvm::Lexer::new("08 + $i<10") {
///     seen.push(match event {
///         Event::Token(token) => token.text(),
///         Event::Diagnostic(diagnostic) => diagnostic.code(),
///     });
/// }
/// assert_eq!(seen, ["invalid-digit", "08", "+", "$i", "compiler-drops-character", "<", "10"]);
/// ```
#[derive(Clone, Debug)]
#[must_use = "a lexer does nothing until it is iterated"]
pub struct Lexer<'a, L: Language> {
    reader: Reader<'a, L>,
    view: View,
    reported: Reported,
    hints: Hints,
    survey: Survey<'a, L>,
    /// Whether the findings have the places at which runaway lexemes end.
    knows_runaways: bool,
    columns: Columns,
    /// Whether the size of the source has yet to be checked.
    is_fresh: bool,
    backlog: Backlog<'a, L>,
}

/// What a [`Lexer`] yields.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
// A separate tag lets the compiler copy a token into an event in one piece.
#[repr(u64)]
pub enum Event<'a, L: Language> {
    /// A token, perhaps of kind `Error`.
    Token(Token<'a, L>),
    /// An error or a warning.
    Diagnostic(Diagnostic<L>),
}

/// Which tokens a [`Lexer`] yields. In our languages, every view has the same diagnostics.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum View {
    /// One token for each lexeme, without trivia.
    #[default]
    Plain,
    /// Trivia too. The texts add up to the source, byte for byte, even if it is invalid.
    Lossless,
    /// What a parser wants: no trivia, and the specification's rewrites applied.
    Expanded,
}

impl<'a, L: Language> Lexer<'a, L> {
    /// A lexer at the start of `source`, in the [`View::Plain`].
    pub fn new(source: &'a str) -> Self {
        let start = || Reader::new(Span::from(source), L::State::default(), explain);
        Self {
            reader: start(),
            survey: Survey::new(start(), false),
            knows_runaways: false,
            view: View::default(),
            is_fresh: true,
            reported: Reported::default(),
            hints: Hints::default(),
            columns: Columns::default(),
            backlog: Backlog::new(Findings::new(source)),
        }
    }

    /// A lexer for the contents of a file.
    ///
    /// # Errors
    ///
    /// If the bytes are too many or are not UTF-8.
    ///
    /// ```
    /// let error = tokenom::spvm::Lexer::from_bytes(b"# caf\xE9").unwrap_err();
    /// assert_eq!((error.code(), error.range()), ("invalid-utf8", 5..6));
    /// ```
    pub fn from_bytes(bytes: &'a [u8]) -> Result<Self, Diagnostic<L>> {
        check_length(bytes.len(), 0, 1)?;
        str::from_utf8(bytes).map(Self::new).map_err(|error| {
            let at = error.valid_up_to();
            let line = 1 + count_newlines(&bytes[..at]);
            Diagnostic::at(CommonCause::InvalidUtf8(bytes[at]), at..at + 1, line)
                .with_column(bytes, &mut Columns::default())
        })
    }

    /// Chooses which tokens to yield.
    ///
    /// ```
    /// use tokenom::{View, spvm::Lexer};
    ///
    /// let source = "say 0x; # oops";
    /// let tokens = Lexer::new(source).view(View::Lossless).tokens();
    /// assert_eq!(tokens.map(|token| token.text()).collect::<String>(), source);
    /// ```
    pub fn view(self, view: View) -> Self {
        Self { view, ..self }
    }

    /// Changes the context and the state that the lexer starts with, as for a dialect that is chosen
    /// at run time. `change` may be called more than once.
    ///
    /// ```
    /// use tokenom::spvm::{Context, Edition, Lexer};
    ///
    /// let lexer = Lexer::new("$a ? 1 : 0");
    /// let older = lexer.configure(|context, _state| *context = Context::new(Edition::E2025));
    /// assert!(older.tokenize().is_err());
    /// ```
    pub fn configure(mut self, change: impl Fn(&mut L::Context, &mut L::State)) -> Self {
        let mut start = self.survey.start.clone();
        for reader in [&mut self.reader, &mut start] {
            change(&mut reader.input.extra, &mut reader.state);
        }
        // What the old survey has found may not hold in the new dialect.
        let survey = Survey::new(start, self.survey.closes_lost_quotes);
        Self { survey, knows_runaways: false, ..self }
    }

    /// The whole source.
    pub fn source(&self) -> &'a str {
        self.backlog.findings.source
    }

    /// Only the tokens, those of kind `Error` included.
    pub fn tokens(self) -> impl Iterator<Item = Token<'a, L>> + Clone {
        self.filter_map(|event| match event {
            Event::Token(token) => Some(token),
            Event::Diagnostic(_) => None,
        })
    }

    /// Only the errors and warnings.
    pub fn diagnostics(mut self) -> impl Iterator<Item = Diagnostic<L>> + Clone {
        iter::from_fn(move || self.next_diagnostic(drop))
    }

    /// Collects the tokens, as `tokenize` does, but with this lexer's settings.
    ///
    /// # Errors
    ///
    /// The first error. Warnings are dropped.
    pub fn tokenize(mut self) -> Result<Vec<Token<'a, L>>, Diagnostic<L>> {
        let mut tokens = room_for_tokens(&self.reader.input);
        while let Some(found) = self.next_diagnostic(|token| tokens.push(token)) {
            if found.severity() == Severity::Error {
                return Err(found);
            }
        }
        Ok(tokens)
    }

    /// The next diagnostic. The tokens before it go to `keep`.
    #[inline(always)]
    fn next_diagnostic(&mut self, mut keep: impl FnMut(Token<'a, L>)) -> Option<Diagnostic<L>> {
        loop {
            match self.next_event::<true>(&mut keep)? {
                Event::Token(token) => keep(token),
                Event::Diagnostic(found) => return Some(found),
            }
        }
    }

    /// The next event. If it `READS_ON`, each token without a diagnostic or a rewrite goes to `keep`
    /// instead, which spares a return for each.
    #[inline(always)]
    fn next_event<const READS_ON: bool>(
        &mut self,
        mut keep: impl FnMut(Token<'a, L>),
    ) -> Option<Event<'a, L>> {
        loop {
            if self.backlog.is_in_use() {
                // Taking the event out of its `Option` would cost each token a copy.
                match self.next_of_backlog() {
                    None => {}
                    event => return event,
                }
            }
            if READS_ON && self.view != View::Lossless {
                self.reader.input =
                    L::shortcuts(&mut self.reader.state, self.reader.input, &mut keep);
            }
            let source = self.source();
            while let Some((rest, token)) =
                L::shortcut(&mut self.reader.state, self.reader.input, source)
            {
                self.reader.input = rest;
                if self.shows(&token) {
                    if READS_ON { keep(token) } else { return Some(Event::Token(token)) }
                }
            }
            let Some(lexeme) = self.reader.read(&mut self.backlog.findings) else {
                self.finish()?;
                continue;
            };
            // Made anew, it stays in registers. A copy out of the lexeme stalls the processor.
            let token = Token::new(lexeme.token.kind, &lexeme.input, &lexeme.rest);
            let is_plain = self.backlog.findings.is_empty() && self.view != View::Expanded;
            if !is_plain || lexeme.may_hide_code() {
                self.queue(Lexeme { token, ..lexeme });
            } else if self.shows(&token) {
                if READS_ON { keep(token) } else { return Some(Event::Token(token)) }
            }
        }
    }

    /// Asks the language what is still open at the end of the source. `None` if it was asked before.
    #[inline(never)]
    fn finish(&mut self) -> Option<()> {
        let end = Some(self.reader.input).filter(|_| self.reported.reach_end())?;
        L::finish(&mut self.reader.state, end, &mut self.backlog.findings);
        self.backlog.fill(Token::part(L::ERROR, &end), None, None, &self.reader);
        Some(())
    }

    /// Puts the tokens of a lexeme into the backlog, to follow its diagnostics, unless it must be read again.
    #[inline(never)]
    fn queue(&mut self, lexeme: Lexeme<'a, L>) {
        if self.goes_back_before(&lexeme) {
            return;
        }
        let mut rewrite = if self.view == View::Expanded { L::expand(&lexeme) } else { None };
        self.reader.input = lexeme.rest;
        if let Some(further) = rewrite.as_ref().and_then(|it| it.rest)
            && has_advanced(&lexeme.rest, &further)
        {
            (self.reader.input, rewrite) =
                self.rewrite_before_runaway(&lexeme, &further).unwrap_or((further, rewrite));
        }
        let token = Some(lexeme.token).filter(|token| self.shows(token));
        self.backlog.fill(lexeme.token, token, rewrite, &self.reader);
    }

    #[inline(always)]
    fn shows(&self, token: &Token<'a, L>) -> bool {
        !token.is_trivia() || self.view == View::Lossless
    }

    #[inline(never)]
    fn next_of_backlog(&mut self) -> Option<Event<'a, L>> {
        if core::mem::take(&mut self.is_fresh)
            && let Err(fault) = check_size(&self.reader.input)
        {
            // None of it is read, so nothing has run away.
            self.knows_runaways = true;
            let input = self.reader.input;
            self.queue(Lexeme::new(input, input.take_from(input.len()), L::ERROR));
            self.backlog.findings.add([fault]);
        }
        let source = self.source();
        while let Some((found, subject)) = self.backlog.next_finding() {
            let found = L::amend(&mut self.reader.state, source, &subject, found);
            if !self.reported.is_new_place(&found) {
                continue;
            }
            if found.file_wide_fault().is_none_or(|fault| self.reported.is_first(fault)) {
                // In a source with an error, a lost quote is an error too.
                if found.warns_of_lost_quote() && self.survey.has_error() {
                    continue;
                }
                let found = self.hints.complete(found, &subject, &mut self.survey);
                let found = found.with_column(source.as_bytes(), &mut self.columns);
                return Some(Event::Diagnostic(found));
            }
            self.hints.withhold_fixes_after(&found);
        }
        self.backlog.next_token(&self.reader).map(Event::Token)
    }
}

impl<'a, L: Language> Iterator for Lexer<'a, L> {
    type Item = Event<'a, L>;

    // Left to itself, the compiler inlines this in some callers only, and the others lose an eighth.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        self.next_event::<false>(drop)
    }
}

impl<L: Language> FusedIterator for Lexer<'_, L> {}

/// The error for `tokenize` to return where `token` gave `error`. It comes from a lexer, which adds
/// the hints that need the whole source.
#[cold]
pub(crate) fn first_error<L: Language>(
    source: &str,
    error: nom::Err<Diagnostic<L>>,
) -> Diagnostic<L> {
    let first = Lexer::new(source).diagnostics().find(|it| it.severity() == Severity::Error);
    first.unwrap_or_else(|| Diagnostic::from_nom(error, &Span::new(source)))
}
