//! Reads the rules of the grammar notes.

use std::collections::BTreeMap;
use std::rc::Rc;

use icu_properties::CodePointSetData;
use icu_properties::props::{BinaryProperty, IdContinue, IdStart, PatternSyntax};
use tokenom::spvm::Edition;

use crate::support::project::{between, section};

/// A rule, with the rules that it names put in their places.
#[derive(Clone)]
pub enum Rule {
    Text(String),
    Set(Rc<dyn Fn(char) -> bool>),
    /// A radix or a count, which is only ever an argument.
    Number(usize),
    Sequence(Vec<Rule>),
    Choice(Vec<Rule>),
    /// What follows a `~`.
    Committed(Box<Rule>),
    Repeat(Box<Rule>, usize, usize),
    Ahead(Box<Rule>),
    NotAhead(Box<Rule>),
    Named(&'static str, Box<Rule>),
    Provided(Box<Rule>, Condition),
}

#[derive(Clone)]
pub enum Condition {
    Is(Box<Rule>),
    IsNo(Box<Rule>),
    With(Box<Rule>),
    Without(Box<Rule>),
    SameEachTime,
    /// `conditions.rs` says what these words mean.
    Words(&'static str),
}

/// Deeper than any rule goes, but for one that names itself.
const DEEPEST: usize = 14;
const NEVER: Rule = Rule::Choice(Vec::new());

/// The text of each rule in `block`, by its name. A line that is indented goes on with a rule.
pub fn definitions(block: &str) -> Vec<(&str, String)> {
    let mut rules = Vec::<(&str, String)>::new();
    for line in block.lines().filter(|line| !line.is_empty()) {
        if !line.starts_with(' ') {
            rules.push((line.split([' ', '(']).next().unwrap(), String::new()));
        }
        let (_, text) = rules.last_mut().unwrap();
        *text = Vec::from_iter(text.split_whitespace().chain(line.split_whitespace())).join(" ");
    }
    rules
}

/// The rules under one heading of the notes.
pub struct Notes {
    language: &'static str,
    pub rules: BTreeMap<&'static str, &'static str>,
    pub shared: Option<Box<Notes>>,
}

impl Notes {
    /// `language` is `SPVM`, `CXING`, `Hikolang` or `Shared`.
    pub fn of(language: &'static str) -> Self {
        let listed =
            definitions(between(section(&format!("{language} forms")), "```text", "```")[0]);
        let count = listed.len();
        let rules = BTreeMap::from_iter(listed.into_iter().map(|(name, it)| (name, &*it.leak())));
        assert_eq!(rules.len(), count, "{language} defines a rule twice");
        let shared = (language != "Shared").then(|| Box::new(Self::of("Shared")));
        Self { language, rules, shared }
    }

    pub fn rule(&self, text: &'static str, edition: Edition) -> Rule {
        Reader { notes: self, edition, arguments: BTreeMap::new(), depth: 0, text }.whole()
    }
}

struct Reader<'a> {
    notes: &'a Notes,
    edition: Edition,
    arguments: BTreeMap<&'static str, Rule>,
    depth: usize,
    text: &'static str,
}

impl Reader<'_> {
    fn whole(mut self) -> Rule {
        let mut rule = self.choice();
        if self.eat(" ; since edition 2026") {
            rule = if self.edition == Edition::E2026 { rule } else { NEVER };
        } else if self.eat(" ; ") {
            rule = Rule::Provided(rule.into(), self.condition());
        }
        assert_eq!(self.text, "", "this is not in the notation");
        rule
    }

    fn condition(&mut self) -> Condition {
        match () {
            () if self.eat("the same text each time") => Condition::SameEachTime,
            () if self.eat("which is no ") => Condition::IsNo(self.choice().into()),
            () if self.eat("which is a ") || self.eat("which is ") => {
                Condition::Is(self.choice().into())
            }
            () if self.eat("without ") => Condition::Without(self.choice().into()),
            () if self.text.starts_with("with [") && self.eat("with ") => {
                Condition::With(self.choice().into())
            }
            () => Condition::Words(self.take_while(|_| true)),
        }
    }

    fn choice(&mut self) -> Rule {
        let mut choices = vec![self.sequence()];
        while self.eat(" | ") {
            choices.push(self.sequence());
        }
        if choices.len() == 1 { choices.remove(0) } else { Rule::Choice(choices) }
    }

    fn sequence(&mut self) -> Rule {
        let mut parts = vec![self.part()];
        while !self.text.starts_with(" | ") && !self.text.starts_with(" ; ") && self.eat(" ") {
            parts.push(self.part());
        }
        if parts.len() == 1 { parts.remove(0) } else { Rule::Sequence(parts) }
    }

    fn part(&mut self) -> Rule {
        if self.eat("~ ") { Rule::Committed(self.sequence().into()) } else { self.repeated() }
    }

    fn repeated(&mut self) -> Rule {
        let rule = self.atom();
        let (min, max) = match () {
            () if self.eat("?") => (0, 1),
            () if self.eat("*") => (0, usize::MAX),
            () if self.eat("+") => (1, usize::MAX),
            () if self.eat("{") => {
                let min = number(&self.atom());
                let max = if self.eat(",") { number(&self.atom()) } else { min };
                self.close("}", (min, max))
            }
            () => return rule,
        };
        Rule::Repeat(rule.into(), min, max)
    }

    fn atom(&mut self) -> Rule {
        let (rule, closing) = match () {
            () if self.eat("(?= ") => (Rule::Ahead(self.choice().into()), ")"),
            () if self.eat("(?! ") => (Rule::NotAhead(self.choice().into()), ")"),
            () if self.eat("(") => (self.choice(), ")"),
            () if self.eat("[") => (set(self.take_while(|c| c != ']')), "]"),
            () if self.eat("\"") => (Rule::Text(self.take_while(|c| c != '"').into()), "\""),
            () if self.eat("'") => (Rule::Text(self.take_while(|c| c != '\'').into()), "'"),
            () if self.text.starts_with("U+") => return set(self.take_while(|c| c != ' ')),
            () => return self.call(),
        };
        self.close(closing, rule)
    }

    fn call(&mut self) -> Rule {
        let name = self.take_while(|c| c.is_ascii_alphanumeric() || c == '_');
        let mut arguments = Vec::new();
        if self.eat("(") {
            arguments.push(self.choice());
            while self.eat(", ") {
                arguments.push(self.choice());
            }
            self.close(")", ());
        }
        let argument = self.arguments.get(name).cloned();
        argument
            .or_else(|| self.defined(name, &arguments))
            .unwrap_or_else(|| self.built_in(name, &arguments))
    }

    fn defined(&self, name: &'static str, arguments: &[Rule]) -> Option<Rule> {
        let mut scopes = [Some(self.notes), self.notes.shared.as_deref()].into_iter().flatten();
        let notes = scopes.find(|notes| notes.rules.contains_key(name))?;
        let (head, text) = notes.rules[name].split_once(" = ").unwrap();
        let parameters =
            Vec::from_iter(head.split(['(', ',', ' ', ')']).skip(1).filter(|it| !it.is_empty()));
        assert_eq!(parameters.len(), arguments.len(), "the arguments of {name}");
        let arguments = parameters.into_iter().zip(arguments.to_vec()).collect();
        let body = Reader { notes, edition: self.edition, arguments, depth: self.depth + 1, text };
        Some(if self.depth == DEEPEST { NEVER } else { Rule::Named(name, body.whole().into()) })
    }

    /// The names in the notes' table of the notation.
    fn built_in(&self, name: &'static str, arguments: &[Rule]) -> Rule {
        match (name, arguments.first().map(number)) {
            ("letter", None) => set("a-zA-Z"),
            ("digit", None) => set("0-9"),
            ("word_character", None) => set("a-zA-Z0-9_"),
            ("digit", Some(radix)) => Rule::Set(Rc::new(move |c| c.is_digit(radix as u32))),
            ("exponent_letter", Some(radix)) => set(if radix == 16 { "pP" } else { "eE" }),
            ("line_ending", None) => self.notes.rule("CR? LF", self.edition),
            ("ANY", None) => set("^"),
            ("END", None) => Rule::NotAhead(set("^").into()),
            ("ID_Start", None) => property::<IdStart>(),
            ("ID_Continue", None) => property::<IdContinue>(),
            ("Pattern_Syntax", None) => property::<PatternSyntax>(),
            ("KEYWORD", None) => self.list("keywords"),
            ("OPERATOR", None) => self.list("operators"),
            ("PUNCTUATION", None) => self.list("punctuation"),
            _ if named_character(name).is_some() => set(name),
            _ => Rule::Number(name.parse().unwrap_or_else(|_| panic!("no rule defines {name:?}"))),
        }
    }

    /// A second block holds the entries of edition 2026.
    fn list(&self, heading: &str) -> Rule {
        let blocks =
            between(section(&format!("{} {heading}", self.notes.language)), "```text", "```");
        let blocks = blocks.iter().take(if self.edition == Edition::E2026 { 2 } else { 1 });
        let mut entries = Vec::from_iter(blocks.flat_map(|block| block.split_whitespace()));
        entries.sort_by_key(|entry| std::cmp::Reverse(entry.len()));
        let entries = entries.into_iter().map(|entry| Rule::Text(entry.into()));
        Rule::Named("list", Rule::Choice(entries.collect()).into())
    }

    fn eat(&mut self, prefix: &str) -> bool {
        self.text.strip_prefix(prefix).map(|rest| self.text = rest).is_some()
    }

    fn close<T>(&mut self, closing: &str, inside: T) -> T {
        assert!(self.eat(closing), "{closing} is missing before {:?}", self.text);
        inside
    }

    fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'static str {
        let taken;
        (taken, self.text) =
            self.text.split_at(self.text.find(|c| !test(c)).unwrap_or(self.text.len()));
        taken
    }
}

fn number(rule: &Rule) -> usize {
    let &Rule::Number(number) = rule else { panic!("a radix or a count must be a number") };
    number
}

fn property<P: BinaryProperty>() -> Rule {
    Rule::Set(Rc::new(|c| CodePointSetData::new::<P>().contains(c)))
}

/// What stands between `[` and `]`.
fn set(inside: &str) -> Rule {
    let (is_negated, members) = inside.strip_prefix('^').map_or((false, inside), |it| (true, it));
    let mut ranges = Vec::new();
    for word in members.split(' ') {
        let spelled = |part: &str| named_character(part).map_or(part.into(), String::from);
        let characters =
            Vec::from_iter(Vec::from_iter(word.split('-').map(spelled)).join("-").chars());
        let mut rest = &characters[..];
        while let [first, '-', last, after @ ..] | [first @ last, after @ ..] = rest {
            ranges.push(*first..=*last);
            rest = after;
        }
    }
    Rule::Set(Rc::new(move |c| ranges.iter().any(|range| range.contains(&c)) != is_negated))
}

fn named_character(name: &str) -> Option<char> {
    let names =
        [("SP", ' '), ("HT", '\t'), ("LF", '\n'), ("VT", '\x0B'), ("FF", '\x0C'), ("CR", '\r')];
    let by_number = || char::from_u32(u32::from_str_radix(name.strip_prefix("U+")?, 16).ok()?);
    names.iter().find(|(known, _)| *known == name).map(|&(_, it)| it).or_else(by_number)
}
