//! The lexer with another crate's parser, however that behaves.

use nom::bytes::complete::{is_not, tag, take};
use nom::combinator::{cut, success, value};
use nom::{Input as _, Parser};
use pretty_assertions::assert_eq;
use tokenom::{CommonCause, Diagnostic, Language, Lexer, Span, View, form, lift, spvm};

use crate::support::invariants;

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
            Some('@') => value("decorator", (tag("@"), form::identifier)).parse(input),
            Some('"') => value("string", form::quoted("\"", is_not("\""))).parse(input),
            Some('0'..='9') => value("integer", lift(spvm::integer)).parse(input),
            Some('w') => form::reject(CommonCause::FloatOverflow, tag("w")).parse(input),
            Some('e') => {
                form::reject(CommonCause::UnexpectedEnd, tag("far away")).parse("far away".into())
            }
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

fn texts(source: &str) -> Vec<(&'static str, &str)> {
    invariants::check(Lexer::<Unruly>::new(source), None, |_| {});
    Lexer::<Unruly>::new(source).tokens().map(|token| (token.kind(), token.text())).collect()
}

#[test]
fn a_form_that_gets_stuck_leaves_the_next_token_whole() {
    assert_eq!(texts("@\"a b\"."), [("error", "@"), ("string", "\"a b\""), ("dot", ".")]);
    assert_eq!(texts("c\"a b\"."), [("error", "c"), ("string", "\"a b\""), ("dot", ".")]);
    let blamed = |source| Lexer::<Unruly>::new(source).tokenize().unwrap_err().range();
    assert_eq!([blamed("@\"a\""), blamed("c\"a\""), blamed("..........e")], [0..1, 1..2, 10..11]);
}

#[test]
fn a_lifted_fault_keeps_its_cause_and_its_extent() {
    assert_eq!(texts("99999999999."), [("error", "99999999999"), ("dot", ".")]);
    for source in ["99999999999", "0x", "018"] {
        let lifted = Vec::from_iter(Lexer::<Unruly>::new(source).diagnostics());
        let own = spvm::tokenize(source).unwrap_err();
        let said = Vec::from_iter(lifted.iter().map(|it| (it.code(), it.range(), it.to_string())));
        assert_eq!(said, [(own.code(), own.range(), own.to_string())]);
    }
    let cause = *Lexer::<Unruly>::new("0x").tokenize().unwrap_err().cause();
    assert_eq!(cause, CommonCause::MissingDigits(tokenom::Radix::Hexadecimal));
}

#[test]
fn a_failure_is_an_error_even_if_its_cause_is_a_warning() {
    let error = Lexer::<Unruly>::new(".w").tokenize().unwrap_err();
    assert_eq!((error.code(), error.severity()), ("float-overflow", tokenom::Severity::Error));
}

#[test]
fn the_search_for_a_lost_quote_can_be_turned_off() {
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    struct Quoting<const SEARCHES: bool>;

    impl<const SEARCHES: bool> Language for Quoting<SEARCHES> {
        type Kind = &'static str;
        type Cause = CommonCause;
        type Context = ();
        type State = ();
        const ERROR: &'static str = "error";
        const MULTILINE_QUOTES: &'static [char] = if SEARCHES { &['`'] } else { &[] };

        fn token(input: Span<'_>) -> form::Parsed<'_, Self, Self::Kind> {
            value("any", form::quoted("`", is_not("`")).or(is_not("`"))).parse(input)
        }

        fn is_trivia(_: Self::Kind) -> bool {
            false
        }
    }
    let source = "f(`a);\ng(`b`);\n";
    assert_eq!(Lexer::<Quoting<true>>::new(source).tokenize().unwrap_err().range(), 2..3);
    assert_eq!(Lexer::<Quoting<false>>::new(source).tokenize().unwrap_err().range(), 11..12);
}

#[test]
fn a_line_full_of_errors_is_searched_for_an_unclosed_string_once() {
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
    static CALLS: AtomicUsize = AtomicUsize::new(0);

    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    struct Counting;

    impl Language for Counting {
        type Kind = &'static str;
        type Cause = CommonCause;
        type Context = ();
        type State = ();
        const ERROR: &str = "error";
        const MULTILINE_QUOTES: &[char] = &[];

        fn token(input: Span<'_>) -> form::Parsed<'_, Self, Self::Kind> {
            CALLS.fetch_add(1, Relaxed);
            value("string", form::quoted("\"", is_not("\""))).parse(input)
        }

        fn is_trivia(_: Self::Kind) -> bool {
            false
        }
    }
    assert_eq!(Lexer::<Counting>::new(&"?".repeat(1000)).diagnostics().count(), 1000);
    assert!(CALLS.load(Relaxed) < 10_000, "{CALLS:?}");
}
