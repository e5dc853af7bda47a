//! The syntax of floating-point numbers: a whole part, a fraction and an exponent.

use nom::Parser;
use nom::combinator::opt;

use super::digits::{Digits, Notation, Sign, sign};
use super::{Form, letter};
use crate::scan;
use crate::span::{bytes, split};
use crate::{Language, Radix, Span};

/// A floating-point number as written, without its sign. See [`round`](Real::round) for its value.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Real<'a> {
    pub(crate) whole: Digits<'a>,
    /// `None` without a dot; empty digits after a bare one.
    pub(crate) fraction: Option<Digits<'a>>,
    pub(crate) exponent: Option<Exponent<'a>>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Exponent<'a> {
    sign: Sign,
    digits: Digits<'a>,
}

impl Real<'_> {
    /// Whether it has neither a dot nor an exponent, and so could be an integer.
    pub(crate) fn is_whole(&self) -> bool {
        self.fraction.is_none() && self.exponent.is_none()
    }

    /// Whether there is a digit on either side of the dot.
    #[cfg(any(feature = "cxing", feature = "hikolang"))]
    pub(crate) fn has_digits(&self) -> bool {
        !self.whole.is_empty() || self.fraction.is_some_and(|digits| !digits.is_empty())
    }
}

impl Exponent<'_> {
    /// Saturates far beyond what the digits of any source could make up for.
    pub(crate) fn value(self) -> i64 {
        const LIMIT: u64 = 1 << 60;
        let magnitude = self.digits.to_u64().map_or(LIMIT, |exact| exact.min(LIMIT)) as i64;
        if self.sign == Sign::Minus { -magnitude } else { magnitude }
    }
}

impl Notation {
    /// Languages differ in which digits a float must have, so the caller says what a `fraction`
    /// is, and checks the rest.
    ///
    /// ```text
    /// real = digits0 fraction? exponent?
    /// ```
    #[inline(always)]
    pub(crate) fn real<'a, L: Language, X: Clone>(
        self,
        fraction: impl Form<'a, L, Digits<'a>, X>,
    ) -> impl Form<'a, L, Real<'a>, X> {
        (self.digits0(), opt(fraction), opt(self.exponent()))
            .map(|(whole, fraction, exponent)| Real { whole, fraction, exponent })
    }

    /// The digits are decimal even after `p`.
    ///
    /// ```text
    /// exponent = ("e" | "E" | "p" | "P") separator* sign digits(10)
    /// ```
    #[inline(always)]
    fn exponent<'a, L: Language, X: Clone>(self) -> impl Form<'a, L, Exponent<'a>, X> {
        let separators = move |input: Span<'a, X>| {
            Ok(split(&input, scan::run(bytes(&input), |byte| Some(byte) == self.separator)))
        };
        let decimal = Self { radix: Radix::Decimal, ..self };
        (letter(self.radix.exponent_letter()), separators, sign, decimal.digits())
            .map(|(_, _, sign, digits)| Exponent { sign, digits })
    }
}
