//! The Baillie–PSW test, which is exact for 64-bit numbers: on Feitsma's complete list of the base-2
//! pseudoprimes below 2^64, none passes the Lucas test too.

use core::hint::select_unpredictable;
use core::iter::successors;

use crate::montgomery::Montgomery;

/// Whether `n`, which must be odd, above 5 and below `u64::MAX`, is prime.
pub(crate) fn is_prime(n: u64) -> bool {
    let ring = Montgomery::new(n);
    passes_strong_test_to_base_two(&ring) && passes_extra_strong_lucas_test(&ring)
}

/// With n − 1 = d·2^s and d odd: 2^d is 1, or it or one of its next s − 1 squares is −1.
fn passes_strong_test_to_base_two(ring: &Montgomery) -> bool {
    let (odd, twos) = split_twos(ring.modulus - 1);
    let one = ring.residue(1);
    let power = bits(odd).fold(one, |power, bit| {
        let square = ring.mul(power, power);
        select_unpredictable(bit, ring.double(square), square)
    });
    let squares = successors(Some(power), |&x| Some(ring.mul(x, x)));
    power == one || squares.take(twos).any(|x| x == ring.modulus - one)
}

/// Grantham's test, with Q = 1 and the least P from 3 whose P² − 4 is a non-residue. With
/// n + 1 = d·2^s and d odd: U(d) is 0 and V(d) is ±2, or V(d·2^r) is 0 for an r below s − 1.
fn passes_extra_strong_lucas_test(ring: &Montgomery) -> bool {
    let n = ring.modulus;
    // A square has no non-residue, and any other number has a small one.
    if n.isqrt().pow(2) == n {
        return false;
    }
    let mut p = 3;
    loop {
        match jacobi(p * p - 4, n) {
            -1 => break,
            // The first factor shared with (P − 2)(P + 2) is P + 2.
            0 => return n == p + 2,
            _ => p += 1,
        }
    }
    let (p, two) = (ring.residue(p), ring.residue(2));
    let at_double_index = |v: u64| ring.sub(ring.mul(v, v), two);

    let (odd, twos) = split_twos(n + 1);
    // From V(k) and V(k + 1) to those of 2k or 2k + 1.
    let (v, v_next) = bits(odd).fold((two, p), |(v, v_next), bit| {
        let middle = ring.sub(ring.mul(v, v_next), p);
        let outer = at_double_index(select_unpredictable(bit, v_next, v));
        (
            select_unpredictable(bit, middle, outer),
            select_unpredictable(bit, outer, middle),
        )
    });
    // (P² − 4)·U(k) = 2·V(k + 1) − P·V(k).
    let u_is_zero = ring.double(v_next) == ring.mul(p, v);
    let doublings = successors(Some(v), |&v| Some(at_double_index(v)));
    (u_is_zero && (v == two || v == n - two)) || doublings.take(twos - 1).any(|v| v == 0)
}

/// The Jacobi symbol (a/n), by quadratic reciprocity.
fn jacobi(mut a: u64, mut n: u64) -> i8 {
    let mut negative = false;
    while a != 0 {
        let (odd, twos) = split_twos(a);
        negative ^= twos % 2 == 1 && matches!(n % 8, 3 | 5);
        negative ^= odd % 4 == 3 && n % 4 == 3;
        (a, n) = (n % odd, odd);
    }
    match (n, negative) {
        (1, true) => -1,
        (1, false) => 1,
        _ => 0,
    }
}

/// The odd part of a positive number, and how often 2 divides it.
fn split_twos(number: u64) -> (u64, usize) {
    (
        number >> number.trailing_zeros(),
        number.trailing_zeros() as usize,
    )
}

/// The bits of a positive number, highest first.
fn bits(number: u64) -> impl Iterator<Item = bool> {
    (0..number.ilog2() + 1)
        .rev()
        .map(move |place| (number >> place) & 1 == 1)
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::*;

    /// The odd numbers below 50,000 on which `test` and trial division disagree.
    fn mistakes(test: fn(&Montgomery) -> bool) -> Vec<u64> {
        let is_prime = |n: u64| (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor));
        (7..50_000)
            .step_by(2)
            .filter(|&n| test(&Montgomery::new(n)) != is_prime(n))
            .collect()
    }

    /// The published lists (OEIS A001262 and A217719) show that these are the very tests that were
    /// checked to 2^64, and not variants.
    #[test]
    fn each_half_has_its_known_pseudoprimes() {
        assert_eq!(
            mistakes(passes_strong_test_to_base_two),
            [2047, 3277, 4033, 4681, 8321, 15841, 29341, 42799, 49141]
        );
        assert_eq!(
            mistakes(passes_extra_strong_lucas_test),
            [989, 3239, 5777, 10877, 27971, 29681, 30739, 31631, 39059]
        );
    }

    /// Each fools base 2, so only the Lucas test can expose it.
    #[test]
    fn large_strong_pseudoprimes_are_composite() {
        for factors in [
            [6_763, 10_627, 29_947],
            [1_303, 16_927, 157_543],
            [1, 10_670_053, 32_010_157],
            [149_491, 747_451, 34_233_211],
        ] {
            let n = factors.iter().product();
            assert!(passes_strong_test_to_base_two(&Montgomery::new(n)), "{n}");
            assert!(!is_prime(n), "{n}");
        }
    }
}
