//! A guess at the cube root of six words, by Halley's and Newton's steps in doubles. The exact
//! remainder then [moves it](super::cbrt) to the floor.

use super::linear::{halves, join};
use super::schoolbook::mul_unrolled;
use super::small_sqrt::{TO_FLOOR, two_to};
use crate::arch::to_integer;
use crate::arch::words::add_words;

/// The radicand must be from 2^375 to below 2^378, so that its root has 126 bits.
#[inline(always)]
pub(super) fn guess_cbrt_of_six_words(radicand: &[u64; 6]) -> [u64; 2] {
    debug_assert!((1 << 55..1 << 58).contains(&radicand[5]));
    // 1. The root over 2^125, which is from 1 to 2. The quadratic is good to 1 part in 50, and each
    // step triples its bits.
    let cube = radicand[5] as i64 as f64 * two_to(-55);
    let mut double = 0.7647 + cube * (0.266 - 0.0143 * cube);
    for _ in 0..2 {
        let power = double * double * double;
        double *= (power + 2.0 * cube) / (2.0 * power + cube);
    }
    let slope = 1.0 / (3.0 * double * double);

    // 2. 50 bits in one word, and a step from the residual over 2^272 that doubles them.
    let first = (to_integer(double * two_to(49)) as u64) << 12;
    let residual = less_cube::<1, 2, 3>([first], radicand.last_chunk().expect("three of six"));
    let residual = (join(residual[2], residual[1]) >> 16) as i64;
    let step = to_integer(residual as f64 * (slope * two_to(-8)));
    let rough = join(first, 0).wrapping_add_signed(i128::from(step) << 30);

    // 3. A second step, from the residual over 2^224.
    let residual = less_cube::<2, 4, 6>(halves(rough), radicand);
    let residual = (join(residual[4], residual[3]) >> 32) as i64;
    let step = to_integer(residual as f64 * (slope * two_to(-26)) + TO_FLOOR);
    halves(rough.wrapping_add_signed(step.into()))
}

/// In two's complement.
#[inline(always)]
fn less_cube<const N: usize, const SQUARE: usize, const CUBE: usize>(
    root: [u64; N],
    radicand: &[u64; CUBE],
) -> [u64; CUBE] {
    let (mut square, mut cube, mut residual) = ([0; SQUARE], [0; CUBE], *radicand);
    mul_unrolled(&mut square, &root, &root, 0);
    mul_unrolled(&mut cube, &square, &root, 0);
    add_words::<true>(&mut residual, &cube);
    residual
}
