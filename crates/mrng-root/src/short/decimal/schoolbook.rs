//! Schoolbook quotients and square roots, a signed limb at a time.
//!
//! To solve A = Q·D, or A = Q·Q, let T_j be column j of A − Q·D. The partial remainder
//! w_j = w_(j−1)·B + T_j is kept exactly, and limb j of Q is chosen to leave w_(j+1) small. Limbs
//! are signed, as in SRT division, so the next one makes up for a choice that was off by a unit:
//! nothing is ever corrected. Nor does the bound rest on the choices. It is checked that each limb is
//! at most 2B, that no remainder overflows, and that |w_K| ≤ 4B². Then the difference is below
//! 5·B^−K, and that is less than 2000·B^−K of Q·D, whose mantissas are each above 0.05.

use core::mem;

use super::columns::{BLOCK, Columns, column};
use super::float::{Float, checked_limb};
use super::radix::{BASE, WIDTH, power_of_ten, split, wide};
use super::remainder::{Divisor, Remainder};
use crate::arch::to_integer;

/// What a quotient or a square root adds to the error, products of errors included.
const ADDED_ERROR: u64 = 2400;

/// a/d on the K limbs of `out`.
#[inline(never)]
pub(super) fn quotient<'s>(
    a: Float<'_>,
    d: Float<'_>,
    out: &'s mut [i64],
    columns: &mut Columns<'_>,
) -> Option<Float<'s>> {
    let exponent = a.exponent - d.exponent + i64::from(a.limbs[0] >= d.limbs[0]);
    resume_quotient(a, d, exponent, 0, out, columns, |_| Some(()))
}

/// The quotient, written with the given exponent, whose first `start` limbs stand in `out`.
///
/// If there are any, they must be at least two, and within 2^40 of their last place of the
/// quotient. The remainder after them is then below B²/4, so the last two columns determine it.
///
/// `found` gets each new limb at once, so that its work fills the waits between them.
pub(super) fn resume_quotient<'s>(
    a: Float<'_>,
    d: Float<'_>,
    exponent: i64,
    mut start: usize,
    out: &'s mut [i64],
    columns: &mut Columns<'_>,
    mut found: impl FnMut(i64) -> Option<()>,
) -> Option<Float<'s>> {
    let shift =
        Some(a.exponent - d.exponent - exponent).filter(|shift| (-2..=1).contains(shift))?;
    // This aligns the dividend with the product of the mantissas.
    let factor = power_of_ten((i64::from(WIDTH) + shift) as u32);
    let nearest = core::array::from_fn(|index| d.limb(2 + index));
    let divisor = &mut Divisor::new([d.limbs[0], d.limb(1)], nearest, factor, d.leading());
    let mut remainder = Remainder::new(wide(a.limbs[0], factor));
    if start > 0 {
        let difference = |j| wide(a.limb(j), factor) - column(&out[..start], d.limbs, j);
        let (carry, low) = split(difference(start - 1), 0);
        let (_, high) = split(difference(start - 2), carry);
        let high = if high > BASE / 2 { high - BASE } else { high };
        remainder =
            Remainder::new(wide(high, BASE) + i128::from(low)).advance(0, difference(start))?;
    }

    let (lower, mut converted) = (d.limbs.get(2..).unwrap_or(&[]), 0);
    while start < out.len() {
        let (known, rest) = out.split_at_mut(start);
        let mut earlier = [0; BLOCK];
        if start > 0 && !lower.is_empty() {
            if converted == 0 {
                columns.set_second(lower, 0);
            }
            columns.set_first(known, mem::replace(&mut converted, start));
            earlier = columns.product((known, lower), start - 1, rest.len(), 1);
        }
        remainder =
            remainder.find_block::<false>((a, start + 1), &earlier, divisor, rest, &mut found)?;
        start += BLOCK;
    }
    remainder.finish()?;
    Float::new(out, exponent, a.error + d.error + ADDED_ERROR)
}

/// √a on the K limbs of `out`. The divisor is twice the root so far.
#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub(super) fn square_root<'s>(
    a: Float<'_>,
    out: &'s mut [i64],
    columns: &mut Columns<'_>,
) -> Option<Float<'s>> {
    let factor = power_of_ten(WIDTH - (a.exponent & 1) as u32);
    let rough = libm::sqrt(a.leading() * factor as f64);
    let first = checked_limb(to_integer(rough))?;
    let divisor = &mut Divisor::new([2 * first, 0], [0; BLOCK], factor, 2.0 * rough);
    let next_column = [wide(a.limb(1), factor), wide(a.limb(2), factor)];
    let remainder =
        Remainder::new(wide(a.limbs[0], factor)).advance(wide(first, first), next_column[0])?;
    let second = checked_limb(remainder.choose(next_column[1], divisor))?;
    let mut remainder = remainder.advance(
        wide(second, 2 * first),
        next_column[1] - wide(second, second),
    )?;
    (out[0], out[1], divisor.leading[1]) = (first, second, 2 * second);

    // The first block meets itself, and each later one meets it from both sides.
    let lower = &mut out[2..];
    remainder =
        remainder.find_block::<true>((a, 3), &[0; BLOCK], divisor, lower, &mut |_| Some(()))?;
    if let Some(nearest) = lower.first_chunk::<BLOCK>() {
        divisor.following = nearest.map(|limb| 2 * limb);
    }
    for start in (1..lower.len().div_ceil(BLOCK)).map(|index| index * BLOCK) {
        let (known, rest) = lower.split_at_mut(start);
        columns.set_first(known, start - BLOCK);
        columns.set_second(known, start - BLOCK);
        let earlier = columns.square::<false>(known, start - 1, rest.len(), 1);
        remainder =
            remainder
                .find_block::<false>((a, start + 3), &earlier, divisor, rest, &mut |_| Some(()))?;
    }
    remainder.finish()?;
    Float::new(out, (a.exponent + 1) >> 1, a.error + ADDED_ERROR)
}
