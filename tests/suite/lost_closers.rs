//! A closer that the next one supplies: no code may become text without a diagnostic.

use fastrand::Rng;
use nom::branch::alt;
use nom::character::complete::{alpha1, multispace1};
use nom::{Parser, combinator::value};
use pretty_assertions::assert_eq;
use tokenom::form::{self, Parsed, Quotes};
use tokenom::{CommonCause, Language, Lexer, Span, View};
use tokenom::{cxing::Cxing, hikolang::Hikolang, spvm::Spvm};

use crate::support::{CXING, HIKOLANG, SPVM};

fn said<L: Language>(source: &str) -> String {
    let [plain, expanded] = [View::Plain, View::Expanded].map(|view| {
        let diagnostics = Lexer::<L>::new(source).view(view).diagnostics();
        String::from_iter(diagnostics.map(|it| format!("{} {};", it.line(), it.code())))
    });
    assert_eq!(plain, expanded, "{source}");
    plain
}

/// Puts some of the `blocks` among the lines of `sample`, and takes out each of the `closers` in turn.
fn check<L: Language>(sample: &str, blocks: &[&str], closers: &[&str]) {
    let (mut random, mut spoiled) = (Rng::with_seed(2026), vec![0; closers.len()]);
    let tokens = |source: &str| {
        let tokens = Lexer::<L>::new(source).tokens().filter(|it| !it.text().is_empty());
        Vec::from_iter(tokens.map(|it| (it.line(), it.text().to_owned())))
    };
    for _ in 0..12 {
        let mut source = sample.to_owned();
        for _ in 0..4 {
            // An indented line that starts with a token lies inside a block.
            let starts = Lexer::<L>::new(&source).tokens().filter(|it| !it.text().is_empty());
            let indented = starts.filter_map(|it| source[..it.range().start].strip_suffix("    "));
            let lines = Vec::from_iter(indented.filter(|it| it.ends_with('\n')).map(str::len));
            source.insert_str(random.choice(lines).unwrap(), random.choice(blocks).unwrap());
        }
        assert_eq!(said::<L>(&source), "", "{source}");
        let before = tokens(&source);
        for token in Lexer::<L>::new(&source).view(View::Lossless).tokens() {
            let text = token.text().trim_end_matches('\n');
            let Some(kind) = closers.iter().position(|it| text.ends_with(it)) else { continue };
            let (end, closer) = (token.range().start + text.len(), closers[kind].trim_start());
            let damaged = [&source[..end - closer.len()], &source[end..]].concat();
            let last_line = token.line() + text.matches('\n').count() as u32;
            let after = tokens(&damaged);
            let is_spoiled = before.iter().any(|it| it.0 > last_line && !after.contains(it));
            // The grammar notes list what is excused. Here that is POD before a second block of it.
            let is_excused = closer == "=cut" && source[end..].contains("\n=cut");
            if is_spoiled && !is_excused {
                spoiled[kind] += 1;
                assert_ne!(said::<L>(&damaged), "", "{damaged}");
            }
        }
    }
    assert!(!spoiled.contains(&0), "{spoiled:?} of {closers:?}");
}

#[test]
fn a_diagnostic_follows_whenever_a_later_line_loses_its_tokens() {
    let spvm = ["say <<'E';\ntext\nE\n", "=pod\ntext\n=cut\n", "f(\"#fff\");\n", "f(q'a#');\n"];
    let (class, _documentation) = SPVM.split_once("\n=").unwrap();
    check::<Spvm>(class, &spvm, &["\"", "'", "\nE", "\n=cut"]);
    let blocks = ["/* a */\n", "f(1); /* b\n c */\n", "f(\"http://a\");\n", "f('b');\n"];
    check::<Cxing>(CXING, &blocks, &["\"", "'", "*/"]);
    check::<Hikolang>(HIKOLANG, &blocks, &["\"", "*/"]);
}

#[test]
fn a_string_that_the_expanded_view_joins_draws_its_warning_too() {
    assert_eq!(said::<Cxing>("f(\"a\" \"b);\ng(\"c);\n"), "1 lost-quote;");
}

#[test]
fn pod_is_judged_by_the_braces_that_are_open() {
    let deep = |closed| format!("{}{}\n=pod\n", "{".repeat(70), "}".repeat(closed));
    assert_eq!([69, 70, 71].map(|closed| said::<Spvm>(&deep(closed))), ["2 pod-runs-on;", "", ""]);
    assert_eq!(said::<Spvm>("{\n=pod\n=cut"), "");
    assert_eq!(said::<Spvm>("{\n=make();\n}"), "2 accidental-pod;");
    assert_eq!(said::<Spvm>("{\n=pod\n =cut\n}"), "3 compiler-ends-pod;");
    assert_eq!(said::<Spvm>("{\n=pod\n\u{200B}=c\u{AD}ut\u{3000}a\n}"), "3 pod-runs-on;");
    assert_eq!(said::<Spvm>("=pod\n=cuté\n=cut \u{A0}\n"), "");
}

#[test]
fn a_language_of_ones_own_gets_the_warnings_from_its_constants() {
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    struct Own<const NESTS: bool>;

    impl<const NESTS: bool> Language for Own<NESTS> {
        type Kind = &'static str;
        type Cause = CommonCause;
        type Context = ();
        type State = ();
        const ERROR: &'static str = "error";
        const MULTILINE_QUOTES: &'static [char] = &['`'];
        const BLOCK_OPENINGS: &'static [&'static str] = &["(*"];

        fn token(input: Span<'_>) -> Parsed<'_, Self, Self::Kind> {
            let comment = |input| match NESTS {
                true => form::nested_comment("(*", "*)").parse(input),
                false => form::block_comment("(*", "*)").parse(input),
            };
            let string = Quotes::new("`", "`").string(form::simple_escape("n"));
            let trivia = alt((value("trivia", multispace1), value("trivia", comment)));
            alt((trivia, value("word", alpha1), value("string", string))).parse(input)
        }

        fn is_trivia(kind: Self::Kind) -> bool {
            kind == "trivia"
        }
    }
    assert_eq!(said::<Own<false>>("say `a\nsay `b"), "1 lost-quote;");
    assert_eq!(said::<Own<false>>("(* a\nsay (* b *)"), "2 comment-runs-on;");
    assert_eq!(said::<Own<true>>("(* a\nsay (* b *) *)"), "");
}
