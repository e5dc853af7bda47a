//! Parsers that keep state or recover, and what `furthest` remembers of the errors that they drop.

use std::cell::{Cell, RefCell};
use std::collections::HashSet;
use std::{panic, thread};

use nom::branch::alt;
use nom::bytes::complete::{take, take_till};
use nom::combinator::opt;
use nom::error::context;
use nom::multi::{many0, many0_count};
use nom::{Finish, Input, Parser};
use pretty_assertions::assert_eq;
use tokenom::spvm::{self, Kind, Token, TokenSlice};
use tokenom::{Expected, SyntaxError, Tokens, View, cxing, expect, furthest, parse_all};

use crate::support::imports::{Error, Parsed, import, imports, refusal};

const AT_THE_FIVE: &str = "11: expected name, found `5`";

/// The refusal of `use A; use 5;`, with a `disturbance` after the furthest error was dropped.
fn refusal_despite(disturbance: impl Fn(TokenSlice<'_>)) -> String {
    refusal("use A; use 5;", |input| {
        let parsed = imports(input);
        disturbance(input);
        parsed
    })
}

#[test]
fn a_parser_with_state_runs_once() {
    let names = RefCell::new(HashSet::new());
    let refusal = refusal("use A; use B; use 5;", |input| {
        let import = |input| {
            let (rest, (_, name, _)) =
                (expect("use"), expect(Kind::Name), expect(";")).parse(input)?;
            if !names.borrow_mut().insert(name.to_string()) {
                return Err(nom::Err::Failure(Error::at(name, "imported twice")));
            }
            Ok((rest, ()))
        };
        many0(import).map(drop).parse(input)
    });
    assert_eq!(refusal, "18: expected name, found `5`");
}

#[test]
fn a_parser_sees_its_own_errors_once_and_whole() {
    let log = RefCell::new(Vec::new());
    refusal("use 5;", |input| {
        let (seen, parsed) = (import(input).finish().unwrap_err(), imports(input));
        log.borrow_mut().push((seen.message().to_string(), seen.expected().next().unwrap()));
        parsed
    });
    assert_eq!(log.take(), [("expected name, found `5`".into(), Expected::Kind(Kind::Name))]);
}

#[test]
fn an_error_has_the_place_that_a_direct_call_gives() {
    let tokens = spvm::Lexer::new(r#""$x";"#).view(View::Expanded).tokenize().unwrap();
    for skipped in 0..=tokens.len() {
        let seen = Cell::new(None);
        let wanting_use = |input: TokenSlice<'_>| import(input.take_from(skipped)).finish().err();
        let direct = wanting_use(Tokens::new(&tokens));
        let returned = parse_all(&tokens, |input: TokenSlice<'_>| -> Parsed<'_> {
            seen.set(wanting_use(input));
            Err(nom::Err::Error(wanting_use(input).unwrap()))
        });
        assert_eq!((seen.take(), returned.err()), (direct.clone(), direct));
    }
}

#[test]
fn a_recovering_parser_blames_the_right_token_of_each_statement() {
    fn statement(input: TokenSlice<'_>) -> Parsed<'_, Option<String>> {
        let sum = (expect(Kind::Int), many0((expect("+"), expect(Kind::Int))), expect(";"));
        let error = furthest(sum).parse(input).finish().err();
        let (rest, _) = (take_till(|it: Token<'_>| it.is(";")), expect(";")).parse(input)?;
        Ok((rest, error.map(|it| format!("{}: {}", it.range().start, it.message()))))
    }
    let errors = parse_all(&spvm::tokenize("1 + ;\n2;\n3 4;").unwrap(), many0(statement)).unwrap();
    let expected =
        [Some("4: expected int, found `;`"), None, Some("11: expected `+` or `;`, found `4`")];
    assert_eq!(Vec::from_iter(errors.iter().map(Option::as_deref)), expected);
}

#[test]
fn parsing_the_inside_of_each_bracket_is_linear() {
    fn inside<'a>(calls: &Cell<usize>, input: TokenSlice<'a>) -> Parsed<'a> {
        calls.set(calls.get() + 1);
        let (rest, _) = expect("(")(input)?;
        let (_, inner) = rest.as_slice().split_last().unwrap();
        parse_all(inner, |input| inside(calls, input)).map_err(nom::Err::Error)?;
        Ok((rest.take_from(rest.input_len()), ()))
    }
    let (calls, source) = (Cell::new(0), format!("{}x{}", "(".repeat(20), ")".repeat(20)));
    assert_eq!(refusal(&source, |input| inside(&calls, input)), "20: expected `(`, found `x`");
    assert_eq!(calls.get(), 21);
}

#[test]
fn a_hint_and_a_related_place_survive_a_merge() {
    fn closer(input: TokenSlice<'_>) -> Parsed<'_, Token<'_>> {
        let explain = |error: Error| error.with_hint("close it").with_related(0..1, "opened here");
        expect(")")(input).map_err(|miss| miss.map(explain))
    }
    let tokens = spvm::tokenize("x").unwrap();
    for error in [
        parse_all(&tokens, alt((closer, expect(",")))).unwrap_err(),
        parse_all(&tokens, alt((expect(","), closer))).unwrap_err(),
        parse_all(&tokens, (opt(closer), expect(","))).unwrap_err(),
        parse_all(&tokens, (opt(expect(",")), closer)).unwrap_err(),
    ] {
        assert_eq!(error.expected().count(), 2);
        assert_eq!(error.hint(), Some("close it"));
        assert_eq!(error.related(), Some((0..1, "opened here")));
    }
    // The next miss reuses the memory of these.
    let plain = parse_all(&tokens, expect(",")).unwrap_err();
    assert_eq!((plain.hint(), plain.related()), (None, None));
}

#[test]
fn the_search_survives_a_panic() {
    let disturbed = refusal_despite(|input| {
        let panicking = |_| -> Parsed<'_> { panic::resume_unwind(Box::new(())) };
        assert!(panic::catch_unwind(|| furthest(panicking).parse(input)).is_err());
    });
    assert_eq!(disturbed, AT_THE_FIVE);
}

#[test]
fn the_search_survives_a_nested_call_and_other_tokens() {
    let disturbed = refusal_despite(|_| {
        assert_eq!(refusal("use Long; use B C;", imports), "16: expected `;`, found `C`");
        let other = spvm::tokenize("use A_very_long_name B;").unwrap();
        assert!(import(Tokens::new(&other)).is_err());
    });
    assert_eq!(disturbed, AT_THE_FIVE);
}

#[test]
fn the_search_survives_a_second_language() {
    let disturbed = refusal_despite(|_| {
        let tokens = cxing::tokenize("a_very_long_name_indeed + ;").unwrap();
        let sum = || (expect(Expected::Any), opt((expect("+"), expect("b"))), expect(";"));
        assert!(sum().parse(Tokens::new(&tokens)).is_err());
        let error = parse_all(&tokens, sum()).unwrap_err();
        assert_eq!(error.message().to_string(), "expected `b`, found `;`");
    });
    assert_eq!(disturbed, AT_THE_FIVE);
}

#[test]
fn an_error_that_is_sent_to_another_thread_stays_whole_and_disturbs_nothing() {
    let tokens = spvm::tokenize("use A_very_long_name B;").unwrap();
    let sent = parse_all(&tokens, imports).unwrap_err();
    let on_the_other_thread = move || {
        assert_eq!(sent.message().to_string(), "expected `;`, found `B`");
        refusal_despite(|_| drop(sent.clone()))
    };
    assert_eq!(thread::spawn(on_the_other_thread).join().unwrap(), AT_THE_FIVE);
}

#[test]
fn dropped_errors_hold_a_bounded_amount_of_memory() {
    let source = "a".repeat(100_000);
    let tokens = spvm::tokenize(&source).unwrap();
    let held = Cell::new(0);
    let missing_often = |input| {
        let miss = |_| drop(Vec::from_iter((0..10_000).map(|_| import(input))));
        held.set(allocation_counter::measure(|| (0..10).for_each(miss)).bytes_current);
        import(input)
    };
    assert!(parse_all(&tokens, missing_often).is_err());
    assert!(held.get() < 50_000, "{} bytes", held.get());
}

#[test]
fn more_misses_take_no_more_allocations() {
    let allocations = |count: usize| {
        let source = "use A;".repeat(count);
        let tokens = spvm::tokenize(&source).unwrap();
        let item = alt((expect("my").map(drop), context("a group", expect("(")).map(drop), import));
        let parse = || assert_eq!(parse_all(&tokens, many0_count(item)), Ok(count));
        allocation_counter::measure(parse).count_total
    };
    let few = allocations(10);
    assert!(allocations(10_000) <= few);
}

#[test]
fn a_furthest_that_succeeds_passes_its_misses_on() {
    let refusal = refusal("a +", |input| {
        (furthest(many0((expect("a"), expect(Kind::Int)))), expect(";")).map(drop).parse(input)
    });
    assert_eq!(refusal, "2: expected int, found `+`");
}

#[test]
fn the_label_around_a_broken_item_survives() {
    let refusal = refusal("[ use 5; ]", |input| {
        context("a list", (expect("["), many0(import), expect("]"))).map(drop).parse(input)
    });
    assert_eq!(refusal, "6: expected name, found `5` (in a list)");
}

#[test]
fn own_words_survive_a_merge_and_leave_nothing_behind() {
    fn refused(input: TokenSlice<'_>) -> Parsed<'_> {
        expect(Kind::Int).map_res(|_| Err("too large")).parse(input)
    }
    let merges: [fn(TokenSlice<'_>) -> Parsed<'_>; 4] = [
        |input| alt((refused, import)).parse(input),
        |input| alt((import, refused)).parse(input),
        |input| (opt(refused), import).map(drop).parse(input),
        |input| (opt(import), opt(refused), import).map(drop).parse(input),
    ];
    for merge in merges {
        assert_eq!(refusal("5", merge), "0: too large");
        assert_eq!(refusal("5", imports), "0: expected `use` or the end of input, found `5`");
    }
}

#[test]
fn the_end_of_inner_tokens_is_not_the_token_that_follows_them() {
    let tokens = spvm::tokenize("1 2").unwrap();
    let sum = || (expect(Kind::Int), expect("+"));
    let inner = || take(1_usize).and_then(sum());
    let input = Tokens::new(&tokens);
    // Each error gets the memory of the one before it, which has the same index.
    for _ in 0..2 {
        assert_eq!(sum().parse(input).finish().unwrap_err().found(), Some(Kind::Int));
        assert_eq!(inner().parse(input).finish().unwrap_err().found(), None);
    }
    let error = parse_all(&tokens, alt((inner(), (expect(Kind::Int), expect(";"))))).unwrap_err();
    assert_eq!(error.message().to_string(), "expected `+` or `;`, found `2`");
}

#[test]
fn a_dropped_error_of_another_language_disturbs_nothing() {
    let disturbed = refusal_despite(|_| {
        let tokens = cxing::tokenize("a_very_long_name_indeed + ;").unwrap();
        drop(SyntaxError::at(tokens[2], "in own words"));
        drop(context("a label", expect("b")).parse(Tokens::new(&tokens).take_from(2)));
    });
    assert_eq!(disturbed, AT_THE_FIVE);
}
