//! The lazy token loop, which goes on after errors and reports every diagnostic.

pub(crate) mod checkpoint;
pub(crate) mod findings;
pub(crate) mod language;
pub(crate) mod lexeme;
mod lost_quote;
pub(crate) mod neighbours;
mod reader;
mod recovery;
pub(crate) mod rewrite;
pub(crate) mod source;
mod survey;
pub(crate) mod token;
mod triage;

use alloc::vec::Vec;
use core::iter::FusedIterator;
use core::ops::Range;

use nom::Input as _;

use self::findings::Findings;
use self::lexeme::Lexeme;
use self::reader::Reader;
use self::rewrite::Rewrite;
use self::source::{check_size, decode, wide_encoding};
use self::survey::Survey;
use self::token::room_for_tokens;
use self::triage::Triage;
use crate::text::has_advanced;
use crate::{Diagnostic, Edit, Language, Severity, Span, Token};

/// An iterator over the tokens and diagnostics of a source. Each language has an alias for it.
///
/// Text that is no valid token becomes a token of kind `Error`, and lexing goes on after it.
/// Diagnostics come in source order, each just before the token that it is about.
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
    pub(crate) reader: Reader<'a, L>,
    pub(crate) survey: Survey<'a, L>,
    view: View,
    triage: Triage,
    /// Whether the source as a whole has yet to be checked.
    is_fresh: bool,
    /// Whether the last lexeme may still have something to give, which the fields below hold.
    has_backlog: bool,
    findings: Findings<'a, L>,
    /// What the findings are about.
    subject: Option<Token<'a, L>>,
    token: Option<Token<'a, L>>,
    rewrite: Option<Rewrite<'a, L>>,
}

/// What a [`Lexer`] yields.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
// With a tag of its own, a token need not be fitted around the fields of a diagnostic.
#[repr(u64)]
pub enum Event<'a, L: Language> {
    /// A token, perhaps of kind `Error`.
    Token(Token<'a, L>),
    /// An error or a warning.
    Diagnostic(Diagnostic<L>),
}

/// Which tokens a [`Lexer`] yields. The diagnostics are the same in every view.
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
        Self {
            reader: Reader::new(Span::from(source)),
            survey: Survey::new(Span::from(source)),
            view: View::default(),
            is_fresh: true,
            has_backlog: true,
            triage: Triage::default(),
            findings: Findings::new(source),
            subject: None,
            token: None,
            rewrite: None,
        }
    }

    /// A lexer for the contents of a file.
    ///
    /// # Errors
    ///
    /// If the bytes are too many or are not UTF-8. The diagnostic names the encoding.
    ///
    /// ```
    /// let error = tokenom::spvm::Lexer::from_bytes(b"# caf\xE9").unwrap_err();
    /// assert_eq!((error.code(), error.range()), ("invalid-utf8", 5..6));
    /// ```
    pub fn from_bytes(bytes: &'a [u8]) -> Result<Self, Diagnostic<L>> {
        decode(bytes).map(Self::new)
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

    /// The whole source.
    pub fn source(&self) -> &'a str {
        self.findings.source
    }

    /// Only the tokens, those of kind `Error` included.
    pub fn tokens(self) -> impl Iterator<Item = Token<'a, L>> + Clone {
        self.filter_map(|event| match event {
            Event::Token(token) => Some(token),
            Event::Diagnostic(_) => None,
        })
    }

    /// Only the errors and warnings.
    pub fn diagnostics(self) -> impl Iterator<Item = Diagnostic<L>> + Clone {
        self.filter_map(|event| match event {
            Event::Token(_) => None,
            Event::Diagnostic(diagnostic) => Some(diagnostic),
        })
    }

    /// Collects the tokens, as `tokenize` does, but with this lexer's settings.
    ///
    /// # Errors
    ///
    /// The first error. Warnings are dropped.
    pub fn tokenize(mut self) -> Result<Vec<Token<'a, L>>, Diagnostic<L>> {
        let mut tokens = room_for_tokens(&self.reader.input);
        while let Some(event) = self.run(|token| {
            tokens.push(token);
            None
        }) {
            match event {
                Event::Token(token) => tokens.push(token),
                Event::Diagnostic(found) if found.severity() == Severity::Error => {
                    return Err(found);
                }
                Event::Diagnostic(_) => {}
            }
        }
        Ok(tokens)
    }

    /// The first sign that some of the source was not meant as code, and a clause that names it.
    ///
    /// If there is one, only line endings have a [`fix`](Diagnostic::fix). It reads the whole source.
    ///
    /// ```
    /// let lexer = tokenom::spvm::Lexer::new(r#"$n-1; say "<p class="col-1">";"#);
    /// assert_eq!(lexer.not_code().map(|(place, _)| place), Some(10..24));
    /// assert!(lexer.diagnostics().all(|warning| warning.fix().is_empty()));
    /// ```
    pub fn not_code(&self) -> Option<(Range<usize>, &'static str)> {
        check_size::<L, _>(&self.survey.start).ok().and_then(|()| self.survey.clone().not_code())
    }

    /// The [`fix`](Diagnostic::fix) of a diagnostic that lies ahead of this lexer, at every place.
    ///
    /// Line endings, special spaces and curly quotes are reported once for a source. For those it
    /// lexes ahead, so that no diagnostic need hold an edit for each line.
    ///
    /// ```
    /// let lexer = tokenom::spvm::Lexer::new("a;\r\nb;\r\n");
    /// let error = lexer.clone().tokenize().unwrap_err();
    /// assert!(lexer.whole_fix(&error).map(|edit| edit.range()).eq([2..3, 6..7]));
    /// ```
    pub fn whole_fix(&self, diagnostic: &Diagnostic<L>) -> impl Iterator<Item = Edit> + use<'a, L> {
        let habit = diagnostic.habit().filter(|_| !diagnostic.fix().is_empty());
        let ahead = habit.map(|_| {
            let mut ahead = self.clone().view(View::Plain);
            ahead.triage.repeats_habits = true;
            ahead.diagnostics()
        });
        let start = diagnostic.range().start;
        let repeats = ahead
            .into_iter()
            .flatten()
            .filter(move |it| it.habit() == habit && it.range().start > start);
        [diagnostic.clone()].into_iter().chain(repeats).flat_map(Diagnostic::into_fix)
    }

    /// The next event. A token that needs nothing else goes straight to `offer`, and is an event
    /// only if that gives it back.
    #[inline(always)]
    fn run(
        &mut self,
        mut offer: impl FnMut(Token<'a, L>) -> Option<Token<'a, L>>,
    ) -> Option<Event<'a, L>> {
        loop {
            if self.has_backlog {
                match self.next_of_backlog() {
                    None => self.has_backlog = false,
                    event => return event,
                }
            }
            while let Some((rest, token)) = L::shortcut(&mut self.reader.state, self.reader.input) {
                self.reader.input = rest;
                if self.shows(&token)
                    && let Some(token) = offer(token)
                {
                    return Some(Event::Token(token));
                }
            }
            let Some(lexeme) = self.reader.read(&mut self.findings) else {
                self.finish()?;
                continue;
            };
            if !self.findings.is_empty() || self.view == View::Expanded {
                self.queue(lexeme);
            } else if self.shows(&lexeme.token)
                && let Some(token) = offer(lexeme.token)
            {
                return Some(Event::Token(token));
            }
        }
    }

    /// Leaves the language's last word in the backlog, unless it has had that.
    #[inline(never)]
    fn finish(&mut self) -> Option<()> {
        let end = Some(self.reader.input).filter(|_| self.triage.reach_end())?;
        L::finish(&mut self.reader.state, end, &mut self.findings);
        (self.subject, self.has_backlog) = (Some(Token::part(L::ERROR, &end)), true);
        Some(())
    }

    /// Leaves what comes of a lexeme in the backlog.
    #[inline(never)]
    fn queue(&mut self, lexeme: Lexeme<'a, L>) {
        self.rewrite = if self.view == View::Expanded { L::expand(&lexeme) } else { None };
        self.token = match &mut self.rewrite {
            Some(rewrite) => rewrite.next().map(|first| {
                first.with_margins(first.start.saturating_sub(lexeme.token.start) as usize, 0)
            }),
            None => Some(lexeme.token).filter(|token| self.shows(token)),
        };
        let further = self.rewrite.as_ref().and_then(|it| it.rest);
        self.reader.input =
            further.filter(|it| has_advanced(&lexeme.rest, it)).unwrap_or(lexeme.rest);
        self.subject = Some(lexeme.token);
        self.has_backlog = true;
    }

    #[inline(always)]
    fn shows(&self, token: &Token<'a, L>) -> bool {
        !token.is_trivia() || self.view == View::Lossless
    }

    #[inline(never)]
    fn next_of_backlog(&mut self) -> Option<Event<'a, L>> {
        if core::mem::take(&mut self.is_fresh)
            && let Some(fault) = self.refusal()
        {
            let input = self.reader.input;
            self.queue(Lexeme::new(input, input.take_from(input.len()), L::ERROR));
            self.findings.add([fault]);
        }
        let diagnostic = self.next_diagnostic().map(Event::Diagnostic);
        diagnostic.or_else(|| self.next_token().map(Event::Token))
    }

    fn next_token(&mut self) -> Option<Token<'a, L>> {
        let token =
            core::mem::replace(&mut self.token, self.rewrite.as_mut().and_then(Rewrite::next))?;
        let end = self.subject.filter(|_| self.token.is_none()).map_or(0, |it| it.range().end);
        Some(token.with_margins(0, end.saturating_sub(token.range().end)))
    }

    fn next_diagnostic(&mut self) -> Option<Diagnostic<L>> {
        loop {
            let (found, source) = (self.findings.pop()?, self.source());
            let found = L::amend(&mut self.reader.state, source, &self.subject?, found);
            if let Some(admitted) = self.triage.admit(found, &self.subject?, &mut self.survey) {
                return Some(admitted);
            }
        }
    }

    /// Why the source is not worth lexing at all, if it is not.
    fn refusal(&self) -> Option<Diagnostic<L>> {
        let input = self.reader.input;
        if input.is_empty() {
            return None;
        }
        check_size(&input).err().or_else(|| {
            // UTF-16 without a byte-order mark can pass for UTF-8, with an error at each zero.
            let at_start = input.location_offset() == 0;
            let encoding = at_start.then(|| wide_encoding(self.source().as_bytes()))??;
            Lexeme::<L>::all(input).any(|(lexeme, _)| lexeme.is_broken).then_some(encoding)
        })
    }
}

impl<'a, L: Language> Iterator for Lexer<'a, L> {
    type Item = Event<'a, L>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.run(Some)
    }
}

impl<L: Language> FusedIterator for Lexer<'_, L> {}

/// Says best why `token` gave up with `error`: the lexer sees the whole source.
#[cold]
pub(crate) fn first_error<L: Language>(
    source: &str,
    error: nom::Err<Diagnostic<L>>,
) -> Diagnostic<L> {
    let first = Lexer::new(source).diagnostics().find(|it| it.severity() == Severity::Error);
    first.unwrap_or_else(|| Diagnostic::from_nom(error, &Span::new(source)))
}
