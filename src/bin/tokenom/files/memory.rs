//! Rust aborts when memory runs out. So the command asks for what a piece of work will need, at a
//! time when a refusal can still be reported.

use std::hint::black_box;
use std::io;

/// What the command does with a source.
#[derive(Clone, Copy)]
pub enum Work {
    Lexing,
    /// To offer a fix, the lexer tries it out on a copy.
    OfferingFixes,
    Rewriting,
}

pub fn ask_for_room(work: Work, source: &[u8]) -> io::Result<()> {
    let count = |byte| memchr::memchr_iter(byte, source).count() as u64;
    let (length, lines) = (source.len() as u64, count(b'\n'));
    let (line_index, copy) = (length / 4 + 8 * lines, length + length / 8);
    let size = match work {
        Work::Lexing => line_index,
        Work::OfferingFixes => line_index + copy,
        // Three texts, which are the new one and its diff at the end. Each CR has an edit.
        Work::Rewriting => 3 * copy + 48 * lines + 64 * count(b'\r'),
    };
    black_box(room_for(size.try_into().unwrap_or(usize::MAX))?);
    Ok(())
}

pub fn room_for(size: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(size)?;
    Ok(bytes)
}
