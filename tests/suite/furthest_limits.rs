//! The table of limits in `docs/parsing.md`. Each test runs one limit, and then its remedy.

use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::take;
use nom::combinator::{cond, cut, not, opt, peek, rest, verify};
use nom::error::context;
use nom::multi::{many_till, many0};
use pretty_assertions::assert_eq;
use tokenom::spvm::{self, Kind, Token, TokenSlice};
use tokenom::{expect, parse_all, recover};

use crate::support::imports::{Error, Parsed, refusal};

macro_rules! refusal {
    ($source:literal, $parser:expr) => {
        refusal($source, |input| $parser.map(drop).parse(input))
    };
}

fn int(input: TokenSlice<'_>) -> Parsed<'_, Token<'_>> {
    expect(Kind::Int)(input)
}

fn count(input: TokenSlice<'_>) -> Parsed<'_, Token<'_>> {
    context("a count", int).parse(input)
}

#[test]
fn nom_makes_no_error_for_a_label_inside_opt() {
    let inline = refusal!("x", (opt(context("a count", int)), expect(";")));
    assert_eq!(inline, "0: expected int or `;`, found `x`");
    assert_eq!(refusal!("x", (opt(count), expect(";"))), "0: expected a count or `;`, found `x`");
}

#[test]
fn nom_makes_no_error_for_map_opt_inside_many0_unless_it_is_cut() {
    assert!(refusal!("+ 2", many0((expect("+"), int.map_opt(|_| None::<()>)))).starts_with("0: "));
    assert!(
        refusal!("+ 2", many0((expect("+"), cut(int.map_opt(|_| None::<()>))))).starts_with("2: ")
    );
}

#[test]
fn verify_yields_to_a_miss_inside_it() {
    let is_short = |ints: &Vec<Token<'_>>| ints.len() < 2;
    assert_eq!(refusal!("1 2;", verify(many0(int), is_short)), "3: expected int, found `;`");
    let judged =
        refusal!("1 2;", many0(int).map_res(|it| is_short(&it).then_some(()).ok_or("too long")));
    assert_eq!(judged, "0: too long");
}

#[test]
fn a_label_replaces_what_was_wanted_before_it() {
    assert_eq!(refusal!("1 x", many_till(count, expect(";"))), "2: expected a count, found `x`");
    let in_turn = refusal!("1 x", (many0(count), expect(";")));
    assert_eq!(in_turn, "2: expected a count or `;`, found `x`");
}

#[test]
fn a_label_leaves_what_was_wanted_further_on() {
    let further = refusal!("x y", (opt((expect("x"), expect("="))), count));
    assert_eq!(further, "2: expected `=`, found `y`");
}

#[test]
fn misses_inside_peek_and_not_count() {
    assert_eq!(refusal!("x", (not(expect("my")), int)), "0: expected `my` or int, found `x`");
    let peeking = refusal!("x y", (opt(peek((expect("x"), expect("=")))), int));
    assert_eq!(peeking, "2: expected `=`, found `y`");
    let looking = refusal("x y", |input| {
        let assigns = matches!(input.as_slice(), [_, next, ..] if next.is("="));
        (cond(assigns, (expect("x"), expect("="))), int).map(drop).parse(input)
    });
    assert_eq!(looking, "0: expected int, found `x`");
}

#[test]
fn own_words_count_once_they_are_dropped() {
    let warning = |token: Token<'_>| Error::at(token, "a warning");
    let dropped = refusal!("1 x", (int, peek(expect("x")).map(warning).map(drop), expect(";")));
    assert_eq!(dropped, "2: a warning");
    let in_own_type =
        refusal!("1 x", (int, peek(expect("x")).map(|it| (it, "a warning")), expect(";")));
    assert_eq!(in_own_type, "2: expected `;`, found `x`");
}

#[test]
fn inner_tokens_have_their_own_end() {
    let inner = refusal!("1;", take(1_usize).and_then((int, int)));
    assert_eq!(inner, "1: expected int, found the end of input");
    assert_eq!(refusal!("1;", take(3_usize)), "0: expected the end of input, found `1`");
    assert_eq!(refusal!("1;", (int, int)), "1: expected int, found `;`");
}

#[test]
fn after_recover_a_broken_optional_tail_is_blamed_on_its_first_token() {
    fn first_error<'a>(
        tail: impl Parser<TokenSlice<'a>, Error = Error>,
        tokens: &'a [Token<'a>],
    ) -> String {
        let statement = alt(((expect("if"), int, opt(tail)).map(drop), int.map(drop)));
        let statements = many0(recover(statement, rest));
        let errors = parse_all(tokens, statements).unwrap();
        errors.into_iter().find_map(Result::err).unwrap().message().to_string()
    }
    let tokens = spvm::tokenize("if 1 else x").unwrap();
    assert_eq!(first_error((expect("else"), int), &tokens), "expected `if` or int, found `else`");
    assert_eq!(first_error((expect("else"), cut(int)), &tokens), "expected int, found `x`");
}
