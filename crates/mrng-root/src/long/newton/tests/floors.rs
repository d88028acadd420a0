//! The decisions that turn a ball into a floor.

use core::cmp::Ordering;

use num_bigint::BigUint;
use proptest::prelude::*;

use super::super::Fraction;
use super::super::certify::settle;
use crate::arch::Cpu;
use crate::long::ball::tests::*;
use crate::long::ball::{EXACT, Upper};
use crate::long::limbs::{Notation, Radix};

/// Balls of every width and offset around √a, for an a at or beside a square. A ball may fail to
/// settle the floor, but may never settle it wrongly.
#[test]
fn no_ball_around_the_root_gives_a_wrong_floor() {
    in_radix_16(|arithmetic| {
        for square in [999_000u32, 999_999, 1_000_000, 1_000_001, 1_001_000] {
            let radicand = Fraction::from(arithmetic.integer(square.into()));
            let root = f64::from(square).sqrt();
            for sixteenths in 15_900..16_100 {
                let distance = (f64::from(sixteenths) / 16.0 - root).abs();
                for radius in [1.001, 1.5, 4.0].map(|factor| factor * distance + 1e-9) {
                    let ball = arithmetic.integer(sixteenths as u128).shifted(-1);
                    let ball = ball.widened(Upper::from_log2(radius.log2()));
                    let Some(floor) = settle(arithmetic, &radicand, 2, ball, 0, 64.0).unwrap()
                    else {
                        assert!(radius > 0.1);
                        continue;
                    };
                    assert_eq!(midpoint(floor.value.view(), 0), square.isqrt().into());
                    assert_eq!(floor.exact, square == 1_000_000);
                }
            }
        }
    });
}

proptest! {
    #![proptest_config(seeded(300))]

    /// If it were missed, the retries would never end.
    #[test]
    fn equality_is_found_at_once(
        setting in any_setting(), mut root in any_shares(40), exponent in -9..9i64, degree in 1..30u32,
    ) {
        root.push(0.125);
        in_setting(setting, |arithmetic| {
            let root = ball_of(arithmetic, &root, exponent);
            let power = Fraction::from(arithmetic.power(root.view(), degree, EXACT).unwrap());
            let side = power.compare_with_power(arithmetic, root.view(), degree, 64.0);
            assert_eq!(side, Ok(Some(Ordering::Equal)));
        });
    }
}

/// (B^27 + B^7 + 1)² first differs from B^54 + 2·B^34 seven limbs below the end of that.
#[test]
fn the_comparison_sees_past_the_end_of_the_radicand() {
    let radix = Radix::all(Notation::Decimal).next().unwrap();
    in_setting((Cpu::fastest(), radix), |arithmetic| {
        let place = |place: u32| BigUint::from(100_000u32).pow(place);
        let radicand = Fraction::from(arithmetic.binary(&(place(54) + place(34) * 2u8)).unwrap());
        let candidate = arithmetic.binary(&(place(27) + place(7) + 1u8)).unwrap();
        let side = radicand.compare_with_power(arithmetic, candidate.view(), 2, 64.0);
        assert_eq!(side, Ok(Some(Ordering::Less)));
    });
}

/// The factors of this power are too long for the radix, which suits the root itself.
#[test]
fn a_long_comparison_does_not_start_the_root_again() {
    let root = BigUint::from(3u8).pow(9_001);
    let power = root.pow(7);
    let radix = Radix::all(Notation::Binary).find(|radix| radix.suits(root.bits() as f64));
    in_setting((Cpu::fastest(), radix.unwrap()), |arithmetic| {
        let candidate = arithmetic.binary(&root).unwrap().shifted(-3);
        assert!(arithmetic.power(candidate.view(), 7, EXACT).is_err());
        for radicand in [&power - 1u8, power.clone(), &power + 1u8] {
            let fraction = Fraction::from(arithmetic.binary(&radicand).unwrap().shifted(-21));
            let side = fraction.compare_with_power(arithmetic, candidate.view(), 7, 64.0);
            assert_eq!(side, Ok(Some(radicand.cmp(&power))));
        }
    });
}
