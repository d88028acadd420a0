//! Square roots of two and of four words, from the hardware's square root and Newton's
//! steps. Those only guess: the exact remainder then moves the root until 0 ≤ R ≤ 2S.

use super::linear::{halves, join};
use crate::arch::to_integer;
use crate::arch::words::mul_wide;

/// Added to a step before it is rounded to nearest. That makes it a floor which no exact root misses.
pub(super) const TO_FLOOR: f64 = -0.5 + 1.0 / 65_536.0;

pub(super) const fn two_to(exponent: i32) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

/// The root and the remainder of up to two words.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(crate) fn sqrt_rem_of_two_words(radicand: u128) -> (u64, u128) {
    let mut root = match halves(radicand) {
        [low, 0] => to_integer(libm::sqrt(low as f64) + TO_FLOOR).max(0) as u64,
        [low, high] => {
            let rough = libm::sqrt(high as f64 * two_to(64) + (low >> 1) as i64 as f64 * 2.0);
            // The leading 50 bits, rounded down, so that the step is positive but for rounding errors.
            let first = (to_integer(rough * two_to(-14) - 1.0) as u64) << 14;
            let first = match rough < two_to(50) {
                true => to_integer(rough) as u64,
                false => first,
            };
            let residual = (radicand.wrapping_sub(mul_wide(first, first)) >> 18) as i64;
            let step = to_integer(residual as f64 * (two_to(17) / rough) + TO_FLOOR);
            first.saturating_add_signed(step)
        }
    };
    while mul_wide(root, root) > radicand {
        root -= 1;
    }
    let mut remainder = radicand - mul_wide(root, root);
    while remainder > 2 * u128::from(root) {
        remainder -= 2 * u128::from(root) + 1;
        root += 1;
    }
    (root, remainder)
}

/// The square root of four words.
pub(super) struct TwoWordRoot {
    pub(super) root: u128,
    pub(super) remainder: u128,
    /// The root to about 100 bits, which is known sooner.
    pub(super) rough: u128,
    /// 2^188 over the root, to 50 bits.
    pub(super) slope: u64,
}

/// The radicand must be from 2^252 to below 2^254, so that twice its root has exactly 128 bits.
#[inline(always)]
pub(super) fn sqrt_rem_of_four_words(radicand: [u64; 4]) -> TwoWordRoot {
    debug_assert!((1 << 60..1 << 62).contains(&radicand[3]));
    let (high, low) = (
        join(radicand[3], radicand[2]),
        join(radicand[1], radicand[0]),
    );
    // The root and the quotient are found side by side. The leading word of the root is `double`·2^32.
    let leading = radicand[3] as i64 as f64;
    let double = libm::sqrt(leading);
    let slope = to_integer(double * (two_to(81) / leading)) << 11;

    // 1. 50 bits, and a step that doubles them.
    let first = (to_integer(double * two_to(19)) as u64) << 13;
    let residual = (high.wrapping_sub(mul_wide(first, first)) >> 16) as i64;
    let step = ((i128::from(residual) * i128::from(slope)) >> 64) as i64;
    let rough = join(first, 0).wrapping_add_signed(i128::from(step) << 19);

    // 2. A second step, from the residual over 2^96.
    let (above, below) = residual_of(high, low, rough);
    let residual = (above << 32 | below >> 96) as i64;
    let step = ((i128::from(residual) * i128::from(slope)) >> 64) as i64;
    let root = rough.wrapping_add_signed(((step + (1 << 13)) >> 29).into());

    let (root, remainder) = settle(high, low, root);
    TwoWordRoot {
        root,
        remainder,
        slope: slope as u64,
        rough: if rough >> 126 == 1 { rough } else { root },
    }
}

/// The root and the remainder, from a guess at the root.
#[inline(always)]
pub(super) fn settle(high: u128, low: u128, root: u128) -> (u128, u128) {
    match residual_of(high, low, root) {
        (0, remainder) if remainder <= root.wrapping_mul(2) => (root, remainder),
        _ => correct(high, low, root),
    }
}

/// The radicand less the square of a `root` below 2^128, as its signed high and its low half.
#[cfg_attr(target_pointer_width = "64", inline(always))]
fn residual_of(high: u128, low: u128, root: u128) -> (u128, u128) {
    let [r0, r1] = halves(root);
    let cross = mul_wide(r0, r1);
    let (low, first) = low.overflowing_sub(mul_wide(r0, r0));
    let (low, second) = low.overflowing_sub(cross << 65);
    let square = mul_wide(r1, r1) + (cross >> 63) + u128::from(first) + u128::from(second);
    (high.wrapping_sub(square), low)
}

#[cold]
fn correct(high: u128, low: u128, mut root: u128) -> (u128, u128) {
    let is_too_large = |root| (residual_of(high, low, root).0 as i128) < 0;
    while is_too_large(root) {
        root -= 1;
    }
    while !is_too_large(root + 1) {
        root += 1;
    }
    (root, residual_of(high, low, root).1)
}
