//! The lexer with another crate's parser, however that behaves.

use nom::bytes::complete::{tag, take};
use nom::combinator::{cut, success, value};
use nom::{Input as _, Parser};
use pretty_assertions::assert_eq;
use tokenom::{CommonCause, Diagnostic, Language, Lexer, Span, View, form};

use crate::invariants;

/// Each letter makes `token` misbehave in its own way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Unruly;

impl Language for Unruly {
    type Kind = &'static str;
    type Cause = CommonCause;
    type Context = ();
    type State = ();
    const ERROR: &str = "error";

    fn token(input: Span<'_>) -> form::Parsed<'_, Self, Self::Kind> {
        match input.chars().next() {
            Some('n') => success("nothing").parse(input),
            Some('s') => value("streamed", nom::bytes::streaming::tag("s and more")).parse(input),
            Some('o') => Ok((Span::new(""), "other text")),
            Some('r') => Ok((Span::new(&input.fragment()[1..]), "renumbered")),
            Some('t') => Ok((input.take(1).take_from(1), "truncated")),
            Some('c') => value("cut", (tag("c"), cut(tag("!")))).parse(input),
            Some('/') => value("comment", form::nested_comment("/*", "*/")).parse(input),
            Some('.') => value("dot", take(1_usize)).parse(input),
            _ => Err(nom::Err::Error(nom::error::make_error(input, nom::error::ErrorKind::Fail))),
        }
    }

    fn is_trivia(kind: Self::Kind) -> bool {
        kind == "comment"
    }
}

#[test]
fn no_parser_hangs_the_loop_or_loses_a_byte() {
    let lexer = Lexer::<Unruly>::new("n.o.r.t.cé.s").view(View::Lossless);
    let texts = lexer.clone().tokens().filter(|it| it.kind() == "error").map(|it| it.text());
    assert_eq!(Vec::from_iter(texts), ["n", "o", "r", "t", "cé", "s"]);
    assert_eq!(lexer.clone().diagnostics().count(), 6);
    invariants::check(lexer.view(View::Plain), None, |_| {});
}

#[test]
fn what_no_form_takes_is_explained() {
    let lexer = Lexer::<Unruly>::new("\u{A0}“a”\x01");
    let codes = Vec::from_iter(lexer.diagnostics().map(|it: Diagnostic<_>| it.code()));
    assert_eq!(codes, ["unusual-space", "curly-quote", "control-character"]);
}

#[test]
fn comments_nest_deeper_than_the_stack() {
    let source = format!("{}{}.", "/*".repeat(100_000), "*/".repeat(100_000));
    assert_eq!(Lexer::<Unruly>::new(&source).tokenize().unwrap().len(), 1);
}
