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

/// Why a directory has nothing to check.
#[derive(Debug, thiserror::Error)]
pub enum Empty {
    #[error("no source files")]
    NoSources,
    #[error("--exclude leaves nothing to check")]
    AllExcluded,
}

impl<'a> Walk<'a> {
    /// `stdin_file` is the file that standard input stands for, which is then never read.
    pub fn new(only: Option<LanguageName>, excluded: &'a Exclusions, stdin_file: &Path) -> Self {
        let mut walk = Self { only, excluded, seen: HashSet::new() };
        if !is_stdin(stdin_file) {
            walk.is_new(stdin_file);
        }
        walk
    }

    pub fn new_files(&mut self, path: &Path) -> Result<Vec<Result<PathBuf, Unreadable>>, Empty> {
        let mut files = match is_stdin(path) || !path.is_dir() {
            true => vec![Ok(path.to_owned())],
            false => sources_below(path, self.only, self.excluded).collect(),
        };
        if files.is_empty() {
            let first = sources_below(path, self.only, &Exclusions::default()).next();
            return Err(first.map_or(Empty::NoSources, |_| Empty::AllExcluded));
        }
        files.retain(|file| {
            let (Ok(path) | Err(Unreadable { path, .. })) = file;
            self.is_new(path)
        });
        Ok(files)
    }

    /// Takes note of `file`, and says whether it is met for the first time, by any path.
    fn is_new(&mut self, file: &Path) -> bool {
        let real = if is_stdin(file) { None } else { fs::canonicalize(file).ok() };
        self.seen.insert(real.unwrap_or_else(|| file.to_owned()))
    }
}

/// Emacs's lock link `.#A.spvm`, or the `._A.spvm` in which macOS keeps a file's attributes.
fn is_litter(file: &Path) -> bool {
    let name = file.file_name().unwrap_or_default().as_encoded_bytes();
    name.starts_with(b".#") || name.starts_with(b"._")
}

/// The source files below `directory`, in the order of their names.
fn sources_below(
    directory: &Path,
    only: Option<LanguageName>,
    excluded: &Exclusions,
) -> impl Iterator<Item = Result<PathBuf, Unreadable>> {
    let is_wanted = move |file: &Path| {
        let is_source =
            LanguageName::of_file(file).is_some_and(|it| only.is_none_or(|only| only == it));
        // Reading a named pipe could block for good. A broken link is kept, so that it is reported.
        is_source && !is_litter(file) && (file.is_file() || !file.exists())
    };
    WalkDir::new(directory)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(|entry| entry.depth() == 0 || !excluded.cover_found(entry.path(), directory))
        .filter_map(move |entry| match entry {
            Ok(entry) => is_wanted(entry.path()).then(|| Ok(entry.into_path())),
            Err(error) => Some(Err(Unreadable {
                path: error.path().unwrap_or(directory).to_owned(),
                reason: error.into_io_error().unwrap_or_else(|| io::Error::other("a link loops")),
            })),
        })
}
