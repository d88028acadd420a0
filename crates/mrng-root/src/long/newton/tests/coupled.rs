//! The coupled iteration, from starts that are as poor as their radii allow.

use num_bigint::{BigInt, BigUint};
use proptest::prelude::*;

use super::super::coupled::{Division, Iteration, Pair};
use super::super::iterate::{enclose_reciprocal_square_root, enclose_root};
use super::any_radicand;
use crate::long::ball::tests::*;
use crate::long::ball::{Arithmetic, Ball, Upper};

/// A ball with `value`·B^`unit` near one of its ends, and a radius of 2^−`good_bits` of that.
fn off_centre<'p>(
    arithmetic: &Arithmetic<'p>,
    value: &BigUint,
    unit: i64,
    good_bits: u64,
    is_above: bool,
) -> Ball<'p> {
    let error = BigUint::from(1u8) << (value.bits() - good_bits);
    let radius = Upper::from_log2(error.bits() as f64 - 0.99);
    let midpoint = if is_above {
        value + error
    } else {
        value - error
    };
    arithmetic
        .binary(&midpoint)
        .unwrap()
        .widened(radius)
        .shifted(unit)
}

proptest! {
    #![proptest_config(seeded(250))]

    /// The root is an integer, so every ball can be compared with its true value.
    #[test]
    fn a_step_holds_the_root_however_poor_its_start(
        words in prop_oneof![prop::collection::vec(any::<u32>(), 8), prop::collection::vec(any::<u32>(), 250)],
        degree in 2..4u32, good in [0.0..1.0, 0.0..1.0], is_above: [bool; 2],
        division in prop::sample::select(&[Division::Reciprocal, Division::KarpMarkstein][..]),
    ) {
        let root = BigUint::new(words) + (BigUint::from(1u8) << 255u32);
        let (bits, places) = (root.bits() as f64, root.bits() as i64);
        let d = if degree == 2 { root.clone() } else { root.pow(2) * 3u8 };
        let inverse = (BigUint::from(1u8) << (4 * places)) / &d;
        in_radix_16(|arithmetic| {
            let radicand = arithmetic.binary(&root.pow(degree)).unwrap();
            let pair = Pair {
                root: off_centre(arithmetic, &root, 0, 10 + (good[0] * bits / 2.0) as u64, is_above[0]),
                inverse: off_centre(arithmetic, &inverse, -places, 10 + (good[1] * bits / 4.0) as u64, is_above[1]),
            };
            let iteration = Iteration { arithmetic, radicand: radicand.view(), degree };
            let next = iteration.step(pair, bits, division).unwrap();
            let (one, unit) = (radix_power(&arithmetic.radix, 2 * places), -2 * places);
            assert!(holds_in(next.root.view(), &(BigInt::from(root.clone()) * &one), unit));
            assert!(holds_in(next.inverse.view(), &(one / BigInt::from(d)), unit));
        });
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn steps_that_follow_one_another_keep_their_precision(
        setting in any_setting(), radicand in any_radicand(), degree in prop::sample::select(&[-2, 2, 3][..]),
        bits in prop_oneof![64.0..2000.0, 30_000.0..90_000.0],
    ) {
        in_setting(setting, |arithmetic| {
            let ball = arithmetic.binary(&radicand).unwrap();
            let root = match u32::try_from(degree) {
                Ok(degree) => enclose_root(arithmetic, ball.view(), degree, bits),
                Err(_) => enclose_reciprocal_square_root(arithmetic, ball.view(), bits),
            };
            let (root, size) = (root.unwrap(), i32::unsigned_abs(degree));
            let unit = -(arithmetic.radix.limbs_for(bits + 6000.0) as i64);
            let one = radix_power(&arithmetic.radix, -unit * i64::from(size));
            let (factor, expected) = match degree > 0 {
                true => (BigInt::from(1), one * BigInt::from(radicand)),
                false => (BigInt::from(radicand), one),
            };
            let [low, high] = ends(root.view(), unit).map(|end| end.pow(size) * &factor);
            assert!(low <= expected && expected <= high);
            assert!(radius(root.view(), unit) << (bits as u32 - 16) < midpoint(root.view(), unit));
        });
    }
}
