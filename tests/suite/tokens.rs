//! Parsing tokens with nom, in each language.

use nom::branch::alt;
use nom::bytes::complete::{take, take_while};
use nom::combinator::{all_consuming, map_parser, recognize};
use nom::error::context;
use nom::multi::many1;
use nom::{Finish, Parser};
use pretty_assertions::assert_eq;
use tokenom::render::Source;
use tokenom::{SyntaxError, TokenSlice, Tokens, View, cxing, expect, expect_any, hikolang, spvm};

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
    assert_eq!(error("use 12"), ("expected string, found `12` (in a statement)".into(), 4..6, 1));
    assert_eq!(
        error("use \"\n\"\n\n"),
        ("expected `;`, found the end of input (in a statement)".into(), 7..7, 2)
    );
    assert_eq!(error("; $x"), ("expected the end of input, found `$x`".into(), 2..4, 1));
}

fn message<'a, P>(tokens: &'a [spvm::Token<'a>], mut parser: P) -> String
where
    P: Parser<spvm::TokenSlice<'a>, Error = SyntaxError<spvm::Spvm>>,
{
    parser.parse(Tokens::new(tokens)).finish().map(drop).unwrap_err().message().to_string()
}

#[test]
fn alternatives_at_one_token_are_all_listed_once() {
    let tokens = spvm::tokenize("foo").unwrap();
    let two = "expected `,` or `)`, found `foo`";
    assert_eq!(message(&tokens, alt((expect(","), expect(")"), expect(",")))), two);
    assert_eq!(message(&tokens, expect_any(&[",", ")"])), two);
    let mixed = alt((expect_any(&["+", "-"]), context("a number", expect(spvm::Kind::Int))));
    assert_eq!(message(&tokens, mixed), "expected `+`, `-` or a number, found `foo`");
}

#[test]
fn the_furthest_error_wins_under_map_parser() {
    let tokens = spvm::tokenize("a b c d e").unwrap();
    let in_prefix = |count: usize| map_parser(take(count), (expect("a"), expect("x"))).map(drop);
    let longer = || (expect("a"), expect("b"), expect("y")).map(drop);
    assert_eq!(message(&tokens, alt((in_prefix(2), longer()))), "expected `y`, found `c`");
    assert_eq!(message(&tokens, alt((longer(), in_prefix(2)))), "expected `y`, found `c`");
    let level = (expect("a"), expect("z")).map(drop);
    assert_eq!(message(&tokens, alt((in_prefix(1), level))), "expected `x` or `z`, found `b`");
    let labelled = context("a pair", map_parser(take(2_usize), expect("x")));
    assert_eq!(message(&tokens, labelled), "expected a pair, found `a`");
}

#[test]
fn a_parser_keeps_its_own_words() {
    let tokens = spvm::tokenize("256").unwrap();
    let int = || expect(spvm::Kind::Int);
    let byte = || int().map_res(|token| token.text().parse::<u8>()).map(drop);
    let too_large = "number too large to fit in target type";
    assert_eq!(message(&tokens, byte()), too_large);
    assert_eq!(message(&tokens, alt((expect(";").map(drop), byte()))), too_large);
    assert_eq!(message(&tokens, context("a byte", byte())), format!("{too_large} (in a byte)"));

    let borrowed = String::from("no good");
    assert_eq!(message(&tokens, int().map_res(|_| Err::<(), _>(&*borrowed))), "no good");
    assert_eq!(message(&tokens, int().map_res(|it| Err::<(), _>(format!("{it}?")))), "256?");

    let own = |_| Err::<(_, _), _>(nom::Err::Error(SyntaxError::at(tokens[0], "too bold")));
    assert_eq!(message(&tokens, alt((expect(";"), own))), "too bold");
}

#[test]
fn a_result_outlives_its_tokens() {
    let name = {
        let tokens = spvm::tokenize("use Fn").unwrap();
        let (rest, _) = expect("use")(spvm::Tokens::new(&tokens)).unwrap();
        rest.peek()
    };
    assert_eq!(name.map(|token| token.text()), Some("Fn"));
}

#[test]
fn a_literal_is_found_by_the_start_of_its_text() {
    let found = |source: &str| {
        let tokens = spvm::Lexer::new(source).view(View::Expanded).tokenize().unwrap();
        message(&tokens, expect(";")).replace("expected `;`, found ", "")
    };
    assert_eq!(found("q'a\nb'"), "`q'a…`");
    assert_eq!(found("\"a\u{202E}\""), "`\"a…`");
    assert_eq!(found(&format!("0.{}", "1".repeat(99))), format!("`0.{}…`", "1".repeat(58)));
    assert_eq!(found("\";$a\""), "string");
}

#[test]
fn a_legal_crlf_is_not_shown() {
    let text = "a\r\nb\r\n";
    for view in [View::Plain, View::Lossless] {
        for token in hikolang::Lexer::new(text).view(view).tokens() {
            let shown = SyntaxError::at(token, "no").render(&Source::new("A", text)).to_string();
            assert!(!shown.contains("<CR>"), "{shown}");
        }
    }
    let shown = spvm::tokenize(text).unwrap_err().render(&Source::new("A", text)).to_string();
    assert!(shown.contains("a<CR>"), "{shown}");
}
