//! An integer in the base that it came in, since a conversion can cost more than the root.

use alloc::vec::Vec;
use core::f64::consts::LOG2_10;

use num_bigint::BigUint;

use crate::arch::words::two_words;

use crate::MAX_RADICAND_DIGITS;

/// The bits of an integer of [`MAX_RADICAND_DIGITS`].
pub(super) const MAX_BITS: u64 = (MAX_RADICAND_DIGITS as f64 * LOG2_10) as u64 + 1;

/// A numerator or a denominator.
#[derive(Clone, Debug)]
pub(crate) enum Integer {
    Word(u128),
    /// One that does not fit a word.
    Binary(BigUint),
    /// ASCII digits, of which the first is not 0.
    Decimal(Vec<u8>),
}

impl Integer {
    pub(crate) const ONE: Self = Self::Word(1);

    #[inline]
    pub(crate) fn is_one(&self) -> bool {
        matches!(self, Self::Word(1))
    }

    /// Bounds on the base-2 logarithm of a positive integer.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    pub(crate) fn log2_range(&self) -> (f64, f64) {
        // Its length in digits, and the bits that a digit is worth.
        let (length, digit) = match self {
            Self::Word(1) => return (0.0, 0.0),
            Self::Word(value) => (f64::from(u128::BITS - value.leading_zeros()), 1.0),
            Self::Binary(value) => (value.bits() as f64, 1.0),
            Self::Decimal(digits) => (digits.len() as f64, LOG2_10),
        };
        ((length - 1.0) * digit, length * digit)
    }

    /// The base-2 logarithm of a positive integer, from its leading 60 bits or more.
    pub(super) fn log2(&self) -> f64 {
        let (leading, rest_bits) = match self {
            Self::Word(value) => (*value, 0.0),
            Self::Binary(value) => {
                let mut words = value.iter_u64_digits().rev();
                let append = |high: u128, word| high << 64 | u128::from(word);
                let leading = words.by_ref().take(2).fold(0, append);
                (leading, 64.0 * words.len() as f64)
            }
            Self::Decimal(digits) => {
                let (leading, rest) = digits.split_at(digits.len().min(20));
                let append = |high: u128, digit: &u8| high * 10 + u128::from(digit - b'0');
                (leading.iter().fold(0, append), rest.len() as f64 * LOG2_10)
            }
        };
        libm::log2(leading as f64) + rest_bits
    }
}

impl From<BigUint> for Integer {
    #[inline]
    fn from(value: BigUint) -> Self {
        two_words(&value).map_or_else(|| Self::Binary(value), Self::Word)
    }
}

impl From<&BigUint> for Integer {
    #[inline]
    fn from(value: &BigUint) -> Self {
        two_words(value).map_or_else(|| Self::Binary(value.clone()), Self::Word)
    }
}
