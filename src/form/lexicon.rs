//! A table of keywords or operators, built at compile time.

use core::fmt;

use nom::Parser;
use nom::error::ParseError;

use super::leaf::{decline, skip};
use crate::Span;
use crate::interop::closure::inlined;

const CAPACITY: usize = 511;
const SLOTS: usize = 2048;
const NONE: u16 = u16::MAX;
/// How many bytes of a spelling its key holds.
const KEY_BYTES: usize = 8;

/// Up to 511 keywords or operators, in a table that finds one without a search.
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Span, form::Lexicon, spvm::Parsed};
/// static KEYWORDS: Lexicon = Lexicon::new(&["if", "else"]);
/// assert_eq!([KEYWORDS.get("if"), KEYWORDS.get("iffy")], [Some("if"), None]);
///
/// static ORDERS: Lexicon<i8> = Lexicon::with_values(&["<", "<=>", ">"], &[-1, 0, 1]);
/// let result: Parsed<'_, _> = ORDERS.longest().parse(Span::new("<=>1"));
/// assert_eq!(result.unwrap().1, 0);
/// ```
pub struct Lexicon<T: 'static = &'static str> {
    spellings: &'static [&'static str],
    values: &'static [T],
    keys: [u64; CAPACITY],
    /// For each hash, the place of a spelling in the list.
    slots: [u16; SLOTS],
    /// For each byte, the longest spelling that starts with it.
    longest: [u16; 256],
    /// For each spelling, the next longest that starts with the same byte.
    shorter: [u16; CAPACITY],
}

impl Lexicon {
    /// A table that gives back the spellings themselves.
    ///
    /// # Panics
    ///
    /// As [`with_values`](Self::with_values) does.
    pub const fn new(spellings: &'static [&'static str]) -> Self {
        Self::with_values(spellings, spellings)
    }
}

impl<T: Copy> Lexicon<T> {
    /// A table that gives for each spelling the value at the same place.
    ///
    /// # Panics
    ///
    /// If the lists differ in length or are too long, or a spelling is empty or holds an LF. In a
    /// `static`, that is a build error.
    pub const fn with_values(spellings: &'static [&'static str], values: &'static [T]) -> Self {
        assert!(spellings.len() == values.len(), "each spelling needs one value");
        assert!(spellings.len() <= CAPACITY, "a lexicon holds at most 511 spellings");
        let (keys, slots) = ([0; CAPACITY], [NONE; SLOTS]);
        let mut lexicon = Self {
            spellings,
            values,
            keys,
            slots,
            longest: [NONE; 256],
            shorter: [NONE; CAPACITY],
        };
        let mut index = 0;
        while index < spellings.len() {
            lexicon.insert(index, spellings[index].as_bytes());
            index += 1;
        }
        lexicon
    }

    const fn insert(&mut self, index: usize, spelling: &[u8]) {
        assert!(is_on_one_line(spelling), "a spelling must not be empty or hold an LF");
        self.keys[index] = key(head(spelling), spelling.len());
        let mut slot = hash(self.keys[index]);
        while self.slots[slot % SLOTS] != NONE {
            slot += 1;
        }
        self.slots[slot % SLOTS] = index as u16;

        let mut link = &mut self.longest[spelling[0] as usize];
        while *link != NONE && self.spellings[*link as usize].len() >= spelling.len() {
            let next = *link as usize;
            link = &mut self.shorter[next];
        }
        let next = core::mem::replace(link, index as u16);
        self.shorter[index] = next;
    }

    /// The value of a whole word, if it is in the table.
    #[inline(always)]
    pub fn get(&self, word: &str) -> Option<T> {
        self.get_start(word.as_bytes(), word.len())
    }

    /// The same for the first `length` bytes of `text`. If more text follows the word, its key can
    /// be loaded in one step.
    #[inline(always)]
    pub(crate) fn get_start(&self, text: &[u8], length: usize) -> Option<T> {
        let key = key(head(text), length);
        let mut slot = hash(key);
        loop {
            let index = usize::from(self.slots[slot % SLOTS]);
            if *self.keys.get(index)? == key && self.is(index, text, length) {
                return Some(self.values[index]);
            }
            slot += 1;
        }
    }

    /// A parser for the longest spelling at the start of the input, whatever follows it.
    ///
    /// ```text
    /// longest(list) = list
    /// ```
    #[inline(always)]
    pub fn longest<'a, X: Clone, E: ParseError<Span<'a, X>>>(
        &self,
    ) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
        inlined(
            #[inline(always)]
            |input: Span<'a, X>| match self.longest_prefix(input.as_bytes()) {
                Some((value, length)) => Ok((skip(&input, (length, 0)), value)),
                None => Err(decline(input)),
            },
        )
    }

    /// The value and the length of the longest spelling at the start of `text`.
    #[inline(always)]
    pub(crate) fn longest_prefix(&self, text: &[u8]) -> Option<(T, usize)> {
        let (mut index, head) =
            (usize::from(self.longest[usize::from(*text.first()?)]), head(text));
        loop {
            let (wanted, length) = (*self.keys.get(index)?, self.spellings[index].len());
            if key(head, length) == wanted && length <= text.len() && self.is(index, text, length) {
                return Some((self.values[index], length));
            }
            index = self.shorter[index].into();
        }
    }

    /// Compares the bytes of a long spelling that its key has no room for.
    #[inline(always)]
    fn is(&self, index: usize, text: &[u8], length: usize) -> bool {
        let spelling = self.spellings[index].as_bytes();
        spelling.len() == length && (length <= KEY_BYTES || starts_with(text, spelling))
    }
}

impl<T> fmt::Debug for Lexicon<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.spellings).finish()
    }
}

#[cold]
fn starts_with(text: &[u8], long_spelling: &[u8]) -> bool {
    text.starts_with(long_spelling)
}

const fn is_on_one_line(spelling: &[u8]) -> bool {
    match spelling {
        [] | [b'\n', ..] => false,
        [_] => true,
        [_, rest @ ..] => is_on_one_line(rest),
    }
}

/// The first bytes of `text` as a number, with zeros after its end.
#[inline(always)]
const fn head(text: &[u8]) -> u64 {
    if let Some(head) = text.first_chunk() {
        return u64::from_le_bytes(*head);
    }
    // Loads that overlap cover any length without a loop.
    let length = text.len();
    match (text.first_chunk(), text.last_chunk(), text) {
        (Some(first), Some(last), _) => {
            u32::from_le_bytes(*first) as u64
                | (u32::from_le_bytes(*last) as u64) << (8 * (length - 4))
        }
        (.., []) => 0,
        _ => {
            let (middle, last) = (length / 2, length - 1);
            text[0] as u64
                | (text[middle] as u64) << (8 * middle)
                | (text[last] as u64) << (8 * last)
        }
    }
}

/// Drops the bytes of `head` that lie beyond `length`.
#[inline(always)]
const fn key(head: u64, length: usize) -> u64 {
    head.wrapping_shl(8 * KEY_BYTES.saturating_sub(length) as u32)
}

#[inline(always)]
const fn hash(key: u64) -> usize {
    const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
    ((key ^ key >> 32).wrapping_mul(GOLDEN_RATIO) >> (64 - SLOTS.ilog2())) as usize
}
