//! Finding and reading source files.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use tokenom::{CommonCause, MAX_SOURCE_LEN};
use walkdir::WalkDir;

use crate::arguments::LanguageName;

/// A path that could not be read, and why.
pub struct Unreadable {
    pub path: PathBuf,
    pub reason: io::Error,
}

pub fn name(path: &Path) -> Cow<'_, str> {
    if is_stdin(path) { "<stdin>".into() } else { path.to_string_lossy() }
}

fn is_stdin(path: &Path) -> bool {
    path.as_os_str() == "-"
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

/// The path itself or, for a directory, the source files below it in the order of their names.
pub fn files(path: &Path, only: Option<LanguageName>) -> Vec<Result<PathBuf, Unreadable>> {
    if is_stdin(path) || !path.is_dir() {
        return vec![Ok(path.to_owned())];
    }
    let is_wanted = |file: &Path| {
        let is_source =
            LanguageName::of_file(file).is_some_and(|it| only.is_none_or(|only| only == it));
        // Reading a named pipe could block for good. A broken link is kept, so that it is reported.
        is_source && (file.is_file() || !file.exists())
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
