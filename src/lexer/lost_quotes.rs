//! Going on rightly after a lost quote, for an editor.

use alloc::boxed::Box;

use nom::Input as _;

use super::Lexer;
use crate::hints::lost_strings;
use crate::language::lexeme::Input;
use crate::language::lost_strings::LostStrings;
use crate::text::{between, has_advanced, up_to};
use crate::{Language, Lexeme, Rewrite};

impl<'a, L: Language> Lexer<'a, L> {
    /// Ends each string that has probably lost a quote with its first line, and goes on at the next.
    ///
    /// Such a string is an `Error` token with an `unclosed-string` error. It is one that an error
    /// would [blame](crate::Diagnostic::lost_quote), that would draw the warning `lost-quote`, or
    /// that is never closed. The [grammar notes](crate::docs::grammar_notes#a-lost-quote) add one
    /// more case. After it only line endings have a fix.
    ///
    /// ```
    /// let lexer = tokenom::spvm::Lexer::new("say \"a;\nsay \"b\";").close_lost_quotes();
    /// assert!(lexer.tokens().map(|it| it.text()).eq(["say", "\"a;", "say", "\"b\"", ";"]));
    /// ```
    pub fn close_lost_quotes(mut self) -> Self {
        let lost = LostStrings::new(lost_strings, self.source(), self.reader.clone());
        self.backlog.findings.lost_strings = Some(Box::new(lost));
        self.hints.has_named_lost_quote = true;
        self
    }

    /// If a rewrite of `lexeme` has taken in a lost string on its way to `further`, this makes it
    /// anew without that string. Returns the text after the new rewrite too.
    pub(super) fn rewrite_before_lost_string(
        &mut self,
        lexeme: &Lexeme<'a, L>,
        further: &Input<'a, L>,
    ) -> Option<(Input<'a, L>, Option<Rewrite<'a, L>>)> {
        let lost = self.backlog.findings.lost_strings.as_mut()?;
        let taken = between(&lexeme.rest, further);
        let end = lost.first_from(&taken).filter(|&it| it < further.location_offset())?;
        let (input, rest) = (up_to(&lexeme.input, end)?, up_to(&lexeme.rest, end)?);
        let rewrite = L::expand(&Lexeme { input, rest, ..*lexeme });
        let further = rewrite.as_ref().and_then(|it| it.rest).filter(|it| has_advanced(&rest, it));
        Some((lexeme.rest.take_from(further.map_or(0, |it| rest.len() - it.len())), rewrite))
    }
}
