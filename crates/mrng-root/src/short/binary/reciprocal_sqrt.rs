//! The reciprocal square root of a binary float, by steps of third order with no division.
//!
//! For a mantissa a from 1/4 to 1 and any x > 0, put r = 1/4 − a·x². Then 1/(2√a) is exactly
//! x·(1 − 4r)^(−1/2), and by the binomial series, for 0 ≤ r ≤ 1/16, that is
//!
//! ```text
//! x + 2x·(r + 3r²) + t,   with 0 ≤ t ≤ 32r³.
//! ```
//!
//! A step rounds everything down, so x stays below the root and nothing has a sign. It measures r, so
//! the last one bounds its own error. All lengths are in words, and all errors in units of the last one.

use core::f64::consts::SQRT_2;

use super::floor::Enclosure;
use super::linear::{add, is_zero, join, mul_word, sub_word, take, top};
use super::product::Loops;
use super::shift::shift_up;
use super::small_sqrt::two_to;
use crate::arch::to_integer;
use crate::arch::words::{Multiplier, mul_wide};

/// The words of the first step, and the bits that it gets right.
pub(super) const FIRST_WORDS: usize = 3;
const FIRST_BITS: u32 = 183;

/// The words of scratch for a root of `len` words. A step knows a third of them, and a few more.
#[inline(always)]
pub(super) const fn scratch_words(len: usize) -> usize {
    3 * len + 16
}

/// 1/(2√a), to about `bits`. The `radicand` is a, cut to the words of `out`. Those are at least
/// [`FIRST_WORDS`], and hold those bits with less than two words to spare.
#[inline(always)]
pub(super) fn root<'s>(
    multiplier: Multiplier,
    radicand: &[u64],
    bits: u32,
    out: &'s mut [u64],
    scratch: &mut [u64],
) -> Option<Enclosure<'s>> {
    let radius = match out.len() {
        FIRST_WORDS => unrolled::<FIRST_WORDS, 1, { scratch_words(FIRST_WORDS) }>(radicand, out),
        _ => later_step(multiplier, radicand, bits, out, scratch),
    }?;
    Some(Enclosure {
        words: out,
        exponent: 0,
        radius,
    })
}

#[inline(never)]
fn later_step(
    multiplier: Multiplier,
    radicand: &[u64],
    bits: u32,
    x: &mut [u64],
    scratch: &mut [u64],
) -> Option<u128> {
    // r is at most the error of x, and the bound on t may be 2^8 times r³.
    let (len, known_bits) = (x.len(), (bits + 8).div_ceil(3));
    let words = match known_bits {
        ..=FIRST_BITS => FIRST_WORDS,
        // The rounding errors come to about eight units for each word.
        _ => (known_bits + known_bits.ilog2()).div_ceil(64).max(4) as usize,
    };
    root(
        multiplier,
        top(radicand, words),
        known_bits,
        &mut x[len - words..],
        scratch,
    )?;
    match len {
        4 => unrolled::<4, 2, { scratch_words(4) }>(radicand, x),
        5 => unrolled::<5, 2, { scratch_words(5) }>(radicand, x),
        _ => {
            let (known, cancelled) = (known_bits.div_ceil(64), (known_bits - 7) / 64);
            step(
                Loops::Called(multiplier),
                radicand,
                x,
                (known as usize, cancelled as usize),
                scratch,
            )
        }
    }
}

/// A step in registers. The first takes its one word from the estimate.
#[inline(never)]
fn unrolled<const LEN: usize, const KNOWN: usize, const SCRATCH: usize>(
    radicand: &[u64],
    out: &mut [u64],
) -> Option<u128> {
    let (radicand, out) = (
        radicand.first_chunk::<LEN>()?,
        out.first_chunk_mut::<LEN>()?,
    );
    let mut x = *out;
    if KNOWN == 1 {
        x[LEN - 1] = estimate(radicand[LEN - 1]);
    }
    let radius = step(
        Loops::Unrolled,
        radicand,
        &mut x,
        (KNOWN, KNOWN - 1),
        &mut [0; SCRATCH],
    );
    *out = x;
    radius
}

/// The leading word of the root, a few units too small: 48 bits from doubles, and Newton's step.
#[inline(always)]
fn estimate(leading: u64) -> u64 {
    // The root and the quotient are found side by side.
    let half = (leading >> 1) as i64 as f64;
    let rough = libm::sqrt(half) * (two_to(80) * SQRT_2 / half);
    let rough = (to_integer(rough - 4.0) as u64) << 14;
    let square = mul_wide(rough, rough);
    let product =
        mul_wide(leading, (square >> 64) as u64) + (mul_wide(leading, square as u64) >> 64);
    // r·2^96, less what the radicand's other words may take from it.
    let residual = (((1u128 << 126) - (1 << 64)).wrapping_sub(product) >> 32) as u64;
    rough.wrapping_add((mul_wide(rough, residual) >> 95) as u64)
}

/// Improves the `known` leading words of `x`, and returns how far the root may be above the result. The
/// leading `cancelled` words of r must turn out to be 0, and two more must be left.
#[inline(always)]
pub(super) fn step(
    loops: Loops,
    radicand: &[u64],
    x: &mut [u64],
    (known, cancelled): (usize, usize),
    mut scratch: &mut [u64],
) -> Option<u128> {
    let (len, left) = (x.len(), x.len() - cancelled);
    x[..len - known].fill(0);

    // 1. a·x², which comes out too small by less than `lost`: the short product, its cut, and that of a.
    let product = take(&mut scratch, len + 2 * known);
    let square = &mut scratch[..2 * known];
    loops.mul(square, top(x, known), top(x, known), 0);
    loops.mul(product, radicand, square, 2 * known - 1);
    let lost = len.max(2 * known) as u64 + 2;

    // 2. r, too small by at most `lost` + 1, and below 1/32. The complement is 1 − a·x² less a unit.
    let residual = &mut product[2 * known..];
    residual.iter_mut().for_each(|word| *word = !*word);
    residual[len - 1] ^= 3 << 62;
    let (sum, leading_zeros) = residual.split_at_mut(left);
    if sub_word(sum, lost) || !is_zero(leading_zeros) || sum[left - 1] >> 59 != 0 {
        return None;
    }
    let leading = join(sum[left - 1], sum[left - 2]);

    // 3. r + 3r². The second term loses less than `left` + 2, and may be below a unit altogether.
    if 2 * left > len {
        let words = 2 * left - len;
        let factor = top(sum, left.min(words + 1));
        let (tripled, rest) = scratch.split_at_mut(factor.len());
        mul_word(tripled, factor, 3);
        let (term, skip) = (&mut rest[..2 * factor.len()], 2 * factor.len() - words - 1);
        loops.mul(term, factor, tripled, skip);
        add(sum, &term[skip + 1..]);
    }

    // 4. The new x, which is below the root and so below 1.
    shift_up(sum, 1);
    let product = &mut scratch[..left + known];
    loops.mul(product, sum, top(x, known), known - 1);
    add(x, &product[known..]);

    // Twice the sum moves by less than three times as much as r.
    let rounding = 3 * (lost + 1) + 2 * (left as u64 + 2) + (len as u64 + 1);
    let residual_bits =
        (leading + u128::from(lost) + 2).ilog2() as i64 + 1 - 64 * (cancelled as i64 + 2);
    let tail_bits = 5 + 3 * residual_bits + 64 * len as i64;
    (tail_bits < 126).then(|| u128::from(rounding) + (1 << tail_bits.max(0)))
}
