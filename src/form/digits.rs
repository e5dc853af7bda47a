//! Runs of digits, and what may follow a number.

use core::fmt;

use crate::language::Parsed;
use crate::scan::{self, WORD};
use crate::span::{bytes, split};
use crate::{CommonCause, Diagnostic, Language, Span};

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
    pub(crate) fn digit(self, byte: u8) -> Option<u8> {
        match (self, byte) {
            (Self::Base64, b'A'..=b'Z') => Some(byte - b'A'),
            (Self::Base64, b'a'..=b'z') => Some(byte - b'a' + 26),
            (Self::Base64, b'0'..=b'9') => Some(byte - b'0' + 52),
            (Self::Base64, b'.') => Some(62),
            (Self::Base64, b'_') => Some(63),
            (Self::Base64, _) => None,
            _ => char::from(byte).to_digit(self.base()).map(|value| value as u8),
        }
    }

    /// The letter before the exponent of a float in this radix.
    pub(crate) fn exponent_letter(self) -> u8 {
        if self == Self::Hexadecimal { b'p' } else { b'e' }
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Sign {
    Plus,
    Minus,
}

/// How a language writes digits: in which radix, and with what between them.
#[derive(Clone, Copy)]
pub(crate) struct Notation {
    pub(crate) radix: Radix,
    pub(crate) separator: Option<u8>,
}

/// Digits and separators, as written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Digits<'a> {
    pub(crate) text: &'a str,
    pub(crate) radix: Radix,
}

impl Notation {
    pub(crate) const fn plain(radix: Radix) -> Self {
        Self { radix, separator: None }
    }

    /// ```text
    /// digits0 = (digit | separator)*
    /// ```
    #[inline(always)]
    pub(crate) fn digits0<'a, L: Language, X: Clone>(
        self,
    ) -> impl Fn(Span<'a, X>) -> Parsed<'a, L, Digits<'a>, X> + Copy {
        #[inline(always)]
        move |input| {
            let belongs = |byte| self.radix.digit(byte).is_some() || Some(byte) == self.separator;
            let (rest, text) = split(&input, scan::run(bytes(&input), belongs));
            Ok((rest, Digits { text, radix: self.radix }))
        }
    }

    /// ```text
    /// digits = separator* digit digits0
    /// ```
    #[inline(always)]
    pub(crate) fn digits<'a, L: Language, X: Clone>(
        self,
    ) -> impl Fn(Span<'a, X>) -> Parsed<'a, L, Digits<'a>, X> + Copy {
        #[inline(always)]
        move |input| match self.digits0()(input)? {
            (rest, digits) if digits.is_empty() => Diagnostic::mismatch(&rest).decline(),
            found => Ok(found),
        }
    }
}

impl<'a> Digits<'a> {
    /// The value of each digit, most significant first.
    #[inline(always)]
    pub(crate) fn values(self) -> impl Iterator<Item = u8> + Clone + use<'a> {
        self.text.bytes().filter_map(move |byte| self.radix.digit(byte))
    }

    #[inline(always)]
    pub(crate) fn is_empty(self) -> bool {
        self.values().next().is_none()
    }

    /// `None` if the number needs more than 64 bits.
    #[inline(always)]
    pub(crate) fn to_u64(self) -> Option<u64> {
        let base = u64::from(self.radix.base());
        self.values()
            .try_fold(0_u64, |total, digit| total.checked_mul(base)?.checked_add(digit.into()))
    }
}

/// ```text
/// sign = ("+" | "-")?
/// ```
#[inline(always)]
pub(crate) fn sign<L: Language, X: Clone>(input: Span<'_, X>) -> Parsed<'_, L, Sign, X> {
    Ok(match bytes(&input).first() {
        Some(b'-') => (split(&input, 1).0, Sign::Minus),
        Some(b'+') => (split(&input, 1).0, Sign::Plus),
        _ => (input, Sign::Plus),
    })
}

/// `0` and a letter in either case, such as `0x`.
#[cfg(any(feature = "cxing", feature = "hikolang"))]
#[inline(always)]
pub(crate) fn prefix<'a, L: Language, X: Clone>(lowercase: u8) -> impl super::Form<'a, L, (), X> {
    nom::sequence::preceded(super::symbol("0"), super::letter(lowercase))
}

/// The failure of a number that began at `start` and got as far as `rest`.
///
/// It covers whatever sticks to the number, so that `0x.8p1` is one fault and not three tokens.
#[cold]
pub(crate) fn broken_number<L: Language, T, X>(
    cause: impl Into<L::Cause>,
    start: &Span<'_, X>,
    rest: &Span<'_, X>,
) -> Result<T, nom::Err<Diagnostic<L>>> {
    let tail = bytes(rest);
    let mut stuck = WORD.run(tail);
    while let [b'.', b'0'..=b'9', ..] = tail[stuck..] {
        stuck += 1 + WORD.run(&tail[stuck + 1..]);
    }
    Diagnostic::at(cause, start, start.len() - rest.len() + stuck).fail()
}

/// What is wrong when `tail` touches a number in `radix`.
#[cold]
pub(crate) fn touching_cause(radix: Radix, tail: &[u8]) -> CommonCause {
    match *tail {
        [digit @ b'0'..=b'9', ..] if radix.digit(digit).is_none() => {
            CommonCause::InvalidDigit(digit.into(), radix)
        }
        [first, ..] if first.to_ascii_lowercase() == radix.exponent_letter() => {
            let word = &tail[1..WORD.run(tail)];
            match word.iter().all(|&byte| byte == b'_') {
                true => CommonCause::MissingExponent,
                false => CommonCause::TextAfterNumber,
            }
        }
        _ => CommonCause::TextAfterNumber,
    }
}

/// The commonest number by far: a lone `0`, or up to nine decimal digits that do not start with
/// one, followed by nothing that could make it another form. It fits every integer type.
#[inline(always)]
pub(crate) fn small_integer<'a, X: Clone>(input: &Span<'a, X>) -> Option<(Span<'a, X>, &'a str)> {
    let text = bytes(input);
    let length = scan::run(text, |byte| byte.is_ascii_digit());
    let is_small = length == 1 || ((2..=9).contains(&length) && text[0] != b'0');
    let goes_on = |&next: &u8| WORD.contains(next) || matches!(next, b'.' | b'\'' | b'\\');
    (is_small && !text.get(length).is_some_and(goes_on)).then(|| split(input, length))
}
