//! A language with JavaScript's templates, and the corners of recovery that our own three never reach.

use nom::Input as _;
use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::{is_not, tag};
use nom::character::complete::{alpha1, char, one_of};
use nom::combinator::{cut, opt, value};
use nom::sequence::delimited;
use pretty_assertions::assert_eq;
use tokenom::CommonCause::{self, FloatOverflow, UnclosedString, UnexpectedEnd};
use tokenom::form::{self, Parsed};
use tokenom::{Diagnostic, Findings, Language, Lexeme, Lexer, Rewrite, Span, View};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Templates;

/// A template's text, from its `opening` through the next backquote or `${`.
fn text(opening: char, input: Span<'_>) -> Parsed<'_, Templates, &'static str> {
    let end = alt((value("tail", tag("`")), value("head", tag("${"))));
    let whole = (char(opening), opt(is_not("`$")), end).map(|(.., kind)| kind);
    alt((whole, form::unclosed(UnclosedString, char(opening)))).parse(input)
}

impl Language for Templates {
    type Kind = &'static str;
    type Cause = CommonCause;
    type Context = ();
    /// How many `${` are open.
    type State = usize;
    const ERROR: &str = "error";
    const MULTILINE_QUOTES: &[char] = &['`'];

    fn token(input: Span<'_>) -> Parsed<'_, Self, Self::Kind> {
        alt((
            value("name", alpha1),
            value("space", one_of(" \n")),
            value("mark", one_of("(),;=.!${}")),
            value("label", (char('@'), cut(alpha1))),
            value("code", delimited(char('['), is_not("]"), char(']'))),
            |input| text('`', input),
        ))
        .parse(input)
    }

    fn token_in<'a>(open: &mut usize, input: Span<'a>) -> Parsed<'a, Self, Self::Kind> {
        let closes = *open > 0 && input.starts_with('}');
        let (rest, kind) = if closes { text('}', input) } else { Self::token(input) }?;
        *open = *open + usize::from(kind == "head") - usize::from(closes);
        Ok((rest, kind))
    }

    fn review<'a>(_: &mut usize, lexeme: &Lexeme<'a, Self>, found: &mut Findings<'a, Self>) {
        found.add((lexeme.token().text() == "!").then(|| lexeme.report(FloatOverflow)));
    }

    /// It blames the last character, which an earlier error may cover too.
    fn finish<'a>(open: &mut usize, end: Span<'a>, found: &mut Findings<'a, Self>) {
        let last = || Span::new(found.source()).take_from(end.location_offset() - 1);
        found.add((*open > 0).then(|| Diagnostic::new(UnexpectedEnd, &last())));
    }

    fn expand<'a>(lexeme: &Lexeme<'a, Self>) -> Option<Rewrite<'a, Self>> {
        let inside = || lexeme.span().take(lexeme.span().len() - 1).take_from(1);
        (lexeme.token().kind() == "code").then(|| Rewrite::to([]).with_code(inside()))
    }

    fn is_trivia(kind: Self::Kind) -> bool {
        kind == "space"
    }
}

fn codes(source: &str) -> Vec<&'static str> {
    let lexer = Lexer::<Templates>::new(source).view(View::Expanded);
    lexer.diagnostics().map(|it| it.code()).collect()
}

#[test]
fn a_form_that_is_stuck_spares_the_next_token_even_if_that_is_broken() {
    let tokens = Lexer::<Templates>::new("@`a b").tokens();
    assert_eq!(Vec::from_iter(tokens.map(|it| it.text())), ["@", "`a b"]);
}

#[test]
fn what_is_open_at_the_end_is_told_even_inside_an_earlier_error() {
    assert_eq!(codes("`${?"), ["unexpected-character", "unexpected-end"]);
}

#[test]
fn code_inside_a_lexeme_has_its_errors_told_but_not_its_warnings() {
    assert_eq!(codes("[! ?] !"), ["unexpected-character", "float-overflow"]);
}

#[test]
fn a_lost_backquote_is_blamed_on_its_line() {
    let line = "f(`a b`, `c ${d} e`);\n";
    for (at, _) in line.match_indices('`') {
        let mut source = line.repeat(3);
        source.remove(at);
        let error = Lexer::<Templates>::new(&source).tokenize().unwrap_err();
        assert!(error.code() == "unclosed-string" && error.line() == 1, "{source}");
    }
}
