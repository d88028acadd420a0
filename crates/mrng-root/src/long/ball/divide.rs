//! Division by a number that fits a machine integer.

use super::{Arithmetic, Ball, BallResult, Lower, Upper, View};
use crate::long::limbs::{DIVIDE_BLOCK, MAX_DIVISOR_BITS, divide};

/// The exact divisor `value`·B^`exponent`, with `value` at least 2.
#[derive(Clone, Copy)]
pub(crate) struct Word {
    value: u128,
    exponent: i64,
}

impl Word {
    pub(crate) fn new(value: u64) -> Self {
        debug_assert!(value >= 2);
        Self {
            value: value.into(),
            exponent: 0,
        }
    }

    /// `factor` ≥ 2 times the positive `number`, if that is exact and short enough.
    pub(crate) fn product(number: View<'_>, factor: u32) -> Option<Self> {
        let radix = number.radix.value as i128;
        let append =
            |high: i128, &limb: &f64| high.checked_mul(radix)?.checked_add((limb as i32).into());
        let value = number
            .limbs
            .iter()
            .rev()
            .try_fold(0, append)?
            .checked_mul(factor.into())? as u128;
        (number.radius == Upper::ZERO && value < 1 << MAX_DIVISOR_BITS).then_some(Self {
            value,
            exponent: number.exponent,
        })
    }
}

impl<'p> Arithmetic<'p> {
    /// The quotient to `bits`. Its midpoint is within one unit in the last place of the midpoint's.
    pub(crate) fn divide(
        &self,
        dividend: View<'_>,
        divisor: Word,
        bits: f64,
    ) -> BallResult<Ball<'p>> {
        let dividend = dividend.truncated(bits);
        let size = divisor.value as f64;
        let wanted = self.radix.limbs_for(bits + Upper::of(size).log2()) + 1;
        let count = wanted
            .max(dividend.limbs.len())
            .next_multiple_of(DIVIDE_BLOCK);
        let exponent = dividend.top() - count as i64;

        let mut limbs = self.buffer(count + 1)?;
        limbs[count] = 0.0;
        let bound = divide(
            dividend.limbs,
            divisor.value,
            &mut limbs[..count],
            self.radix,
        );
        self.carry(&mut limbs, count, bound);

        let mut radius = dividend.radius / Lower::of(size);
        if !dividend.limbs.is_empty() {
            radius = radius + Upper::power(&self.radix, exponent);
        }
        Ok(self
            .ball(limbs, exponent, radius)
            .shifted(-divisor.exponent))
    }
}
