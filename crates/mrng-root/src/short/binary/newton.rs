//! Roots of degree n ≥ 3 by steps of third order, as in the long layer: their start and their lengths.
//!
//! The last [step](super::newton_step) bounds its own error, so nothing rests on what is chosen here.

use super::float::Float;
use super::floor::Enclosure;
use super::linear::{take, top};
use super::newton_step::{Iteration, step_words};
use super::product::UNROLLS;
use crate::arch::words::Multiplier;

/// The bits that the estimate from doubles gets right.
const ESTIMATE_BITS: u32 = 50;

/// The bits that the rounding errors of a step take, as a rule.
const ROUNDING_BITS: u32 = 12;

/// The precision beyond the last place that the steps aim for. With what the words hold beyond
/// that, it leaves fewer than one floor in a few hundred in doubt, and far fewer at most lengths.
pub(super) const GUARD_BITS: u32 = 9;

/// The words for a floor of `bits`. The bound on the rounding errors is about 100 units for each word.
#[inline(always)]
pub(super) fn words_for(bits: u32) -> usize {
    let words = bits / 64 + 1;
    ((bits + GUARD_BITS + 8 + words.ilog2()).div_ceil(64) as usize).max(2)
}

/// The words of scratch for a root of `len` words.
#[inline(always)]
pub(super) const fn scratch_words(len: usize) -> usize {
    (len + 1) + step_words(len)
}

/// The root, in `out`, which has as many words as the radicand. It is meant for a floor of `bits`.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn root<'s>(
    multiplier: Multiplier,
    radicand: &Float<'_>,
    (degree, bits): (u32, u32),
    out: &'s mut [u64],
    mut scratch: &mut [u64],
) -> Option<Enclosure<'s>> {
    debug_assert!(degree >= 3 && out.len() == radicand.words.len());
    let len = out.len();
    let iteration = Iteration::new(radicand, degree, take(&mut scratch, radicand.len + 1));
    let exponent = iteration.exponent;
    out[len - 1] = estimate(radicand, degree, exponent);

    // A step takes b bits to 3b − 2·lost. So counted from `lost`, the precision just triples.
    let lost = degree.ilog2() + 5;
    let (mut gains, mut count) = ([(bits + GUARD_BITS).saturating_sub(lost); 12], 0);
    while gains[count] > 3 * (ESTIMATE_BITS - lost) {
        gains[count + 1] = gains[count].div_ceil(3);
        count += 1;
    }
    let words_at = |count: usize| match count {
        0 => len,
        _ => ((gains[count] + lost + ROUNDING_BITS).div_ceil(64) as usize).clamp(2, len),
    };
    let (mut known, mut cancelled) = (1, 0);
    let radius = loop {
        let x = &mut out[len - words_at(count)..];
        let radius = match (known, x.len()) {
            (1, 2) if UNROLLS => iteration.unrolled_step::<2, 1, { step_words(2) }>(x),
            (1, 3) if UNROLLS => iteration.unrolled_step::<3, 1, { step_words(3) }>(x),
            (2, 3) if UNROLLS => iteration.unrolled_step::<3, 2, { step_words(3) }>(x),
            (2, 4) if UNROLLS => iteration.unrolled_step::<4, 2, { step_words(4) }>(x),
            _ => iteration.later_step(multiplier, x, known, cancelled.min(x.len() - 2), scratch),
        }?;
        if count == 0 {
            break radius;
        }
        known = ((gains[count] + lost).div_ceil(64) as usize).min(x.len());
        cancelled = (gains[count].saturating_sub(4) / 64) as usize;
        count -= 1;
    };
    Some(Enclosure {
        words: out,
        exponent,
        radius,
    })
}

/// The leading word of the root's mantissa, roughly.
#[inline(always)]
fn estimate(radicand: &Float<'_>, degree: u32, exponent: i64) -> u64 {
    const TWO_TO_63: f64 = (1u64 << 63) as f64;
    let mantissa = (top(radicand.words, 1)[0] >> 1) as i64 as f64 * (1.0 / TWO_TO_63);
    let rest = radicand.exponent - exponent * i64::from(degree);
    let log2 = (libm::log2(mantissa) + rest as f64) * (1.0 / f64::from(degree));
    (((libm::exp2(log2) * TWO_TO_63) as i64 as u64) << 1).max(1 << 63)
}
