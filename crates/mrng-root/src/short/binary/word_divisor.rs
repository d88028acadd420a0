//! Division by one word, with a reciprocal: algorithm 4 of Möller and Granlund, *IEEE Trans.
//! Computers* 60 (2011).

use super::linear::join;
use crate::arch::words::mul_wide;

#[derive(Clone, Copy)]
pub(crate) struct WordDivisor {
    value: u64,
    /// ⌊(B² − 1)/`value`⌋ − B.
    reciprocal: u64,
}

impl WordDivisor {
    /// The highest bit must be set.
    #[inline(always)]
    pub(crate) const fn new(value: u64) -> Self {
        debug_assert!(value >> 63 == 1);
        let dividend = (!value as u128) << 64 | u64::MAX as u128;
        Self {
            value,
            reciprocal: (dividend / value as u128) as u64,
        }
    }

    /// The quotient and the remainder of two words. `high` must be below the divisor.
    #[inline(always)]
    pub(crate) fn divide(self, high: u64, low: u64) -> (u64, u64) {
        let estimate = mul_wide(high, self.reciprocal) + join(high, low);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let remainder = low.wrapping_sub(quotient.wrapping_mul(self.value));
        let too_large = remainder > estimate as u64;
        let quotient = quotient.wrapping_sub(too_large.into());
        let raised = remainder.wrapping_add(self.value);
        let remainder = core::hint::select_unpredictable(too_large, raised, remainder);
        match remainder.checked_sub(self.value) {
            Some(less) => (quotient + 1, less),
            None => (quotient, remainder),
        }
    }

    /// Replaces the words by their quotient. The leading one must be below the divisor.
    #[inline(always)]
    pub(super) fn divide_in_place(self, words: &mut [u64]) {
        let (leading, rest) = words.split_last_mut().expect("there is a word");
        let mut remainder = core::mem::take(leading);
        for word in rest.iter_mut().rev() {
            (*word, remainder) = self.divide(remainder, *word);
        }
    }
}
