//! Finding the source files below a directory.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::{fs, io};

use walkdir::WalkDir;

use super::exclude::Exclusions;
use super::path::is_stdin;
use super::read::Unreadable;
use crate::arguments::LanguageName;

/// Finds the files that the paths of one run stand for, each once.
pub struct Walk<'a> {
    only: Option<LanguageName>,
    excluded: &'a Exclusions,
    seen: HashSet<PathBuf>,
}

impl<'a> Walk<'a> {
    pub fn new(only: Option<LanguageName>, excluded: &'a Exclusions) -> Self {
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

/// The path itself or, for a directory, the source files below it in the order of their names.
fn files(
    path: &Path,
    only: Option<LanguageName>,
    excluded: &Exclusions,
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
        .filter_entry(|entry| !excluded.cover_found(entry.path(), path))
        .filter_map(|entry| match entry {
            Ok(entry) => is_wanted(entry.path()).then(|| Ok(entry.into_path())),
            Err(error) => Some(Err(Unreadable {
                path: error.path().unwrap_or(path).to_owned(),
                reason: error.into_io_error().unwrap_or_else(|| io::Error::other("a link loops")),
            })),
        })
        .collect()
}
