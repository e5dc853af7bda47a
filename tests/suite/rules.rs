//! The rules of `grammar-notes.md` stand above the parsers, and say what the parsers do.
//!
//! A parser must accept exactly where its rule matches, and end at the same byte. It must fail
//! wherever its rule breaks off after a `~`. The texts come from the rule, from slips in those, and
//! from the cases, which also know what a rule has left out.

mod conditions;
mod matching;
mod notation;
mod parsers;
mod texts;

use std::collections::BTreeSet;

use pretty_assertions::assert_eq;
use serde_json::Value;
use tokenom::{cxing, spvm};

use self::conditions::LEFT_TO_THE_PARSER;
use self::matching::{Broken, verdict};
use self::notation::{Notes, definitions};
use self::parsers::{Outcome, Subject};
use crate::support::project::{between, public_parsers, source_below};

/// For each heading of the notes: the folder of its source, and its parsers.
type Part = (&'static str, &'static str, fn() -> Vec<Subject>);

const SHARED: Part = ("Shared", "form", parsers::of_form);
const SPVM: Part = ("SPVM", "spvm", parsers::of_spvm);
const CXING: Part = ("CXING", "cxing", parsers::of_cxing);
const HIKOLANG: Part = ("Hikolang", "hikolang", parsers::of_hikolang);

/// The public functions of `form` that read no form of their own.
const COMBINATORS: &str = "judge reject commit one_fault unclosed unknown_escape reuse";

#[test]
fn the_shared_rules_hold() {
    let samples = r"\uD800\uDC00 \uDBFF\uDFFF \uDC00\uD800 \uD800\uDC000 \uD800\u0041 \u{10FFFF} \u{110000} \377
        \400 \uD800DC00 D800\uDC00 (*(**)*) (*(**) <<a\x41>> 0X1.8P-1 1.5.6 .5 3. \01 \08 <<a\>> 0_1 08 0x1_F 0b1_2 1__0 1e1_0 1e_1 3.4e38 3.5e38 32767 32768 -32768 -32769";
    hold_parsers_against_rules(SHARED, samples.split_whitespace().map(String::from));
}

#[test]
fn spvms_rules_hold() {
    let words = spellings(spvm::Keyword::ALL).chain(spellings(spvm::Operator::ALL));
    // An accessor lies so deep in a string that no slip happens to drop its opening bracket.
    let words = words.chain(spellings(&[r#""$a->b}""#, r#""$a->0]""#]));
    hold_parsers_against_rules(SPVM, words.chain(tails(include_str!("../cases/spvm.cases.jsonl"))));
}

#[test]
fn cxings_rules_hold() {
    let words = spellings(cxing::Keyword::ALL).chain(spellings(cxing::Punctuation::ALL));
    hold_parsers_against_rules(
        CXING,
        words.chain(tails(include_str!("../cases/cxing.cases.jsonl"))),
    );
}

#[test]
fn hikolangs_rules_hold() {
    hold_parsers_against_rules(HIKOLANG, tails(include_str!("../cases/hikolang.cases.jsonl")));
}

fn spellings<T: ToString>(all: &[T]) -> impl Iterator<Item = String> {
    all.iter().map(T::to_string)
}

/// The source of each case, from each place at which a form may start.
fn tails(cases: &str) -> impl Iterator<Item = String> {
    cases.lines().flat_map(|line| {
        let case: Value = serde_json::from_str(line).unwrap();
        let source = case["source"].as_str().unwrap_or_default();
        let starts = source.char_indices().filter(|&(at, c)| {
            !(c.is_alphanumeric() && source[..at].ends_with(char::is_alphanumeric))
        });
        Vec::from_iter(starts.map(|(at, _)| source[at..].to_owned()))
    })
}

/// No parser may ask for more input either, wherever the text ends.
fn hold_parsers_against_rules((heading, _, subjects): Part, samples: impl Iterator<Item = String>) {
    let (notes, subjects, samples) = (Notes::of(heading), subjects(), BTreeSet::from_iter(samples));
    let is_tested_alone = |name: &str| subjects.iter().any(|it| it.name() == name);
    let is_excused = |code| {
        let is_written = |words| notes.rules.values().any(|rule| rule.ends_with(words));
        LEFT_TO_THE_PARSER.iter().any(|&(words, excused)| excused == code && is_written(words))
    };
    let mut disagreements = Vec::new();
    for subject in &subjects {
        let (rule, start) = (notes.rule(subject.rule, subject.edition), subject.before.len());
        let mut accepted = 0;
        for text in texts::near(&rule, &is_tested_alone).union(&samples) {
            let source = [subject.before, text].concat();
            match (verdict(&rule, &source, start), (subject.parse)(&source, start)) {
                (Ok(Some(end)), Outcome::EndsAt(parsed)) if end == parsed => accepted += 1,
                (Ok(None), Outcome::Declines) | (Ok(None) | Err(Broken), Outcome::Fails(_)) => {}
                (Ok(Some(_)), Outcome::Fails(code)) if is_excused(code) => {}
                (end, outcome) => {
                    let name = subject.rule;
                    disagreements
                        .push(format!("{name} on {source:?}: rule {end:?}, parser {outcome:?}"));
                    break;
                }
            }
        }
        assert!(accepted > 0 || !disagreements.is_empty(), "no text matches {}", subject.rule);
    }
    assert_eq!(disagreements, [""; 0]);
}

/// The rules in the documentation comments of `source`.
fn rules_in(source: &str) -> Vec<(String, String)> {
    let comments = source.lines().filter_map(|line| line.trim_start().strip_prefix("/// "));
    let comments = Vec::from_iter(comments).join("\n");
    let rules = between(&comments, "```text", "```").into_iter().flat_map(definitions);
    rules.map(|(name, text)| (name.to_owned(), text)).collect()
}

#[test]
fn the_source_and_the_notes_have_the_same_rules() {
    for (heading, folder, _) in [SHARED, SPVM, CXING, HIKOLANG] {
        let notes = Notes::of(heading);
        let is_shared =
            |rule: &str| notes.shared.iter().flat_map(|it| it.rules.values()).any(|it| *it == rule);
        let in_source = rules_in(&source_below(&format!("src/{folder}")));
        let in_source = in_source.iter().map(|(_, rule)| &**rule).filter(|rule| !is_shared(rule));
        assert_eq!(BTreeSet::from_iter(in_source), notes.rules.values().copied().collect());
    }
}

#[test]
fn every_public_parser_is_run_and_has_its_rule_above_it() {
    for (_, folder, subjects) in [SHARED, SPVM, CXING, HIKOLANG] {
        let source = source_below(&format!("src/{folder}"));
        let mut parsers = public_parsers(&source);
        // A parser that takes an edition has the rule of the one that does not.
        parsers.retain(|(name, _)| {
            !name.ends_with("_in") && !COMBINATORS.split(' ').any(|it| it == *name)
        });
        for (name, comment) in &parsers {
            assert_eq!(rules_in(comment).first().map(|(first, _)| &**first), Some(*name));
        }
        let names = BTreeSet::from_iter(parsers.iter().map(|&(name, _)| name));
        assert_eq!(names, subjects().iter().map(Subject::name).collect());
    }
}
