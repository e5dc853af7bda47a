//! Finding the source files below a directory.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::{fs, io};

use glob::{MatchOptions, Pattern};
use walkdir::WalkDir;

use super::path::is_stdin;
use super::read::Unreadable;
use crate::arguments::LanguageName;

/// Finds the files that the paths of one run stand for, each once.
pub struct Walk<'a> {
    only: Option<LanguageName>,
    excluded: &'a [Pattern],
    seen: HashSet<PathBuf>,
}

impl<'a> Walk<'a> {
    pub fn new(only: Option<LanguageName>, excluded: &'a [Pattern]) -> Self {
        Self { only, excluded, seen: HashSet::new() }
    }

    /// `None` for a directory without any source file.
    pub fn new_files(&mut self, path: &Path) -> Option<Vec<Result<PathBuf, Unreadable>>> {
        let mut files =
            Some(files(path, self.only, self.excluded)).filter(|files| !files.is_empty())?;
        files.retain(|file| {
            let (Ok(path) | Err(Unreadable { path, .. })) = file;
            let real = if is_stdin(path) { None } else { fs::canonicalize(path).ok() };
            self.seen.insert(real.unwrap_or_else(|| path.clone()))
        });
        Some(files)
    }
}

/// Emacs's lock link `.#A.spvm`, or the `._A.spvm` in which macOS keeps a file's attributes.
fn is_litter(file: &Path) -> bool {
    let name = file.file_name().unwrap_or_default().as_encoded_bytes();
    name.starts_with(b".#") || name.starts_with(b"._")
}

/// `below` is the way down from the directory that was given, which is never excluded itself.
fn is_excluded(below: &Path, patterns: &[Pattern]) -> bool {
    let options = MatchOptions { require_literal_separator: true, ..MatchOptions::new() };
    let matches = |path: &Path| {
        patterns.iter().any(|pattern| pattern.matches_with(&path.to_string_lossy(), options))
    };
    below.file_name().is_some_and(|name| {
        matches(name.as_ref()) || matches(below) || matches(&Path::new(".").join(below))
    })
}

/// The path itself or, for a directory, the source files below it in the order of their names.
fn files(
    path: &Path,
    only: Option<LanguageName>,
    excluded: &[Pattern],
) -> Vec<Result<PathBuf, Unreadable>> {
    if is_stdin(path) || !path.is_dir() {
        return vec![Ok(path.to_owned())];
    }
    let is_wanted = |file: &Path| {
        let is_source =
            LanguageName::of_file(file).is_some_and(|it| only.is_none_or(|only| only == it));
        // Reading a named pipe could block for good. A broken link is kept, so that it is reported.
        is_source && !is_litter(file) && (file.is_file() || !file.exists())
    };
    WalkDir::new(path)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(|entry| {
            !is_excluded(entry.path().strip_prefix(path).unwrap_or(path), excluded)
        })
        .filter_map(|entry| match entry {
            Ok(entry) => is_wanted(entry.path()).then(|| Ok(entry.into_path())),
            Err(error) => Some(Err(Unreadable {
                path: error.path().unwrap_or(path).to_owned(),
                reason: error.into_io_error().unwrap_or_else(|| io::Error::other("a link loops")),
            })),
        })
        .collect()
}
