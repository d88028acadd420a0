mod coupled;
mod floors;
mod starts;
mod steps;

use num_bigint::{BigInt, BigUint};
use proptest::prelude::*;

use super::certify::{GUARD_BITS, floor_with_guard};
use super::iterate::enclose_root;
use super::reciprocal::reciprocal;
use super::{Fraction, floor_root};
use crate::arch::Cpu;
use crate::long::ball::tests::{any_setting, in_setting, midpoint, radius, radix_power, seeded};
use crate::long::limbs::{Notation, Radix};

fn any_radicand() -> impl Strategy<Value = BigUint> {
    let words = prop_oneof![1..3usize, 1..300usize];
    words
        .prop_flat_map(|words| prop::collection::vec(any::<u32>(), words))
        .prop_map(|words| BigUint::new(words) + 1u8)
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_ball_holds_the_root_and_is_narrow(
        setting in any_setting(), radicand in any_radicand(), degree in prop_oneof![Just(2), 1..20u32], bits in 64.0..9000.0,
    ) {
        in_setting(setting, |arithmetic| {
            let ball = arithmetic.binary(&radicand).unwrap();
            let root = enclose_root(arithmetic, ball.view(), degree, bits).unwrap();
            let unit = -(arithmetic.radix.limbs_for(bits + 500.0) as i64);
            let (middle, radius) = (midpoint(root.view(), unit), radius(root.view(), unit));
            let scaled = BigInt::from(radicand) * radix_power(&arithmetic.radix, -unit * i64::from(degree));
            assert!((&middle - &radius).pow(degree) <= scaled && scaled <= (&middle + &radius).pow(degree));
            assert!(radius << (bits as u32 - 16) < middle);
        });
    }

    #[test]
    fn the_ball_holds_the_reciprocal(setting in any_setting(), number in any_radicand(), bits in 64.0..9000.0) {
        in_setting(setting, |arithmetic| {
            let inverse = reciprocal(arithmetic, arithmetic.binary(&number).unwrap().view(), bits).unwrap();
            let unit = -(arithmetic.radix.limbs_for(bits + 500.0 + number.bits() as f64) as i64);
            let (middle, radius) = (midpoint(inverse.view(), unit), radius(inverse.view(), unit));
            let expected = radix_power(&arithmetic.radix, -unit) / BigInt::from(number);
            assert!((&middle - expected).magnitude() <= radius.magnitude());
            assert!(radius << (bits as u32 - 16) < middle);
        });
    }
}

/// √(10^400 + 1) = 10^200 + 5·10^−201 − 1.25·10^−601 + …, so at 250 places the root is just below
/// the grid, by less than the first guard can see. The candidate's square is twice as long as the
/// radicand, so the comparison cannot settle it either.
#[test]
fn an_unsettled_floor_is_retried_at_higher_precision() {
    let radix = Radix::all(Notation::Decimal).next().unwrap();
    let radicand = BigUint::from(10u8).pow(400) + 1u8;
    let expected = (&radicand * BigUint::from(10u8).pow(500)).sqrt();
    for cpu in Cpu::all() {
        in_setting((cpu, radix), |arithmetic| {
            let radicand = Fraction::from(arithmetic.binary(&radicand).unwrap());
            assert!(
                floor_with_guard(arithmetic, &radicand, 2, 50, GUARD_BITS)
                    .unwrap()
                    .is_none()
            );
            let floor = floor_root(arithmetic, &radicand, 2, 50).unwrap();
            assert_eq!(midpoint(floor.value.view(), -50).magnitude(), &expected);
            assert!(!floor.exact);
        });
    }
}

#[test]
fn an_ordinary_root_needs_no_retry() {
    let radix = Radix::all(Notation::Binary).next().unwrap();
    in_setting((Cpu::fastest(), radix), |arithmetic| {
        for (exponent, places) in [(1, 100), (2001, 0), (2001, -20)] {
            let radicand = arithmetic
                .binary(&BigUint::from(3u8).pow(exponent))
                .unwrap();
            let floor = floor_with_guard(arithmetic, &radicand.into(), 2, places, GUARD_BITS);
            assert!(floor.unwrap().is_some(), "3^{exponent}");
        }
    });
}

#[test]
fn perfect_powers_and_their_neighbours_need_no_retry() {
    let radix = Radix::all(Notation::Binary).next().unwrap();
    let root = BigUint::from(2_147_483_645u32);
    let power = root.pow(24);
    let cases = [
        (&power - 1u8, &root - 1u8),
        (power.clone(), root.clone()),
        (&power + 1u8, root),
    ];
    in_setting((Cpu::fastest(), radix), |arithmetic| {
        for (radicand, expected) in cases {
            let fraction = Fraction::from(arithmetic.binary(&radicand).unwrap());
            let floor = floor_with_guard(arithmetic, &fraction, 24, 0, GUARD_BITS)
                .unwrap()
                .unwrap();
            assert_eq!(midpoint(floor.value.view(), 0).magnitude(), &expected);
            assert_eq!(floor.exact, radicand == power);
        }
    });
}
