//! Reading a source file.

use std::fs::File;
use std::hint::black_box;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use tokenom::{CommonCause, MAX_SOURCE_LEN};

use super::path::is_stdin;

/// A path that could not be read, and why.
pub struct Unreadable {
    pub path: PathBuf,
    pub reason: io::Error,
}

/// What the bytes are read for.
#[derive(Clone, Copy)]
pub enum Purpose {
    Lexing,
    Rewriting,
}

pub fn read(path: &Path, purpose: Purpose) -> Result<Vec<u8>, Unreadable> {
    let bytes = if is_stdin(path) {
        read_within_limit(io::stdin().lock(), 0)
    } else {
        File::open(path).and_then(|file| read_within_limit(&file, file.metadata()?.len()))
    };
    bytes
        .and_then(|bytes| with_room_to_work(bytes, purpose))
        .map_err(|reason| Unreadable { path: path.to_owned(), reason })
}

/// A file's size is known at once. A pipe's is not, so it is read just past the limit.
fn read_within_limit(reader: impl Read, known_size: u64) -> io::Result<Vec<u8>> {
    const LIMIT: u64 = MAX_SOURCE_LEN as u64;
    if known_size <= LIMIT {
        let mut bytes = room_for(known_size as usize)?;
        if reader.take(LIMIT + 1).read_to_end(&mut bytes)? <= MAX_SOURCE_LEN {
            return Ok(bytes);
        }
    }
    Err(io::Error::new(io::ErrorKind::FileTooLarge, CommonCause::SourceTooLarge))
}

/// Rust aborts when memory runs out. So this asks once for what the work on `bytes` will need, at a
/// time when a refusal can still be reported.
fn with_room_to_work(bytes: Vec<u8>, purpose: Purpose) -> io::Result<Vec<u8>> {
    let (length, lines) = (bytes.len(), memchr::memchr_iter(b'\n', &bytes).count());
    let line_index = (length / 4).saturating_add(lines.saturating_mul(8));
    let new_texts_and_edits = match purpose {
        Purpose::Lexing => 0,
        Purpose::Rewriting => length.saturating_mul(3).saturating_add(lines.saturating_mul(48)),
    };
    black_box(room_for(line_index.max(new_texts_and_edits))?);
    Ok(bytes)
}

fn room_for(size: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(size)?;
    Ok(bytes)
}
