//! A hash table of keywords, built at compile time.
//!
//! A `match` on the word compares it with each keyword of its length in turn. This takes one
//! multiplication and, nearly always, one comparison.

const SLOTS: usize = 2048;

/// How many bytes of a word its key holds.
const KEY_BYTES: usize = 8;

pub(crate) struct Lexicon<const N: usize> {
    spellings: &'static [&'static str],
    keys: [u64; N],
    /// Places in `spellings`, by hash. `u8::MAX` is an empty slot.
    slots: [u8; SLOTS],
}

impl<const N: usize> Lexicon<N> {
    pub(crate) const fn new(spellings: &'static [&'static str]) -> Self {
        assert!(N == spellings.len() && N < u8::MAX as usize);
        let mut lexicon = Self { spellings, keys: [0; N], slots: [u8::MAX; SLOTS] };
        let mut index = 0;
        while index < N {
            lexicon.keys[index] = key(spellings[index].as_bytes(), spellings[index].len());
            let mut slot = hash(lexicon.keys[index]);
            while lexicon.slots[slot % SLOTS] != u8::MAX {
                slot += 1;
            }
            lexicon.slots[slot % SLOTS] = index as u8;
            index += 1;
        }
        lexicon
    }

    /// The place in the list of the word that is the first `length` bytes of `text`.
    ///
    /// The word is not empty and holds no NUL. The text after it lets it be read in one load.
    #[inline(always)]
    pub(crate) fn find(&self, text: &[u8], length: usize) -> Option<usize> {
        let key = key(text, length);
        let mut slot = hash(key);
        loop {
            let index = usize::from(self.slots[slot % SLOTS]);
            if *self.keys.get(index)? == key
                && (length < KEY_BYTES || self.is(index, &text[..length]))
            {
                return Some(index);
            }
            slot += 1;
        }
    }

    #[cold]
    fn is(&self, index: usize, word: &[u8]) -> bool {
        self.spellings[index].as_bytes() == word
    }
}

/// The first bytes of the word, as a number.
#[inline(always)]
const fn key(text: &[u8], length: usize) -> u64 {
    let head = match text.first_chunk() {
        Some(head) => *head,
        None => padded(text),
    };
    u64::from_le_bytes(head) << (8 * KEY_BYTES.saturating_sub(length))
}

#[cold]
const fn padded(text: &[u8]) -> [u8; KEY_BYTES] {
    let mut head = [0; KEY_BYTES];
    head.split_at_mut(text.len()).0.copy_from_slice(text);
    head
}

#[inline(always)]
const fn hash(key: u64) -> usize {
    const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
    ((key ^ key >> 32).wrapping_mul(GOLDEN_RATIO) >> (64 - SLOTS.ilog2())) as usize
}
