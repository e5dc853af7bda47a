//! SPVM's part in the shared lexer: recovery, review and rewriting.

use super::grammar::encoding::objection;
use super::grammar::string::{element, single_quoted_fragment};
use super::{Cause, Context, Diagnostic, Edition, Input, Kind, Lexer, Parsed, Spvm, Token};
use super::{emit, expand, grammar, warnings};
use crate::form::{objections, quoted_faults};
use crate::lexer::rewrite::Rewrite;
use crate::{Findings, Language, Lexeme};

impl Language for Spvm {
    type Kind = Kind;
    type Cause = Cause;
    type Context = Context;
    type State = ();

    const ERROR: Kind = Kind::Error;

    fn token(input: Input<'_>) -> Parsed<'_, Kind, Context> {
        super::token(input).map(|(rest, token)| (rest, token.kind))
    }

    #[inline]
    fn is_trivia(kind: Kind) -> bool {
        kind.is_trivia()
    }

    fn spelling(kind: Kind) -> Option<&'static str> {
        match kind {
            Kind::Keyword(keyword) => Some(keyword.as_str()),
            Kind::Operator(operator) => Some(operator.as_str()),
            Kind::CurrentClass => Some("&"),
            _ => None,
        }
    }

    fn is_spelled(token: &Token<'_>, text: &str) -> bool {
        matches!(token.kind, Kind::Name | Kind::Variable | Kind::Key) && token.text == text
    }

    fn review<'a>((): &mut (), lexeme: &Lexeme<'a, Self>, findings: &mut Findings<'a, Self>) {
        if lexeme.is_broken {
            let text = lexeme.span();
            findings.add(objections(text, objection));
            findings.add(quoted_faults("\"", element(text.extra.edition()), text));
            findings.add(quoted_faults("q'", single_quoted_fragment, text));
        }
        warnings::review(lexeme, findings);
    }

    #[cfg(not(tokenom_no_fast_path))]
    #[inline(always)]
    fn shortcut<'a>((): &mut (), input: Input<'a>) -> Option<(Input<'a>, Token<'a>)> {
        super::fast::unremarkable_token(input)
    }

    /// The logical line.
    #[inline]
    fn note(input: &Input<'_>) -> u32 {
        input.extra.logical_line(input.location_line())
    }

    /// CRLF is a fault of the file and not of each token, so such a token keeps its kind.
    fn recover<'a>(input: Input<'a>, fault: &Diagnostic) -> Lexeme<'a, Self> {
        let broken = Lexeme::skipping(input, fault);
        let is_cr = |cause: &Cause| *cause == Cause::CarriageReturn;
        let has_only_crs = is_cr(fault.cause())
            && broken.token.text.chars().filter_map(objection).all(|cause| is_cr(&cause));
        let forgiven = has_only_crs.then(|| grammar::any_form(input).ok()).flatten();
        let (rest, kind) = forgiven.unwrap_or((broken.rest, Kind::Error));
        Lexeme::new(input, emit(input, rest, kind).0, kind)
    }

    fn expand<'a>(lexeme: &Lexeme<'a, Self>) -> Option<Rewrite<'a, Self>> {
        expand::expand(*lexeme)
    }
}

impl Lexer<'_> {
    /// Chooses the edition.
    ///
    /// ```
    /// use tokenom::spvm::{Edition, Lexer};
    ///
    /// assert!(Lexer::new("$a ? 1 : 0").edition(Edition::E2025).tokenize().is_err());
    /// ```
    pub fn edition(mut self, edition: Edition) -> Self {
        self.input.extra = self.input.extra.in_edition(edition);
        self
    }
}
