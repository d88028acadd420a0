//! The partial remainder of a [`schoolbook`](super::schoolbook) quotient or square root, and the
//! limbs that are chosen from it.
//!
//! Limb j of the quotient meets limb i of the divisor in column i + j. The limbs come in blocks. A
//! column's terms with limbs of earlier blocks are summed beforehand, on the vector unit, and only
//! those within the block are summed here, where each limb waits for the one before it.

use core::hint::black_box;

use super::columns::{BLOCK, Block, dot, for_lanes};
use super::float::{Float, checked_limb};
use super::radix::{BASE, mul_high, wide};

/// The bits to drop from a remainder, which is about B², so that it fits a word.
const DROPPED_BITS: u32 = 40;

/// The limbs of the divisor that a block meets, and what else its steps read.
pub(super) struct Divisor {
    /// The first two limbs.
    pub(super) leading: [i64; 2],
    /// The limbs after those.
    pub(super) following: [i64; BLOCK],
    /// The power of ten that each limb of the dividend is multiplied by.
    dividend_scale: i64,
    /// 2^(64 + [`DROPPED_BITS`]) over the divisor, in units of its first limb.
    inverse: i64,
    /// The limbs of the quotient that this block has so far.
    block: [i64; BLOCK],
}

impl Divisor {
    /// `rough` is the divisor in units of its first limb.
    #[inline(always)]
    pub(super) fn new(
        leading: [i64; 2],
        following: [i64; BLOCK],
        dividend_scale: i64,
        rough: f64,
    ) -> Self {
        let inverse = ((1u128 << (64 + DROPPED_BITS)) as f64 / rough) as i64;
        Self {
            leading,
            following,
            dividend_scale,
            inverse,
            block: [0; BLOCK],
        }
    }
}

/// The partial remainder w_j, before the terms of limb j are taken from it.
#[derive(Clone, Copy)]
pub(super) struct Remainder(i128);

impl Remainder {
    #[inline(always)]
    pub(super) fn new(value: i128) -> Self {
        Self(value)
    }

    /// The next limb: about (w_j + `next_column`/B) over the divisor. `next_column` has the terms of
    /// column j + 1 that do not depend on that limb.
    #[inline(always)]
    pub(super) fn choose(self, next_column: i128, divisor: &Divisor) -> i64 {
        let carry = (next_column >> 64) as i64 / (BASE >> (64 - DROPPED_BITS));
        mul_high(
            ((self.0 >> DROPPED_BITS) as i64).wrapping_add(carry),
            divisor.inverse,
        )
    }

    /// Takes off this column's last terms, and brings down the next column. None if what is left
    /// does not fit a word.
    #[inline(always)]
    pub(super) fn advance(self, taken: i128, next_column: i128) -> Option<Self> {
        let rest = self.0 - taken;
        let advanced = Self::new(wide(rest as i64, BASE) + next_column);
        (rest == i128::from(rest as i64)).then_some(advanced)
    }

    /// Finds up to a block of limbs, and gives each to `out` and to `found`. The dividend's limbs are
    /// brought down from index `first`, and `earlier` has those columns' terms with earlier blocks.
    ///
    /// With `IS_OWN_DIVISOR`, as in a square root's first block, the new limbs stand for `following`.
    #[inline(always)]
    pub(super) fn find_block<const IS_OWN_DIVISOR: bool>(
        mut self,
        (dividend, first): (Float<'_>, usize),
        earlier: &Block,
        divisor: &mut Divisor,
        out: &mut [i64],
        found: &mut impl FnMut(i64) -> Option<()>,
    ) -> Option<Self> {
        let dividend = dividend.limbs.get(first..).unwrap_or(&[]);
        for_lanes!(lane, {
            let Some(slot) = out.get_mut(lane) else {
                return Some(self);
            };
            let brought_down = dividend.get(lane).copied().unwrap_or(0);
            // Read back from memory, or the compiler forgets that a limb is one word, and spends
            // three multiplications on each product.
            let stored = black_box(&*divisor);
            let factors = if IS_OWN_DIVISOR {
                &stored.block
            } else {
                &stored.following
            };
            let next_column = wide(brought_down, stored.dividend_scale)
                - earlier[lane]
                - dot(&stored.block[..lane], factors);
            let limb = self.choose(next_column, stored);
            let advanced = self.advance(
                wide(limb, stored.leading[0]),
                next_column - wide(limb, stored.leading[1]),
            );
            (self, *slot) = (advanced?, checked_limb(limb)?);
            divisor.block[lane] = limb;
            found(limb)?;
        });
        Some(self)
    }

    /// Checks that the last remainder is at most 4B² in size.
    #[inline(always)]
    pub(super) fn finish(self) -> Option<()> {
        let limit = 4 * wide(BASE, BASE);
        (-limit..=limit).contains(&self.0).then_some(())
    }
}
