//! The bases in which numbers are written.

use core::fmt;

/// The base in which a number is written. It displays as a word, such as `hexadecimal`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Radix {
    /// Base 2.
    Binary,
    /// Base 8.
    Octal,
    /// Base 10.
    Decimal,
    /// Base 16.
    Hexadecimal,
    /// Base 64, with the digits `A-Z`, `a-z`, `0-9`, `.` and `_`.
    Base64,
}

impl Radix {
    /// The base as a number.
    pub const fn base(self) -> u32 {
        match self {
            Self::Binary => 2,
            Self::Octal => 8,
            Self::Decimal => 10,
            Self::Hexadecimal => 16,
            Self::Base64 => 64,
        }
    }

    /// The value of a digit.
    #[inline(always)]
    pub(crate) fn digit(self, character: char) -> Option<u8> {
        match (self, character) {
            (Self::Base64, 'A'..='Z') => Some(character as u8 - b'A'),
            (Self::Base64, 'a'..='z') => Some(character as u8 - b'a' + 26),
            (Self::Base64, '0'..='9') => Some(character as u8 - b'0' + 52),
            (Self::Base64, '.') => Some(62),
            (Self::Base64, '_') => Some(63),
            (Self::Base64, _) => None,
            // `to_digit` is cheap only with a constant radix, which `self` may not be.
            _ => character.to_digit(16).filter(|&value| value < self.base()).map(|it| it as u8),
        }
    }

    /// The low 64 bits of the number that the digits in `text` spell. Other characters are skipped.
    #[inline]
    pub(crate) fn wrapping_value(self, text: &str) -> u64 {
        let digits = text.bytes().filter_map(|byte| self.digit(byte.into()));
        digits.fold(0, |sum, digit| sum.wrapping_mul(self.base().into()).wrapping_add(digit.into()))
    }

    /// The letters that start the exponent of a float in this radix.
    #[inline]
    pub(crate) fn exponent_letters(self) -> &'static str {
        if self == Self::Hexadecimal { "pP" } else { "eE" }
    }
}

impl fmt::Display for Radix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Binary => "binary",
            Self::Octal => "octal",
            Self::Decimal => "decimal",
            Self::Hexadecimal => "hexadecimal",
            Self::Base64 => "radix-64",
        })
    }
}
