//! The last section of `docs/parsing.md`. It is a crate of its own, so that `cargo test` need not
//! build winnow, rowan and miette.

use miette::{LabeledSpan, MietteDiagnostic, Report};
use rowan::{GreenNode, GreenNodeBuilder, SyntaxKind};
use tokenom::spvm::{Kind, Lexer, Spvm, Token};
use tokenom::{Expected, View};
use winnow::{Parser, combinator::delimited, token::any};

fn import<'a>(tokens: &mut &[Token<'a>]) -> winnow::Result<&'a str> {
    let token = |wanted: Expected<Spvm>| any.verify(move |it: &Token<'a>| it.is(wanted));
    let name = delimited(token("use".into()), token(Kind::Name.into()), token(";".into()));
    name.map(|it: Token<'a>| it.text()).parse_next(tokens)
}

fn flat_tree(source: &str) -> GreenNode {
    let mut builder = GreenNodeBuilder::new();
    // The kinds of your own nodes come after those of the tokens.
    builder.start_node(SyntaxKind(Kind::ALL.len() as u16));
    for token in Lexer::new(source).view(View::Lossless).tokens() {
        builder.token(SyntaxKind(token.kind().index()), token.text());
    }
    builder.finish_node();
    builder.finish()
}

fn report(error: &tokenom::Error, source: &str) -> Report {
    let diagnostic = MietteDiagnostic::new(error.cause().to_string())
        .with_code(error.code())
        .with_label(LabeledSpan::underline(error.range()));
    let help = error.hint().map(String::from);
    Report::new(MietteDiagnostic { help, ..diagnostic }).with_source_code(source.to_owned())
}

#[test]
fn winnow_parses_the_tokens() {
    assert_eq!(import.parse(&tokenom::tokenize("use Fn;").unwrap()), Ok("Fn"));
    assert_eq!(import.parse(&tokenom::tokenize("use 5;").unwrap()).unwrap_err().offset(), 1);
}

#[test]
fn rowan_gives_back_the_source_and_the_kinds() {
    let tree = flat_tree("$x ? 0x # c");
    assert_eq!(tree.to_string(), "$x ? 0x # c");
    let kinds = Vec::from_iter(tree.children().map(|it| Kind::ALL[usize::from(it.kind().0)]));
    assert_eq!(kinds[4..], [Kind::Error, Kind::Space, Kind::Comment]);
}

#[test]
fn miette_shows_the_code_the_place_and_the_hint() {
    let error = tokenom::tokenize("1;\n08;").unwrap_err();
    let mut shown = String::new();
    let report = report(&error, "1;\n08;");
    miette::NarratableReportHandler::new().render_report(&mut shown, &*report).unwrap();
    for part in ["invalid-digit", "line 2, columns 1 to 2", error.hint().unwrap()] {
        assert!(shown.contains(part), "{shown}");
    }
}
