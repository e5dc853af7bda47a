//! The value of an integer or a superscript, exact at any length.

use alloc::vec::Vec;
use core::fmt::{self, Write};

use num_bigint::BigUint;

use crate::Radix;
use crate::form::Sign;

pub(super) const SUPERSCRIPT_DIGITS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// An integer of any size. It only points at its digits until a value is asked for.
///
/// It displays in decimal. For a huge integer that is written in another radix, that takes more
/// than linear time. Two integers are equal if they are written alike.
///
/// ```
/// # use tokenom::{Span, hikolang};
/// let (_, huge) = hikolang::integer(Span::new("-0x1'00000000'00000000'00000000'00000000"))?;
/// assert_eq!(huge.to_i128(), None);
/// assert_eq!(huge.to_string(), "-340282366920938463463374607431768211456");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Integer<'a> {
    pub(super) sign: Sign,
    pub(super) digits: &'a str,
    pub(super) radix: Radix,
}

impl<'a> Integer<'a> {
    /// Whether it is below zero.
    pub fn is_negative(self) -> bool {
        self.sign == Sign::Minus && self.digits().next().is_some()
    }

    /// The radix of [`digits`](Self::digits).
    pub fn radix(self) -> Radix {
        self.radix
    }

    /// The value of each digit, most significant first, without leading zeros: none for 0.
    /// Crates for big integers can take these as they are.
    pub fn digits(self) -> impl Iterator<Item = u8> + Clone + use<'a> {
        let raised = |digit| SUPERSCRIPT_DIGITS.chars().position(|it| it == digit);
        let value = move |digit| self.radix().digit(digit).or_else(|| Some(raised(digit)? as u8));
        self.digits.chars().filter_map(value).skip_while(|&digit| digit == 0)
    }

    /// The value, if it fits.
    pub fn to_i128(self) -> Option<i128> {
        let unit = if self.sign == Sign::Minus { -1 } else { 1 };
        self.digits().try_fold(0_i128, |total, digit| {
            total.checked_mul(self.radix().base().into())?.checked_add(unit * i128::from(digit))
        })
    }
}

impl fmt::Display for Integer<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(small) = self.to_i128() {
            return small.fmt(f);
        }
        if self.is_negative() {
            f.write_char('-')?;
        }
        if self.radix() == Radix::Decimal {
            return self.digits().try_for_each(|digit| f.write_char((b'0' + digit).into()));
        }
        let digits: Vec<u8> = self.digits().collect();
        write!(f, "{}", BigUint::from_radix_be(&digits, self.radix().base()).ok_or(fmt::Error)?)
    }
}
