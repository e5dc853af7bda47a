//! Keeps the documents and the test tables in step with the source.

use std::collections::BTreeSet;
use std::fmt::Display;

use pretty_assertions::assert_eq;
use tokenom::{cxing, spvm};

use crate::support::command::run;
use crate::support::project::{between, public_parsers, section, source_below};

#[test]
fn every_code_is_listed_and_tested() {
    let source = source_below("src");
    let source: String = source.split_inclusive('\n').filter(|it| !it.starts_with("///")).collect();
    let tests = include_str!("diagnostics.rs");
    let mut defined = BTreeSet::new();
    for severity in ["error", "warning"] {
        for code in between(&source, &format!(" Entry::{severity}(\""), "\"") {
            assert!(tests.contains(&format!("{severity}[{code}]")), "{code} has no test");
            let usage = run(&format!("check --allow {code} -"), "").status;
            assert_eq!(usage, if severity == "warning" { 0 } else { 2 }, "--allow {code}");
            defined.insert(format!("{code}` | {severity}"));
        }
    }
    let refusal = run("check --allow none -", "").stderr;
    for code in between(&refusal, "can be allowed: ", "\n")[0].split(", ") {
        assert!(defined.contains(&format!("{code}` | warning")), "--allow takes {code}");
    }
    let rows = between(section("Diagnostic codes"), "\n| `", "\n");
    let listed = rows.iter().map(|row| row.split(" | ").take(2).collect::<Vec<_>>().join(" | "));
    assert_eq!(listed.collect::<BTreeSet<_>>(), defined);
}

#[test]
fn every_parser_has_a_table_and_a_doctest() {
    let tables = include_str!("parsers.rs");
    for module in ["spvm", "cxing", "hikolang"] {
        let source = source_below(&format!("src/{module}"));
        for (name, _) in public_parsers(&source).into_iter().filter(|&(name, _)| name != "token") {
            let path = format!("{module}::{name}");
            let has_table =
                [' ', '(', '.'].iter().any(|next| tables.contains(&format!("{path}{next}")));
            assert!(has_table, "{path} has no table");
            assert!(source.contains(&format!("{path}(")), "{path} has no doctest");
        }
    }
}

#[test]
fn the_keywords_and_operators_are_listed_by_edition() {
    fn check<T: Display>(heading: &str, all: &[T], is_new: impl Fn(&T) -> bool) {
        let (new, old): (Vec<_>, Vec<_>) = all.iter().partition(|it| is_new(it));
        let spell = |words: Vec<&T>| words.iter().map(ToString::to_string).collect::<Vec<_>>();
        let defined: Vec<_> =
            [old, new].into_iter().filter(|it| !it.is_empty()).map(spell).collect();
        let blocks = between(section(heading), "```text", "```");
        let listed: Vec<Vec<_>> = blocks.iter().map(|it| it.split_whitespace().collect()).collect();
        assert_eq!(listed, defined);
    }
    check("SPVM keywords", spvm::Keyword::ALL, |it| it.since() == spvm::Edition::E2026);
    check("SPVM operators", spvm::Operator::ALL, |it| it.since() == spvm::Edition::E2026);
    check("CXING keywords", cxing::Keyword::ALL, |_| false);
    check("CXING punctuation", cxing::Punctuation::ALL, |_| false);
}

#[test]
fn each_console_example_prints_what_it_shows() {
    let pages =
        [include_str!("../../README.md"), include_str!("../../docs/command-line.md")].concat();
    let examples = between(&pages, "```console\n$ echo '", "```");
    assert!(!examples.is_empty());
    for example in examples {
        let (command, shown) = example.split_once('\n').unwrap();
        let (source, arguments) = command.split_once("' | cargo run -q -- ").unwrap();
        assert_eq!(run(arguments, format!("{source}\n")).stdout.trim_end(), shown.trim_end());
    }
}

#[test]
fn the_pages_quote_the_source_as_it_is() {
    let squeezed = |code: &str| code.split_whitespace().collect::<String>();
    let source = source_below("src") + &source_below("examples");
    let source = squeezed(&(source + include_str!("../examples/adapters.rs")));
    let pages = [
        include_str!("../../docs/guide.md"),
        include_str!("../../docs/parsing.md"),
        include_str!("../../docs/own-language.md"),
    ]
    .concat();
    let quotations = between(&pages, "```rust,ignore\n", "```");
    assert!(!quotations.is_empty());
    for quotation in quotations.iter().flat_map(|it| it.split("// …")) {
        assert!(source.contains(&squeezed(quotation)), "not in the source:\n{quotation}");
    }
}
