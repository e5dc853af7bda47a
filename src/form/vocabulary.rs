//! Closed sets of spellings: keywords and operators.

/// Defines an enum whose variants each have one spelling.
macro_rules! vocabulary {
    ($(#[$attribute:meta])* pub enum $name:ident { $($variant:ident = $text:literal,)* }) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum $name {
            $(#[doc = concat!("`", $text, "`")] $variant,)*
        }

        impl $name {
            /// Every variant.
            pub const ALL: &'static [Self] = &[$(Self::$variant),*];

            const SPELLINGS: &'static [&'static str] = &[$($text),*];

            /// How it is written, which is also how it displays.
            pub const fn as_str(self) -> &'static str {
                Self::SPELLINGS[self as usize]
            }

            /// The variant that is written `text`, if there is one.
            #[inline]
            pub fn from_spelling(text: &str) -> Option<Self> {
                // The lexicon cannot take an empty word, and reads a NUL as no byte at all.
                let candidate = (!text.is_empty()).then(|| Self::find(text.as_bytes(), text.len()))?;
                candidate.filter(|found| found.as_str() == text)
            }

            /// The variant that the first `length` bytes of `text` spell.
            #[inline(always)]
            pub(crate) fn find(text: &[u8], length: usize) -> Option<Self> {
                use crate::form::lexicon::Lexicon;
                const LEXICON: &Lexicon<{ $name::ALL.len() }> = &Lexicon::new($name::SPELLINGS);
                LEXICON.find(text, length).map(|index| Self::ALL[index])
            }
        }

        impl core::fmt::Display for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.pad(self.as_str())
            }
        }
    };
}

pub(crate) use vocabulary;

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
    // Operators have no letters, and this is the one comparison of slices that is `const`.
    while !spellings[index].as_bytes().eq_ignore_ascii_case(wanted) {
        index += 1;
    }
    index
}
