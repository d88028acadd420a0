//! The long layer's entry points, at sizes that the short layer would otherwise take.

use num_bigint::BigUint;
use proptest::prelude::*;

use super::ball::Upper;
use super::ball::tests::{in_radix_16, seeded};
use super::scaled::floor_if_sure;
use super::{
    Workspace, decimal_digits, integer_root, integer_root_rem, scaled_by_bits, scaled_by_decimals,
};
use crate::arch::Cpu;
use crate::number::Question;
use crate::number::radicand::{Integer, Magnitude};
use crate::{Base, Request, Rounding};

fn check_integer_root(radicand: &BigUint, degree: u32) {
    let workspace = &mut Workspace::new(Cpu::fastest());
    let (root, remainder) = integer_root_rem(workspace, radicand, degree).unwrap();
    assert!(root.pow(degree) + &remainder == *radicand && (&root + 1u8).pow(degree) > *radicand);
    let expected = (root, remainder == BigUint::ZERO);
    assert!(integer_root(workspace, radicand, degree).unwrap() == expected);
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn integer_roots_are_right_at_and_between_powers(
        words in prop_oneof![
            prop::collection::vec(any::<u32>(), 0..4),
            prop::collection::vec(any::<u32>(), 0..500),
            prop::collection::vec(prop_oneof![Just(0), Just(u32::MAX)], 0..500),
        ],
        degree in prop_oneof![2..4u32, 1..9u32],
    ) {
        let root = BigUint::new(words);
        let (power, next) = (root.pow(degree), (root + 1u8).pow(degree));
        for radicand in [(&power * 2u8 + &next) / 3u8, &power + 1u8, power, next - 1u8] {
            check_integer_root(&radicand, degree);
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    /// `num-bigint`'s integer root is the reference.
    #[test]
    fn floors_are_right_in_both_bases(
        base in prop_oneof![1..100u64, 1..u64::MAX], degree in 1..6u32, is_power: bool, places in -3..300i64,
    ) {
        let radicand = BigUint::from(base).pow(if is_power { degree } else { 1 });
        let expected = |base: u8, places: i64| {
            let scale = BigUint::from(base).pow(places.unsigned_abs() as u32 * degree);
            let (above, below) = if places < 0 { (radicand.clone(), scale) } else { (&radicand * scale, 1u8.into()) };
            let floor = (&above / &below).nth_root(degree);
            let is_exact = floor.pow(degree) * below == above;
            (floor, is_exact)
        };
        let workspace = &mut Workspace::new(Cpu::fastest());
        let (magnitude, bits) = (Magnitude::from(Integer::from(radicand.clone())), 70.0 + 3.33 * places as f64);
        let question = &Question { radicand: &magnitude, degree, places, bits };
        assert_eq!(scaled_by_bits(workspace, question, 1).unwrap(), expected(2, places));

        let digits = decimal_digits(workspace, question, 1).unwrap();
        assert!((places..places + 5).contains(&digits.places));
        let floor = BigUint::parse_bytes(&digits.text, 10).unwrap();
        assert_eq!((floor, digits.exact), expected(10, digits.places));

        let count = places.unsigned_abs() as usize;
        let power = (count, &BigUint::from(5u8).pow(count as u32));
        let scaled = scaled_by_decimals(workspace, &magnitude, degree, power, 70.0 + 3.33 * count as f64).unwrap();
        let (floor, is_exact) = expected(10, count as i64);
        assert_eq!(scaled, (!is_exact).then_some(floor));
    }
}

/// The remainder is as long as it can be, and its length crosses that of a transform.
#[test]
fn the_largest_remainders_fit_their_transform() {
    for (degree, lengths) in [(2, 14_500..15_400), (3, 7_200..7_700), (64, 220..260)] {
        for bits in lengths.step_by(if degree == 64 { 1 } else { 9 }) {
            let next = BigUint::from(3u8).pow(bits * 1000 / 1585);
            check_integer_root(&(next.pow(degree) - next.pow(degree - 1)), degree);
        }
    }
}

/// The number ends on the grid of limbs, but after the last bit that was asked for.
#[test]
fn bits_beyond_the_last_place_make_a_root_inexact() {
    for digits in [100_000, 100_001, 100_002] {
        let mantissa = (BigUint::from(1u8) << (digits + 2)) + 1u8;
        let radicand = crate::Radicand::binary(mantissa, -(digits as i64 + 2)).unwrap();
        let request = Request::digits(digits)
            .base(Base::Binary)
            .rounding(Rounding::Up);
        let root = crate::root_as(radicand, 1, request).unwrap();
        assert!(root.as_str().ends_with("01") && !root.is_exact());
    }
}

/// A ball may fail to give a floor, but may never give one that either of its ends does not have.
#[test]
fn a_scaled_floor_is_that_of_both_ends() {
    in_radix_16(|arithmetic| {
        for (midpoint, radius) in (1024..1536).flat_map(|at| (1..90).map(move |by| (at, by))) {
            let ball = arithmetic.integer(midpoint).shifted(-2);
            let ball = ball.widened(Upper::from_log2((radius as f64 / 256.0).log2()));
            match floor_if_sure(arithmetic, ball).unwrap() {
                Some(floor) => {
                    assert_eq!(floor, ((midpoint - radius) / 256).into());
                    assert_eq!(floor, ((midpoint + radius) / 256).into());
                    assert!(radius < 32);
                }
                None => assert!(radius > 8 || !(64..192).contains(&(midpoint % 256))),
            }
        }
    });
}
