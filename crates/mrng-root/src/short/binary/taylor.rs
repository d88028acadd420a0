//! The Taylor series of e^δ − 1 and of −ln(1 − δ) for 0 ≤ δ < 2^−31, in fixed point, by rectangular
//! splitting (Smith, *Math. Comp.* 52, 1989).
//!
//! The terms go in blocks of m ≤ 8, which share the powers δ to δ^m. A block has one denominator, and
//! weights that are words. Blocks are joined by Horner's rule in δ^m, each on the words that still count.
//!
//! With L words, a power errs by less than L + 3 units of a block's last word, and the coefficients add
//! up to less than 3. The join and the division add L + 3 more. The terms that are left out come to less
//! than 2 units.

use super::linear::{add_multiple, take, without_leading_zeros};
use super::product;
use super::word_divisor::WordDivisor;
use crate::arch::words::Multiplier;

/// δ is below 2 to minus this.
pub(super) const SMALL_BITS: usize = 31;

/// The product of so many indices fits a word.
const MAX_BLOCK: usize = 8;

#[derive(Clone, Copy)]
pub(super) enum Series {
    /// Σ δ^j/j!, from j = 1.
    Exponential,
    /// Σ δ^j/j.
    Logarithm,
}

/// The terms in a block, and the blocks. The first power that is left out is below one unit.
#[inline(always)]
fn shape(len: usize) -> (usize, usize) {
    let (terms, block) = (64 * len / SMALL_BITS, (len / 4 + 3).min(MAX_BLOCK));
    (block, terms.div_ceil(block))
}

#[inline(always)]
pub(super) fn scratch_words(len: usize) -> usize {
    2 * len * shape(len).0 + len + 1
}

/// Replaces the fraction δ by the sum, and returns a bound on the error, in units of the last word.
pub(super) fn sum(
    multiplier: Multiplier,
    series: Series,
    fraction: &mut [u64],
    mut scratch: &mut [u64],
) -> u64 {
    let len = fraction.len();
    let (block, blocks) = shape(len);
    debug_assert!(fraction[len - 1] >> (64 - SMALL_BITS) == 0);
    let mut powers = [without_leading_zeros(fraction); MAX_BLOCK];
    for index in 1..block {
        let factors = (powers[index / 2], powers[(index - 1) / 2]);
        powers[index] = mul_high(multiplier, factors, len, take(&mut scratch, 2 * len));
    }

    // The sum of the later blocks is a fraction of `inner` words.
    let (total, mut inner) = (take(&mut scratch, len + 1), 0);
    for first in (0..blocks).rev().map(|index| index * block) {
        let cut = first * SMALL_BITS / 64;
        let power = |exponent: usize| powers[exponent - 1].get(cut..).unwrap_or_default();
        let factors = (power(block), without_leading_zeros(&total[..inner]));
        let later = mul_high(multiplier, factors, inner, scratch);

        let indices = first as u64 + 1..=(first + block) as u64;
        let product: u64 = indices.clone().product();
        let (denominator, mut falling) = (
            product << product.leading_zeros(),
            1 << product.leading_zeros(),
        );
        inner = len - cut;
        let total = &mut total[..=inner];
        total.fill(0);
        add_multiple::<false>(
            total,
            later,
            match series {
                Series::Exponential => falling,
                Series::Logarithm => denominator,
            },
        );
        for index in indices.rev() {
            add_multiple::<false>(
                total,
                power(index as usize - first),
                match series {
                    Series::Exponential => falling,
                    Series::Logarithm => denominator / index,
                },
            );
            falling *= index;
        }
        WordDivisor::new(denominator).divide_in_place(total);
    }
    fraction.copy_from_slice(&total[..len]);
    (blocks * 4 * (len + 3) + 2) as u64
}

/// The short product without its lowest `dropped` words, and without leading zeros.
#[inline(always)]
fn mul_high<'s>(
    multiplier: Multiplier,
    (a, b): (&[u64], &[u64]),
    dropped: usize,
    scratch: &'s mut [u64],
) -> &'s [u64] {
    let out = &mut scratch[..a.len() + b.len()];
    if a.is_empty() || b.is_empty() || out.len() <= dropped {
        return &[];
    }
    product::mul(multiplier, out, a, b, dropped - 1);
    without_leading_zeros(&out[dropped..])
}
