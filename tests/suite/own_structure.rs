//! Another crate's language with a stack, inserted tokens, and diagnostics of its own.

use nom::branch::alt;
use nom::character::complete::{alpha1, char, one_of};
use nom::combinator::value;
use nom::{Input as _, Parser};
use pretty_assertions::assert_eq;
use proptest::prelude::*;
use tokenom::form::{self, Parsed};
use tokenom::render::Source;
use tokenom::{CommonCause, Diagnostic, Edit, Findings, Language, Lexeme, Lexer, Span};

use crate::support::invariants;
use crate::support::random::seeded;

/// `.` closes every open `(`, and so does the end of input. Inside one, a word is `inner`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Stacked;

impl Language for Stacked {
    type Kind = &'static str;
    type Cause = CommonCause;
    type Context = ();
    /// How many `(` are open, and where each `[` stands that is.
    type State = (usize, Vec<usize>);
    const ERROR: &str = "error";

    fn token(input: Span<'_>) -> Parsed<'_, Self, Self::Kind> {
        let faults = value("faults", form::run(|c| c == '!'));
        alt((value("word", alpha1), value("mark", one_of("(.[]∞")), faults, value(" ", char(' '))))
            .parse(input)
    }

    fn token_in<'a>(
        (depth, open): &mut Self::State,
        input: Span<'a>,
    ) -> Parsed<'a, Self, Self::Kind> {
        let (rest, kind) = Self::token(input)?;
        match input.chars().next() {
            Some('(') => *depth += 1,
            Some('[') => open.push(input.location_offset()),
            Some(']') => drop(open.pop()),
            _ => {}
        }
        Ok((rest, if kind == "word" && *depth > 0 { "inner" } else { kind }))
    }

    fn insertion((depth, _): &mut Self::State, input: &Span<'_>) -> Option<Self::Kind> {
        match input.chars().next() {
            Some('.') | None => depth.checked_sub(1).map(|less| *depth = less).map(|()| "close"),
            Some('∞') => Some("endless"),
            _ => None,
        }
    }

    fn review<'a>(
        _: &mut Self::State,
        lexeme: &Lexeme<'a, Self>,
        findings: &mut Findings<'a, Self>,
    ) {
        let span = lexeme.span();
        for at in (0..span.len()).rev().filter(|_| lexeme.token().kind() == "faults") {
            let place = span.location_offset() + at;
            let fault =
                lexeme.report(CommonCause::FloatOverflow).with_related(place..place + 1, "here");
            findings.add([fault.with_fix([Edit::replace(place..place + 1, "?")])]);
        }
    }

    fn finish<'a>((_, open): &mut Self::State, end: Span<'a>, findings: &mut Findings<'a, Self>) {
        let source = Span::new(findings.source());
        for &at in &*open {
            let fault = Diagnostic::new(CommonCause::UnexpectedEnd, &source.take_from(at).take(1));
            findings.add([fault.with_fix([Edit::insert(end.location_offset(), "]")])]);
        }
    }

    fn is_trivia(kind: Self::Kind) -> bool {
        kind == " "
    }
}

fn kinds(source: &str) -> String {
    Vec::from_iter(Lexer::<Stacked>::new(source).tokens().map(|token| token.kind())).join(" ")
}

#[test]
fn a_stack_decides_the_kinds_and_inserts_several_tokens_at_once() {
    assert_eq!(kinds("a((b.c(d"), "word mark mark inner close close mark word mark inner close");
    assert_eq!(kinds(&"(".repeat(1000)).matches("close").count(), 1000);
}

#[test]
fn endless_insertion_does_not_hang_the_loop() {
    assert_eq!(kinds("∞a").replace("endless ", ""), "mark word");
}

#[test]
fn what_is_open_at_the_end_is_reported_once_and_last() {
    let mut lexer = Lexer::<Stacked>::new("[ [] [ @");
    assert!(lexer.clone().diagnostics().map(|it| it.range()).eq([7..8, 0..1, 5..6]));
    assert_eq!(Lexer::<Stacked>::new("[").tokenize().unwrap_err().fix(), [Edit::insert(1, "]")]);

    lexer.by_ref().for_each(drop);
    assert_eq!(lexer.next(), None);
}

#[test]
fn a_diagnostic_of_ones_own_shows_its_fix_and_its_related_place() {
    let warning = Lexer::<Stacked>::new("a !").diagnostics().next().unwrap();
    let shown = warning.render(&Source::new("A", "a !")).to_string();
    assert!(shown.contains("- here") && shown.contains("a ?"), "{shown}");

    let edits = [Edit::delete(0..3), Edit::delete(1..2), Edit::delete(2..4), Edit::delete(9..99)];
    let careless = warning.with_fix(edits).with_related(1..77, "there");
    assert!(careless.render(&Source::new("A", "éé!")).to_string().contains("there"));
}

#[test]
fn adding_each_fault_by_itself_is_not_quadratic() {
    let source = "!".repeat(200_000);
    let places =
        Lexer::<Stacked>::new(&source).diagnostics().map(|it| it.related().unwrap().0.start);
    assert!(places.eq((0..source.len()).rev()));
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_language_with_a_stack_keeps_the_invariants(source in "[a(. !@∞]{0,12}") {
        invariants::check(Lexer::<Stacked>::new(&source), None, |_| {});
    }
}
