//! Identifiers, and closed lists of keywords and operators.

use nom::error::{ErrorKind, ParseError};
use nom::{IResult, Parser};

use super::leaf::{extent, extent_while, identifier_of, skip, split};
use crate::Span;
use crate::interop::closure::inlined;

/// An ASCII letter or `_`.
#[inline(always)]
pub const fn is_word_start(character: char) -> bool {
    character.is_ascii_alphabetic() || character == '_'
}

/// An ASCII letter or digit, or `_`.
#[inline(always)]
pub const fn is_word_character(character: char) -> bool {
    character.is_ascii() && WORD_BYTES[character as usize]
}

pub(crate) const WORD_BYTES: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0_u8);
    while byte.is_ascii() {
        table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
        byte += 1;
    }
    table
};

/// An identifier as in C.
///
/// ```text
/// identifier = (letter | "_") word_character*
/// ```
///
/// ```
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::identifier(Span::new("_max2("));
/// assert_eq!(result.unwrap().1, "_max2");
/// ```
#[inline(always)]
pub fn identifier<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    input: Span<'a, X>,
) -> IResult<Span<'a, X>, &'a str, E> {
    identifier_of(is_word_start, is_word_character).parse(input)
}

/// Word characters and `joint`s in any order, so that a badly joined name is read whole.
///
/// ```text
/// joined_words(joint) = (word_character | joint)+
/// ```
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::joined_words("::").parse(Span::new("A::::b: c"));
/// assert_eq!(result.unwrap().1, "A::::b");
/// ```
#[inline(always)]
pub fn joined_words<'a, X: Clone, E: ParseError<Span<'a, X>>>(
    joint: &'static str,
) -> impl Parser<Span<'a, X>, Output = &'a str, Error = E> {
    inlined(
        #[inline(always)]
        move |input: Span<'a, X>| {
            let (mut length, mut newlines) = extent_while(&input, is_word_character);
            while !joint.is_empty() && input.as_bytes()[length..].starts_with(joint.as_bytes()) {
                length += joint.len();
                length += extent_while(&input[length..], is_word_character).0;
                newlines += extent(joint).1;
            }
            split((length, newlines), input)
        },
    )
}

/// A whole `word` that is one of `keywords`, which are strings or anything with a spelling.
///
/// It searches the list. A [`Lexicon`](super::Lexicon) is faster.
///
/// ```text
/// keyword(word, list) = word   ; which is list
/// ```
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Span, form, spvm::Diagnostic};
/// let mut keyword = form::keyword(form::identifier::<_, Diagnostic>, &["if", "else"]);
/// assert_eq!(keyword.parse(Span::new("if(")).unwrap().1, "if");
/// assert!(keyword.parse(Span::new("iffy")).is_err());
/// ```
pub fn keyword<'a, X: Clone, E: ParseError<Span<'a, X>>, T: AsRef<str> + Copy>(
    word: impl Parser<Span<'a, X>, Output = &'a str, Error = E>,
    keywords: &[T],
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    word.map_opt(|word| keywords.iter().copied().find(|keyword| keyword.as_ref() == word))
}

/// The longest of `operators`, in whatever order they are listed.
///
/// It searches the list. A [`Lexicon`](super::Lexicon) is faster.
///
/// ```text
/// operator(list) = list
/// ```
///
/// ```
/// # use nom::Parser;
/// # use tokenom::{Span, form, spvm::Parsed};
/// let result: Parsed<'_, _> = form::operator(&["<", "<=", "="]).parse(Span::new("<=1"));
/// assert_eq!(result.unwrap().1, "<=");
/// ```
pub fn operator<'a, X: Clone, E: ParseError<Span<'a, X>>, T: AsRef<str> + Copy>(
    operators: &[T],
) -> impl Parser<Span<'a, X>, Output = T, Error = E> {
    move |input: Span<'a, X>| {
        // The first byte alone rules out nearly all of them.
        let is_next =
            |text: &str| text.bytes().next() == input.bytes().next() && input.starts_with(text);
        let found = operators.iter().filter(|operator| is_next(operator.as_ref()));
        match found.max_by_key(|operator| operator.as_ref().len()) {
            Some(&operator) => Ok((skip(&input, extent(operator.as_ref())), operator)),
            None => Err(nom::Err::Error(E::from_error_kind(input, ErrorKind::Tag))),
        }
    }
}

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
            pub(crate) const SPELLINGS: &'static [&'static str] = &[$($text),*];

            /// How it is written, which is also how it displays.
            #[inline]
            pub const fn as_str(self) -> &'static str {
                Self::SPELLINGS[self as usize]
            }

            #[inline(always)]
            pub(crate) fn lexicon() -> &'static crate::form::Lexicon<Self> {
                static LEXICON: crate::form::Lexicon<$name> =
                    crate::form::Lexicon::with_values($name::SPELLINGS, $name::ALL);
                &LEXICON
            }

            /// The variant that is written `text`, if there is one.
            #[inline]
            pub fn from_spelling(text: &str) -> Option<Self> {
                Self::lexicon().get(text)
            }
        }

        impl AsRef<str> for $name {
            fn as_ref(&self) -> &str {
                self.as_str()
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
