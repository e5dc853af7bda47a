//! Reading a source file.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use tokenom::{CommonCause, MAX_SOURCE_LEN};

use super::path::is_stdin;

/// A path that could not be read, and why.
pub struct Unreadable {
    pub path: PathBuf,
    pub reason: io::Error,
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
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(known_size as usize)?;
        if reader.take(LIMIT + 1).read_to_end(&mut bytes)? <= MAX_SOURCE_LEN {
            return Ok(bytes);
        }
    }
    Err(io::Error::new(io::ErrorKind::FileTooLarge, CommonCause::SourceTooLarge))
}
