//! Schoolbook division of limbs by one machine integer d, with a precomputed reciprocal, like
//! `mpn_divrem_1`.
//!
//! Each step brings down a group of limbs t, worth less than G ≤ 2^50, picks a quotient q, and keeps
//! the remainder r·G + t − q·d exactly. So the result is right whatever q is, provided that the
//! remainder stays small. The estimate of (r·G + t)/d is good to 2^−8, so |r| < 0.51·d.

use super::Radix;
use crate::arch::to_integer;

/// A remainder is kept in an `i128`, with room for its sign and its slack.
pub(crate) const MAX_DIVISOR_BITS: u32 = 120;

/// With a divisor this short, the lower word of the shifted remainder is always zero.
const NARROW_DIVISOR_BITS: u32 = 60;

/// A group, and so a digit of the quotient, must be exact in a double and small enough to carry.
const MAX_GROUP_BITS: u32 = 50;

/// The estimate's fraction bits.
const SCALE: u32 = 72;

/// Writes coefficients whose value is within 1 of `dividend` / `divisor`, and returns a bound on
/// them. The dividend is aligned with the top of `quotient` and continued downwards with zeros.
pub(crate) fn divide(dividend: &[f64], divisor: u128, quotient: &mut [f64], radix: Radix) -> f64 {
    assert!((2..1 << MAX_DIVISOR_BITS).contains(&divisor));
    let three_fit = 3.0 * radix.log2 <= f64::from(MAX_GROUP_BITS);
    let kernel = match (three_fit, divisor < 1 << NARROW_DIVISOR_BITS) {
        (true, true) => in_groups::<3, true>,
        (true, false) => in_groups::<3, false>,
        (false, true) => in_groups::<2, true>,
        (false, false) => in_groups::<2, false>,
    };
    kernel(dividend, divisor, quotient, radix)
}

/// A multiple of every group size; `quotient` must be a multiple of this long.
pub(crate) const DIVIDE_BLOCK: usize = 6;

fn in_groups<const GROUP: usize, const NARROW: bool>(
    dividend: &[f64],
    divisor: u128,
    quotient: &mut [f64],
    radix: Radix,
) -> f64 {
    assert!(quotient.len().is_multiple_of(GROUP) && quotient.len() >= dividend.len());
    let weight = (radix.value as i64).pow(GROUP as u32);
    // The remainder is kept shifted like this divisor, so that its upper word has 60 good bits.
    let shift = divisor.leading_zeros() - 3;
    let shifted = |value: i128| match NARROW {
        true => i128::from((value as i64) << (shift - 64)) << 64,
        false => value << shift,
    };
    let shifted_divisor = shifted(divisor as i128);
    // G/d for each unit of that upper word, and 1/d for each of a group that is shifted to 61 bits.
    let per_remainder = ((i128::from(weight) << SCALE) / (shifted_divisor >> 64)) as i64;
    let group_shift = 61 - MAX_GROUP_BITS;
    let per_group = ((1 << (SCALE - group_shift)) / divisor) as i64;

    let (partial, whole) = dividend.as_rchunks::<GROUP>();
    let mut padded = [0.0; GROUP];
    padded[GROUP - partial.len()..].copy_from_slice(partial);

    let mut remainder = 0i128;
    let mut step = |limbs: &[f64; GROUP], output: &mut [f64; GROUP]| {
        let group = limbs
            .iter()
            .rev()
            .copied()
            .reduce(|high, low| high * radix.value + low);
        let group = to_integer(group.unwrap_or(0.0));
        let estimate = (remainder >> 64) * i128::from(per_remainder)
            + (i128::from(group << group_shift) * i128::from(per_group) + (1 << (SCALE - 1)));
        let digit = (estimate >> SCALE) as i64;
        if NARROW {
            remainder = remainder >> 64 << 64;
        }
        remainder = (remainder.wrapping_mul(i128::from(weight as u64)))
            .wrapping_add(shifted(group.into()))
            .wrapping_sub(shifted_divisor.wrapping_mul(i128::from(digit)));
        *output = [0.0; GROUP];
        output[0] = digit as f64;
    };
    let mut outputs = quotient.as_chunks_mut::<GROUP>().0.iter_mut().rev();
    for (limbs, output) in whole.iter().rev().zip(&mut outputs) {
        step(limbs, output);
    }
    for output in outputs {
        step(&padded, output);
        padded = [0.0; GROUP];
    }
    weight as f64
}
