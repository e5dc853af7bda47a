//! Puts slips into valid source. `--fix` must give back its tokens, or leave the file alone.
//!
//! `TOKENOM_SAMPLES=DIRECTORY cargo test slips -- --nocapture` tries other SPVM files.

use std::fs;
use std::ops::Range;

use proptest::prelude::*;
use proptest::test_runner::{TestRng, TestRunner};
use tokenom::{Language, Lexer, Token, View, cxing::Cxing, hikolang::Hikolang, spvm::Spvm};
use walkdir::WalkDir;

use crate::support::command::{command, directory, finish};
use crate::support::random::seeded;
use crate::support::{CXING, HIKOLANG, SPVM};

#[derive(Clone, Copy, Debug)]
enum Slip {
    SpacesRemoved,
    Lookalike,
    SmartDash,
    SmartQuotes,
    OneQuoteLost,
    TwoQuotesLost,
}

type Change = (Range<usize>, String);

fn pick<T>(dice: &mut TestRng, choices: impl Iterator<Item = T>) -> Option<T> {
    let mut choices = Vec::from_iter(choices);
    let index = (dice.next_u32() as usize).checked_rem(choices.len())?;
    Some(choices.swap_remove(index))
}

impl Slip {
    fn changes<L: Language>(
        self,
        tokens: &[Token<'_, L>],
        dice: &mut TestRng,
    ) -> Option<Vec<Change>> {
        let is_string = |it: &&Token<'_, L>| it.text().starts_with('"');
        let is_code = |it: &&Token<'_, L>| !it.is_trivia() && !it.text().contains(['"', '\'']);
        let in_code = tokens.iter().filter(is_code).flat_map(|token| {
            let start = token.range().start;
            token
                .text()
                .char_indices()
                .map(move |(at, c)| (start + at..start + at + c.len_utf8(), c))
        });
        let quotes =
            |it: &Token<'_, L>| [it.range().start, it.range().end - 1].map(|at| at..at + 1);
        Some(match self {
            Self::SpacesRemoved => {
                let is_tricky = |it: &&[Token<'_, L>]| {
                    ["-", "+", ".", "<", ">", "&"].contains(&it[1].text()) && it[2].text() == " "
                };
                let three = pick(dice, tokens.windows(3).filter(is_tricky))?;
                let spaces = three.iter().skip(dice.next_u32() as usize % 2);
                spaces.filter(|it| it.text() == " ").map(|it| (it.range(), String::new())).collect()
            }
            Self::Lookalike => {
                let (place, plain) = pick(dice, in_code)?;
                let twin = match plain {
                    // Hikolang has that as an operator of its own.
                    '-' if L::token("\u{2212}".into()).is_err() => "\u{2212}".into(),
                    _ if plain.is_ascii_punctuation() => {
                        char::from_u32(plain as u32 + 0xFEE0)?.into()
                    }
                    _ => format!("{plain}\u{200B}"),
                };
                let space = pick(dice, tokens.iter().filter(|it| it.text() == " "))?;
                vec![(place, twin), (space.range(), "\u{A0}".into())]
            }
            Self::SmartDash => {
                let token =
                    pick(dice, tokens.iter().filter(is_code).filter(|it| it.text().contains('-')))?;
                let dash = pick(dice, ["–", "—"].into_iter())?;
                vec![(token.range(), token.text().replace("--", dash).replace('-', dash))]
            }
            Self::SmartQuotes => {
                let [opening, closing] = quotes(pick(dice, tokens.iter().filter(is_string))?);
                let both = [(opening, "“".into()), (closing, "”".into())];
                both.into_iter().skip(dice.next_u32() as usize % 4 / 3).collect()
            }
            Self::OneQuoteLost => {
                vec![(pick(dice, tokens.iter().filter(is_string).flat_map(quotes))?, String::new())]
            }
            Self::TwoQuotesLost => {
                // A string that loses both of its quotes is code, for all that a tokenizer can tell.
                let mut strings = Vec::from_iter(tokens.iter().filter(is_string));
                let mut lose_one = || {
                    let string = strings.swap_remove(pick(dice, 0..strings.len())?);
                    Some((pick(dice, quotes(string).into_iter())?, String::new()))
                };
                vec![lose_one()?, lose_one()?]
            }
        })
    }
}

fn meaning<L: Language>(source: &str) -> Vec<(L::Kind, &str)> {
    Lexer::<L>::new(source).tokens().map(|token| (token.kind(), token.text())).collect()
}

/// How many files were given back, and how many left alone.
fn try_slip<L: Language>(
    slip: Slip,
    extension: &str,
    samples: &[&str],
    tries: usize,
) -> (usize, usize) {
    let mut dice = TestRunner::new(seeded(0)).new_rng();
    let mut files = Vec::new();
    for (index, sample) in samples.iter().cycle().take(tries).enumerate() {
        let tokens = Lexer::<L>::new(sample).view(View::Lossless).tokenize().unwrap();
        let Some(mut changes) = slip.changes(&tokens, &mut dice) else { continue };
        changes.sort_by_key(|(place, _)| place.start);
        let mut slipped = sample.to_string();
        changes.into_iter().rev().for_each(|(place, text)| slipped.replace_range(place, &text));
        files.push((format!("{index}.{extension}"), slipped, *sample));
    }
    let named = Vec::from_iter(files.iter().map(|(name, text, _)| (&**name, &**text)));
    let root = directory(&format!("slips-{extension}"), &named);
    let outcome = finish(command("check --fix --format short .").current_dir(&root), "");
    assert!(outcome.status < 2, "{}", outcome.stderr);

    let mut given_back = 0;
    for (name, slipped, sample) in &files {
        let fixed = fs::read_to_string(root.join(name)).unwrap();
        if fixed != *slipped {
            let lines = sample.lines().zip(slipped.lines()).zip(fixed.lines());
            let changed = Vec::from_iter(lines.filter(|((a, b), c)| a != b || b != c));
            assert!(meaning::<L>(&fixed) == meaning::<L>(sample), "{slip:?}: {changed:#?}");
            given_back += 1;
        }
    }
    println!(
        "{extension} {slip:?}: {given_back} given back, {} left alone",
        files.len() - given_back
    );
    (given_back, files.len() - given_back)
}

fn try_slips<L: Language>(extension: &str, samples: &[&str], tries: usize) -> Vec<(usize, usize)> {
    use Slip::*;
    let slips = [SpacesRemoved, Lookalike, SmartDash, SmartQuotes, OneQuoteLost, TwoQuotesLost];
    Vec::from(slips.map(|slip| try_slip::<L>(slip, extension, samples, tries)))
}

#[test]
fn spvm_slips_are_undone_or_left_alone() {
    let counts = match std::env::var_os("TOKENOM_SAMPLES") {
        None => try_slips::<Spvm>("spvm", &[include_str!("../cases/Slips.spvm"), SPVM], 400),
        Some(root) => {
            let paths = WalkDir::new(root)
                .sort_by_file_name()
                .into_iter()
                .map(|it| it.unwrap().into_path());
            let paths = paths.filter(|path| path.extension().is_some_and(|it| it == "spvm"));
            let texts = Vec::from_iter(paths.map(|path| fs::read_to_string(path).unwrap()));
            try_slips::<Spvm>(
                "spvm",
                &Vec::from_iter(texts.iter().map(|it| &**it)),
                50 * texts.len(),
            )
        }
    };
    assert!(counts[..4].iter().all(|&(given_back, _)| given_back > 100), "{counts:?}");
}

#[test]
fn cxing_and_hikolang_slips_are_undone_or_left_alone() {
    let quotations = "f(\"a “b” c\", \"d\u{A0}e\")\ng = \"h ‘i’\" + \"j\"\n";
    for counts in [
        try_slips::<Cxing>("cxing", &[CXING], 200),
        try_slips::<Hikolang>("hkm", &[HIKOLANG, quotations], 200),
    ] {
        assert!(counts[1].0 > 100 && counts[3].0 > 100, "{counts:?}");
    }
}
