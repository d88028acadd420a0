//! Quotients and square roots as they are done by hand, a limb at a time.
//!
//! To solve A = Q·D, or A = Q·Q, let T_j be column j of the difference. The residual
//! w_j = w_(j−1)·B + T_j is kept exactly, and limb j of Q is chosen to leave w_(j+1) small. Limbs
//! are signed, so the next one makes up for a choice that was off by a unit: nothing is ever
//! corrected. Nor does the bound rest on the choices. It is checked that each limb is at most 2B,
//! that no residual overflows, and that |w_K| ≤ 4B². Then the difference is below 5·B^−K, and
//! that is less than 20r²·B^−K of Q·D.

use core::mem;

use super::columns::{BLOCK, Columns, column};
use super::float::{Float, checked_limb};
use super::radix::{Radix, wide};
use super::residual::{Residual, Weights};
use crate::arch::to_integer;

/// What a quotient or a square root adds to the error, products of errors included.
#[inline(always)]
pub(super) fn slip<R: Radix>() -> u64 {
    24 * (R::DIGIT * R::DIGIT) as u64
}

#[inline(always)]
pub(super) fn quotient<'s, R: Radix>(
    a: Float<'_, R>,
    d: Float<'_, R>,
    out: &'s mut [i64],
    columns: &mut Columns<'_>,
) -> Option<Float<'s, R>> {
    let exponent = a.exponent - d.exponent + i64::from(a.limbs[0] >= d.limbs[0]);
    resume_quotient(a, d, exponent, 0, out, columns, |_| Some(()))
}

/// The quotient, written with the given exponent, whose first `start` limbs stand in `out`.
///
/// If there are any, they must be at least two, and within 2^40 of their last place of the
/// quotient. The residual after them is then below B²/4, so the last two columns determine it.
///
/// `found` gets each new limb at once, so that its work fills the waits between them.
pub(super) fn resume_quotient<'s, R: Radix>(
    a: Float<'_, R>,
    d: Float<'_, R>,
    exponent: i64,
    mut start: usize,
    out: &'s mut [i64],
    columns: &mut Columns<'_>,
    mut found: impl FnMut(i64) -> Option<()>,
) -> Option<Float<'s, R>> {
    let shift =
        Some(a.exponent - d.exponent - exponent).filter(|shift| (-2..=1).contains(shift))?;
    let factor = R::power((i64::from(R::WIDTH) + shift) as u32);
    let nearest = core::array::from_fn(|index| d.limb(2 + index));
    let weights = &mut Weights::new([d.limbs[0], d.limb(1)], nearest, factor, d.leading());
    let mut residual = Residual::<R>::new(wide(a.limbs[0], factor));
    if start > 0 {
        let difference = |j| wide(a.limb(j), factor) - column(&out[..start], d.limbs, j);
        let (carry, low) = R::split(difference(start - 1), 0);
        let (_, high) = R::split(difference(start - 2), carry);
        let high = if high > R::BASE / 2 {
            high - R::BASE
        } else {
            high
        };
        residual =
            Residual::new(wide(high, R::BASE) + i128::from(low)).advance(0, difference(start))?;
    }

    let (later, mut noted) = (d.limbs.get(2..).unwrap_or(&[]), 0);
    while start < out.len() {
        let (known, rest) = out.split_at_mut(start);
        let mut far = [0; BLOCK];
        if start > 0 && !later.is_empty() {
            if noted == 0 {
                columns.set_second(later, 0);
            }
            columns.set_first(known, mem::replace(&mut noted, start));
            far = columns.product((known, later), start - 1, rest.len(), 1);
        }
        residual = residual.find_block::<false>((a, start + 1), &far, weights, rest, &mut found)?;
        start += BLOCK;
    }
    residual.finish()?;
    Float::new(out, exponent, a.error + d.error + slip::<R>())
}

#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub(super) fn square_root<'s, R: Radix>(
    a: Float<'_, R>,
    out: &'s mut [i64],
    columns: &mut Columns<'_>,
) -> Option<Float<'s, R>> {
    let factor = R::power(R::WIDTH - (a.exponent & 1) as u32);
    let rough = libm::sqrt(a.leading() * factor as f64);
    let first = checked_limb::<R>(to_integer(rough))?;
    let weights = &mut Weights::new([2 * first, 0], [0; BLOCK], factor, 2.0 * rough);
    let ahead = [wide(a.limb(1), factor), wide(a.limb(2), factor)];
    let residual =
        Residual::<R>::new(wide(a.limbs[0], factor)).advance(wide(first, first), ahead[0])?;
    let second = checked_limb::<R>(residual.choose(ahead[1], weights))?;
    let mut residual =
        residual.advance(wide(second, 2 * first), ahead[1] - wide(second, second))?;
    (out[0], out[1], weights.own[1]) = (first, second, 2 * second);

    // The first block meets itself, and each later one meets it from both sides.
    let later = &mut out[2..];
    residual =
        residual.find_block::<true>((a, 3), &[0; BLOCK], weights, later, &mut |_| Some(()))?;
    if let Some(nearest) = later.first_chunk::<BLOCK>() {
        weights.later = nearest.map(|limb| 2 * limb);
    }
    for start in (1..later.len().div_ceil(BLOCK)).map(|index| index * BLOCK) {
        let (known, rest) = later.split_at_mut(start);
        columns.set_first(known, start - BLOCK);
        columns.set_second(known, start - BLOCK);
        let far = columns.square::<false>(known, start - 1, rest.len(), 1);
        residual =
            residual.find_block::<false>((a, start + 3), &far, weights, rest, &mut |_| Some(()))?;
    }
    residual.finish()?;
    Float::new(out, (a.exponent + 1) >> 1, a.error + slip::<R>())
}
