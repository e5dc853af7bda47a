//! `recover`, in a grammar with blocks.

use nom::branch::alt;
use nom::bytes::complete::take_till;
use nom::combinator::{cut, opt};
use nom::multi::many0;
use nom::sequence::{delimited, preceded};
use nom::{Parser, combinator::fail};
use pretty_assertions::assert_eq;
use tokenom::spvm::{self, Kind, Token, TokenSlice};
use tokenom::{expect, nested, parse_all, recover};

use crate::support::imports::{Parsed, refusal};

fn skip(input: TokenSlice<'_>) -> Parsed<'_> {
    let text = take_till(|token: Token<'_>| token.is(";") || token.is("}"));
    (text, opt(expect(";"))).map(drop).parse(input)
}

fn sum(input: TokenSlice<'_>) -> Parsed<'_> {
    let group = || delimited(expect("("), nested(2, sum), cut(expect(")")));
    let operand = || alt((expect(Kind::Int).map(drop), group()));
    (operand(), many0(preceded(expect("+"), cut(operand())))).map(drop).parse(input)
}

/// The errors that it has recovered from.
fn block(input: TokenSlice<'_>) -> Parsed<'_, Vec<String>> {
    let statements = many0(recover((sum, cut(expect(";"))), skip));
    let (rest, statements) = delimited(expect("{"), statements, expect("}")).parse(input)?;
    let errors = statements.into_iter().filter_map(Result::err);
    Ok((rest, errors.map(|it| format!("{}: {}", it.range().start, it.message())).collect()))
}

fn errors(source: &str) -> Vec<String> {
    parse_all(&spvm::tokenize(source).unwrap(), block).unwrap()
}

#[test]
fn each_broken_statement_gives_one_error_and_the_brace_is_not_skipped() {
    assert_eq!(errors("{ 1; }"), [""; 0]);
    assert_eq!(
        errors("{ 1 + ; 2; 3 4 }"),
        ["6: expected int or `(`, found `;`", "13: expected `+` or `;`, found `4`"]
    );
}

#[test]
fn a_statement_that_is_nested_too_deeply_loses_no_other_error() {
    assert_eq!(
        errors("{ +; (((1))); 2 3; }"),
        [
            "2: expected int or `(`, found `+`",
            "8: this is nested more than 2 levels deep",
            "16: expected `+` or `;`, found `3`"
        ]
    );
}

#[test]
fn what_skip_misses_is_not_expected() {
    let unclosed = refusal("{ 1;", |input| block.map(drop).parse(input));
    assert_eq!(unclosed, "4: expected int, `(` or `}`, found the end of input");
}

#[test]
fn the_error_stays_as_it_was_unless_skip_consumes_a_token() {
    let tokens = spvm::tokenize("}").unwrap();
    let (input, int) = (TokenSlice::new(&tokens), expect(Kind::Int));
    assert_eq!(recover(int, skip).parse(input).err(), int(input).err());
    assert_eq!(recover(cut(int), skip).parse(input).err(), cut(int).parse(input).err());
    assert_eq!(recover(int, cut(fail::<_, (), _>())).parse(input).err(), int(input).err());
}
