//! A positive integer of the caller's, which is only ever read from the top.

use num_bigint::BigUint;

use super::float::Float;
use super::linear::halves;
use super::shift::fill_from_top;
use crate::number::radicand::{Integer, Magnitude};

#[derive(Clone, Copy)]
pub(super) enum Source<'a> {
    TwoWords(u128),
    Long(&'a BigUint),
    /// The last is not 0.
    Words(&'a [u64]),
}

impl<'a> Source<'a> {
    /// None for 0, and for decimal digits.
    #[inline(always)]
    pub(super) fn new(integer: &'a Integer) -> Option<Self> {
        match integer {
            Integer::Word(value @ 1..) => Some(Self::TwoWords(*value)),
            Integer::Binary(value) => Some(Self::Long(value)),
            _ => None,
        }
    }

    /// The significand of a radicand that is an integer times a power of two. None for any other form.
    #[inline(always)]
    pub(super) fn of_dyadic(radicand: &'a Magnitude) -> Option<Self> {
        Self::new(&radicand.numerator)
            .filter(|_| radicand.tens == 0 && radicand.denominator.is_one())
    }

    #[inline(always)]
    pub(super) fn bits(self) -> u64 {
        match self {
            Self::TwoWords(value) => (u128::BITS - value.leading_zeros()).into(),
            Self::Long(value) => value.bits(),
            Self::Words(words) => {
                64 * words.len() as u64 - u64::from(words[words.len() - 1].leading_zeros())
            }
        }
    }

    pub(super) fn trailing_zeros(self) -> u64 {
        match self {
            Self::TwoWords(value) => value.trailing_zeros().into(),
            Self::Long(value) => value.trailing_zeros().unwrap_or(0),
            Self::Words(words) => {
                let zeros = words.iter().take_while(|&&word| word == 0).count();
                64 * zeros as u64 + u64::from(words[zeros].trailing_zeros())
            }
        }
    }

    /// Writes `zeros` < 64 zero bits and then the leading bits to the top of `out`, which must be 0
    /// and at least two words long.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    pub(super) fn load(self, out: &mut [u64], zeros: u32) {
        match self {
            Self::TwoWords(value) => {
                let (value, len) = (value << value.leading_zeros(), out.len());
                [out[len - 2], out[len - 1]] = halves(value >> (zeros % 64));
                if let Some(third) = len.checked_sub(3) {
                    out[third] = (value as u64) << 1 << (63 - zeros);
                }
            }
            Self::Long(value) => {
                let unused = (value.bits().wrapping_neg() % 64) as i32;
                fill_from_top(out, value.iter_u64_digits(), zeros as i32 - unused);
            }
            Self::Words(words) => {
                let unused = words[words.len() - 1].leading_zeros();
                fill_from_top(out, words.iter().copied(), zeros as i32 - unused as i32);
            }
        }
    }

    #[cfg_attr(target_pointer_width = "64", inline(always))]
    pub(super) fn to_float(self, out: &mut [u64]) -> Float<'_> {
        self.load(out, 0);
        Float::of_integer(out, self.bits())
    }
}
