//! Floating-point numbers of a few limbs, with a bound on their error.

use super::radix::{BASE, WIDTH, power_of_ten};

/// The most limbs for which the two parts of a column fit a word each: see [`sums`](super::sums).
pub(super) const MAX_LIMBS: usize = 4000;

const _: () = assert!(crate::short::thresholds::SHORT_COMPARISON_LIMBS <= MAX_LIMBS);

/// The product of two errors below this is less than one unit even at K = 2, since B > 2^49.
const MAX_ERROR: u64 = 1 << 49;

/// The positive number m·10^`exponent`·(1 + θ), with the mantissa m = Σ `limbs[i]`·B^−(i + 1) for
/// the radix B = 10^15.
///
/// Every limb is at most 2B in size, and 0.05 < m < 2; usually 0.1 ≤ m ≤ 1. In work that keeps
/// K ≥ 2 limbs, the relative error θ is at most `error`·B^−K in size.
#[derive(Clone, Copy)]
pub(super) struct Float<'s> {
    pub(super) limbs: &'s [i64],
    pub(super) exponent: i64,
    pub(super) error: u64,
}

impl<'s> Float<'s> {
    /// Checks the first limb and the error, and drops zeros at the end. The caller answers for the
    /// size of the other limbs.
    #[inline(always)]
    pub(super) fn new(mut limbs: &'s [i64], exponent: i64, error: u64) -> Option<Self> {
        // The other limbs are worth less than 3 units of the first.
        let leads = BASE / 20 + 3..BASE / 2 * 3;
        if !leads.contains(limbs.first()?) || error >= MAX_ERROR {
            return None;
        }
        while let [rest @ .., 0] = limbs {
            limbs = rest;
        }
        Some(Self {
            limbs,
            exponent,
            error,
        })
    }

    /// A positive integer below B.
    #[inline(always)]
    pub(super) fn from_limb(value: i64, out: &'s mut i64) -> Option<Self> {
        let length = value.ilog10() + 1;
        *out = value * power_of_ten(WIDTH - length);
        Self::new(core::slice::from_ref(out), length.into(), 0)
    }

    /// The limb, or 0 past the last.
    #[inline(always)]
    pub(super) fn limb(self, index: usize) -> i64 {
        self.limbs.get(index).copied().unwrap_or(0)
    }

    /// m·B, to about the precision of a double.
    #[inline(always)]
    pub(super) fn leading(self) -> f64 {
        self.limbs[0] as f64 + self.limb(1) as f64 * (1.0 / BASE as f64)
    }

    /// The same number with an absolute bound, on at most `count` limbs.
    #[inline(always)]
    pub(super) fn enclosure(self, count: usize) -> Enclosure<'s> {
        // Limbs that are cut are worth less than 3 units, and the mantissa is below 2.
        let cut = if self.limbs.len() > count { 3 } else { 0 };
        Enclosure {
            limbs: &self.limbs[..count.min(self.limbs.len())],
            exponent: self.exponent,
            radius: (2 * self.error + cut).into(),
        }
    }
}

/// A [`Float`] in midpoint-radius form: its true mantissa is within `radius`·B^−K of its limbs.
#[derive(Clone, Copy)]
pub(super) struct Enclosure<'s> {
    pub(super) limbs: &'s [i64],
    pub(super) exponent: i64,
    pub(super) radius: u128,
}

/// The limb, if it has a size that the bounds allow.
#[inline(always)]
pub(super) fn checked_limb(limb: i64) -> Option<i64> {
    (-2 * BASE..2 * BASE).contains(&limb).then_some(limb)
}
