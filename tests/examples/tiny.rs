//! The tests of `examples/tiny.rs`.

use nom::Parser;
use pretty_assertions::assert_eq;
use tokenom::{Lexer, Span, Tokens, View, expect};

use super::{Kind, Tiny, float, integer};

const BROKEN: &str = include_str!("../../examples/broken.tiny");

#[test]
fn reads_each_form() {
    let source = r#"let lets = /* a /* b */ */ 0o17 <= 2.5 '\n' "\u{e9}" // c"#;
    let tokens = Lexer::<Tiny>::new(source).tokenize().unwrap();
    let (keyword, operator) = (Kind::Keyword, Kind::Operator);
    let expected = [keyword("let"), Kind::Name, operator("="), Kind::Integer, operator("<=")];
    let literals = [Kind::Float, Kind::Character, Kind::String];
    assert_eq!(
        Vec::from_iter(tokens.iter().map(|it| it.kind())),
        [&expected[..], &literals].concat()
    );

    let error = (expect("let"), expect(";")).parse(Tokens::new(&tokens)).unwrap_err();
    assert!(error.to_string().ends_with("expected `;`, found `lets`"), "{error}");
}

#[test]
fn numbers_have_their_values() {
    let integers = ["0o17", "1_000u16", "0xFFu8"].map(|it| integer(Span::new(it)).unwrap().1);
    assert_eq!(integers, [15, 1000, 255]);
    assert_eq!(["0x1.8p1", "1_0e-1"].map(|it| float(Span::new(it)).unwrap().1), [3.0, 1.0]);
}

#[test]
fn reports_every_error_once_and_loses_no_byte() {
    let lexer = Lexer::<Tiny>::new(BROKEN).view(View::Lossless);
    let found = lexer.clone().diagnostics().map(|it| (it.code(), &BROKEN[it.range()]));
    let expected = [
        ("too-large", "1_000u8"),
        ("invalid-digit", "0o18"),
        ("unknown-escape", r"\q"),
        ("invalid-code-point", r"\u{d800}"),
        ("missing-exponent", "1.5e"),
        ("unexpected-character", "@"),
        ("long-character", "'ab'"),
        ("unclosed-comment", "/*"),
    ];
    assert_eq!(Vec::from_iter(found), expected);
    assert_eq!(lexer.tokens().map(|token| token.text()).collect::<String>(), BROKEN);
}
