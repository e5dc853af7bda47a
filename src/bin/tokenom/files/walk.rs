//! Finding the source files below a directory.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use ignore::WalkBuilder;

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
    #[error("git ignores every source file")]
    AllIgnored,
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
            false => self.sources(path, &walker(path, self.excluded.clone())).collect(),
        };
        if files.is_empty() {
            let has_any = |walker: &WalkBuilder| self.sources(path, walker).next().is_some();
            let mut unfiltered = walker(path, Exclusions::default());
            return Err(if has_any(&unfiltered) {
                Empty::AllExcluded
            } else if has_any(unfiltered.standard_filters(false)) {
                Empty::AllIgnored
            } else {
                Empty::NoSources
            });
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

    /// The source files that `walker` finds below `directory`.
    fn sources(
        &self,
        directory: &Path,
        walker: &WalkBuilder,
    ) -> impl Iterator<Item = Result<PathBuf, Unreadable>> {
        walker.build().filter_map(move |entry| match entry {
            Ok(entry) => self.is_source(entry.path()).then(|| Ok(entry.into_path())),
            // Any other error is a line of a `.gitignore` that matches nothing, as git has it.
            Err(error) => error.io_error().map(|reason| {
                let path = match &error {
                    ignore::Error::WithPath { path, .. } => path,
                    _ => directory,
                };
                Err(Unreadable { path: path.to_owned(), reason: reason.kind().into() })
            }),
        })
    }

    fn is_source(&self, file: &Path) -> bool {
        let is_wanted = |language| self.only.is_none_or(|only| only == language);
        // Reading a named pipe could block for good. A broken link is kept, so that it is reported.
        LanguageName::of_file(file).is_some_and(is_wanted)
            && !is_litter(file)
            && (file.is_file() || !file.exists())
    }
}

/// Emacs's lock link `.#A.spvm`, or the `._A.spvm` in which macOS keeps a file's attributes.
fn is_litter(file: &Path) -> bool {
    let name = file.file_name().unwrap_or_default().as_encoded_bytes();
    name.starts_with(b".#") || name.starts_with(b"._")
}

/// Walks in the order of names, past what git ignores and what is `excluded`.
fn walker(directory: &Path, excluded: Exclusions) -> WalkBuilder {
    let mut walker = WalkBuilder::new(directory);
    walker.hidden(false).ignore(false).sort_by_file_name(Ord::cmp).filter_entry(move |entry| {
        let is_directory = entry.file_type().is_some_and(|it| it.is_dir());
        entry.file_name() != ".git" && !excluded.cover(entry.path(), is_directory)
    });
    walker
}
