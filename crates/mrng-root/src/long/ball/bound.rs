//! Bounds on absolute values, like Arb's `mag_t`. They are kept as base-2 logarithms, since they range
//! far beyond an `f64`.
//!
//! Each operation moves its result outwards by [`SLACK`]. That covers its own rounding for
//! logarithms up to 2^40, which belong to numbers of 128 GiB, and have an ulp of 2^−12.

use core::ops::{Add, Div, Mul};

use crate::long::limbs::Radix;

const SLACK: f64 = 1.0 / 1024.0;

/// The largest logarithm whose rounding [`SLACK`] covers.
pub(crate) const MAX_LOG2: f64 = (1u64 << 40) as f64;

/// A number that is at least some absolute value.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) struct Upper(f64);

/// A positive number that is at most some absolute value.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lower(f64);

/// The chord of log2 between the powers of two around `value` ≥ 1. It is never above the
/// logarithm and at most 0.0861 below: that is the maximum of log2(1 + t) − t, at t = 1/ln 2 − 1.
fn log2_chord(value: f64) -> f64 {
    debug_assert!(value >= 1.0);
    // Read as an integer, a double is 2^52 times the sum of its biased exponent and its fraction.
    value.to_bits() as i64 as f64 / (1u64 << 52) as f64 - 1023.0
}

impl Upper {
    pub(crate) const ZERO: Self = Self(f64::NEG_INFINITY);
    pub(crate) const ONE: Self = Self(0.0);
    pub(crate) const TWO: Self = Self(1.0);

    /// A bound on `value` ≥ 1.
    pub(crate) fn of(value: f64) -> Self {
        Self(log2_chord(value) + 0.0861 + SLACK)
    }

    pub(crate) fn power(radix: &Radix, exponent: i64) -> Self {
        Self(exponent as f64 * radix.log2 + SLACK)
    }

    #[cfg(test)]
    pub(crate) fn from_log2(log2: f64) -> Self {
        Self(log2)
    }

    pub(crate) fn log2(self) -> f64 {
        self.0
    }

    pub(crate) fn is_below(self, other: Lower) -> bool {
        self.0 < other.0
    }
}

impl Lower {
    pub(crate) const HALF: Self = Self(-1.0);

    /// A bound on `value` ≥ 1.
    pub(crate) fn of(value: f64) -> Self {
        Self(log2_chord(value) - SLACK)
    }

    pub(crate) fn power(radix: &Radix, exponent: i64) -> Self {
        Self(exponent as f64 * radix.log2 - SLACK)
    }
}

impl Add for Upper {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let (large, small) = if self > other {
            (self, other)
        } else {
            (other, self)
        };
        if small == Self::ZERO {
            return large;
        }
        // log2(1 + 2^−gap) is at most 1, and at most 2^−gap / ln 2 < 1.443·`ratio`. The cast rounds
        // the gap down.
        let gap = ((large.0 - small.0) as u32).min(63);
        let ratio = f64::from_bits(u64::from(1023 - gap) << 52);
        Self(large.0 + if gap == 0 { 1.0 } else { 1.443 * ratio } + SLACK)
    }
}

impl Mul for Upper {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self(self.0 + other.0 + SLACK)
    }
}

impl Div<Lower> for Upper {
    type Output = Self;

    fn div(self, other: Lower) -> Self {
        Self(self.0 - other.0 + SLACK)
    }
}

impl Mul for Lower {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self(self.0 + other.0 - SLACK)
    }
}
