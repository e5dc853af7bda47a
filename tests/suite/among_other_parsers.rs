//! Our parsers and values inside other people's parsers.

use std::collections::HashSet;

use nom::branch::alt;
use nom::bytes::complete::tag;
use nom::character::complete::{alpha1, char, multispace1};
use nom::combinator::map_parser;
use nom::error::context;
use nom::multi::many0;
use nom::{Finish, Parser};
use pretty_assertions::assert_eq;
use tokenom::render::Source;
use tokenom::{Span, View, expect, hikolang, spvm};

/// The tokens of `source`, of which another parser takes whatever is `foreign`.
fn kinds_around(foreign: &str, source: &str) -> String {
    let other = alt((tag(foreign), tag("3s"))).map(|_| None);
    let (_, tokens) = many0(alt((other, spvm::token.map(Some)))).parse(source.into()).unwrap();
    let kinds = tokens.iter().flatten().map(|token| token.kind().to_string());
    Vec::from_iter(kinds.filter(|kind| kind != "space")).join(" ")
}

#[test]
fn token_knows_its_place_after_another_parser() {
    assert_eq!(kinds_around("3s", "3s=x; my"), "operator name operator keyword");
    assert_eq!(kinds_around("3s", "a\n3s=x"), "name operator name");
    assert_eq!(kinds_around("3s", "3s#!x"), "comment");
    assert_eq!(kinds_around("\n", "a\n=pod\n=cut\n#line 9\nb"), "name pod directive name");
    assert_eq!(kinds_around("#!x\n", "#!x\n#file \"a\"\n"), "directive");
    assert_eq!(kinds_around("\u{FEFF}", "\u{FEFF}#!x\n"), "shebang");
    for (foreign, misplaced) in [("\n", "\n#file \"a\"\n"), (" ", " #line 3\n")] {
        let error = (tag(foreign), spvm::token).parse(misplaced.into()).finish().unwrap_err();
        assert_eq!(error.code(), "misplaced-directive");
    }
}

#[test]
fn only_the_second_line_follows_the_shebang() {
    let fault =
        (tag("#!x\n\n"), spvm::token).parse("#!x\n\n#file \"a\"\n".into()).finish().unwrap_err();
    assert_eq!(fault.code(), "misplaced-directive");
}

#[test]
fn a_name_is_awaited_across_trivia_but_not_across_another_parsers_token() {
    assert_eq!(kinds_around("3s", "->3s length"), "operator keyword");
    assert_eq!(kinds_around("3s", "-> 3s{length"), "operator operator keyword");
    assert_eq!(kinds_around(" ", "has length"), "keyword name");
    assert_eq!(kinds_around(" # c\n", "-> # c\n{length"), "operator operator name");
}

#[test]
fn documentation_stays_with_another_parsers_token() {
    let source = "/// one\n3s /// two\nx";
    let item = alt((alt((tag("3s"), multispace1)).map(|_| None), hikolang::token.map(Some)));
    let (_, tokens) = many0(item).parse(source.into()).unwrap();
    assert_eq!(Vec::from_iter(tokens.last().unwrap().unwrap().docs(source)), ["two"]);
}

#[test]
fn strings_with_variables_compare_by_value() {
    let tokens = spvm::tokenize("\"A$x\"\n \"A$x\" \"\\x41$x\" \"A$y\"").unwrap();
    let values: Vec<_> = tokens.iter().map(spvm::Token::value).collect();
    assert_eq!([1, 2, 3].map(|other| values[0] == values[other]), [true, true, false]);
    let literals = tokens.iter().map(|token| spvm::string(Span::new(token.text())).unwrap().1);
    assert_eq!(literals.collect::<HashSet<_>>().len(), 2);
}

#[test]
fn the_code_in_a_string_is_that_of_the_expanded_view() {
    let source = "#line 9\n \"a\n$b->{length}[0] $$c\"";
    let Some(spvm::Value::Interpolated(literal)) = spvm::tokenize(source).unwrap()[0].value()
    else {
        panic!("no variables in {source:?}");
    };
    let expanded = spvm::Lexer::new(source).view(View::Expanded).tokens();
    let code: Vec<_> = expanded.filter(|it| !it.is(spvm::Kind::String) && !it.is(".")).collect();
    assert_eq!(Vec::from_iter(literal.parts().flat_map(|part| part.tokens())), code);
    assert_eq!((code.len(), code[0].range(), code[0].logical_line()), (10, 12..14, 10));
}

fn message<'a>(
    text: &'a str,
    mut parser: impl Parser<Span<'a>, Error = spvm::Diagnostic>,
) -> String {
    parser.parse(Span::new(text)).finish().map(drop).unwrap_err().to_string()
}

#[test]
fn a_diagnostic_keeps_labels_and_reasons() {
    let port = || context("a port", spvm::integer).map(drop);
    let host = context("a host", spvm::symbol_name).map(drop);
    assert_eq!(message("", port()), "line 1, offset 0: expected a port, found the end of input");
    assert_eq!(
        message("?", alt((port(), host))),
        "line 1, offset 0: expected a port or a host, found `?`"
    );
    assert_eq!(
        message("0x", port()),
        "line 1, offset 0: this hexadecimal number has no digits (in a port)"
    );
    let byte = spvm::integer.map_res(|integer| u8::try_from(i64::from(integer)));
    let expected = format!("line 1, offset 0: {}", u8::try_from(256_i64).unwrap_err());
    assert_eq!(message("256", alt((char('-').map(drop), byte.map(drop)))), expected);

    let in_word = map_parser(alpha1, (tag("ab"), char('c')));
    let shorter = (char('a'), char('x')).map(drop);
    assert_eq!(
        message("ab;", alt((shorter, in_word.map(drop)))),
        "line 1, offset 2: unexpected end of input"
    );
}

#[test]
fn an_error_from_main_prints_its_message() {
    let lexical = spvm::tokenize("0x").unwrap_err();
    assert_eq!(format!("{lexical:?}"), "line 1, column 1: this hexadecimal number has no digits");
    let syntax = expect::<spvm::Spvm>(";")(tokenom::Tokens::new(&[])).finish().unwrap_err();
    assert_eq!(format!("{syntax:?}"), "line 1, offset 0: expected `;`, found the end of input");
}

#[test]
fn an_error_renders_against_any_text() {
    let error = spvm::tokenize("a\n  08").unwrap_err();
    for text in ["", "ééé", "\r\n\r\n\r\n"] {
        let shown = error.render(&Source::new("other", text)).to_string();
        assert!(shown.starts_with("error[invalid-digit]"), "{shown}");
    }
}
