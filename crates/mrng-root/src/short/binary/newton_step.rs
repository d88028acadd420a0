//! One step of third order towards a root of degree n ≥ 3.
//!
//! For any x > 0 put e = (a − xⁿ)/a and s = e/n. The root is exactly x·(1 − e)^(−1/n), and by the
//! binomial series, for |e| ≤ 1/2, that is
//!
//! ```text
//! x·(1 + s + (n + 1)/2·s²) ± x·2|e|³/n.
//! ```
//!
//! A step measures e, so the last one bounds its own error, and nothing rests on those before it or
//! on the first estimate. All lengths are in words, and all errors in units of the last one.

use super::divide::Divisor;
use super::float::{self, Float, MAX_ERROR};
use super::linear::{add, is_zero, join, mul_word, sub, take, top};
use super::product::Loops;
use super::shift::{fill_from_top, shift_down, shift_up};
use crate::arch::words::Multiplier;

/// The words of scratch for a step on `len` words.
#[inline(always)]
pub(super) const fn step_words(len: usize) -> usize {
    len + float::scratch_words(len)
}

/// What the steps share.
#[derive(Clone, Copy)]
pub(super) struct Iteration<'a> {
    radicand: &'a Float<'a>,
    degree: u32,
    /// The exponent that puts the root's mantissa from 1/2 to 1.
    pub(super) exponent: i64,
    /// n times the radicand's mantissa, over 2^`divisor_exponent`.
    divisor: Divisor<'a>,
    divisor_exponent: u32,
}

impl<'a> Iteration<'a> {
    /// `divisor` has one word more than the radicand's significand.
    #[inline(always)]
    pub(super) fn new(radicand: &'a Float<'a>, degree: u32, divisor: &'a mut [u64]) -> Self {
        let mut shift = u64::from(degree).leading_zeros();
        divisor[radicand.len] =
            mul_word(divisor, radicand.significand(), u64::from(degree) << shift);
        if divisor[radicand.len] >> 63 == 0 {
            shift_up(divisor, 1);
            shift += 1;
        }
        Self {
            radicand,
            degree,
            exponent: -(-radicand.exponent).div_euclid(degree.into()),
            divisor: Divisor::new(divisor),
            divisor_exponent: 64 - shift,
        }
    }

    /// A step in registers. Of the `KNOWN` words, all but one must cancel.
    #[inline(never)]
    pub(super) fn unrolled_step<const LEN: usize, const KNOWN: usize, const SCRATCH: usize>(
        &self,
        out: &mut [u64],
    ) -> Option<u128> {
        let mut x = [0; LEN];
        x[LEN - KNOWN..].copy_from_slice(&out[LEN - KNOWN..LEN]);
        // Zeros make the divisor as long as it may be, so that its length is known.
        let from_top = |index: usize| self.divisor.words.iter().nth_back(LEN - 1 - index).copied();
        let words: [u64; LEN] = core::array::from_fn(|index| from_top(index).unwrap_or(0));
        let divisor = Divisor {
            words: &words,
            ..self.divisor
        };
        let radius = Iteration { divisor, ..*self }.step(
            Loops::Unrolled,
            &mut x,
            KNOWN,
            KNOWN - 1,
            &mut [0; SCRATCH],
        );
        out[..LEN].copy_from_slice(&x);
        radius
    }

    #[inline(never)]
    pub(super) fn later_step(
        &self,
        multiplier: Multiplier,
        x: &mut [u64],
        known: usize,
        cancelled: usize,
        scratch: &mut [u64],
    ) -> Option<u128> {
        self.step(Loops::Called(multiplier), x, known, cancelled, scratch)
    }

    /// Improves the `known` leading words of the mantissa `x`, and returns the new radius. The
    /// leading `cancelled` words of a − xⁿ must turn out to be 0, and two more must be left.
    #[inline(always)]
    fn step(
        &self,
        loops: Loops,
        x: &mut [u64],
        known: usize,
        cancelled: usize,
        mut scratch: &mut [u64],
    ) -> Option<u128> {
        let Self {
            radicand,
            degree,
            exponent,
            ..
        } = *self;
        let (len, left) = (x.len(), x.len() - cancelled);
        x[..len - known].fill(0);

        // 1. The power, on the radicand's scale. It may have one bit more than its words.
        let base = Float {
            words: x,
            len: known,
            exponent,
            error: 0,
        };
        let power = Float::power(loops, take(&mut scratch, len), &base, degree, scratch);
        let overflow = match power.exponent - radicand.exponent {
            0 => 0,
            1 => shift_up(power.words, 1),
            -1 => {
                shift_down(power.words, 1);
                0
            }
            _ => return None,
        };

        // 2. |a − xⁿ|, which must be below 1/8. It errs by the errors of a mantissa below 1 and of one
        // below 2, and by a unit each for the cut of the radicand, the shift and the complement.
        let residual = power.words;
        let sign = overflow.wrapping_sub(sub(residual, top(radicand.words, len)).into());
        let is_too_large = sign == 0;
        residual.iter_mut().for_each(|word| *word ^= sign);
        let (residual, leading_zeros) = residual.split_at_mut(left);
        if sign == 1
            || !is_zero(leading_zeros)
            || residual[left - 1] >> 61 != 0
            || radicand.error.max(power.error) >= MAX_ERROR
        {
            return None;
        }
        let radicand_error = if len == radicand.words.len() {
            radicand.error
        } else {
            1
        };
        // No test can miss the error of the power: its bound is so far above what products really lose
        // that the other terms hide it.
        let residual_error = radicand_error + 2 * power.error + 3;
        let leading = join(residual[left - 1], residual[left - 2]);

        // 3. |s|. The division, the cut of the divisor and its own error add at most 4 units.
        let divisor = self.divisor.leading(left + 1);
        let dividend = &mut scratch[..left + divisor.words.len()];
        fill_from_top(
            dividend,
            residual.iter().copied(),
            self.divisor_exponent as i32,
        );
        let sum = residual;
        divisor.divide_short(loops, dividend, sum);
        let slope_error = 3 * ((residual_error >> degree.ilog2()) + 1) + 4;

        // 4. The second term. s is negative if x is too large.
        if 2 * left > len {
            let words = 2 * left - len;
            let slope = top(sum, left.min(words + 1));
            let (multiple, rest) = scratch.split_at_mut(slope.len());
            mul_word(multiple, slope, u64::from(degree) + 1);
            let product = &mut rest[..2 * slope.len()];
            loops.mul(product, slope, multiple, 2 * slope.len() - words - 1);
            let term = &mut product[2 * slope.len() - words..];
            shift_down(term, 1);
            if is_too_large {
                sub(sum, term)
            } else {
                add(sum, term)
            };
        }

        // 5. The new x. The root is from 1/2 to 1 but for the radicand's error, so x may stop there.
        let product = &mut scratch[..left + known];
        loops.mul(product, sum, top(x, known), known - 1);
        if is_too_large {
            sub(x, &product[known..]);
            if x[len - 1] >> 63 == 0 {
                x.fill(0);
                x[len - 1] = 1 << 63;
            }
        } else if add(x, &product[known..]) {
            x.fill(u64::MAX);
        }

        // The sum moves by less than twice as much as s. Each short product loses at most L + 1.
        let rounding = 2 * u128::from(slope_error) + 2 * (len as u128 + 1);
        // e is at most twice the residual, whose error also covers that of the division by a.
        let e_bits = (leading + 2 * u128::from(residual_error)).ilog2() as i64 + 2
            - 64 * (cancelled as i64 + 2);
        let tail_bits = 1 + 3 * e_bits - i64::from(degree.ilog2()) + 64 * len as i64;
        // No one reads the radius of an earlier step, which may not fit.
        Some(if tail_bits < 126 {
            rounding + (1 << tail_bits.max(0))
        } else {
            u128::MAX
        })
    }
}
