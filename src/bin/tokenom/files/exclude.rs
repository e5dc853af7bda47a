//! Which paths `--exclude` leaves out.

use std::path::Path;

use super::path::from_here;
use super::pattern::Pattern;

/// What `check` leaves out.
#[derive(Debug, Default, clap::Args)]
pub struct Exclusions {
    /// In a directory, skip what matches by its name, or by its path from here or from there. May be repeated
    #[arg(long, value_name = "PATTERN,...", value_parser = Pattern::list)]
    // With its full path, clap takes the inner `Vec` for one value.
    exclude: Vec<std::vec::Vec<Pattern>>,
    /// Apply --exclude also to the paths that are named, as a hook needs
    #[arg(long)]
    force_exclude: bool,
}

impl Exclusions {
    /// Whether a path that the user has named is left out.
    pub fn cover_named(&self, path: &Path) -> bool {
        self.force_exclude && from_here(path).ancestors().any(|it| self.cover(it))
    }

    /// Whether `path`, which was found below the named `directory`, is left out.
    pub fn cover_found(&self, path: &Path, directory: &Path) -> bool {
        let from_directory = path.strip_prefix(directory).unwrap_or(path);
        !self.exclude.is_empty() && (self.cover(from_directory) || self.cover(&from_here(path)))
    }

    fn cover(&self, relative: &Path) -> bool {
        self.exclude.iter().flatten().any(|pattern| pattern.matches(relative))
    }
}
