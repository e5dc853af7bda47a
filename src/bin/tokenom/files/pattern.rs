//! The patterns of `--exclude`: how they are written, and what each one matches.

use std::path::{Component, Path};

use glob::MatchOptions;

#[derive(Clone, Debug)]
pub struct Pattern {
    glob: glob::Pattern,
    /// False for a pattern with a `/`, even if that is only a leading `./`.
    matches_names: bool,
}

impl Pattern {
    /// The patterns of one argument. A comma outside brackets separates them.
    pub fn list(text: &str) -> Result<Vec<Self>, String> {
        let outside = String::from_iter(outside_sets(text).map(|(_, c)| c));
        let mut braced = outside.split('{').skip(1).filter_map(|it| it.split_once('}'));
        if braced.any(|(inside, _)| inside.contains(',') || inside.contains("..")) {
            return Err("a pattern has no braces; write `t,lib`, or repeat `--exclude`".into());
        }
        let (mut patterns, mut rest) = (Vec::new(), text);
        while let Some((comma, _)) = outside_sets(rest).find(|&(_, c)| c == ',') {
            patterns.push(Self::new(&rest[..comma])?);
            rest = rest[comma + 1..].trim_start();
        }
        patterns.push(Self::new(rest)?);
        Ok(patterns)
    }

    /// Refuses a pattern that `glob` would read otherwise than a shell does, or that no path can match.
    fn new(text: &str) -> Result<Self, String> {
        // A shell completes a directory to `blib/`.
        let trimmed = text.trim_end_matches('/');
        let path = trimmed.strip_prefix("./").unwrap_or(trimmed);
        let glob = glob::Pattern::new(path).map_err(|error| error.to_string())?;
        let has = |wanted| outside_sets(trimmed).any(|(_, c)| c == wanted);
        let mut sets = outside_sets(path).filter_map(|(at, _)| set_at(&path[at..]));
        let refusal = if text.starts_with('/') {
            "a pattern cannot start with `/`; `./t` matches `t` only at the top"
        } else if text.starts_with('!') {
            "a pattern cannot be negated; for a name that starts with `!`, write `**/!name`"
        } else if !text.is_empty() && path.split('/').any(|it| matches!(it, "" | "." | "..")) {
            "a pattern can have no `..` and no `//`, and `./` only at its start"
        } else if sets.clone().any(|set| set.starts_with('^')) {
            "a set is negated with `!`, as in `[!t]`"
        } else if sets.any(|set| set.contains("[:")) {
            "a set has no named classes; write a range, as in `[0-9]`"
        } else if has('\\') && !cfg!(windows) {
            "a backslash escapes nothing; put the character in brackets, as in `[*]`"
        } else {
            return Ok(Self { glob, matches_names: !has('/') });
        };
        Err(refusal.into())
    }

    /// Whether it matches a `relative` path, or the name at its end.
    pub fn matches(&self, relative: &Path) -> bool {
        let Some(name) = relative.file_name() else { return false };
        let options = MatchOptions { require_literal_separator: true, ..MatchOptions::new() };
        let matches = |path: &Path| self.glob.matches_with(&path.to_string_lossy(), options);
        // A `..` is no name. If `.*` matched it, `.*/**` would skip all that lies outside.
        let mut downward = relative;
        while let Ok(rest) = downward.strip_prefix(Component::ParentDir)
            && self.glob.as_str().starts_with("**")
        {
            downward = rest;
        }
        (self.matches_names && matches(name.as_ref()))
            || (!downward.starts_with(Component::ParentDir) && matches(downward))
    }
}

/// The characters of a pattern, with their offsets, but without the members of its sets.
fn outside_sets(pattern: &str) -> impl Iterator<Item = (usize, char)> + Clone {
    let mut members = 0..0;
    pattern.char_indices().filter(move |&(at, _)| {
        let is_outside = !members.contains(&at);
        if is_outside && let Some(set) = set_at(&pattern[at..]) {
            members = at + 1..at + 1 + set.len();
        }
        is_outside
    })
}

/// The inside of the set that `text` starts with, if it starts with one.
fn set_at(text: &str) -> Option<&str> {
    let inside = text.strip_prefix('[')?;
    // The first member of a set may be a `]`.
    let mut members = inside.char_indices().skip(1 + usize::from(inside.starts_with('!')));
    Some(members.find(|&(_, c)| c == ']').map_or(inside, |(end, _)| &inside[..end]))
}
