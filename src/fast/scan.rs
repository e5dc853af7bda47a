//! Measuring runs of bytes.

/// A set of bytes, tested with one table look-up.
pub(crate) struct ByteSet([bool; 256]);

impl ByteSet {
    pub(crate) const fn of(members: &[u8]) -> Self {
        Self([false; 256]).and(members)
    }

    const fn and(self, members: &[u8]) -> Self {
        let Self(mut table) = self;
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
    pub(crate) fn prefix_length(&self, bytes: &[u8]) -> usize {
        // A block of known size needs no bounds check for each byte.
        let Some(block) = bytes.first_chunk::<BLOCK>() else {
            return count_while(bytes, |byte| self.contains(byte));
        };
        match block.iter().position(|&byte| !self.contains(byte)) {
            Some(length) => length,
            None => BLOCK + count_while(&bytes[BLOCK..], |byte| self.contains(byte)),
        }
    }
}

/// ASCII letters, digits and `_`.
pub(crate) const WORD: ByteSet = ByteSet(crate::form::word::WORD_BYTES);

/// How many bytes at the start of `bytes` pass `test`. For short runs.
#[inline(always)]
pub(crate) fn count_while(bytes: &[u8], test: impl Fn(u8) -> bool) -> usize {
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

/// The length of a run of `spaces`, SP among them, and how many LFs it has.
#[inline(always)]
pub(crate) fn blank(spaces: &ByteSet, text: &[u8]) -> (usize, u32) {
    let (mut length, mut newlines) = (0, 0);
    while let Some(&byte) = text.get(length)
        && spaces.contains(byte)
    {
        newlines += u32::from(byte == b'\n');
        length += 1 + indentation(&text[length + 1..]);
    }
    (length, newlines)
}

/// How many of the next eight bytes are leading spaces, counted without a branch for each.
#[inline(always)]
fn indentation(text: &[u8]) -> usize {
    let others = |&block| u64::from_le_bytes(block) ^ u64::from_le_bytes([b' '; 8]);
    text.first_chunk().map_or(0, |block| others(block).trailing_zeros() as usize / 8)
}

/// The length of a lone `0`, or of up to nine decimal digits that do not start with one, if nothing
/// follows that could make it another form. Such a number fits every integer type.
#[inline(always)]
pub(crate) fn small_integer(text: &[u8]) -> Option<usize> {
    const GOES_ON: ByteSet = WORD.and(b".\\");
    let length = 1 + count_while(&text[1..], |byte| byte.is_ascii_digit());
    let is_small = length == 1 || (length <= 9 && text[0] != b'0');
    (is_small && !GOES_ON.starts(&text[length..])).then_some(length)
}

/// The length of a string in double quotes that has no `$` and no control character, not even LF.
///
/// `escape` gives the length of a valid escape, or of a start of one after which text may follow.
#[inline(always)]
pub(crate) fn plain_string(text: &[u8], escape: impl Fn(&[u8]) -> Option<usize>) -> Option<usize> {
    let is_stop =
        |byte| (byte < b' ') | (byte == 0x7F) | (byte == b'"') | (byte == b'\\') | (byte == b'$');
    let mut length = 1;
    loop {
        length += find(&text[length..], is_stop)?;
        match text[length] {
            b'"' => return Some(length + 1),
            b'\\' => length += escape(&text[length..])?,
            _ => return None,
        }
    }
}
