//! When the lexer asks `hints/` for the lexemes that have run away. It waits until one may have, so
//! that other sources pay nothing for the search.

use nom::Input as _;

use super::Lexer;
use crate::hints::may_run_away;
use crate::hints::survey::Survey;
use crate::language::lexeme::Input;
use crate::language::runs_on::runs_on;
use crate::text::{has_advanced, up_to};
use crate::{Findings, Language, Lexeme, Rewrite, Severity};

impl<'a, L: Language> Lexer<'a, L> {
    /// Also ends the string that draws the warning `lost-quote` with its first line, as an error.
    ///
    /// In a source with an error, every lexer does that for a string that has lost a quote. This is
    /// for a source without one, whose tokens are then no longer the specification's.
    ///
    /// ```
    /// let lexer = tokenom::spvm::Lexer::new("say \"a;\nsay \"b#\";");
    /// assert_eq!(lexer.clone().tokens().count(), 3);
    /// let closed = lexer.close_lost_quotes().tokens().map(|it| it.text());
    /// assert!(closed.eq(["say", "\"a;", "say", "\"b#\"", ";"]));
    /// ```
    pub fn close_lost_quotes(self) -> Self {
        Self { survey: Survey::new(self.survey.start, true), knows_runaways: false, ..self }
    }

    /// Fetches the places, if `lexeme` is the first that may depend on them. Returns whether there
    /// are any. The reader then stands before `lexeme` again.
    #[inline]
    pub(super) fn goes_back_before(&mut self, lexeme: &Lexeme<'a, L>) -> bool {
        // A review may blame valid text for what lies ahead, such as a bracket that stays open.
        let is_blamed = !lexeme.is_broken && self.backlog.findings.has(Severity::Error);
        if self.knows_runaways || !(is_blamed || self.is_in_doubt(lexeme)) {
            return false;
        }
        self.knows_runaways = true;
        let runaways = self.survey.runaways().clone();
        let had_runaways = !self.backlog.findings.runaways.is_empty();
        if runaways.is_empty() && !had_runaways {
            return false;
        }
        let source = self.source();
        self.reader.go_back_before(lexeme, self.survey.start.clone(), source);
        self.backlog.findings = Findings::new(source);
        self.backlog.findings.runaways = runaways;
        true
    }

    fn is_in_doubt(&self, lexeme: &Lexeme<'a, L>) -> bool {
        may_run_away(lexeme, self.source())
            || (self.survey.closes_lost_quotes && lexeme.spans_lines())
    }

    /// If a rewrite of `lexeme` has taken in a runaway on its way to `further`, this makes it anew
    /// without that. Returns the text after the new rewrite too.
    pub(super) fn rewrite_before_runaway(
        &mut self,
        lexeme: &Lexeme<'a, L>,
        further: &Input<'a, L>,
    ) -> Option<(Input<'a, L>, Option<Rewrite<'a, L>>)> {
        let taken = lexeme.rest.location_offset()..further.location_offset();
        let spans_lines = further.location_line() > lexeme.rest.location_line();
        let ahead = spans_lines.then(|| self.reader.clone().lexemes(self.source()))?;
        let mut is_in_doubt = false;
        for inner in ahead.take_while(|it| it.token.range().start < taken.end) {
            is_in_doubt |= self.is_in_doubt(&inner);
            // A rewrite spares these lexemes the language's review, but not this warning.
            let warning = inner.spans_lines().then(|| runs_on(inner, &mut self.reader));
            self.backlog.findings.add(warning.flatten());
        }

        let (&end, _) = is_in_doubt.then(|| self.survey.runaways())?.range(taken).next()?;
        let (input, rest) = (up_to(&lexeme.input, end)?, up_to(&lexeme.rest, end)?);
        let rewrite = L::expand(&Lexeme { input, rest, ..*lexeme });
        let further = rewrite.as_ref().and_then(|it| it.rest).filter(|it| has_advanced(&rest, it));
        Some((lexeme.rest.take_from(further.map_or(0, |it| rest.len() - it.len())), rewrite))
    }
}
