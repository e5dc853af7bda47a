//! SPVM's part in the shared lexer: recovery, review and rewriting.

use core::ops::Range;

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{tag, take_while};
use nom::combinator::value;
use nom::multi::many0_count;

use super::grammar::encoding::why_forbidden;
use super::grammar::string::{SINGLE_QUOTES, fragment, single_quoted_escape};
use super::grammar::trivia::space_or_cr;
use super::hints::{not_code::not_code, perl::with_spvm_spelling, spacing::starts_operand};
use super::remarks::{Renaming, mend_line_ending};
use super::{Cause, Context, Diagnostic, Edition, Input, Kind, Lexer, Parsed, Spvm, Token};
use super::{emit, expand, grammar, warnings};
use crate::diagnostic::SharedText;
#[cfg(not(tokenom_no_fast_path))]
use crate::fast::{Found, draws_nothing};
use crate::form::{is_word_character, objections, quoted_faults};
use crate::hints::keyboard::{
    is_about_foreign_letter, is_foreign_letter, with_ascii_names, with_minus_for_dash,
};
use crate::{Findings, Language, Lexeme, Rewrite};

/// What SPVM's lexer remembers for the sake of its diagnostics.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct State {
    around: warnings::Surroundings,
    renaming: Renaming,
    /// Whether the last broken lexeme follows an operand.
    follows_operand: bool,
    /// Whether the source has an LF anywhere. `None` until a fix needs to know.
    has_line_feed: Option<bool>,
}

impl Language for Spvm {
    type Kind = Kind;
    type Cause = Cause;
    type Context = Context;
    type State = State;

    const ERROR: Kind = Kind::Error;
    const LINE_COMMENTS: &[&str] = &["#"];
    /// A here document, and POD.
    const BLOCK_OPENINGS: &[&str] = &["<<'", "\n="];

    fn token(input: Input<'_>) -> Parsed<'_, Kind, Context> {
        super::token(input).map(|(rest, token)| (rest, token.kind))
    }

    #[inline]
    fn is_trivia(kind: Kind) -> bool {
        kind.is_trivia()
    }

    #[inline]
    fn spelling(kind: Kind) -> Option<&'static str> {
        match kind {
            Kind::Keyword(keyword) => Some(keyword.as_str()),
            Kind::Operator(operator) => Some(operator.as_str()),
            Kind::CurrentClass => Some("&"),
            _ => None,
        }
    }

    #[inline]
    fn is_spelled(token: &Token<'_>, text: &str) -> bool {
        matches!(token.kind, Kind::Name | Kind::Variable | Kind::Key) && token.text == text
    }

    fn review<'a>(state: &mut State, lexeme: &Lexeme<'a, Self>, findings: &mut Findings<'a, Self>) {
        if lexeme.is_broken {
            state.follows_operand = state.around.behind.previous.ends_operand();
            let text = lexeme.span();
            findings.add(objections(text, why_forbidden));
            findings.add(quoted_faults("\"", fragment(text.extra.edition()), text));
            findings.add(SINGLE_QUOTES.faults(single_quoted_escape, text));
        }
        state.renaming.track(&lexeme.token);
        warnings::review(&mut state.around, lexeme, findings);
    }

    fn not_code<'a>(
        lexemes: impl Iterator<Item = Lexeme<'a, Self>>,
    ) -> Option<(Range<usize>, &'static str)> {
        not_code(lexemes)
    }

    #[cfg(not(tokenom_no_fast_path))]
    #[inline(always)]
    fn shortcut<'a>(state: &mut State, input: Input<'a>, source: &'a str) -> Found<'a, Self> {
        let behind = state.around.behind;
        let (rest, token) = super::fast::unremarkable_token(&mut state.around.behind, input)?;
        debug_assert!({
            let mut before = state.clone();
            before.around.behind = behind;
            draws_nothing::<Self>(&Lexeme::new(input, rest, token.kind), &mut before, source)
        });
        Some((rest, token))
    }

    #[cfg(not(tokenom_no_fast_path))]
    #[inline(always)]
    fn shortcuts<'a>(
        state: &mut State,
        input: Input<'a>,
        keep: impl FnMut(Token<'a>),
    ) -> Input<'a> {
        super::fast::unremarkable_tokens(&mut state.around.behind, input, keep)
    }

    fn amend(state: &mut State, source: &str, token: &Token<'_>, found: Diagnostic) -> Diagnostic {
        let has_line_feed = || *state.has_line_feed.get_or_insert_with(|| source.contains('\n'));
        let found = mend_line_ending(found, token, source, has_line_feed);
        let found = warnings::with_near_miss(found, token);
        let found = with_minus_for_dash(with_spvm_spelling(found, source), source, |_, after| {
            state.follows_operand && starts_operand(after, Edition::default())
        });
        state.renaming.locate(with_ascii_names(found, source), token)
    }

    /// The logical line.
    #[inline]
    fn note(input: &Input<'_>) -> u32 {
        input.extra.logical_line(input.location_line())
    }

    /// CRLF is a fault of the file, so a token whose only fault is a CR keeps its kind.
    fn recover<'a>(input: Input<'a>, rest: Input<'a>, fault: &Diagnostic) -> (Input<'a>, Kind) {
        let is_cr = |cause: &Cause| *cause == Cause::CarriageReturn;
        let text = &input[..input.len() - rest.len()];
        let has_only_crs = is_cr(fault.cause())
            && text.chars().filter_map(why_forbidden).all(|cause| is_cr(&cause));
        let mut forgiving = alt((value(Kind::Space, space_or_cr()), grammar::any_form));
        let forgiven = has_only_crs.then(|| forgiving.parse(input).ok()).flatten();
        let (rest, kind) =
            forgiven.unwrap_or_else(|| (rest_of_name(input, rest, fault), Kind::Error));
        (emit(input, rest, kind).0, kind)
    }

    fn expand<'a>(lexeme: &Lexeme<'a, Self>) -> Option<Rewrite<'a, Self>> {
        expand::expand(*lexeme)
    }
}

/// `Größe::Äpfel` is one fault, although each of its parts has a letter that is not ASCII.
fn rest_of_name<'a>(input: Input<'a>, rest: Input<'a>, fault: &Diagnostic) -> Input<'a> {
    let blamed = input.get(fault.range().start - input.location_offset()..).unwrap_or_default();
    if !is_about_foreign_letter(fault, blamed) {
        return rest;
    }
    let part = (tag("::"), take_while(|c| is_word_character(c) || is_foreign_letter(c)));
    many0_count::<_, (), _>(part).parse(rest).map_or(rest, |(after, _)| after)
}

impl Lexer<'_> {
    /// Chooses the edition.
    ///
    /// ```
    /// use tokenom::spvm::{Edition, Lexer};
    ///
    /// assert!(Lexer::new("$a ? 1 : 0").edition(Edition::E2025).tokenize().is_err());
    /// ```
    pub fn edition(self, edition: Edition) -> Self {
        self.configure(|context, _| *context = context.in_edition(edition))
    }

    /// Names the source's file, so that a class in the wrong `.spvm` file gets a warning.
    ///
    /// The path must reach up to the class's first directory, as an absolute one does.
    ///
    /// ```
    /// let lexer = tokenom::spvm::Lexer::new("class Shop::Cart {}").path("lib/Shop/Item.spvm");
    /// assert!(lexer.diagnostics().map(|it| it.code()).eq(["class-file-mismatch"]));
    /// ```
    pub fn path(self, path: &str) -> Self {
        let path = SharedText::from(path);
        self.configure(|_, state| state.around.path = Some(path.clone()))
    }
}
