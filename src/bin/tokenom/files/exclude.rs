//! Which paths `--exclude` leaves out.

use std::path::Path;

use ignore::gitignore::{Gitignore, GitignoreBuilder};

use super::path::{absolute, from_here};

/// What `check` leaves out.
#[derive(Clone, Debug, Default, clap::Args)]
pub struct Exclusions {
    /// In a directory, skip what these lines of a .gitignore here would cover. May be repeated
    #[arg(long, value_name = "PATTERN,...", value_parser = patterns)]
    exclude: Vec<Gitignore>,
    /// Apply --exclude also to the paths that are named, as a hook needs
    #[arg(long)]
    force_exclude: bool,
}

impl Exclusions {
    /// Whether a path that the user has named is left out.
    pub fn cover_named(&self, path: &Path) -> bool {
        self.force_exclude
            && (self.cover(path, path.is_dir())
                || from_here(path).ancestors().skip(1).any(|parent| self.cover(parent, true)))
    }

    /// Whether the last pattern that matches `path` itself leaves it out.
    pub fn cover(&self, path: &Path, is_directory: bool) -> bool {
        let near = (!self.exclude.is_empty()).then(|| from_here(path));
        let Some(near) = near.filter(|it| it.file_name().is_some()) else { return false };
        // No wildcard is to match a `..`.
        let path = if near.starts_with("..") { absolute(path) } else { near };
        let mut matches = self.exclude.iter().map(|patterns| patterns.matched(&path, is_directory));
        matches.rfind(|found| !found.is_none()).is_some_and(|last| last.is_ignore())
    }
}

fn patterns(list: &str) -> Result<Gitignore, ignore::Error> {
    let mut patterns = GitignoreBuilder::new(".");
    patterns.allow_unclosed_class(false);
    let mut in_brackets = false;
    for pattern in list.split(|c| {
        in_brackets = c == '[' || (in_brackets && c != ']');
        c == ',' && !in_brackets
    }) {
        let pattern = pattern.trim_start();
        let is_from_here = pattern.starts_with("./") || pattern.starts_with("!./");
        patterns.add_line(None, &pattern.replacen("./", "/", is_from_here.into()))?;
    }
    patterns.build()
}
