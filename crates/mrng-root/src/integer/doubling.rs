//! Integer roots that double their precision in `num-bigint`'s arithmetic, for radicands too short
//! to repay limbs and balls.
//!
//! An integer Newton step from any positive guess never lands below the floor of the root, by the
//! inequality of the means, and from above it strictly descends. So the first value after a step
//! whose power is at most the radicand is the floor, however poor the guess was.

use num_bigint::BigUint;

/// The bits of a root that a floating-point estimate gets right, with some to spare.
const ESTIMATE_BITS: u64 = 44;

/// The root of a radicand with more bits than the degree, which is at least 2.
pub(super) fn root(radicand: &BigUint, degree: u32) -> BigUint {
    let mut root = step(radicand, degree, &guess(radicand, degree));
    while root.pow(degree) > *radicand {
        root = step(radicand, degree, &root);
    }
    root
}

fn step(radicand: &BigUint, degree: u32, guess: &BigUint) -> BigUint {
    match degree {
        2 => (radicand / guess + guess) >> 1u8,
        _ => (radicand / guess.pow(degree - 1) + guess * (degree - 1)) / degree,
    }
}

/// A value near the root, close enough for one step to come within a unit.
fn guess(radicand: &BigUint, degree: u32) -> BigUint {
    let root_bits = radicand.bits().div_ceil(degree.into());
    let needed = root_bits / 2 + u64::from(degree.ilog2()) + 2;
    if needed <= ESTIMATE_BITS {
        return estimate(radicand, degree);
    }
    let dropped = root_bits - needed;
    let leading = radicand >> (dropped * u64::from(degree));
    step(&leading, degree, &guess(&leading, degree)) << dropped
}

fn estimate(radicand: &BigUint, degree: u32) -> BigUint {
    let mut words = radicand.iter_u32_digits();
    let leading = words
        .by_ref()
        .rev()
        .take(3)
        .fold(0.0, |high, word| high * 4_294_967_296.0 + f64::from(word));
    let log2 = libm::log2(leading) + 32.0 * words.len() as f64;
    (libm::exp2(log2 / f64::from(degree)) as u128 + 1).into()
}
