//! The rations that keep a reader's work in proportion to its source. A learner may skip them.

use core::hash::{Hash, Hasher};
use core::mem;

/// A language may insert this many tokens, and [`INSERTIONS_PER_BYTE`] more for each byte.
const FREE_INSERTIONS: usize = 64;
const INSERTIONS_PER_BYTE: usize = 4;
/// Each byte of source pays for copying this many bytes of the language's state.
const STATE_BYTES_PER_BYTE: usize = 256;
/// How many bytes of source may be spent on that before they are read.
const BYTES_ON_CREDIT: usize = 64;

/// What a reader has used up.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Limits {
    pub(super) inserted_tokens: usize,
    /// The offset that the reader must come near before it is copied again.
    next_copy_at: usize,
    claimed_line: u32,
}

impl Limits {
    /// A language that never stops inserting must not hang the loop.
    #[inline]
    pub(super) fn may_insert(&mut self, offset: usize) -> bool {
        let earned = offset.saturating_mul(INSERTIONS_PER_BYTE);
        let may_insert = self.inserted_tokens < earned.saturating_add(FREE_INSERTIONS);
        self.inserted_tokens += usize::from(may_insert);
        may_insert
    }

    /// A state can be a stack as large as the source, so copying it is rationed.
    pub(super) fn may_copy(&mut self, state: &impl Hash, offset: usize) -> bool {
        if self.next_copy_at > offset + BYTES_ON_CREDIT {
            return false;
        }
        let mut size = ByteCount(0);
        state.hash(&mut size);
        self.next_copy_at = self.next_copy_at.max(offset) + size.0 / STATE_BYTES_PER_BYTE;
        true
    }

    /// True only the first time that it is asked on a line, for work that reads the whole line.
    pub(crate) fn claim_line(&mut self, line: u32) -> bool {
        mem::replace(&mut self.claimed_line, line) != line
    }
}

/// Measures a value of any type by the bytes that it gives to a hasher.
struct ByteCount(usize);

impl Hasher for ByteCount {
    fn write(&mut self, bytes: &[u8]) {
        self.0 += bytes.len();
    }

    fn finish(&self) -> u64 {
        self.0 as u64
    }
}
