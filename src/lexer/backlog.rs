//! What the lexer has yet to give out of its last lexeme: diagnostics first, and then tokens.

use crate::language::reader::Reader;
use crate::{Diagnostic, Findings, Language, Rewrite, Token};

#[derive(Clone, Debug)]
pub(super) struct Backlog<'a, L: Language> {
    /// The reader adds to these, and the lexer then calls [`fill`](Self::fill).
    pub(super) findings: Findings<'a, L>,
    /// The token of the lexeme, which the findings are about. `None` once all is given out.
    subject: Option<Token<'a, L>>,
    /// The next token to give out, and those after it.
    token: Option<Token<'a, L>>,
    rewrite: Option<Rewrite<'a, L>>,
}

impl<'a, L: Language> Backlog<'a, L> {
    /// It starts in use, so that the lexer comes here before its first lexeme.
    pub(super) fn new(findings: Findings<'a, L>) -> Self {
        let subject = Some(Token::part(L::ERROR, &"".into()));
        Self { findings, subject, token: None, rewrite: None }
    }

    /// The findings are about `subject`. The tokens of `rewrite` follow them, or else `token`.
    #[inline(always)]
    pub(super) fn fill(
        &mut self,
        subject: Token<'a, L>,
        token: Option<Token<'a, L>>,
        rewrite: Option<Rewrite<'a, L>>,
        reader: &Reader<'a, L>,
    ) {
        (self.subject, self.token, self.rewrite) = (Some(subject), token, rewrite);
        if let Some(rewrite) = &mut self.rewrite {
            let first = rewrite.next_in(reader, &mut self.findings);
            self.token =
                first.map(|it| it.with_margins(it.start.saturating_sub(subject.start) as usize, 0));
        }
    }

    #[inline(always)]
    pub(super) fn is_in_use(&self) -> bool {
        self.subject.is_some()
    }

    fn is_empty(&self) -> bool {
        self.findings.is_empty() && self.token.is_none()
    }

    /// The next diagnostic, and the token that it is about.
    pub(super) fn next_finding(&mut self) -> Option<(Diagnostic<L>, Token<'a, L>)> {
        if self.findings.is_empty() { None } else { self.findings.pop().zip(self.subject) }
    }

    /// The next token, once there is no finding.
    pub(super) fn next_token(&mut self, reader: &Reader<'a, L>) -> Option<Token<'a, L>> {
        let (subject, token) = (self.subject.take()?, self.token.take()?);
        self.token = self.rewrite.as_mut().and_then(|it| it.next_in(reader, &mut self.findings));
        if !self.is_empty() {
            self.subject = Some(subject);
        }
        // The last token of a lexeme notes how much of it is left, such as a closing quote.
        let end = if self.token.is_none() { subject.range().end } else { 0 };
        Some(token.with_margins(0, end.saturating_sub(token.range().end)))
    }
}
