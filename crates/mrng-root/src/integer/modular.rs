//! Remainders and powers modulo one machine word.

use num_bigint::BigUint;

use crate::arch::words::mul_wide;
use crate::short::binary::WordDivisor;

/// Every modulus is at most this, so that a step's products fit 128 bits together.
pub(super) const MAX_MODULUS: u64 = 1 << 60;

/// Words taken in each step of [`remainder`].
const STEP: usize = 12;

/// `number` modulo `modulus`.
pub(super) fn remainder(number: &BigUint, modulus: u64) -> u64 {
    remainder_of_words(number.iter_u64_digits(), modulus)
}

/// The same for words, the least significant first.
#[inline]
pub(super) fn remainder_of_words(
    words: impl DoubleEndedIterator<Item = u64> + ExactSizeIterator,
    modulus: u64,
) -> u64 {
    if words.len() >= 3 * STEP {
        return Modulus::new(modulus).remainder(words);
    }
    // A remainder by a multiple of the modulus serves until the end.
    let mut words = words.rev();
    let mut rest = words.next().unwrap_or(0) % modulus;
    if words.len() > 0 {
        let multiple = WordDivisor::new(modulus << modulus.leading_zeros());
        rest = words.fold(rest, |high, low| multiple.divide(high, low).1) % modulus;
    }
    rest
}

/// A modulus, and the residue of each of the first powers of 2^64.
pub(super) struct Modulus {
    value: u64,
    places: [u64; STEP + 2],
}

impl Modulus {
    pub(super) const fn new(value: u64) -> Self {
        debug_assert!(value >= 1 && value <= MAX_MODULUS);
        let (mut places, mut index) = ([1; STEP + 2], 1);
        while index < places.len() {
            places[index] = (((places[index - 1] as u128) << 64) % value as u128) as u64;
            index += 1;
        }
        Self { value, places }
    }

    /// Horner's rule, on a sum of two words that is never reduced: each word is multiplied by the
    /// residue of its place. The products of a step do not wait for each other, as divisions would.
    #[inline]
    pub(super) fn remainder(
        &self,
        words: impl DoubleEndedIterator<Item = u64> + ExactSizeIterator,
    ) -> u64 {
        let (steps, first, mut words) = (words.len() / STEP, words.len() % STEP, words.rev());
        let mut next_step = |count: usize| -> u128 {
            let places = self.places[..count].iter().rev();
            places
                .map(|&place| mul_wide(words.next().unwrap_or(0), place))
                .sum()
        };
        let mut sum = next_step(first);
        for _ in 0..steps {
            let (high, low) = ((sum >> 64) as u64, sum as u64);
            sum = next_step(STEP)
                + mul_wide(low, self.places[STEP])
                + mul_wide(high, self.places[STEP + 1]);
        }
        (sum % wide(self.value)) as u64
    }
}

#[inline(always)]
pub(super) fn wide(word: u64) -> u128 {
    word.into()
}

/// `base`^`exponent` under a multiplication whose unit is 1.
#[inline]
pub(super) fn power_by(mut base: u64, mut exponent: u64, times: impl Fn(u64, u64) -> u64) -> u64 {
    let mut power = 1;
    while exponent > 0 {
        // A product by 1 costs less than a branch that cannot be predicted.
        power = times(power, if exponent & 1 == 1 { base } else { 1 });
        base = times(base, base);
        exponent >>= 1;
    }
    power
}

/// `base`^`exponent` modulo `modulus`, which is above `base` and 1.
pub(super) fn power_modulo(base: u32, exponent: u32, modulus: u32) -> u32 {
    let modulus = u64::from(modulus);
    power_by(base.into(), exponent.into(), |a, b| a * b % modulus) as u32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_largest_words_and_moduli_do_not_overflow() {
        for words in 0..5 * STEP {
            let number = (BigUint::ONE << (64 * words)) - 1u32;
            for modulus in [
                1,
                3,
                1 << 32,
                MAX_MODULUS / 3,
                MAX_MODULUS - 93,
                MAX_MODULUS,
            ] {
                assert_eq!(
                    BigUint::from(remainder(&number, modulus)),
                    &number % modulus
                );
            }
        }
    }
}
