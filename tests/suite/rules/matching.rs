//! Matches a rule against a text.

use super::conditions::holds;
use super::notation::{Condition, Rule};

/// A rule with the condition "an error" has matched.
struct Invalid;

/// Where `rule` ends, if it matches `source` at the offset `start`.
pub fn end_of(rule: &Rule, source: &str, start: usize) -> Option<usize> {
    Matcher { source, remembered: None }.end(rule, start).ok().flatten()
}

struct Matcher<'a> {
    source: &'a str,
    /// The text of the rule that must be the same each time.
    remembered: Option<&'a str>,
}

impl<'a> Matcher<'a> {
    fn end(&mut self, rule: &Rule, at: usize) -> Result<Option<usize>, Invalid> {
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
            Rule::Ahead(rule) => self.end(rule, at)?.map(|_| at),
            Rule::NotAhead(rule) => self.end(rule, at)?.is_none().then_some(at),
            Rule::Named(_, rule) => self.end(rule, at)?,
            Rule::Provided(_, Condition::SameEachTime) if self.remembered.is_some() => {
                self.remembered.and_then(after)
            }
            Rule::Provided(rule, condition) => match self.end(rule, at)? {
                Some(end) => self.meets(condition, at, &self.source[at..end])?.then_some(end),
                None => None,
            },
        })
    }

    fn meets(&mut self, condition: &Condition, at: usize, text: &'a str) -> Result<bool, Invalid> {
        let is = |rule| end_of(rule, text, 0) == Some(text.len());
        let has = |rule| text.char_indices().any(|(at, _)| end_of(rule, text, at).is_some());
        Ok(match condition {
            Condition::Is(rule) => is(rule),
            Condition::IsNo(rule) => !is(rule),
            Condition::With(rule) => has(rule),
            Condition::Without(rule) => !has(rule),
            Condition::SameEachTime => *self.remembered.insert(text) == text,
            Condition::Error => return Err(Invalid),
            Condition::Words(words) => holds(words, text, &self.source[..at]),
        })
    }
}
