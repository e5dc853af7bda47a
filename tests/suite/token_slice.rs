//! Parsing tokens with nom, in each language.

use nom::branch::alt;
use nom::bytes::complete::{take, take_while};
use nom::combinator::{all_consuming, recognize};
use nom::error::context;
use nom::multi::many1;
use nom::{Finish, Parser};
use pretty_assertions::assert_eq;
use tokenom::{SyntaxError, TokenSlice, View, cxing, expect, hikolang, spvm};

#[test]
fn cxing_keywords_and_punctuation_match_by_enum_or_spelling() {
    let tokens = cxing::tokenize("decl a = a;").unwrap();
    let mut declaration = all_consuming((
        expect(cxing::Keyword::Decl),
        expect(cxing::Kind::Identifier),
        recognize((expect("="), expect("a"))),
        expect(cxing::Punctuation::Semicolon),
    ));
    let (_, (_, name, initializer, _)) = declaration.parse(TokenSlice::new(&tokens)).unwrap();
    assert_eq!((name.text(), initializer.range()), ("a", 7..10));
}

#[test]
fn hikolang_words_match_in_normal_form_and_implied_tokens_by_their_spelling() {
    let tokens = hikolang::Lexer::new("(e\u{301}²)").view(View::Expanded).tokenize().unwrap();
    let mut power = all_consuming((
        expect(hikolang::Bracket::OpenParen),
        expect("é"),
        expect("**"),
        expect(hikolang::Kind::Integer),
        expect(")"),
        expect(";"),
    ));
    assert_eq!(power.parse(TokenSlice::new(&tokens)).map(drop), Ok(()));
}

#[test]
fn a_string_is_not_the_word_that_it_holds() {
    let tokens = spvm::Lexer::new("\"class$x\"").view(View::Expanded).tokenize().unwrap();
    assert_eq!((tokens[0].text(), tokens[0].is("class")), ("class", false));
}

#[test]
fn noms_own_parsers_work_on_tokens() {
    let tokens = spvm::tokenize("a b 1 \"\n\"").unwrap();
    let input = TokenSlice::new(&tokens);
    let names =
        take_while::<_, _, SyntaxError<_>>(|token: spvm::Token<'_>| token.is(spvm::Kind::Name));
    let (rest, (names, number)) = (names, take(1_usize)).parse(input).unwrap();
    assert_eq!([names.range(), number.range(), rest.range()], [0..3, 4..5, 6..9]);
    assert!(take::<_, _, SyntaxError<_>>(5_usize).parse(input).is_err());
}

#[test]
fn errors_point_at_the_furthest_token_or_the_end() {
    let error = |source| {
        let tokens = spvm::tokenize(source).unwrap();
        let import = recognize((expect("use"), many1(expect(spvm::Kind::String)), expect(";")));
        let statement = context("a statement", alt((import, recognize(expect(";")))));
        let error = all_consuming(statement).parse(TokenSlice::new(&tokens)).finish().unwrap_err();
        (error.message().to_string(), error.range(), error.line())
    };
    assert_eq!(error(""), ("expected a statement, found the end of input".into(), 0..0, 1));
    assert_eq!(error("\nmy"), ("expected a statement, found `my`".into(), 1..3, 2));
    assert_eq!(error("use 12"), ("expected string, found int".into(), 4..6, 1));
    assert_eq!(error("use \"\n\"\n\n"), ("expected `;`, found the end of input".into(), 7..7, 2));
    assert_eq!(error("; $x"), ("did not expect variable".into(), 2..4, 1));
}
