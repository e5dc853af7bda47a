//! Finding and reading source files.

use std::borrow::Cow;
use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{self, Component, Path, PathBuf};

use tokenom::{CommonCause, MAX_SOURCE_LEN};
use walkdir::WalkDir;

use crate::arguments::LanguageName;
use crate::terminal::complain;

/// A path that could not be read, and why.
pub struct Unreadable {
    pub path: PathBuf,
    pub reason: io::Error,
}

pub fn name(path: &Path) -> Cow<'_, str> {
    if is_stdin(path) { "<stdin>".into() } else { path.to_string_lossy() }
}

pub fn is_stdin(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// Without `.` and `..`, but with its links as they are, as the SPVM compiler would find it.
pub fn absolute(path: &Path) -> PathBuf {
    let mut absolute = PathBuf::new();
    for component in path::absolute(path).unwrap_or_else(|_| path.into()).components() {
        match component {
            Component::ParentDir => _ = absolute.pop(),
            _ => absolute.push(component),
        }
    }
    absolute
}

pub fn read(path: &Path) -> Result<Vec<u8>, Unreadable> {
    let bytes = if is_stdin(path) {
        read_within_limit(io::stdin().lock(), 0)
    } else {
        File::open(path).and_then(|file| read_within_limit(&file, file.metadata()?.len()))
    };
    bytes.map_err(|reason| Unreadable { path: path.to_owned(), reason })
}

/// A file's size is known at once. A pipe's is not, so it is read just past the limit.
fn read_within_limit(reader: impl Read, known_size: u64) -> io::Result<Vec<u8>> {
    const LIMIT: u64 = MAX_SOURCE_LEN as u64;
    if known_size <= LIMIT {
        let mut bytes = Vec::with_capacity(known_size as usize);
        if reader.take(LIMIT + 1).read_to_end(&mut bytes)? <= MAX_SOURCE_LEN {
            return Ok(bytes);
        }
    }
    Err(io::Error::new(io::ErrorKind::FileTooLarge, CommonCause::SourceTooLarge))
}

/// Finds the files that the paths of one run stand for, each once.
pub struct Walk {
    only: Option<LanguageName>,
    seen: HashSet<PathBuf>,
}

impl Walk {
    pub fn new(only: Option<LanguageName>) -> Self {
        Self { only, seen: HashSet::new() }
    }

    pub fn new_files(&mut self, path: &Path) -> Vec<Result<PathBuf, Unreadable>> {
        let mut files = files(path, self.only);
        if files.is_empty() {
            complain(format_args!("no source files in {}", path.display()));
        }
        files.retain(|file| {
            let (Ok(path) | Err(Unreadable { path, .. })) = file;
            let real = if is_stdin(path) { None } else { fs::canonicalize(path).ok() };
            self.seen.insert(real.unwrap_or_else(|| path.clone()))
        });
        files
    }
}

/// Emacs's lock link `.#A.spvm`, or the `._A.spvm` in which macOS keeps a file's attributes.
fn is_litter(file: &Path) -> bool {
    let name = file.file_name().unwrap_or_default().as_encoded_bytes();
    name.starts_with(b".#") || name.starts_with(b"._")
}

/// The path itself or, for a directory, the source files below it in the order of their names.
fn files(path: &Path, only: Option<LanguageName>) -> Vec<Result<PathBuf, Unreadable>> {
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
        .filter_map(|entry| match entry {
            Ok(entry) => is_wanted(entry.path()).then(|| Ok(entry.into_path())),
            Err(error) => Some(Err(Unreadable {
                path: error.path().unwrap_or(path).to_owned(),
                reason: error.into_io_error().unwrap_or_else(|| io::Error::other("a link loops")),
            })),
        })
        .collect()
}
