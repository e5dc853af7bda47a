//! The patterns of `--exclude`, and which paths they match.

use std::path::Path;

use glob::{MatchOptions, Pattern};

use super::path::from_here;

/// Refuses a pattern that `glob` would read otherwise than a shell does, or that no path can match.
fn pattern(text: &str) -> Result<Pattern, String> {
    // A shell completes a directory to `blib/`.
    let trimmed = text.trim_end_matches('/');
    let pattern = Pattern::new(trimmed).map_err(|error| error.to_string())?;
    let (outside, sets) = split_sets(trimmed);
    let mut components = trimmed.strip_prefix("./").unwrap_or(trimmed).split('/');
    let mut braced = outside.split('{').skip(1).filter_map(|it| it.split_once('}'));
    let refusal = if text.starts_with('/') {
        "a pattern cannot start with `/`; `./t` matches `t` only at the top"
    } else if !text.is_empty() && components.any(|it| matches!(it, "" | "." | "..")) {
        "a pattern can have no `..` and no `//`, and `./` only at its start"
    } else if sets.iter().any(|set| set.starts_with('^')) {
        "a set is negated with `!`, as in `[!t]`"
    } else if sets.iter().any(|set| set.contains("[:")) {
        "a set has no named classes; write a range, as in `[0-9]`"
    } else if braced.any(|(inside, _)| inside.contains(',') || inside.contains("..")) {
        "a pattern has no alternatives in braces; repeat `--exclude`"
    } else if outside.contains('\\') && !cfg!(windows) {
        "a backslash escapes nothing; put the character in brackets, as in `[*]`"
    } else {
        return Ok(pattern);
    };
    Err(refusal.into())
}

/// The text of a pattern outside its sets, and the inside of each set.
fn split_sets(mut pattern: &str) -> (String, Vec<&str>) {
    let (mut outside, mut sets) = (String::new(), Vec::new());
    while let Some((before, after)) = pattern.split_once('[') {
        // The first member of a set may be a `]`.
        let mut members = after.char_indices().skip(1 + usize::from(after.starts_with('!')));
        let end = members.find(|&(_, c)| c == ']').map_or(after.len(), |(at, _)| at);
        outside += before;
        sets.push(&after[..end]);
        pattern = &after[end..];
    }
    (outside + pattern, sets)
}

/// What `check` leaves out.
#[derive(Debug, clap::Args)]
pub struct Exclusions {
    /// In a directory, skip what has a name or a path below it that matches. May be repeated
    #[arg(long, value_name = "PATTERN", value_parser = pattern)]
    exclude: Vec<Pattern>,
    /// Apply --exclude also to the paths that are named, as a hook needs
    #[arg(long)]
    force_exclude: bool,
}

impl Exclusions {
    /// Whether a path that the user has named is left out.
    pub fn cover_named(&self, path: &Path) -> bool {
        self.force_exclude && from_here(path).ancestors().any(|it| self.cover(it))
    }

    /// Whether `path`, which was found in the named `directory`, is left out.
    pub fn cover_found(&self, path: &Path, directory: &Path) -> bool {
        self.cover(path.strip_prefix(directory).unwrap_or(path)) || self.cover_named(path)
    }

    fn cover(&self, relative: &Path) -> bool {
        let options = MatchOptions { require_literal_separator: true, ..MatchOptions::new() };
        let Some(name) = relative.file_name() else { return false };
        self.exclude.iter().any(|pattern| {
            let matches = |path: &Path| pattern.matches_with(&path.to_string_lossy(), options);
            matches(name.as_ref()) || matches(relative) || matches(&Path::new(".").join(relative))
        })
    }
}
