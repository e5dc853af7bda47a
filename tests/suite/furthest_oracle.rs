//! Random grammars, as nom's combinators and on an interpreter that notes every miss.

use std::collections::BTreeSet;
use std::thread;

use fastrand::Rng;
use nom::Parser;
use nom::branch::alt;
use nom::combinator::{cut, opt};
use nom::error::context;
use nom::multi::{many_till, many0, separated_list0};
use pretty_assertions::assert_eq;
use tokenom::spvm::{self, TokenSlice};
use tokenom::{Expected, expect, furthest, parse_all};

use crate::support::imports::{Error, Parsed};

const WORDS: [&str; 3] = ["a", "b", "c"];
const END: &str = "the end of input";

#[derive(Debug)]
enum Grammar {
    Word(&'static str),
    Sequence(Box<[Grammar; 2]>),
    Alt(Box<[Grammar; 2]>),
    Opt(Box<Grammar>),
    Many0(Box<Grammar>),
    /// The separator and the item.
    List(Box<[Grammar; 2]>),
    /// The item and the closer.
    ManyTill(Box<[Grammar; 2]>),
    Cut(Box<Grammar>),
    Context(Box<Grammar>),
    Furthest(Box<Grammar>),
}

impl Grammar {
    fn random(random: &mut Rng, depth: u32) -> Self {
        let (form, word) = (random.u8(..13), Self::Word(WORDS[random.usize(..WORDS.len())]));
        if depth == 0 {
            return word;
        }
        let [first, second] = [(); 2].map(|()| Self::random(random, depth - 1));
        // What a loop repeats starts with a word, or nom would stop the loop as endless.
        let after_word = |word, part| Self::Sequence([word, part].into());
        match form {
            0 | 1 => Self::Alt([first, second].into()),
            2 => Self::Opt(first.into()),
            3 => Self::Many0(after_word(word, first).into()),
            4 => Self::List([word, first].into()),
            5 => Self::ManyTill([after_word(word, first), second].into()),
            6 => Self::Cut(first.into()),
            7 => Self::Context(first.into()),
            8 => Self::Furthest(first.into()),
            9 => word,
            _ => Self::Sequence([first, second].into()),
        }
    }

    fn in_nom<'a>(&self, input: TokenSlice<'a>) -> Parsed<'a> {
        fn nom<'a>(part: &Grammar) -> impl Fn(TokenSlice<'a>) -> Parsed<'a> {
            |input| part.in_nom(input)
        }
        match self {
            Self::Word(word) => expect(*word).map(drop).parse(input),
            Self::Sequence(parts) => (nom(&parts[0]), nom(&parts[1])).map(drop).parse(input),
            Self::Alt(parts) => alt((nom(&parts[0]), nom(&parts[1]))).parse(input),
            Self::Opt(part) => opt(nom(part)).map(drop).parse(input),
            Self::Many0(part) => many0(nom(part)).map(drop).parse(input),
            Self::List(parts) => {
                separated_list0(nom(&parts[0]), nom(&parts[1])).map(drop).parse(input)
            }
            Self::ManyTill(parts) => {
                many_till(nom(&parts[0]), nom(&parts[1])).map(drop).parse(input)
            }
            Self::Cut(part) => cut(nom(part)).parse(input),
            Self::Context(part) => context("a label", nom(part)).parse(input),
            Self::Furthest(part) => furthest(nom(part)).parse(input),
        }
    }
}

/// A `cut` has ended the parse.
struct Stopped;

struct Interpreter<'a> {
    words: &'a [&'static str],
    /// The index of a word, and what was wanted there.
    misses: Vec<(usize, &'static str)>,
}

impl Interpreter<'_> {
    /// Where `grammar` ends, if it matches from the word `at`.
    fn end(&mut self, grammar: &Grammar, at: usize) -> Result<Option<usize>, Stopped> {
        Ok(match grammar {
            Grammar::Word(word) if self.words.get(at) == Some(word) => Some(at + 1),
            Grammar::Word(word) => {
                self.misses.push((at, word));
                None
            }
            Grammar::Sequence(parts) => self.both(parts, at)?,
            Grammar::Alt(parts) => match self.end(&parts[0], at)? {
                None => self.end(&parts[1], at)?,
                end => end,
            },
            Grammar::Opt(part) => self.end(part, at)?.or(Some(at)),
            Grammar::Many0(part) => match self.end(part, at)? {
                Some(further) => self.end(grammar, further)?,
                None => Some(at),
            },
            Grammar::List(parts) => {
                let Some(mut end) = self.end(&parts[1], at)? else { return Ok(Some(at)) };
                while let Some(further) = self.both(parts, end)? {
                    end = further;
                }
                Some(end)
            }
            Grammar::ManyTill(parts) => match self.end(&parts[1], at)? {
                None => self.end(&parts[0], at)?.map_or(Ok(None), |it| self.end(grammar, it))?,
                end => end,
            },
            Grammar::Cut(part) => Some(self.end(part, at)?.ok_or(Stopped)?),
            Grammar::Context(part) | Grammar::Furthest(part) => self.end(part, at)?,
        })
    }

    fn both(&mut self, parts: &[Grammar; 2], at: usize) -> Result<Option<usize>, Stopped> {
        self.end(&parts[0], at)?.map_or(Ok(None), |middle| self.end(&parts[1], middle))
    }
}

/// The index of the word to blame and all that was wanted there, unless the words are valid.
fn blame(grammar: &Grammar, words: &[&'static str]) -> Option<(usize, BTreeSet<&'static str>)> {
    let mut interpreter = Interpreter { words, misses: Vec::new() };
    match interpreter.end(grammar, 0) {
        Ok(Some(end)) if end == words.len() => return None,
        Ok(Some(end)) => interpreter.misses.push((end, END)),
        Ok(None) | Err(Stopped) => {}
    }
    let furthest = interpreter.misses.iter().map(|&(at, _)| at).max().unwrap();
    let there = interpreter.misses.iter().filter(|&&(at, _)| at == furthest);
    Some((furthest, there.map(|&(_, wanted)| wanted).collect()))
}

fn error_of(grammar: &Grammar, words: &[&str]) -> Option<Error> {
    parse_all(&spvm::tokenize(&words.join(" ")).unwrap(), |input| grammar.in_nom(input)).err()
}

fn cases(count: usize) -> impl Iterator<Item = (Grammar, Vec<&'static str>)> {
    let mut random = Rng::with_seed(2026);
    (0..count).map(move |_| {
        let depth = random.u32(1..6);
        let grammar = Grammar::random(&mut random, depth);
        let mut words = Vec::new();
        // Most of the words are ones that the grammar wants, so that the parse gets far.
        for _ in 0..random.usize(..9) {
            let wanted = blame(&grammar, &words).into_iter().flat_map(|(_, wanted)| wanted);
            let wanted = Vec::from_iter(wanted.filter(|&it| it != END && random.u8(..4) > 0));
            words.push(random.choice(wanted).unwrap_or(WORDS[random.usize(..WORDS.len())]));
        }
        (grammar, words)
    })
}

#[test]
fn parse_all_blames_what_an_interpreter_does() {
    let (mut valid, mut blamed_late) = (0, 0);
    for (grammar, words) in cases(20_000) {
        let (error, blame) = (error_of(&grammar, &words), blame(&grammar, &words));
        let case = format!("{grammar:?} on {words:?}");
        assert_eq!(error.is_some(), blame.is_some(), "{case}");
        let Some((error, (index, wanted))) = error.zip(blame) else {
            valid += 1;
            continue;
        };
        // Each word is one letter and a space.
        let blamed = error.found().map_or(words.len(), |_| error.range().start / 2);
        assert_eq!(blamed, index, "{case}");
        blamed_late += usize::from(index >= 3);
        if !case.contains("Context") {
            let expected = error.expected().map(|it| match it {
                Expected::Spelling(word) => word,
                other => other.to_string().leak(),
            });
            assert_eq!(BTreeSet::from_iter(expected), wanted, "{case}");
        }
    }
    assert!(valid > 1000 && blamed_late > 1000, "{valid} valid, {blamed_late} blamed late");
}

#[test]
fn parses_in_a_row_do_not_affect_each_other() {
    let mut earlier_errors = Vec::new();
    for (grammar, words) in cases(2000) {
        let alone = thread::scope(|it| it.spawn(|| error_of(&grammar, &words)).join().unwrap());
        let tokens = words.join(" ");
        let tokens = spvm::tokenize(&tokens).unwrap();
        let in_a_row = parse_all(&tokens, |input| {
            earlier_errors.clear();
            grammar.in_nom(input)
        });
        assert_eq!(in_a_row.clone().err(), alone, "{grammar:?} on {words:?}");
        earlier_errors.extend(in_a_row.err());
    }
}
