//! Radix conversion by divide and conquer, with no division: the digits in another base are a
//! polynomial, which is evaluated at that base in our own radix.
//!
//! The digits are halved down to leaves of equal length, which a [`PowerTable`] converts. Two halves
//! join as high·base^length + low. All the joins of one level have the same weight base^length, so
//! its transform is computed once, and also gives its square for the next level. Every step is exact.

use alloc::vec::Vec;
use core::cell::Ref;
use core::ops::RangeInclusive;

use super::{Arithmetic, Ball, BallResult, EXACT, Upper};
use crate::long::limbs::{BATCH, Evaluate, PowerTable};

/// The most digits in a leaf. The table grows as the square of this, and a leaf's cost for each
/// digit in proportion; around here, doubling it costs as much as the level of joins that it saves.
const MAX_LEAF: usize = 352;

/// The leaves, from the lowest up.
struct Leaves<'a, 'p> {
    table: &'a PowerTable,
    /// The digits of a leaf.
    len: usize,
    /// Those that are still to be converted.
    digits: &'a [f64],
    /// The rest of the last batch, highest first.
    ready: Vec<Ball<'p>>,
}

impl<'p> Arithmetic<'p> {
    /// Σ `digits[i]`·`base`^i, for a `base` of at most 2^28. The digits are integers in `range`, which
    /// is the same in every call with this base.
    pub(super) fn convert(
        &self,
        digits: &[f64],
        base: u32,
        range: RangeInclusive<f64>,
    ) -> BallResult<Ball<'p>> {
        debug_assert!(!digits.is_empty() && digits.iter().all(|digit| range.contains(digit)));
        // A short number does not repay a large table, if the engine is not used again.
        let longest = (12 * digits.len().isqrt()).min(digits.len()).min(MAX_LEAF);
        let table = &*self.power_table((base, &range), longest)?;
        let leaves = digits
            .len()
            .div_ceil(longest.min(table.max_digits))
            .next_power_of_two();
        let len = digits.len().div_ceil(leaves);

        let mut weights: Vec<Ball<'p>> = Vec::new();
        for level in 0..leaves.ilog2() {
            let weight = match weights.last() {
                Some(last) => self.mul(last.view(), last.view(), EXACT)?,
                None => {
                    let mut limbs = self.buffer(table.limbs(len))?;
                    table.write_power(len, &mut limbs);
                    self.ball(limbs, 0, Upper::ZERO)
                }
            };
            // The high half is below 2·weight. The last weight is used only once.
            let product_limbs = weight.limbs.len() + weight.view().top() as usize;
            weights.push(match 2 << level < leaves {
                true => self.with_spectrum(weight, product_limbs)?,
                false => weight,
            });
        }
        let ready = Vec::with_capacity(BATCH);
        self.join(
            &mut Leaves {
                table,
                len,
                digits,
                ready,
            },
            &weights,
        )
    }

    /// A table with the powers up to `highest` or more. The engine keeps one for each base and radix.
    fn power_table(
        &self,
        digit: (u32, &RangeInclusive<f64>),
        highest: usize,
    ) -> BallResult<Ref<'p, PowerTable>> {
        let mut tables = self.power_tables.borrow_mut();
        let held = |table: &PowerTable| table.highest_power_of(digit.0, self.radix);
        let index = match tables.iter().position(|table| held(table) >= Some(highest)) {
            Some(index) => index,
            None => {
                tables.retain(|table| held(table).is_none());
                // With some to spare, so that a slowly growing size does not build it each time.
                let table =
                    PowerTable::new(digit, highest.next_multiple_of(16), self.radix, self.cpu);
                let bytes = 2 * highest * highest * size_of::<f64>();
                tables.push(table.map_err(|_| self.pool.borrow().alloc_error(bytes))?);
                tables.len() - 1
            }
        };
        drop(tables);
        Ok(Ref::map(self.power_tables.borrow(), |tables| {
            &tables[index]
        }))
    }

    /// The value of the next 2^k leaves, given k `weights`: the base to the length of 1, 2, 4, … leaves.
    fn join(&self, leaves: &mut Leaves<'_, 'p>, weights: &[Ball<'p>]) -> BallResult<Ball<'p>> {
        let Some((weight, lower)) = weights.split_last() else {
            return self.next_leaf(leaves);
        };
        let low = self.join(leaves, lower)?;
        let high = self.join(leaves, lower)?;
        self.mul_add((high.view(), weight.view()), low.view())
    }

    fn next_leaf(&self, leaves: &mut Leaves<'_, 'p>) -> BallResult<Ball<'p>> {
        if let Some(leaf) = leaves.ready.pop() {
            return Ok(leaf);
        }
        let (table, batch_len) = (leaves.table, BATCH * leaves.len);
        let mut digits;
        (digits, leaves.digits) = leaves.digits.split_at(batch_len.min(leaves.digits.len()));
        let mut padded;
        if digits.len() < batch_len {
            padded = self.buffer(batch_len)?;
            padded[..digits.len()].copy_from_slice(digits);
            padded[digits.len()..].fill(0.0);
            digits = &padded;
        }

        let limbs = table.limbs(leaves.len);
        let buffer = || self.buffer(limbs);
        let mut batch = [buffer()?, buffer()?, buffer()?, buffer()?];
        let sums = batch.each_mut().map(|sums| &mut **sums);
        self.cpu.run(Evaluate {
            table,
            digits,
            sums,
        });
        for mut sums in batch.into_iter().rev() {
            self.carry(&mut sums, limbs, table.bound);
            leaves.ready.push(self.ball(sums, 0, Upper::ZERO));
        }
        self.next_leaf(leaves)
    }
}
