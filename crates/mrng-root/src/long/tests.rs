//! The long layer's entry points, at sizes that the short layer would otherwise take.

use num_bigint::BigUint;
use proptest::prelude::*;

use super::ball::Upper;
use super::ball::tests::{in_radix_16, seeded};
use super::scaled::floor_if_sure;
use super::{Workspace, integer_root, integer_root_rem};
use crate::arch::Cpu;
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
