//! The lazy token loop, which goes on after errors and reports every diagnostic.

use alloc::vec::Vec;
use core::iter::FusedIterator;

use nom::Input as _;

use crate::findings::{Findings, Habits};
use crate::language::{Input, Lexeme, Rules};
use crate::source::{check_size, decode, wide_encoding};
use crate::{Diagnostic, Language, Severity, Span, Token};

type Rewrite<'a, L> = <<L as Language>::Rules as Rules<L>>::Rewrite<'a>;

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
    source: &'a str,
    pub(crate) input: Input<'a, L>,
    rules: L::Rules,
    view: View,
    /// Whether the source as a whole has yet to be checked.
    is_fresh: bool,
    /// Whether the three fields below may hold something: what the last lexeme still has to give.
    has_backlog: bool,
    findings: Findings<'a, L>,
    token: Option<Token<'a, L>>,
    rewrite: Option<Rewrite<'a, L>>,
}

/// What a [`Lexer`] yields.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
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

/// The state of a [`Lexer`] between two lexemes. It does not borrow the source.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Checkpoint<L: Language> {
    offset: usize,
    line: u32,
    context: L::Context,
    rules: L::Rules,
    view: View,
    reported: Habits,
}

impl<L: Language> Checkpoint<L> {
    /// The byte at which lexing resumes.
    pub fn offset(&self) -> usize {
        self.offset
    }
}

impl<'a, L: Language> Lexer<'a, L> {
    /// A lexer at the start of `source`, in the [`View::Plain`].
    pub fn new(source: &'a str) -> Self {
        Self {
            source,
            input: Span::new_extra(source, L::Context::default()),
            rules: L::Rules::default(),
            view: View::default(),
            is_fresh: true,
            has_backlog: false,
            findings: Findings::new(Habits::default()),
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
        self.source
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
    pub fn tokenize(self) -> Result<Vec<Token<'a, L>>, Diagnostic<L>> {
        self.filter_map(|event| match event {
            Event::Token(token) => Some(Ok(token)),
            Event::Diagnostic(found) => (found.severity() == Severity::Error).then_some(Err(found)),
        })
        .collect()
    }

    /// Saves the state, for [`resume`](Self::resume).
    ///
    /// `None` in the middle of a lexeme: just after a diagnostic, or between two tokens that the
    /// expanded view makes of one.
    pub fn checkpoint(&self) -> Option<Checkpoint<L>> {
        let is_rewriting = self.rewrite.clone().is_some_and(|mut rest| rest.next().is_some());
        let is_between = self.findings.is_empty() && self.token.is_none() && !is_rewriting;
        is_between.then(|| Checkpoint {
            offset: self.input.location_offset(),
            line: self.input.location_line(),
            context: self.input.extra,
            rules: self.rules.saved(),
            view: self.view,
            reported: self.findings.reported(),
        })
    }

    /// Goes on from a checkpoint, with the settings that it was saved with.
    ///
    /// `source` is the whole text, and may have been edited after the checkpoint. What a token is
    /// can depend on the rest of its line and on the first text after any blank space, so resume
    /// from before the last token of the lines above the edit.
    ///
    /// `None` if `source` has no character boundary at the saved offset and line.
    ///
    /// ```
    /// use tokenom::spvm::{Kind, Lexer};
    ///
    /// let mut lexer = Lexer::new("$list->\n# which?\nsize");
    /// lexer.nth(1);
    /// let after_arrow = lexer.checkpoint().unwrap();
    ///
    /// let resumed = Lexer::resume("$list->\n# which?\nlength", &after_arrow).unwrap();
    /// let token = resumed.tokenize()?[0];
    /// assert_eq!((token.kind(), token.line()), (Kind::Name, 3)); // not the keyword
    /// # Ok::<(), tokenom::Error>(())
    /// ```
    pub fn resume(source: &'a str, checkpoint: &Checkpoint<L>) -> Option<Self> {
        let Checkpoint { offset, line, context, view, reported, .. } = *checkpoint;
        source.get(offset..)?;
        let input = Span::new_extra(source, context).take_from(offset);
        (input.location_line() == line).then(|| Self {
            input,
            rules: checkpoint.rules.clone(),
            view,
            findings: Findings::new(reported),
            ..Self::new(source)
        })
    }

    /// Reads a lexeme of any kind into the backlog.
    #[inline(never)]
    fn step(&mut self) -> Option<()> {
        let input = self.input;
        let lexeme = if let Some(fault) = self.refusal() {
            self.findings.add([fault.clone()]);
            Lexeme::broken(input, fault)
        } else if let Some(token) = self.rules.insert(&input) {
            Lexeme { input, token, rest: input, fault: None }
        } else {
            let lexeme = Lexeme::read(input)?;
            self.findings.add(lexeme.fault.clone());
            self.review(&lexeme);
            lexeme
        };
        self.is_fresh = false;
        self.queue(lexeme);
        Some(())
    }

    #[inline(always)]
    fn review(&mut self, lexeme: &Lexeme<'a, L>) {
        self.findings.add(self.rules.track(&lexeme.token));
        self.rules.review(lexeme, &mut self.findings);
    }

    /// Moves past a lexeme, and leaves what the view makes of it in the backlog.
    #[inline(never)]
    fn queue(&mut self, lexeme: Lexeme<'a, L>) {
        self.input = lexeme.rest;
        self.has_backlog = true;
        match self.view {
            View::Plain | View::Expanded if lexeme.token.is_trivia() => {}
            View::Plain | View::Lossless => self.token = Some(lexeme.token),
            View::Expanded => {
                let (rest, rewrite) = L::Rules::expand(&lexeme);
                (self.input, self.rewrite) = (rest, Some(rewrite));
            }
        }
    }

    #[inline(never)]
    fn next_of_backlog(&mut self) -> Option<Event<'a, L>> {
        self.findings.pop().map(Event::Diagnostic).or_else(|| {
            self.token.take().or_else(|| self.rewrite.as_mut()?.next()).map(Event::Token)
        })
    }

    /// Why the source is not worth lexing at all, if it is not.
    fn refusal(&self) -> Option<Diagnostic<L>> {
        if !self.is_fresh || self.input.is_empty() {
            return None;
        }
        check_size(&self.input).err().or_else(|| {
            // UTF-16 without a byte-order mark can pass for UTF-8, with an error at each zero.
            let at_start = self.input.location_offset() == 0;
            let encoding = at_start.then(|| wide_encoding(self.source.as_bytes()))??;
            Lexeme::<L>::all(self.input).any(|lexeme| lexeme.fault.is_some()).then_some(encoding)
        })
    }
}

impl<'a, L: Language> Iterator for Lexer<'a, L> {
    type Item = Event<'a, L>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if self.has_backlog {
                match self.next_of_backlog() {
                    None => self.has_backlog = false,
                    event => return event,
                }
            }
            // Most tokens are common ones, without a diagnostic, and need no backlog.
            let lexeme = match Lexeme::read_common(self.input) {
                Some(lexeme) if !self.is_fresh && !self.rules.is_insertion_due(&self.input) => {
                    lexeme
                }
                _ => {
                    self.step()?;
                    continue;
                }
            };
            self.review(&lexeme);
            self.input = lexeme.rest;
            if self.findings.is_empty() && self.view != View::Expanded {
                if self.view == View::Lossless || !lexeme.token.is_trivia() {
                    return Some(Event::Token(lexeme.token));
                }
            } else {
                self.queue(lexeme);
            }
        }
    }
}

impl<L: Language> FusedIterator for Lexer<'_, L> {}
