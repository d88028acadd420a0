//! Integer roots and products.

use num_integer::Roots;

use super::*;

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn roots_and_remainders_make_up_the_radicand(
        radicand in any_integer(1500), degree in prop_oneof![1..8u32, 1..3000u32],
    ) {
        for mut engine in engines() {
            let (root, remainder) = engine.nth_root_rem(&radicand, degree).unwrap();
            prop_assert!(root.pow(degree) + remainder == radicand);
            prop_assert!((root + 1u8).pow(degree) > radicand);
        }
    }

    #[test]
    fn neighbours_of_powers_fall_on_the_right_side(root in any_integer(300), degree in 2..8u32) {
        let above = &root + 1u8;
        let power = above.pow(degree);
        for mut engine in engines() {
            prop_assert!(engine.nth_root(&(&power - 1u8), degree).unwrap() == root);
            prop_assert!(engine.nth_root(&power, degree).unwrap() == above);
            prop_assert!(engine.nth_root(&(&power + 1u8), degree).unwrap() == above);
        }
    }

    #[test]
    fn the_functions_agree_with_num_integer(radicand in any_integer(400), degree in 1..40u32) {
        prop_assert!(mrng_root::sqrt(&radicand) == Roots::sqrt(&radicand));
        prop_assert!(mrng_root::cbrt(&radicand) == Roots::cbrt(&radicand));
        prop_assert!(mrng_root::nth_root(&radicand, degree) == Ok(Roots::nth_root(&radicand, degree)));
    }

    #[test]
    fn products_agree_with_num_bigint(a in any_integer(2000), b in any_integer(2000)) {
        let (product, square) = (&a * &b, &a * &a);
        for mut engine in engines() {
            prop_assert!(engine.mul(&a, &b) == product && engine.mul(&a, &a) == square);
        }
    }
}

#[test]
fn every_size_around_the_thresholds_is_right() {
    let mut engine = Engine::new();
    for bits in (0..300).chain((300..24_000).step_by(97)) {
        let ones = (BigUint::from(1u8) << bits) - 1u8;
        for degree in [2, 3, 7, 64] {
            let (root, remainder) = engine.nth_root_rem(&ones, degree).unwrap();
            assert!(
                root.pow(degree) + remainder == ones && (root + 1u8).pow(degree) > ones,
                "{bits} bits"
            );
        }
        assert!(
            engine.mul(&ones, &(&ones + 2u8)) == &ones * (&ones + 2u8),
            "{bits} bits"
        );
    }
}

#[test]
fn degrees_around_the_bit_length_give_one_or_two() {
    let power = BigUint::from(1u8) << 20_000u32;
    assert_eq!(mrng_root::nth_root(&power, 20_000), Ok(2u8.into()));
    assert_eq!(mrng_root::nth_root(&(&power - 1u8), 20_000), Ok(1u8.into()));
    assert_eq!(
        mrng_root::nth_root_rem(&power, u32::MAX),
        Ok((1u8.into(), &power - 1u8))
    );
    assert_eq!(
        mrng_root::nth_root_rem(&BigUint::ZERO, u32::MAX),
        Ok((BigUint::ZERO, BigUint::ZERO))
    );
}

proptest! {
    #![proptest_config(seeded(20_000))]

    /// Short radicands have methods of their own, by length and degree.
    #[test]
    fn short_radicands_and_nearby_powers_are_right(
        radicand in any_integer(50), dropped in 0..64u32, degree in prop_oneof![2..9u32, 2..70u32, 2..1600u32],
    ) {
        let radicand = radicand >> dropped;
        let root = mrng_root::nth_root(&radicand, degree).unwrap();
        let (power, next) = (root.pow(degree), (&root + 1u8).pow(degree));
        prop_assert!(power <= radicand && radicand < next);
        for radicand in [power, next - 1u8] {
            prop_assert!(mrng_root::nth_root(&radicand, degree).unwrap() == root);
        }
    }
}

#[test]
fn every_small_power_that_fits_a_word_is_a_step() {
    for degree in 2..=64 {
        let powers = (1..70_000u64).map_while(|root| Some((root, root.checked_pow(degree)?)));
        for (root, power) in powers {
            assert_eq!(mrng_root::nth_root(&power.into(), degree), Ok(root.into()));
            assert_eq!(
                mrng_root::nth_root(&(power - 1).into(), degree),
                Ok((root - 1).into())
            );
        }
    }
}
