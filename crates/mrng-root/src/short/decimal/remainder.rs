//! The residual of a [`longhand`](super::longhand) quotient or square root, and the limbs that
//! are chosen from it.

use core::marker::PhantomData;

use super::columns::{BLOCK, Block, afresh, dot, for_lanes};
use super::float::{Float, checked_limb};
use super::radix::{Radix, mul_high, wide};

/// The bits to drop from a residual so that it fits a word.
const DROPPED_BITS: u32 = 40;

/// What a new limb is multiplied by in each column.
pub(super) struct Weights {
    /// In its own column and in the next.
    pub(super) own: [i64; 2],
    /// In the columns after those.
    pub(super) later: [i64; BLOCK],
    /// What a limb of the dividend is multiplied by.
    pub(super) factor: i64,
    /// 2^(64 + [`DROPPED_BITS`]) over the divisor.
    inverse: i64,
    /// The limbs of this block so far.
    limbs: [i64; BLOCK],
}

impl Weights {
    /// In all, a limb takes `divisor` times itself from the residual.
    #[inline(always)]
    pub(super) fn new(own: [i64; 2], later: [i64; BLOCK], factor: i64, divisor: f64) -> Self {
        let inverse = ((1u128 << (64 + DROPPED_BITS)) as f64 / divisor) as i64;
        Self {
            own,
            later,
            factor,
            inverse,
            limbs: [0; BLOCK],
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Residual<R>(i128, PhantomData<R>);

impl<R: Radix> Residual<R> {
    #[inline(always)]
    pub(super) fn new(value: i128) -> Self {
        Self(value, PhantomData)
    }

    /// The next limb, given the terms of the next column that do not depend on it.
    #[inline(always)]
    pub(super) fn choose(self, ahead: i128, weights: &Weights) -> i64 {
        let unit = R::BASE >> (64 - DROPPED_BITS);
        let ahead = match R::IS_DECIMAL {
            true => (ahead >> 64) as i64 / unit,
            false => (ahead >> 64) as i64 >> unit.ilog2(),
        };
        mul_high(
            ((self.0 >> DROPPED_BITS) as i64).wrapping_add(ahead),
            weights.inverse,
        )
    }

    /// Takes off this column's last terms, and brings down the next column.
    #[inline(always)]
    pub(super) fn advance(self, taken: i128, next: i128) -> Option<Self> {
        let rest = self.0 - taken;
        let advanced = Self::new(wide(rest as i64, R::BASE) + next);
        (rest == i128::from(rest as i64)).then_some(advanced)
    }

    /// Finds up to a block of limbs. For each, `dividend` has the limb of the next column, and
    /// `far` that column's terms with limbs of earlier blocks. Each goes to `out` and to `found`.
    ///
    /// With `SELF`, the limbs are their own later weights.
    #[inline(always)]
    pub(super) fn find_block<const SELF: bool>(
        mut self,
        (dividend, first): (Float<'_, R>, usize),
        far: &Block,
        weights: &mut Weights,
        out: &mut [i64],
        found: &mut impl FnMut(i64) -> Option<()>,
    ) -> Option<Self> {
        let dividend = dividend.limbs.get(first..).unwrap_or(&[]);
        for_lanes!(lane, {
            let Some(slot) = out.get_mut(lane) else {
                return Some(self);
            };
            let brought = dividend.get(lane).copied().unwrap_or(0);
            let fresh = afresh(weights);
            let near = dot(
                &fresh.limbs[..lane],
                if SELF { &fresh.limbs } else { &fresh.later },
            );
            let ahead = wide(brought, fresh.factor) - far[lane] - near;
            let limb = self.choose(ahead, fresh);
            let advanced = self.advance(wide(limb, fresh.own[0]), ahead - wide(limb, fresh.own[1]));
            (self, *slot) = (advanced?, checked_limb::<R>(limb)?);
            weights.limbs[lane] = limb;
            found(limb)?;
        });
        Some(self)
    }

    #[inline(always)]
    pub(super) fn finish(self) -> Option<()> {
        let limit = 4 * wide(R::BASE, R::BASE);
        (-limit..=limit).contains(&self.0).then_some(())
    }
}
