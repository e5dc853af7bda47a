//! How a format writes its numbers.

use super::digits::{Digits, Sign};
use crate::CommonCause::{self, InvalidValue, LeadingZero};
use crate::Radix;

/// How a format writes its numbers, for [`integer`](super::integer),
/// [`decimal_integer`](super::decimal_integer) and [`float`](super::float).
///
/// What a notation forbids, but a person would take for a number, fails with its cause. Words such
/// as `inf` and `NaN` are the caller's. A string converts into the default with those separators.
///
/// ```
/// use nom::{IResult, Parser};
/// use tokenom::form::{self, Notation, reuse};
///
/// const RUST: Notation = Notation::new("_").signs(&[]).prefixes("xob")
///     .leading_zeros(true).leading_dot(false).trailing_dot(true);
///
/// fn integer(input: &str) -> IResult<&str, u32> {
///     reuse(form::integer(RUST)).parse(input)
/// }
/// assert_eq!((integer("0644"), integer("1..5")), (Ok(("", 644)), Ok(("..5", 1))));
/// assert!(matches!(integer("1."), Err(nom::Err::Error(_))));
/// assert!(matches!(integer("0X1"), Err(nom::Err::Failure(_))));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Notation {
    pub(super) separators: &'static str,
    pub(super) signs: &'static [Sign],
    pub(super) prefixes: &'static str,
    allows_sign_before_prefix: bool,
    allows_leading_dot: bool,
    pub(super) trailing_dot: Ruling,
    pub(super) leading_zeros: Ruling,
}

/// Whether a notation has some way to write a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Ruling {
    Allowed,
    Forbidden,
    /// Nobody has said, so the parsers do not guess.
    Open,
}

impl Ruling {
    const fn of(is_allowed: bool) -> Self {
        if is_allowed { Self::Allowed } else { Self::Forbidden }
    }
}

impl Notation {
    /// RFC 8259: only a minus, and no prefix, separator, leading zero or bare dot.
    pub const JSON: Self = Self::TOML.separators("").signs(&[Sign::Minus]).prefixes("");
    /// JSON5: both signs, `0x` and `0X`, `.5` and `5.`, and no separator or leading zero.
    pub const JSON5: Self = Self::new("").prefixes("xX").leading_zeros(false).trailing_dot(true);
    /// TOML: `_`, both signs, `0x`, `0o` and `0b` without a sign, and no leading zero or bare dot.
    pub const TOML: Self = Self::new("_")
        .prefixes("xob")
        .sign_before_prefix(false)
        .leading_zeros(false)
        .leading_dot(false)
        .trailing_dot(false);

    /// The default, with these [`separators`](Self::separators). It has both signs, also before a
    /// prefix, every prefix, and `.5`.
    pub const fn new(separators: &'static str) -> Self {
        Self {
            separators,
            signs: &[Sign::Plus, Sign::Minus],
            prefixes: "xXoObB",
            allows_sign_before_prefix: true,
            allows_leading_dot: true,
            trailing_dot: Ruling::Open,
            leading_zeros: Ruling::Open,
        }
    }

    /// The characters that may stand between two digits. Anywhere else, one ends the number.
    #[must_use]
    pub const fn separators(self, separators: &'static str) -> Self {
        Self { separators, ..self }
    }

    /// The signs that may start a number. With none, a sign is no part of it, and the parsers decline.
    #[must_use]
    pub const fn signs(self, signs: &'static [Sign]) -> Self {
        Self { signs, ..self }
    }

    /// Which of the letters `xXoObB` may follow a zero, to give an integer its radix.
    #[must_use]
    pub const fn prefixes(self, letters: &'static str) -> Self {
        Self { prefixes: letters, ..self }
    }

    /// Whether `-0x1` is a number.
    #[must_use]
    pub const fn sign_before_prefix(self, is_allowed: bool) -> Self {
        Self { allows_sign_before_prefix: is_allowed, ..self }
    }

    /// Whether `010` is ten. By default only `integer` refuses it, since octal may be meant.
    #[must_use]
    pub const fn leading_zeros(self, is_allowed: bool) -> Self {
        Self { leading_zeros: Ruling::of(is_allowed), ..self }
    }

    /// Whether `.5` is a number.
    #[must_use]
    pub const fn leading_dot(self, is_allowed: bool) -> Self {
        Self { allows_leading_dot: is_allowed, ..self }
    }

    /// Whether `5.` is a number. By default that dot is left to the next parser, as one before a
    /// second dot or a word always is.
    #[must_use]
    pub const fn trailing_dot(self, is_allowed: bool) -> Self {
        Self { trailing_dot: Ruling::of(is_allowed), ..self }
    }
}

impl Default for Notation {
    fn default() -> Self {
        Self::new("")
    }
}

impl From<&'static str> for Notation {
    fn from(separators: &'static str) -> Self {
        Self::new(separators)
    }
}

/// Judging a number that has been read.
impl Notation {
    /// `whole` is what stands before any dot.
    pub(super) fn check_start(
        self,
        sign: Option<Sign>,
        whole: Option<Digits<'_>>,
    ) -> Result<(), CommonCause> {
        let is_prefixed = whole.is_some_and(|it| it.radix != Radix::Decimal);
        let is_padded = whole.is_some_and(|it| it.text.len() > 1 && it.text.starts_with('0'));
        Err(match sign {
            Some(Sign::Plus) if !self.signs.contains(&Sign::Plus) => {
                InvalidValue("a number cannot start with `+`")
            }
            Some(Sign::Minus) if !self.signs.contains(&Sign::Minus) => {
                InvalidValue("a number cannot start with `-`")
            }
            Some(_) if is_prefixed && !self.allows_sign_before_prefix => {
                InvalidValue("only a decimal number can have a sign")
            }
            _ if whole.is_none() && !self.allows_leading_dot => {
                InvalidValue("a digit must stand before the dot, as in `0.5`")
            }
            _ if is_padded && !is_prefixed && self.leading_zeros == Ruling::Forbidden => {
                LeadingZero
            }
            _ => return Ok(()),
        })
    }

    /// Why the prefix with this `letter` is none of the notation's.
    pub(super) fn why_no_prefix(self, letter: char) -> CommonCause {
        let has_other_case = self.prefixes.chars().any(|it| it.eq_ignore_ascii_case(&letter));
        InvalidValue(match letter {
            'A'..='Z' if has_other_case => "the letter after the zero must be lowercase",
            _ if has_other_case => "the letter after the zero must be uppercase",
            'x' | 'X' => "a number cannot be hexadecimal here",
            'o' | 'O' => "a number cannot be octal here",
            _ => "a number cannot be binary here",
        })
    }
}
