//! NIST's sample data: the first million bits of π, e and √2, integer part included.

use num_bigint::{BigInt, BigUint};

const BITS: usize = 1_000_000;

/// Fractional bits to compute; the excess absorbs the rounding of the last few.
const SCALE: usize = BITS + 64;

fn leading_bits(number: &BigUint) -> Vec<bool> {
    (0..number.bits())
        .rev()
        .take(BITS)
        .map(|index| number.bit(index))
        .collect()
}

fn scaled_sqrt(radicand: u32) -> BigUint {
    mrng::root::sqrt(&(BigUint::from(radicand) << (2 * SCALE)))
}

pub(crate) fn sqrt_2() -> Vec<bool> {
    leading_bits(&scaled_sqrt(2))
}

/// Binary splitting. With `term(k)` = (p, q, a), this gives (P, Q, T), where T / Q is the sum over
/// k in `from..to` of a times the product of p / q up to k.
fn split(from: i128, to: i128, term: fn(i128) -> [i128; 3]) -> [BigInt; 3] {
    if to - from == 1 {
        let [p, q, a] = term(from);
        return [p, q, p * a].map(BigInt::from);
    }
    let middle = (from + to) / 2;
    let ([p1, q1, t1], [p2, q2, t2]) = (split(from, middle, term), split(middle, to, term));
    [&p1 * p2, q1 * &q2, t1 * q2 + p1 * t2]
}

pub(crate) fn e() -> Vec<bool> {
    let [_, q, t] = split(0, 69_000, |k| [1, k.max(1), 1]);
    leading_bits(((t << SCALE) / q).magnitude())
}

/// The Chudnovskys' series, which gives 47 bits a term.
pub(crate) fn pi() -> Vec<bool> {
    let [_, q, t] = split(0, 21_300, |k| match k {
        0 => [1, 1, 13_591_409],
        _ => [
            -(6 * k - 5) * (2 * k - 1) * (6 * k - 1),
            k * k * k * 10_939_058_860_032_000,
            13_591_409 + 545_140_134 * k,
        ],
    });
    let excess = q.bits() - SCALE as u64;
    leading_bits(
        &(scaled_sqrt(10_005) * 426_880_u32 * (q >> excess).magnitude()
            / (t >> excess).magnitude()),
    )
}
