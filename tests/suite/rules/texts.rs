//! Makes texts from a rule, and texts that are one slip away from those.

use std::collections::{BTreeSet, HashSet};

use fastrand::Rng;

use super::matching::end_of;
use super::notation::{Condition, Rule};

const TEXTS_OF_A_RULE: usize = 500;
const TEXTS_WITH_RANDOM_SLIPS: usize = 100;
/// From this length on, a text gets no optional parts.
const LONG_TEXT: usize = 24;
const BEYOND_ASCII: &str =
    "\u{85}\u{A0}\u{200E}\u{200F}\u{2028}\u{2029}\u{FEFF}\u{301}é≤🦀⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹";

/// Texts of `rule`, some also cut short and with a random slip. Every character is also tried at
/// each place in the rule, except inside the rules for which `is_tested_alone`.
pub fn near(rule: &Rule, is_tested_alone: &dyn Fn(&str) -> bool) -> BTreeSet<String> {
    let alphabet = Vec::from_iter(('\0'..='\x7F').chain(BEYOND_ASCII.chars()));
    let mut random = Rng::with_seed(2026);
    let (mut texts, mut tried) = (BTreeSet::new(), HashSet::new());
    for count in 0..TEXTS_OF_A_RULE {
        let (text, places, remembered) = Default::default();
        let (random, alphabet) = (&mut random, &alphabet[..]);
        let mut writer = Writer {
            random,
            alphabet,
            is_tested_alone,
            is_careful: count % 3 > 0,
            text,
            places,
            remembered,
        };
        let Rule::Named(_, body) = rule else { panic!("a parser is held against one rule") };
        writer.write(body);
        let Writer { text, places, .. } = writer;
        if end_of(rule, &text, 0).is_some() {
            for (_, at) in places.into_iter().filter(|&(place, _)| tried.insert(place)) {
                texts.extend(alphabet.iter().flat_map(|&c| slips(&text, at, c)));
            }
        }
        let offsets = text.char_indices().map(|(at, _)| at).chain([text.len()]);
        for at in offsets.filter(|_| count < TEXTS_WITH_RANDOM_SLIPS) {
            let own = Vec::from_iter(text.chars().chain(['0']));
            texts.insert(text[..at].into());
            texts.extend(slips(&text, at, *pick(random, &own)));
        }
        texts.insert(text);
    }
    texts
}

/// `text` with `character` put in at the offset `at`, with it in the place of the character there,
/// and without that character.
fn slips(text: &str, at: usize, character: char) -> [String; 3] {
    let (before, after) = text.split_at(at);
    let later = &after[after.chars().next().map_or(0, char::len_utf8)..];
    [
        format!("{before}{character}{after}"),
        format!("{before}{character}{later}"),
        format!("{before}{later}"),
    ]
}

fn pick<'a, T>(random: &mut Rng, items: &'a [T]) -> &'a T {
    &items[random.usize(..items.len())]
}

/// A part of a rule, and how many of its bytes are written.
type Place = (*const Rule, usize);

struct Writer<'a> {
    random: &'a mut Rng,
    alphabet: &'a [char],
    is_tested_alone: &'a dyn Fn(&str) -> bool,
    /// Whether it leaves out what a rule only looks ahead at, which mostly spoils a match.
    is_careful: bool,
    text: String,
    /// Each with its offset in the text.
    places: Vec<(Place, usize)>,
    remembered: Option<String>,
}

impl Writer<'_> {
    /// It ignores most conditions, and may write what must not follow, so not every text matches.
    fn write(&mut self, rule: &Rule) {
        let start = self.text.len();
        match rule {
            Rule::Text(text) => {
                self.text += text;
                self.places.extend((0..=text.len()).map(|at| ((&raw const *rule, at), start + at)));
            }
            Rule::Set(has) => {
                let members = Vec::from_iter(self.alphabet.iter().filter(|&&c| has(c)));
                self.text.push(**pick(self.random, &members));
                self.mark_ends(rule, start);
            }
            Rule::Committed(rule) => self.write(rule),
            Rule::Sequence(parts) => parts.iter().for_each(|part| self.write(part)),
            Rule::Choice(choices) if !choices.is_empty() => {
                let choice = pick(self.random, choices);
                self.write(choice);
            }
            &Rule::Repeat(ref rule, min, max) => {
                let wish =
                    if start < LONG_TEXT { *pick(self.random, &[0, 0, 1, 1, 2, 3, 4]) } else { 0 };
                let count = wish.clamp(min, max);
                (0..count).for_each(|_| self.write(rule));
            }
            Rule::Ahead(_) | Rule::NotAhead(_) if self.is_careful => {}
            Rule::Ahead(rule) if self.random.bool() => self.write(rule),
            Rule::NotAhead(rule) if self.random.u8(..4) == 0 => self.write(rule),
            Rule::Named(name, body) => {
                let earlier_places = self.places.len();
                self.write(body);
                if *name == "list" || (self.is_tested_alone)(name) {
                    self.places.truncate(earlier_places);
                    self.mark_ends(rule, start);
                }
            }
            Rule::Provided(_, Condition::SameEachTime) if self.remembered.is_some() => {
                self.text.extend(self.remembered.clone());
            }
            Rule::Provided(_, Condition::Is(rule)) if self.random.bool() => self.write(rule),
            Rule::Provided(rule, condition) => {
                self.write(rule);
                if let Condition::SameEachTime = condition {
                    self.remembered = Some(self.text[start..].into());
                }
            }
            Rule::Number(_) | Rule::Choice(_) | Rule::Ahead(_) | Rule::NotAhead(_) => {}
        }
    }

    fn mark_ends(&mut self, rule: &Rule, start: usize) {
        self.places
            .extend([((&raw const *rule, 0), start), ((&raw const *rule, 1), self.text.len())]);
    }
}
