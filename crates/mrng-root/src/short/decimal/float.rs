//! Floating-point numbers of a few limbs, with a bound on their error.

use core::marker::PhantomData;

use super::radix::Radix;

/// The most limbs for which the two parts of a column fit a word each.
pub(super) const MAX_LIMBS: usize = 4000;

const _: () = assert!(crate::short::thresholds::SHORT_COMPARISON_LIMBS <= MAX_LIMBS);

/// The product of two errors below this is less than one unit, even at two limbs.
const MAX_ERROR: u64 = 1 << 49;

/// The positive number m·r^`exponent`·(1 + θ), where m = Σ `limbs[i]`·B^−(i + 1).
///
/// Every limb is at most 2B in size, and 1/(2r) < m < 2; usually 1/r ≤ m ≤ 1. In work on K ≥ 2
/// limbs, |θ| ≤ `error`·B^−K.
#[derive(Clone, Copy)]
pub(super) struct Float<'s, R> {
    pub(super) limbs: &'s [i64],
    pub(super) exponent: i64,
    pub(super) error: u64,
    pub(super) radix: PhantomData<R>,
}

impl<'s, R: Radix> Float<'s, R> {
    /// Checks the first limb and the error, and drops zeros at the end. The caller answers for the
    /// size of the other limbs.
    #[inline(always)]
    pub(super) fn new(mut limbs: &'s [i64], exponent: i64, error: u64) -> Option<Self> {
        let leads = R::BASE / (2 * R::DIGIT) + 3..R::BASE / 2 * 3;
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
            radix: PhantomData,
        })
    }

    #[inline(always)]
    pub(super) fn limb(self, index: usize) -> i64 {
        self.limbs.get(index).copied().unwrap_or(0)
    }

    /// m·B, to about the precision of a double.
    #[inline(always)]
    pub(super) fn leading(self) -> f64 {
        self.limbs[0] as f64 + self.limb(1) as f64 * (1.0 / R::BASE as f64)
    }

    /// The same number with an absolute bound, on at most `count` limbs.
    #[inline(always)]
    pub(super) fn enclosure(self, count: usize) -> Enclosure<'s> {
        let cut = if self.limbs.len() > count { 3 } else { 0 };
        Enclosure {
            limbs: &self.limbs[..count.min(self.limbs.len())],
            exponent: self.exponent,
            radius: (2 * self.error + cut).into(),
        }
    }
}

/// A [`Float`] whose true m is within `radius`·B^−K of its limbs.
#[derive(Clone, Copy)]
pub(super) struct Enclosure<'s> {
    pub(super) limbs: &'s [i64],
    pub(super) exponent: i64,
    pub(super) radius: u128,
}

#[inline(always)]
pub(super) fn checked_limb<R: Radix>(limb: i64) -> Option<i64> {
    (-2 * R::BASE..2 * R::BASE).contains(&limb).then_some(limb)
}
