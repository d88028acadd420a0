//! Exact balls from integers in either base.

use num_bigint::BigUint;

use super::{Arithmetic, Ball, BallResult, Upper};
use crate::long::limbs::{Buffer, MAX_SPLIT_WIDTH, Notation, SPLIT_GROUP, SplitBits, SplitDigits};

/// The decimal digits in a group, on the way to a binary radix: one word of ASCII.
const GROUP_DIGITS: u32 = 8;

impl<'p> Arithmetic<'p> {
    pub(crate) fn integer(&self, mut value: u128) -> Ball<'p> {
        let count = self
            .radix
            .limbs_for(f64::from(u128::BITS - value.leading_zeros()));
        self.unsigned(count, |limbs| {
            let radix = u128::from(self.radix.value as u32);
            for limb in limbs {
                *limb = f64::from((value % radix) as u32);
                value /= radix;
            }
        })
        .expect("there is memory for a few limbs")
    }

    /// `count`/4, exactly: every radix is a multiple of 4.
    pub(crate) fn quarters(&self, count: u32) -> Ball<'p> {
        self.integer((self.radix.value as u32 / 4 * count).into())
            .shifted(-1)
    }

    pub(crate) fn binary(&self, value: &BigUint) -> BallResult<Ball<'p>> {
        match self.radix.notation {
            Notation::Binary => {
                Ok(self.ball(self.split(value, self.radix.width, 0)?, 0, Upper::ZERO))
            }
            Notation::Decimal => {
                let half = f64::from(1u32 << (MAX_SPLIT_WIDTH - 1));
                self.convert(
                    &self.split(value, MAX_SPLIT_WIDTH, 0)?,
                    1 << MAX_SPLIT_WIDTH,
                    -half..=half,
                )
            }
        }
    }

    /// A ball around `value` with `bits` of precision, from its leading words alone. The radix must
    /// be binary.
    pub(crate) fn leading_binary(&self, value: &BigUint, bits: f64) -> BallResult<Ball<'p>> {
        debug_assert!(self.radix.notation == Notation::Binary);
        // 64 limbs of w bits are w whole words.
        let width = u64::from(self.radix.width);
        let unneeded = (value.bits() / width).saturating_sub(self.radix.limbs_kept(bits) as u64);
        let skipped = unneeded / 64 * 64;
        let limbs = self.split(value, self.radix.width, skipped)?;
        let radius = match value
            .trailing_zeros()
            .is_none_or(|zeros| zeros >= skipped * width)
        {
            true => Upper::ZERO,
            false => Upper::power(&self.radix, skipped as i64),
        };
        Ok(self.ball(limbs, skipped as i64, radius))
    }

    /// The integer with these ASCII digits.
    pub(crate) fn decimal(&self, digits: &[u8]) -> BallResult<Ball<'p>> {
        let count = |width: u32| digits.len().div_ceil(width as usize);
        let split = |width, limbs: &mut [f64]| {
            self.cpu.run(SplitDigits {
                digits,
                width,
                limbs,
            })
        };
        match (self.radix.notation, self.radix.width) {
            (Notation::Binary, _) => {
                let mut groups = self.buffer(count(GROUP_DIGITS))?;
                split(GROUP_DIGITS, &mut groups);
                let base = 10u32.pow(GROUP_DIGITS);
                self.convert(&groups, base, 0.0..=base.into())
            }
            (Notation::Decimal, width) => self.unsigned(count(width), |limbs| split(width, limbs)),
        }
    }

    /// The balanced `width`-bit digits of `value`, without its lowest `skipped`, a multiple of 64.
    fn split(&self, value: &BigUint, width: u32, skipped: u64) -> BallResult<Buffer<'p>> {
        let count = (value.bits() / u64::from(width) - skipped) as usize + 1;
        let first_word = (skipped / 64) as usize * width as usize;

        let mut limbs = self.buffer(count.next_multiple_of(SPLIT_GROUP))?;
        self.cpu.run(SplitBits {
            value,
            first_word,
            width,
            limbs: &mut limbs,
        });
        limbs.keep(0..count);
        Ok(limbs)
    }

    /// The integer whose `count` limbs, each below the radix, `fill` writes.
    fn unsigned(&self, count: usize, fill: impl FnOnce(&mut [f64])) -> BallResult<Ball<'p>> {
        let mut limbs = self.buffer(count + 1)?;
        fill(&mut limbs[..count]);
        limbs[count] = 0.0;
        self.carry(&mut limbs, count, self.radix.value);
        Ok(self.ball(limbs, 0, Upper::ZERO))
    }
}
