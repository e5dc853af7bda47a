//! Matches a rule against a text.

use super::conditions::holds;
use super::notation::{Condition, Rule};

/// A rule has passed a `~`, and what follows does not match.
#[derive(Debug)]
pub struct Broken;

/// Where `rule` ends, if it matches `source` at the offset `start`.
pub fn verdict(rule: &Rule, source: &str, start: usize) -> Result<Option<usize>, Broken> {
    Matcher { source, remembered: None }.end(rule, start)
}

pub fn end_of(rule: &Rule, source: &str, start: usize) -> Option<usize> {
    verdict(rule, source, start).ok().flatten()
}

fn commits(rule: &Rule) -> bool {
    match rule {
        Rule::Sequence(parts) => parts.iter().any(commits),
        _ => matches!(rule, Rule::Committed(_)),
    }
}

struct Matcher<'a> {
    source: &'a str,
    /// The text of the rule that must be the same each time.
    remembered: Option<&'a str>,
}

impl<'a> Matcher<'a> {
    fn end(&mut self, rule: &Rule, at: usize) -> Result<Option<usize>, Broken> {
        let rest = &self.source[at..];
        let after = |text: &str| rest.starts_with(text).then_some(at + text.len());
        Ok(match rule {
            Rule::Text(text) => after(text),
            Rule::Set(has) => rest.chars().next().filter(|&c| has(c)).map(|c| at + c.len_utf8()),
            Rule::Number(_) => panic!("a number is no rule"),
            Rule::Sequence(parts) => {
                let mut end = at;
                for part in parts {
                    let Some(further) = self.end(part, end)? else { return Ok(None) };
                    end = further;
                }
                Some(end)
            }
            Rule::Choice(choices) => {
                choices.iter().find_map(|choice| self.end(choice, at).transpose()).transpose()?
            }
            &Rule::Repeat(ref rule, min, max) => {
                let (mut end, mut count) = (at, 0);
                while count < max
                    && let Some(further) = self.end(rule, end)?.filter(|&it| it > end)
                {
                    (end, count) = (further, count + 1);
                }
                (count >= min).then_some(end)
            }
            Rule::Committed(rule) => Some(self.end(rule, at)?.ok_or(Broken)?),
            Rule::Ahead(rule) => self.end(rule, at)?.map(|_| at),
            Rule::NotAhead(rule) => self.end(rule, at)?.is_none().then_some(at),
            Rule::Named(_, rule) => self.end(rule, at)?,
            Rule::Provided(_, Condition::SameEachTime) if self.remembered.is_some() => {
                self.remembered.and_then(after)
            }
            Rule::Provided(rule, condition) => match self.end(rule, at)? {
                Some(end) if self.meets(condition, at, end) => Some(end),
                Some(_) if commits(rule) => return Err(Broken),
                _ => None,
            },
        })
    }

    fn meets(&mut self, condition: &Condition, at: usize, end: usize) -> bool {
        let text = &self.source[at..end];
        let is = |rule| end_of(rule, &self.source[..end], at) == Some(end);
        let has = |rule| text.char_indices().any(|(at, _)| end_of(rule, text, at).is_some());
        match condition {
            Condition::Is(rule) => match &**rule {
                Rule::Choice(choices) => choices.iter().any(is),
                rule => is(rule),
            },
            Condition::IsNo(rule) => !is(rule),
            Condition::With(rule) => has(rule),
            Condition::Without(rule) => !has(rule),
            Condition::SameEachTime => *self.remembered.insert(text) == text,
            Condition::Words(words) => holds(words, text, &self.source[..at]),
        }
    }
}
