use std::collections::HashMap;

use mrng_root::{BigUint, Error, exact_root, is_perfect_square, perfect_power, sqrt_rem};
use proptest::prelude::*;

use crate::{any_integer, seeded};

/// A prime that lies beyond the trial divisors.
const LARGE_PRIME: u32 = 8_191;

fn power(base: u32, exponent: u32) -> BigUint {
    BigUint::from(base).pow(exponent)
}

#[test]
fn every_small_number_is_classed_as_a_table_of_powers_says() {
    const LIMIT: u32 = 70_000;
    let mut powers = HashMap::from([(0, (0, 2)), (1, (1, 2))]);
    for base in 2..=LIMIT.isqrt() {
        for exponent in 2..=LIMIT.ilog(base) {
            powers.entry(base.pow(exponent)).or_insert((base, exponent));
        }
    }
    for number in 0..=LIMIT {
        let expected = powers.get(&number);
        let expected = expected.map(|&(base, exponent)| (base.into(), exponent));
        assert_eq!(perfect_power(&number.into()), expected, "{number}");
        let is_square = number.isqrt().pow(2) == number;
        assert_eq!(is_perfect_square(&number.into()), is_square, "{number}");
    }
}

#[test]
fn large_exponents_of_small_bases_are_found() {
    for base in [2, 3, 6, 10, 15, 45, 8_167, 8_171, LARGE_PRIME, u32::MAX] {
        for exponent in [2, 37, 64, 210, 961, 8_171, 20_011] {
            let number = power(base, exponent);
            assert_eq!(perfect_power(&number), Some((base.into(), exponent)));
            assert_eq!(perfect_power(&(number * 7u8)), None);
        }
    }
}

#[test]
fn bases_with_no_small_factor_are_found_at_every_length_in_words() {
    // Primes: Mersenne's, and those beside 2^64, 2^128 and 2^256.
    let below = [
        (61, 1),
        (64, 59),
        (127, 1),
        (128, 159),
        (256, 189),
        (521, 1),
        (607, 1),
    ];
    let below = below.map(|(bits, gap)| power(2, bits) - BigUint::new_const(gap));
    let above = [(64, 13u8), (128, 51)].map(|(bits, gap)| power(2, bits) + gap);
    for base in below.into_iter().chain(above) {
        for exponent in [3, 5, 17, 101, 127, 257] {
            let number = base.pow(exponent);
            // This differs only in bits that neither end of the number shows.
            let near = &number + (BigUint::ONE << (number.bits() / 2));
            assert_eq!(perfect_power(&number), Some((base.clone(), exponent)));
            assert_eq!(perfect_power(&near), None);
        }
    }
}

#[test]
fn factorials_and_their_neighbours_are_no_powers() {
    let mut factorial = BigUint::from(5_040u32);
    for factor in 8..1_500u32 {
        factorial *= factor;
        if factor < 100 || factor % 100 == 0 {
            let odd_part = &factorial >> factorial.trailing_zeros().unwrap();
            for number in [&factorial + 1u8, &factorial - 1u8, odd_part] {
                assert_eq!(perfect_power(&number), None, "beside {factor}!");
            }
        }
    }
}

#[test]
fn degrees_at_the_ends_of_the_range() {
    for number in [0u8, 1, 2, 64].map(BigUint::from) {
        assert_eq!(exact_root(&number, 0), Err(Error::ZeroDegree));
        assert_eq!(exact_root(&number, 1), Ok(Some(number.clone())));
        let root = (number.bits() <= 1).then(|| number.clone());
        assert_eq!(exact_root(&number, u32::MAX), Ok(root));
    }
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn a_square_root_leaves_at_most_twice_itself(number in any_integer(15)) {
        let (root, remainder) = sqrt_rem(&number);
        prop_assert!(remainder <= &root * 2u8);
        prop_assert_eq!(&root * &root + remainder, number);
    }

    #[test]
    fn powers_pass_and_their_neighbours_fail(base in any_integer(11), degree in 2..40u32) {
        let base = base + 4u8;
        let power = base.pow(degree);
        prop_assert!(is_perfect_square(&base.pow(2)));
        prop_assert_eq!(exact_root(&power, degree), Ok(Some(base)));
        // Only 8 and 9 are powers side by side, by Mihăilescu's theorem.
        for neighbour in [&power - 1u8, &power + 1u8] {
            prop_assert_eq!(exact_root(&neighbour, degree), Ok(None));
            prop_assert_eq!(perfect_power(&neighbour), None);
            prop_assert!(!is_perfect_square(&neighbour));
        }
    }

    #[test]
    fn the_largest_exponent_is_found(
        multiplier in any_integer(9),
        exponent in prop_oneof![2..30u32, 30..300u32],
    ) {
        // A prime divides this base just once, so it is no power itself.
        let base = (multiplier * LARGE_PRIME + 1u8) * LARGE_PRIME;
        prop_assert_eq!(perfect_power(&base.pow(exponent)), Some((base, exponent)));
    }
}
