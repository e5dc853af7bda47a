//! `parse_all`, `nested`, and what a whole parser needs of an error.

use nom::branch::alt;
use nom::bytes::complete::take_till;
use nom::combinator::{cut, eof, opt, recognize};
use nom::error::context;
use nom::multi::{many0, many1, separated_list0};
use nom::sequence::delimited;
use nom::{Finish, Parser};
use pretty_assertions::assert_eq;
use tokenom::spvm::{self, Kind, Operator, Token, TokenSlice};
use tokenom::{Expected, View, cxing, expect, hikolang, nested, parse_all};

use crate::support::imports::{Error, Parsed, import, imports, refusal};

fn group(input: TokenSlice<'_>) -> Parsed<'_> {
    let inner = delimited(expect("("), nested(3, many0(group)), expect(")"));
    alt((expect(Kind::Int).map(drop), inner.map(drop))).parse(input)
}

#[test]
fn the_furthest_error_is_reported_though_nom_drops_it() {
    assert_eq!(refusal("use A; use 5;", imports), "11: expected name, found `5`");
    assert_eq!(refusal("use A; use", imports), "10: expected name, found the end of input");
    let call = refusal("f(1, 2, x)", |input| {
        let arguments = separated_list0(expect(","), expect(Kind::Int));
        (expect("f"), expect("("), arguments, expect(")")).map(drop).parse(input)
    });
    assert_eq!(call, "8: expected int, found `x`");
}

#[test]
fn optional_parts_and_the_end_are_among_what_was_expected() {
    assert_eq!(refusal("use A; 1", imports), "7: expected `use` or the end of input, found `1`");
    let own_end =
        refusal("1 2", |input| (expect(Kind::Int), opt(expect(",")), eof).map(drop).parse(input));
    assert_eq!(own_end, "2: expected `,` or the end of input, found `2`");

    let tokens = spvm::tokenize("a b").unwrap();
    let ends = (opt(expect(";")), opt(expect(Operator::Semicolon)), expect("}"));
    let error = parse_all(&tokens, ends).unwrap_err();
    assert_eq!(Vec::from_iter(error.expected()), [";", "}"].map(Expected::Spelling));
}

#[test]
fn a_failure_is_a_miss_but_a_label_and_own_words_are_kept() {
    let committed = refusal("use A B", |input| {
        alt((import, (expect("use"), cut(expect(Kind::Int))).map(drop))).parse(input)
    });
    assert_eq!(committed, "6: expected `;`, found `B`");

    fn labelled(input: TokenSlice<'_>) -> Parsed<'_> {
        let import = |input| context("an import", (opt(expect("our")), import)).parse(input);
        many0(import).map(drop).parse(input)
    }
    assert_eq!(refusal("1;", labelled), "0: expected an import or the end of input, found `1`");
    assert_eq!(refusal("use 1;", labelled), "4: expected name, found `1` (in an import)");

    fn refused(input: TokenSlice<'_>) -> Parsed<'_> {
        let (_, (first, ..)) =
            (expect("use"), expect(Kind::Name), opt(expect("as"))).parse(input)?;
        Err(nom::Err::Error(Error::at(first, "no imports")))
    }
    assert_eq!(refusal("use A;", refused), "0: no imports");
    assert_eq!(refusal("use A;", |it| many0(refused).map(drop).parse(it)), "0: no imports");
}

#[test]
fn an_error_that_a_parser_keeps_or_shows_is_whole() {
    fn recovering(input: TokenSlice<'_>) -> Parsed<'_, Option<Error>> {
        match import(input).finish() {
            Ok((rest, ())) => Ok((rest, None)),
            Err(error) => {
                let skipped = (take_till(|it: Token<'_>| it.is(";")), expect(";")).parse(input)?;
                Ok((skipped.0, Some(error)))
            }
        }
    }
    let tokens = spvm::tokenize("use 5; use A;").unwrap();
    let message = "line 1, offset 4: expected name, found `5`";
    let kept = parse_all(&tokens, many0(recovering)).unwrap();
    assert_eq!(kept[0].as_ref().map(ToString::to_string).as_deref(), Some(message));
    let shown = parse_all(&tokens, many0(recovering.map(|it| it.map(|it| it.to_string()))));
    assert_eq!(shown.unwrap(), [Some(message.into()), None]);
}

#[test]
fn a_fault_of_the_grammar_says_so() {
    let endless = refusal("use A; 1", |input| many1(imports).map(drop).parse(input));
    assert!(endless.starts_with("7: the grammar is at fault, not the source"), "{endless}");
    let absent = refusal("1", |input| many1(import).map(drop).parse(input));
    assert_eq!(absent, "0: expected `use`, found `1`");
}

#[test]
fn depth_is_limited_and_siblings_do_not_add_up() {
    assert_eq!(parse_all(&spvm::tokenize("(((1)) ((2)) ((3)))").unwrap(), group), Ok(()));
    assert_eq!(refusal("((((1))))", group), "4: this is nested more than 3 levels deep");
}

#[test]
fn the_end_of_the_token_before_is_shown_if_it_is_on_an_earlier_line() {
    let related = |source, view| {
        let tokens = spvm::Lexer::new(source).view(view).tokenize().unwrap();
        let skipped = take_till(|it: Token<'_>| it.is("say"));
        parse_all(&tokens, (skipped, expect(";"))).unwrap_err().related().map(|it| it.0)
    };
    assert_eq!(related("1 # c\n\nsay", View::Plain), Some(1..1));
    assert_eq!(related("1 # c\n\nsay", View::Lossless), Some(1..1));
    assert_eq!(related("\"a$x\"\nsay", View::Expanded), Some(5..5));
    assert_eq!(related("1 say", View::Plain), None);
    assert_eq!(related("\"\n\" say", View::Plain), None);
}

#[test]
fn an_inserted_token_at_the_end_is_blamed_on_the_last_text() {
    let tokens = hikolang::Lexer::new("a +\n\n\n").view(View::Expanded).tokenize().unwrap();
    let error = parse_all(&tokens, (expect("a"), expect("+"), expect("b"))).unwrap_err();
    assert_eq!((error.line(), error.range()), (1, 3..3));
}

#[test]
fn a_node_covers_the_quotes_of_its_string() {
    for (source, range) in [(r#"1 . "a$x""#, 0..9), (r#""$x" . 1"#, 0..8), (r#" "a$x b" "#, 1..8)] {
        let tokens = spvm::Lexer::new(source).view(View::Expanded).tokenize().unwrap();
        let node = parse_all(&tokens, recognize(many0(expect(Expected::Any)))).unwrap();
        assert_eq!(node.range(), range, "{source}");
    }
}

#[test]
fn the_current_class_differs_from_a_bitwise_and_in_every_view() {
    for view in [View::Plain, View::Expanded] {
        let tokens = spvm::Lexer::new("&f & $g").view(view).tokenize().unwrap();
        assert!(tokens.iter().map(Token::is_current_class).eq([true, false, false, false]));
    }
}

#[test]
fn each_kind_has_its_place_in_the_list_of_all() {
    macro_rules! check {
        ($($language:ident)*) => {$(
            let all = $language::Kind::ALL;
            assert!(all.iter().map(|kind| usize::from(kind.index())).eq(0..all.len()));
        )*};
    }
    check!(spvm cxing hikolang);
    assert!(Operator::ALL.iter().all(|&it| Kind::ALL.contains(&Kind::Operator(it))));
}

#[test]
fn cut_never_decides_which_token_is_blamed() {
    fn declaration(input: TokenSlice<'_>) -> Parsed<'_> {
        let int = expect(Kind::Int);
        (expect("my"), cut((int, opt((expect("="), int)), expect(";")))).map(drop).parse(input)
    }
    fn list(input: TokenSlice<'_>) -> Parsed<'_> {
        let items = separated_list0(expect(","), expect(Kind::Int));
        delimited(expect("("), items, cut(expect(")"))).map(drop).parse(input)
    }
    assert_eq!(refusal("my 1 = ;", declaration), "7: expected int, found `;`");
    assert_eq!(refusal("(1,)", list), "3: expected int, found `)`");
    assert_eq!(refusal("(1 2)", list), "3: expected `,` or `)`, found `2`");

    let tokens = spvm::tokenize("(1,)").unwrap();
    let result = tokenom::furthest(list).parse(TokenSlice::new(&tokens));
    assert!(matches!(result, Err(nom::Err::Failure(error)) if error.range() == (3..4)));
}
