//! An integer from its digits in another base, with no division.
//!
//! The digits are halved down to leaves of equal length. A leaf is a combination of the base's
//! first powers, and two halves join as high·base^length + low. Every step is exact: a leaf has few
//! enough digits for its sums to stay below [`MAX_SUM`], and the products drop nothing.

use alloc::vec::Vec;

use super::view::without_outer_zeros;
use super::{Arithmetic, Ball, BallResult, EXACT, Upper};
use crate::long::limbs::{Buffer, COMBINATION_BLOCK, Combination};

/// Sums up to this can be carried.
const MAX_SUM: f64 = 0.99 * (1u64 << 51) as f64;

/// The most digits in a leaf. The table grows as the square of this.
const MAX_LEAF: usize = 64;

/// The powers of the base from 0 to a leaf's length, in rows of `stride` limbs.
struct Powers<'p> {
    table: Buffer<'p>,
    stride: usize,
    /// Where each row's zeros start.
    ends: Vec<usize>,
    /// A bound on a leaf's sums.
    bound: f64,
}

impl<'p> Arithmetic<'p> {
    /// Σ `digits[i]`·`base`^i, for integers of either sign that are at most `base` ≤ 2^28.
    pub(super) fn convert(&self, digits: &[f64], base: u32) -> BallResult<Ball<'p>> {
        let largest_term = f64::from(base) * self.radix.max_limb();
        // A longer leaf saves products, but has a table to pay for.
        let worthwhile = (2 * digits.len().isqrt()).clamp(16, MAX_LEAF);
        let longest = worthwhile.min((MAX_SUM / largest_term) as usize);
        let leaves = digits.len().div_ceil(longest).next_power_of_two();
        let leaf = digits.len().div_ceil(leaves);

        let powers = self.powers(base, leaf, largest_term)?;
        let mut weights: Vec<Ball<'p>> = Vec::new();
        while 1 << weights.len() < leaves {
            weights.push(match weights.last() {
                Some(last) => self.mul(last.view(), last.view(), EXACT)?,
                None => {
                    let mut limbs = self.buffer(powers.stride)?;
                    limbs.copy_from_slice(&powers.table[leaf * powers.stride..]);
                    self.ball(limbs, 0, Upper::ZERO)
                }
            });
        }
        self.join(digits, &powers, &weights)
    }

    fn powers(&self, base: u32, leaf: usize, largest_term: f64) -> BallResult<Powers<'p>> {
        // A leaf is below 2·base^leaf, and balanced limbs may take one place more than others.
        let digit_bits = libm::log2(base.into());
        let room = |digits: usize| self.radix.limbs_for(digits as f64 * digit_bits + 1.0) + 1;
        let stride = room(leaf).next_multiple_of(COMBINATION_BLOCK);
        let mut table = self.buffer((leaf + 1) * stride)?;
        table.fill(0.0);
        table[0] = 1.0;
        let mut ends = Vec::with_capacity(leaf + 1);
        ends.push(1);
        for index in 1..=leaf {
            let (last, row) = table[(index - 1) * stride..][..2 * stride].split_at_mut(stride);
            let used = room(index).next_multiple_of(8);
            for (limb, last) in row[..used].iter_mut().zip(last) {
                *limb = *last * f64::from(base);
            }
            self.carry(row, used, largest_term);
            ends.push(without_outer_zeros(&row[..used]).end.max(ends[index - 1]));
        }
        Ok(Powers {
            table,
            stride,
            ends,
            bound: leaf as f64 * largest_term,
        })
    }

    /// `weights[i]` is the base to the length of 2^i leaves.
    fn join(
        &self,
        digits: &[f64],
        powers: &Powers<'p>,
        weights: &[Ball<'p>],
    ) -> BallResult<Ball<'p>> {
        let Some((weight, lower)) = weights.split_last() else {
            return self.leaf(digits, powers);
        };
        let half = (powers.ends.len() - 1) << lower.len();
        let (low, high) = digits.split_at(half.min(digits.len()));
        let high = self.mul(self.join(high, powers, lower)?.view(), weight.view(), EXACT)?;
        self.add(high.view(), self.join(low, powers, lower)?.view())
    }

    fn leaf(&self, digits: &[f64], powers: &Powers<'p>) -> BallResult<Ball<'p>> {
        let mut sums = self.buffer(powers.stride)?;
        self.cpu.run(Combination {
            factors: digits,
            table: &powers.table,
            ends: &powers.ends,
            sums: &mut sums,
        });
        self.carry(&mut sums, powers.stride, powers.bound);
        Ok(self.ball(sums, 0, Upper::ZERO))
    }
}
