//! The absolute value of a radicand, with its powers of ten and two kept apart: to write one out can
//! cost more than the root.

use core::f64::consts::LOG2_10;
use core::mem;

use num_bigint::BigUint;
use num_integer::gcd;

use super::integer::{Integer, MAX_BITS};
use crate::MAX_EXPONENT;

/// `numerator` / `denominator` · 10^`tens` · 2^`twos`. Zero and one are always words.
#[derive(Clone, Debug)]
pub(crate) struct Magnitude {
    pub(crate) numerator: Integer,
    pub(crate) denominator: Integer,
    pub(crate) tens: i64,
    pub(crate) twos: i64,
}

impl From<Integer> for Magnitude {
    #[inline]
    fn from(numerator: Integer) -> Self {
        Self {
            numerator,
            denominator: Integer::ONE,
            tens: 0,
            twos: 0,
        }
    }
}

impl Magnitude {
    /// `value` · 2^`twos`, with an odd numerator.
    pub(super) fn dyadic(value: BigUint, twos: i64) -> Self {
        let zeros = value.trailing_zeros().unwrap_or(0);
        Self {
            twos: twos + zeros as i64,
            ..Integer::from(value >> zeros).into()
        }
    }

    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        matches!(self.numerator, Integer::Word(0))
    }

    #[inline]
    pub(crate) fn is_too_long(&self) -> bool {
        [&self.numerator, &self.denominator]
            .into_iter()
            .any(|part| matches!(part, Integer::Binary(value) if value.bits() > MAX_BITS))
    }

    /// Bounds on the base-2 logarithm of a positive value, but for rounding errors below 2^−10.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    pub(crate) fn log2_range(&self) -> (f64, f64) {
        let (above, below) = (self.numerator.log2_range(), self.denominator.log2_range());
        let scale = self.tens as f64 * LOG2_10 + self.twos as f64;
        (above.0 - below.1 + scale, above.1 - below.0 + scale)
    }

    /// Bounds on the base-2 logarithm that are still close, and sure, when multiplied by 2^32.
    pub(crate) fn tight_log2_range(&self) -> (f64, f64) {
        /// 32 times the rounding error of one operation. About eight make the sum, and as many again
        /// turn it into a number of places.
        const RELATIVE_ERROR: f64 = 16.0 * f64::EPSILON;
        let terms = [
            self.numerator.log2(),
            -self.denominator.log2(),
            self.tens as f64 * LOG2_10,
            self.twos as f64,
        ];
        // The terms may cancel, so the error follows their sizes and not their sum.
        let error = RELATIVE_ERROR * terms.iter().map(|term| term.abs()).sum::<f64>();
        let sum: f64 = terms.iter().sum();
        (sum - error, sum + error)
    }

    /// The `exponent`th power, if its terms are words and its scale is one that text can have.
    pub(crate) fn small_power(&self, exponent: u32) -> Option<Self> {
        if self.is_zero() || exponent == 1 {
            return Some(self.clone());
        }
        let term = |integer: &Integer| match integer {
            Integer::Word(value) => value.checked_pow(exponent).map(Integer::Word),
            _ => None,
        };
        let scale = |scale: i64| {
            let raised = scale.checked_mul(exponent.into())?;
            (raised.unsigned_abs() <= MAX_EXPONENT.into()).then_some(raised)
        };
        Some(Self {
            numerator: term(&self.numerator)?,
            denominator: term(&self.denominator)?,
            tens: scale(self.tens)?,
            twos: scale(self.twos)?,
        })
    }

    /// Becomes its reciprocal. The value must not be zero.
    #[inline]
    pub(crate) fn invert(&mut self) {
        debug_assert!(!self.is_zero());
        mem::swap(&mut self.numerator, &mut self.denominator);
        (self.tens, self.twos) = (-self.tens, -self.twos);
    }

    /// Cancels `degree` against the exponents of a bare power, and returns what is left of it.
    /// Else it would take nine million digits to see in binary that 1e9000000 has the root 10.
    #[inline]
    pub(crate) fn cancel(&mut self, degree: u32) -> u32 {
        debug_assert!(degree > 0);
        if !(self.numerator.is_one() && self.denominator.is_one()) {
            return degree;
        }
        let common = gcd(gcd(i64::from(degree), self.tens), self.twos);
        (self.tens, self.twos) = (self.tens / common, self.twos / common);
        degree / common as u32
    }

    /// Splits the scale 10^`tens` · 2^`twos` into the exponent of a power of the work's base, 10 or 2,
    /// which is only a shift, and the power that is left.
    #[inline]
    pub(crate) fn scale(&self, in_decimal: bool) -> (i64, Power) {
        let (native, base, exponent) = match (in_decimal, self.twos) {
            (false, twos) => (self.tens + twos, 5, self.tens),
            (true, twos @ 0..) => (self.tens, 2, twos),
            (true, twos) => (self.tens + twos, 5, -twos),
        };
        (native, Power { base, exponent })
    }
}

/// A power of 2 or 5, which is only ever enclosed to the precision of the work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Power {
    pub(crate) base: u8,
    pub(crate) exponent: i64,
}

impl Power {
    pub(crate) const ONE: Self = Self {
        base: 2,
        exponent: 0,
    };

    pub(crate) fn log2(self) -> f64 {
        self.exponent as f64 * if self.base == 2 { 1.0 } else { LOG2_10 - 1.0 }
    }
}
