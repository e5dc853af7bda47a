//! From the digits of a float to the nearest `f32` or `f64`: rounded once, ties to even.

use core::ops::{Div, Mul, Neg};
use core::str::FromStr;

/// An IEEE 754 binary format: `f32` or `f64`. No other crate can name or implement this trait.
#[doc(hidden)]
pub trait Binary:
    Copy + FromStr + Neg<Output = Self> + Mul<Output = Self> + Div<Output = Self>
{
    /// The bits of the significand, with the hidden one.
    const PRECISION: i64;
    /// The power of two of the leading bit of the largest finite number.
    const MAX_POWER: i64;

    fn from_bits(bits: u64) -> Self;
    fn from_integer(integer: i64) -> Self;
    fn is_finite(self) -> bool;
}

impl Binary for f32 {
    const PRECISION: i64 = 24;
    const MAX_POWER: i64 = 127;

    fn from_bits(bits: u64) -> Self {
        Self::from_bits(bits as u32)
    }

    fn from_integer(integer: i64) -> Self {
        integer as Self
    }

    fn is_finite(self) -> bool {
        Self::is_finite(self)
    }
}

impl Binary for f64 {
    const PRECISION: i64 = 53;
    const MAX_POWER: i64 = 1023;

    fn from_bits(bits: u64) -> Self {
        Self::from_bits(bits)
    }

    fn from_integer(integer: i64) -> Self {
        integer as Self
    }

    fn is_finite(self) -> bool {
        Self::is_finite(self)
    }
}

/// Passes the first `limit` digits to `keep`. Returns how many are left, and whether any of those
/// is not zero: that is all that they can add to the rounding.
fn truncate(
    mut digits: impl Iterator<Item = u8>,
    limit: usize,
    keep: impl FnMut(u8),
) -> (i64, bool) {
    digits.by_ref().take(limit).for_each(keep);
    digits.fold((0, false), |(count, inexact), digit| (count + 1, inexact || digit != 0))
}

/// Rounds `digits × 10^power`, if the format holds both factors exactly, as it does for most
/// literals. One multiplication or division is then the only rounding.
#[inline]
pub(super) fn round_short_decimal<F: Binary>(
    mut digits: impl Iterator<Item = u8>,
    power: i64,
) -> Option<F> {
    // Without SSE2, an x86 processor computes in a wider format, and so would round twice.
    if cfg!(all(target_arch = "x86", not(target_feature = "sse2"))) {
        return None;
    }
    let exact = |integer: i64| (integer <= 1 << F::PRECISION).then_some(integer);
    let significand = digits.try_fold(0, |sum, digit| exact(sum * 10 + i64::from(digit)))?;
    let scale = (0..power.abs()).try_fold(1, |scale, _| exact(scale * 10))?;
    let (significand, scale) = (F::from_integer(significand), F::from_integer(scale));
    Some(if power < 0 { significand / scale } else { significand * scale })
}

/// Rounds `digits × 10^power` with `str::parse`, which is exact but knows no separators and
/// misreads an exponent that only a very long run of zeros brings back into range.
pub(super) fn round_decimal<F: Binary>(digits: impl Iterator<Item = u8>, power: i64) -> F {
    // No tie between two doubles has more than 768 significant digits.
    const KEPT: usize = 770;
    let mut text = [b'0'; KEPT + 8];
    let mut length = 0;
    let mut push = |byte| {
        text[length] = byte;
        length += 1;
    };
    let (dropped, inexact) = truncate(digits, KEPT, |digit| push(b'0' + digit));
    push(b'0' + u8::from(inexact));
    let power = (power + dropped - 1).clamp(-9999, 9999);
    push(b'e');
    push(if power < 0 { b'-' } else { b'+' });
    for place in [1000, 100, 10, 1] {
        push(b'0' + (power.abs() / place % 10) as u8);
    }
    let parsed = core::str::from_utf8(&text[..length]).ok().and_then(|text| text.parse().ok());
    parsed.expect("digits and an exponent are a float")
}

/// Rounds `digits × 2^power`, where each digit has `bits` bits.
pub(super) fn round_binary<F: Binary>(
    digits: impl Iterator<Item = u8>,
    bits: i64,
    power: i64,
) -> F {
    let mut kept = 0_u128;
    let (dropped, inexact) =
        truncate(digits, 64 / bits as usize, |digit| kept = kept << bits | u128::from(digit));
    if kept == 0 {
        return F::from_bits(0);
    }
    // With the leading bit at bit 64, there is always a bit to round away, and bit 0 is free.
    let width = i64::from(kept.ilog2()) + 1;
    let significand = kept << (65 - width) | u128::from(inexact);
    let leading_power = power + bits * dropped + width - 1;

    let min_power = 1 - F::MAX_POWER;
    let lost_to_subnormal = (min_power - leading_power).max(0);
    let shift = (65 - F::PRECISION + lost_to_subnormal).min(66);
    let (truncated, remainder) = (significand >> shift, significand & ((1 << shift) - 1));
    let half = 1 << (shift - 1);
    let rounds_up = remainder > half || (remainder == half && truncated & 1 == 1);

    // Adding the hidden bit into the exponent field also handles a carry out of the significand.
    let field = |value: i64| (value as u64) << (F::PRECISION - 1);
    let exponent = leading_power.clamp(min_power, F::MAX_POWER + 1) - min_power;
    let encoded = field(exponent) + truncated as u64 + u64::from(rounds_up);
    F::from_bits(encoded.min(field(2 * F::MAX_POWER + 1)))
}
