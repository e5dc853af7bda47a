//! Measuring runs of bytes, for the parsers that see most of a source.

/// A set of bytes, tested with one table look-up.
pub(crate) struct ByteSet([bool; 256]);

impl ByteSet {
    pub(crate) const fn of(members: &[u8]) -> Self {
        let mut table = [false; 256];
        let mut index = 0;
        while index < members.len() {
            table[members[index] as usize] = true;
            index += 1;
        }
        Self(table)
    }

    #[inline(always)]
    pub(crate) fn contains(&self, byte: u8) -> bool {
        self.0[usize::from(byte)]
    }

    #[inline(always)]
    pub(crate) fn starts(&self, bytes: &[u8]) -> bool {
        bytes.first().is_some_and(|&byte| self.contains(byte))
    }

    /// How many bytes at the start of `bytes` are in the set.
    #[inline(always)]
    pub(crate) fn run(&self, bytes: &[u8]) -> usize {
        // A block of known size needs no bounds check for each byte.
        let Some(block) = bytes.first_chunk::<BLOCK>() else {
            return run(bytes, |byte| self.contains(byte));
        };
        match block.iter().position(|&byte| !self.contains(byte)) {
            Some(length) => length,
            None => BLOCK + run(&bytes[BLOCK..], |byte| self.contains(byte)),
        }
    }
}

/// ASCII letters, digits and `_`.
pub(crate) const WORD: ByteSet =
    ByteSet::of(b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");

/// How many bytes at the start of `bytes` pass `test`. For short runs.
#[inline(always)]
pub(crate) fn run(bytes: &[u8], test: impl Fn(u8) -> bool) -> usize {
    let mut length = 0;
    while length < bytes.len() && test(bytes[length]) {
        length += 1;
    }
    length
}

/// How many bytes fit a vector register on any processor that has them.
pub(crate) const BLOCK: usize = 16;

/// Where the first byte that passes `test` stands. For long runs.
///
/// A block is tested without a branch, so the compiler turns it into vector instructions,
/// provided that `test` is made of comparisons joined by `|` and `&`.
#[inline(always)]
pub(crate) fn find(bytes: &[u8], test: impl Fn(u8) -> bool) -> Option<usize> {
    let (blocks, tail) = bytes.as_chunks::<BLOCK>();
    for (index, block) in blocks.iter().enumerate() {
        let mut hits = [0; BLOCK];
        for (hit, &byte) in hits.iter_mut().zip(block) {
            *hit = if test(byte) { u8::MAX } else { 0 };
        }
        let hits = u128::from_le_bytes(hits);
        if hits != 0 {
            return Some(index * BLOCK + hits.trailing_zeros() as usize / 8);
        }
    }
    let in_tail = tail.iter().position(|&byte| test(byte))?;
    Some(blocks.len() * BLOCK + in_tail)
}

pub(crate) fn count_newlines(bytes: &[u8]) -> u32 {
    memchr::memchr_iter(b'\n', bytes).count() as u32
}
