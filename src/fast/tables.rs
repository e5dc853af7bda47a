//! Tables of keywords and operators, built at compile time.

const SLOTS: usize = 2048;

/// How many bytes of a word its key holds.
const KEY_BYTES: usize = 8;

/// Finds a keyword with one multiplication and, nearly always, one comparison.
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

/// Finds the longest operator at the start of a text, with one table look-up for each byte.
///
/// Every prefix of an operator must be an operator too, so that the search never backs up.
pub(crate) struct Munch<T, const N: usize> {
    first: [Option<T>; 256],
    /// For each operator, what it becomes with one more byte.
    longer: [[Option<T>; 256]; N],
}

impl<T: Copy, const N: usize> Munch<T, N> {
    /// Builds the tables for the first `N` operators.
    pub(crate) const fn new(operators: &[T], spellings: &[&str]) -> Self {
        let mut munch = Self { first: [None; 256], longer: [[None; 256]; N] };
        let mut index = 0;
        while index < N {
            let row = match spellings[index].as_bytes() {
                [prefix @ .., _] if !prefix.is_empty() => {
                    &mut munch.longer[find(spellings, prefix)]
                }
                _ => &mut munch.first,
            };
            let spelling = spellings[index].as_bytes();
            row[spelling[spelling.len() - 1] as usize] = Some(operators[index]);
            index += 1;
        }
        munch
    }

    /// The operator and its length. `index` gives an operator's place in the list.
    #[inline(always)]
    pub(crate) fn measure(&self, index: impl Fn(T) -> usize, text: &[u8]) -> Option<(T, usize)> {
        let mut operator = self.first[usize::from(*text.first()?)]?;
        let mut length = 1;
        while let Some(&byte) = text.get(length)
            && let Some(longer) = self.longer[index(operator)][usize::from(byte)]
        {
            operator = longer;
            length += 1;
        }
        Some((operator, length))
    }
}

/// Runs at compile time, where a missing spelling is a build error.
const fn find(spellings: &[&str], wanted: &[u8]) -> usize {
    let mut index = 0;
    let wanted = key(wanted, wanted.len());
    while key(spellings[index].as_bytes(), spellings[index].len()) != wanted {
        index += 1;
    }
    index
}
