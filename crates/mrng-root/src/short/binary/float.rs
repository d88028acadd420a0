//! Positive binary floating-point numbers of L ≥ 2 words, with a bound on their relative error.

use core::cmp::Ordering;

use super::divide::Divisor;
use super::linear::{add_word, compare, take, top, without_leading_zeros};
use super::product::Loops;
use super::shift::{fill_from_top, shift_down};
use crate::arch::words::Multiplier;

/// Errors are good below this. Products of two or three of them then add less than one unit.
pub(super) const MAX_ERROR: u64 = 1 << 60;

/// The number m·2^`exponent`·(1 + θ). The mantissa m is the words over B^L, and 1/2 ≤ m < 1.
/// |θ| is at most `error` units of B^−L.
pub(super) struct Float<'s> {
    pub(super) words: &'s mut [u64],
    /// How many of the leading words may be other than 0. The others are skipped in products.
    pub(super) len: usize,
    pub(super) exponent: i64,
    /// It saturates, and counts only if it is below [`MAX_ERROR`].
    pub(super) error: u64,
}

/// The words of scratch that an operation on floats of `len` words needs.
#[inline(always)]
pub(super) const fn scratch_words(len: usize) -> usize {
    3 * len + 1
}

impl<'s> Float<'s> {
    /// The integer of `bits` whose leading bits stand in `words`.
    #[inline(always)]
    pub(super) fn of_integer(words: &'s mut [u64], bits: u64) -> Self {
        let is_cut = bits > 64 * words.len() as u64;
        Self {
            len: bits.div_ceil(64).min(words.len() as u64) as usize,
            words,
            exponent: bits as i64,
            // A cut takes less than a unit from a mantissa of at least 1/2.
            error: if is_cut { 2 } else { 0 },
        }
    }

    /// An integer that fits `out`, with the least `len`. None for 0.
    pub(super) fn of_words(out: &'s mut [u64], integer: &[u64]) -> Option<Self> {
        let integer = without_leading_zeros(integer);
        let unused = integer.last()?.leading_zeros();
        fill_from_top(out, integer.iter().copied(), -(unused as i32));
        let len = out.len() - out.iter().position(|&word| word != 0)?;
        Some(Self {
            len,
            ..Self::of_integer(out, 64 * integer.len() as u64 - u64::from(unused))
        })
    }

    #[inline(always)]
    pub(super) fn significand(&self) -> &[u64] {
        top(self.words, self.len)
    }

    /// Multiplies by another float of as many words.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    pub(super) fn mul(&mut self, loops: Loops, factor: &Float<'_>, scratch: &mut [u64]) {
        let product = &mut scratch[..self.len + factor.len];
        let skip = product.len().saturating_sub(self.words.len() + 1);
        loops.mul(product, self.significand(), factor.significand(), skip);
        self.set_product(loops, product, factor.exponent, factor.error);
    }

    #[cfg_attr(target_pointer_width = "64", inline(always))]
    fn square(&mut self, loops: Loops, mut scratch: &mut [u64]) {
        let product = take(&mut scratch, 2 * self.len);
        let skip = product.len().saturating_sub(self.words.len() + 1);
        loops.square(product, self.significand(), skip, scratch);
        self.set_product(loops, product, self.exponent, self.error);
    }

    /// A short product and its cut lose at most L + 1 units from a mantissa of at least 1/4. One
    /// more unit covers the products of errors.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    fn set_product(&mut self, loops: Loops, product: &[u64], exponent: i64, error: u64) {
        let room = self.words.len();
        self.error = match self.error.saturating_add(error) {
            0 if product.len() <= room => 0,
            error => error.saturating_add(4 * (room as u64 + 1) + 1),
        };
        self.exponent += exponent;
        self.set_mantissa(product);
        match loops {
            Loops::Unrolled => self.len = room,
            // The shift may empty the last word, which would lengthen an exact power for nothing.
            Loops::Called(_) => self.len -= usize::from(self.words[room - self.len] == 0),
        }
    }

    /// Takes the leading words of a fraction that is at least 1/8 and no shorter than this one.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    fn set_mantissa(&mut self, fraction: &[u64]) {
        let room = self.words.len();
        self.len = fraction.len().min(room);
        let (below, kept) = fraction.split_at(fraction.len() - self.len);
        let shift = kept[self.len - 1].leading_zeros();
        let words = fraction[below.len().saturating_sub(1)..].iter().copied();
        fill_from_top(&mut self.words[room - self.len..], words, -(shift as i32));
        self.exponent -= i64::from(shift);
    }

    /// `base`^`exponent`, for an exponent of at least 1, by left-to-right binary powering. `out` has
    /// at least the words of `base`, and just as many unless that is exact.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    pub(super) fn power(
        loops: Loops,
        out: &'s mut [u64],
        base: &Float<'_>,
        exponent: u32,
        scratch: &mut [u64],
    ) -> Self {
        let zeros = out.len() - base.len;
        out[..zeros].fill(0);
        out[zeros..].copy_from_slice(base.significand());
        let mut power = Self {
            words: out,
            len: base.len,
            exponent: base.exponent,
            error: base.error,
        };
        let Some(first) = exponent.ilog2().checked_sub(1) else {
            return power;
        };
        // Kept out of the loop, since its factors are the shortest.
        power.square(loops, scratch);
        for bit in (0..=first).rev() {
            if exponent >> bit & 1 == 1 {
                power.mul(loops, base, scratch);
            }
            if bit > 0 {
                power.square(loops, scratch);
            }
        }
        power
    }

    /// Divides by another float of as many words.
    #[inline(never)]
    pub(super) fn div(
        &mut self,
        multiplier: Multiplier,
        divisor: &Float<'_>,
        mut scratch: &mut [u64],
    ) {
        let (room, words) = (self.words.len(), top(divisor.words, divisor.len.max(2)));
        // Half of this mantissa, so that the quotient is from 1/4 to 1.
        let dividend = take(&mut scratch, room + words.len());
        fill_from_top(dividend, self.significand().iter().copied(), 1);
        let quotient = take(&mut scratch, room);
        Divisor::new(words).divide_short(Loops::Called(multiplier), dividend, quotient);
        self.exponent += 1 - divisor.exponent;
        // The quotient is within 2 units, and one more covers the products of errors.
        self.error = self
            .error
            .saturating_add(divisor.error)
            .saturating_add(4 * 2 + 2);
        self.set_mantissa(quotient);
    }

    /// The order of the two true values, if the errors leave no doubt of it.
    pub(super) fn compare(mut self, mut other: Float<'s>) -> Option<Ordering> {
        if self.exponent < other.exponent {
            return other.compare(self).map(Ordering::reverse);
        }
        let doubt = Some(self.error.saturating_add(other.error)).filter(|&sum| sum < MAX_ERROR)?;
        if doubt == 0 {
            return Some(
                (self.exponent.cmp(&other.exponent)).then_with(|| compare(self.words, other.words)),
            );
        }
        match self.exponent - other.exponent {
            0 => {}
            1 => shift_down(other.words, 1),
            _ => return Some(Ordering::Greater),
        }
        let order = compare(self.words, other.words);
        let (larger, smaller) = match order {
            Ordering::Less => (&mut other, &mut self),
            _ => (&mut self, &mut other),
        };
        // The shift may have lost a unit.
        let overflows = add_word(smaller.words, doubt + 1);
        (!overflows && compare(larger.words, smaller.words).is_gt()).then_some(order)
    }
}
