//! What a root will cost, in multiples of its own length. No digit depends on these estimates.

use super::series::order;
use super::short_square_root::{MAX_RADICAND_BITS, packs_limbs};
use crate::long::ball::{Arithmetic, BallResult};
use crate::long::limbs::{MAX_DIVISOR_BITS, Radix};
use crate::number::radicand::Magnitude;

/// Roughly, whether the radicand is too long in the work's base for the steps to use it as it is.
#[inline]
pub(crate) fn needs_reciprocal(radicand: &Magnitude, degree: u32, in_decimal: bool) -> bool {
    let longest = match degree {
        2 => MAX_RADICAND_BITS,
        _ => (MAX_DIVISOR_BITS - degree.ilog2()).into(),
    };
    let (_, power) = radicand.scale(in_decimal);
    let length = radicand.numerator.log2_range().1 + power.log2();
    length > longest || power.exponent < 0 || !radicand.denominator.is_one()
}

/// Roughly the bits in the longest factors that a root with `fraction_bits` multiplies.
pub(crate) fn longest_operand(radicand_log2: f64, degree: u32, fraction_bits: f64) -> f64 {
    let bits = (radicand_log2 / f64::from(degree) + fraction_bits).max(0.0);
    match degree {
        2 => bits * 0.5,
        // The geometric mean of x and x², where x has half of the bits.
        3 => bits * 0.71,
        _ => bits,
    }
}

/// The same, for the square root of a short radicand.
pub(crate) fn longest_operand_of_square_root(bits: f64) -> f64 {
    bits * 0.25
}

/// The same for an exact power, in which the longest factors are its two square roots, or the base
/// and the power below. Two unequal factors count as their geometric mean.
pub(crate) fn longest_operand_of_power(base_bits: f64, exponent: u32) -> f64 {
    base_bits * f64::from(exponent / 2).max(libm::sqrt(f64::from(exponent - 1)))
}

/// The limbs in memory at the peak, and the limbs that go through transforms.
pub(super) struct Cost {
    memory: f64,
    work: f64,
}

impl Cost {
    pub(super) const RECIPROCAL_SQUARE_ROOT: Self = Self {
        memory: 5.0,
        work: 14.0,
    };

    /// In quarters of the result's length, the last step holds two transforms of 2 each, and 8 in limbs
    /// that may be packed to a quarter of their size. It transforms 3 for the residual and 7 times 2
    /// for the series, and the earlier steps add a third to that.
    pub(super) fn of_short_square_root(radix: Radix, bits: f64) -> Self {
        Self {
            memory: if packs_limbs(radix, bits) { 6.0 } else { 12.0 } / 4.0,
            work: 17.0 / 4.0 * 4.0 / 3.0,
        }
    }

    pub(super) fn of_coupled(degree: u32) -> Self {
        match degree {
            2 => Self {
                memory: 3.5,
                work: 12.5,
            },
            _ => Self {
                memory: 4.5,
                work: 21.0,
            },
        }
    }

    /// The last step is the squares and the products of xⁿ that have the full length, and about one
    /// product of half that length for every two terms of the series. The earlier steps add a geometric
    /// series to it.
    pub(super) fn of_steps(degree: u32) -> Self {
        let order = order(degree);
        let squares = (libm::log2(f64::from(degree) / order) + 1.0).max(0.25);
        let products = f64::from((degree / order as u32).count_ones());
        let last_step = 4.0 * squares + 2.4 * products + 1.5 * order;
        Self {
            memory: 4.0 + 0.15 * (order - 2.0),
            work: last_step * order / (order - 1.0),
        }
    }

    /// Fails before any work if the memory for a root of `bits` cannot be had.
    pub(super) fn reserve(self, arithmetic: &Arithmetic<'_>, bits: f64) -> BallResult<()> {
        let limbs = bits / arithmetic.radix.log2;
        arithmetic.progress.expect(self.work * limbs);
        let bytes = self.memory * limbs * size_of::<f64>() as f64;
        Ok(arithmetic.pool.borrow_mut().reserve(bytes as u64)?)
    }
}
