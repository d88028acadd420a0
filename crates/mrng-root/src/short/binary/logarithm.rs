//! x^(q/p)·10^t as e to the power of its logarithm, at a cost that does not grow with p and q.
//!
//! Both functions reduce their argument by Briggs's method: a product F of some of the factors
//! 1 + 2^−k, for k from 1 to 32, costs a few passes, and its logarithm is a sum from a
//! [table](super::logarithm_table). The leading word only chooses the factors. What they leave is
//! checked, and goes to a [series](super::taylor).
//!
//! Numbers are in fixed point, with L words of fraction and one before the point. Errors are in units
//! of the last word.

use core::f64::consts::LOG2_E;

use super::float::{Float, MAX_ERROR};
use super::floor::Enclosure;
use super::linear::{add, add_multiple, halves, sub, take};
use super::logarithm_table::{LAST_ROW, row};
use super::shift::{fill_from_top, shift_up};
use super::small_sqrt::two_to;
use super::taylor::{self, SMALL_BITS, Series};
use super::word_divisor::WordDivisor;
use crate::arch::words::{Multiplier, mul_wide, with_scratch};

/// An enclosure of `x`^(`power`/`degree`)·10^`tens`, in an `out` with as many words as `x`.
#[inline(never)]
pub(super) fn power<'s>(
    multiplier: Multiplier,
    x: &Float<'_>,
    (degree, power): (u32, u32),
    tens: i32,
    out: &'s mut [u64],
) -> Option<Enclosure<'s>> {
    let (len, [p, q, t]) = (out.len(), [degree.into(), power.into(), i64::from(tens)]);
    with_scratch(2 * (len + 1) + taylor::scratch_words(len), |mut scratch| {
        let (of_mantissa, r) = (take(&mut scratch, len + 1), take(&mut scratch, len + 1));

        // 1. λ = −ln m, for x = m·2^e.
        of_mantissa[..len].copy_from_slice(x.words);
        let log_error = negated_log(multiplier, of_mantissa, scratch)? + u128::from(x.error) + 1;

        // 2. Since 10 = 8·(1 + 1/4), the result is 2^(u + 3t)·e^r for any integer u, where
        // p·r = (e·q − u·p)·ln 2 + p·t·ln(1 + 1/4) − q·λ. Doubles choose a u that leaves r below 0.7.
        let scaled = x.exponent.checked_mul(q)?;
        let (whole, rest) = (scaled.div_euclid(p), scaled.rem_euclid(p));
        let rough = |words: &[u64]| (words[len - 1] >> 1) as i64 as f64 * (two_to(-63) * LOG2_E);
        let log2 = (rest as f64 - q as f64 * rough(of_mantissa)) / p as f64
            + t as f64 * rough(row(2, len));
        let more = libm::floor(log2 - two_to(-16)) as i64;
        let terms = [
            (rest - more * p, row(0, len)),
            (p * t, row(2, len)),
            (-q, &of_mantissa[..len]),
        ];
        for (weight, logarithm) in terms {
            match weight {
                0 => {}
                1.. => add_multiple::<false>(r, logarithm, weight as u64),
                _ => add_multiple::<true>(r, logarithm, weight.unsigned_abs()),
            }
        }
        if r[len] >= p as u64 {
            return None;
        }
        shift_up(r, p.leading_zeros());
        WordDivisor::new((p as u64) << p.leading_zeros()).divide_in_place(r);
        let of_rows = u128::from(terms[0].0.unsigned_abs()) + u128::from(terms[1].0.unsigned_abs());
        let error = ((log_error * q as u128 + of_rows) >> p.ilog2()) + 2;

        // 3. An error in r is a relative one in e^r. The cut and the second order add a unit each.
        let radius = error + exp(multiplier, r, scratch)? + 2;
        let whole_bits = r[len].ilog2() + 1;
        fill_from_top(out, r.iter().copied(), whole_bits as i32 - 64);
        (radius < MAX_ERROR.into()).then_some(Enclosure {
            words: out,
            exponent: whole + more + 3 * t + i64::from(whole_bits),
            radius,
        })
    })
}

/// Replaces an m from 1/2 to 1 by −ln m = ln F − ln(m·F), and returns the error.
fn negated_log(multiplier: Multiplier, value: &mut [u64], scratch: &mut [u64]) -> Option<u128> {
    let len = value.len() - 1;
    // This stays above 2^63·m·F, so that the product stays below 1.
    let (mut above, mut factors) = ((value[len - 1] >> 1) + 1, 0);
    for k in 1..=LAST_ROW {
        let product = above + (above >> k) + 1;
        let fits = product >> 63 == 0;
        above = core::hint::select_unpredictable(fits, product, above);
        factors |= u64::from(fits) << k;
    }
    multiply(value, factors);
    let fraction = &mut value[..len];
    fraction.iter_mut().for_each(|word| *word = !*word);
    let error = reduced_sum(multiplier, Series::Logarithm, fraction, scratch)?;
    for k in each_factor(factors) {
        add(fraction, row(k, len));
    }
    // A factor costs a unit in its row, and two in a product of at least 1/2. The complement costs two.
    (value[len] == 0).then_some(error + 3 * u128::from(factors.count_ones()) + 2)
}

/// Replaces an r from 0 to 0.7 by e^r = F·e^(r − ln F), and returns the relative error.
fn exp(multiplier: Multiplier, value: &mut [u64], scratch: &mut [u64]) -> Option<u128> {
    let len = value.len() - 1;
    // This stays below 2^64·(r − ln F), so that the difference stays positive.
    let (mut below, mut factors) = (value[len - 1], 0);
    for k in 1..=LAST_ROW {
        let (difference, borrow) = below.overflowing_sub(row(k, 1)[0] + 1);
        below = core::hint::select_unpredictable(borrow, below, difference);
        factors |= u64::from(!borrow) << k;
    }
    for k in each_factor(factors) {
        sub(&mut value[..len], row(k, len));
    }
    let error = reduced_sum(multiplier, Series::Exponential, &mut value[..len], scratch)?;
    value[len] = 1;
    multiply(value, factors);
    // A factor costs a unit in its row, and one in a product of at least 1.
    Some(error + 2 * u128::from(factors.count_ones()))
}

/// The series, if the reduction has left a fraction that is small enough for it.
fn reduced_sum(
    multiplier: Multiplier,
    series: Series,
    fraction: &mut [u64],
    scratch: &mut [u64],
) -> Option<u128> {
    (fraction[fraction.len() - 1] >> (64 - SMALL_BITS) == 0)
        .then(|| taylor::sum(multiplier, series, fraction, scratch).into())
}

/// Each k whose bit is set.
#[inline(always)]
fn each_factor(mut factors: u64) -> impl Iterator<Item = u32> {
    core::iter::from_fn(move || {
        let k = (factors != 0).then(|| factors.trailing_zeros())?;
        factors &= factors - 1;
        Some(k)
    })
}

/// Multiplies by each 1 + 2^−k. A pass takes as many as make 1 + f/B exactly, for a word f, and
/// loses less than a unit.
fn multiply(value: &mut [u64], factors: u64) {
    let mut pass = |f: u64| {
        let mut carry = halves(mul_wide(value[0], f))[1];
        for index in 1..value.len() {
            let sum = mul_wide(value[index], f) + u128::from(value[index - 1]) + u128::from(carry);
            [value[index - 1], carry] = halves(sum);
        }
        value[value.len() - 1] += carry;
    };
    let mut f = 0u64;
    for k in each_factor(factors) {
        let alone = 1 << (64 - k);
        f = match f.checked_add(alone | f >> k) {
            Some(together) if f.trailing_zeros() >= k => together,
            _ => {
                pass(f);
                alone
            }
        };
    }
    pass(f);
}
