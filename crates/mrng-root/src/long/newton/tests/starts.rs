//! The ball that the short layer gives the steps, and the steps that follow one another beyond it.

use num_bigint::BigInt;
use proptest::prelude::*;

use super::super::iterate::enclose_root;
use super::super::reciprocal::reciprocal;
use super::super::start::short_root;
use crate::arch::Cpu;
use crate::long::ball::tests::*;
use crate::long::ball::{Arithmetic, Upper, View};
use crate::long::limbs::{Notation, Radix};
use crate::short::thresholds::start_bits;

/// Whether `root` holds the root of both ends of `number`. No limb of either is below B^`unit`.
fn holds_roots(
    arithmetic: &Arithmetic<'_>,
    root: View<'_>,
    (number, degree): (View<'_>, i64),
    unit: i64,
) -> bool {
    let (one, size) = (
        radix_power(&arithmetic.radix, -unit),
        degree.unsigned_abs() as u32,
    );
    let powers = ends(root, unit).map(|end| end.max(BigInt::ZERO).pow(size));
    ends(number, unit).iter().all(|end| {
        let (factor, expected) = match degree > 0 {
            true => (&one, end * one.pow(size)),
            false => (end, one.pow(size + 1)),
        };
        (&powers[0] * factor..=&powers[1] * factor).contains(&expected)
    })
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_short_root_holds_the_roots_of_both_ends(
        setting in any_setting(), mut shares in any_shares(60), top in 0.15..1.0, place in -70..30i64,
        degree in prop::sample::select(&[-2, -1, 2, 3, 7][..]), bits in 20.0..500.0,
        good_bits in prop::option::of(4.0..600.0f64),
    ) {
        shares.push(top);
        in_setting(setting, |arithmetic| {
            let exact = ball_of(arithmetic, &shares, place);
            let doubt = good_bits.map_or(Upper::ZERO, |good| exact.view().upper() * Upper::from_log2(-good));
            let (number, unit) = (exact.view().widened(doubt), -300);
            let root = short_root(arithmetic, number, degree, bits).unwrap().unwrap();
            assert!(holds_roots(arithmetic, root.view(), (number, degree), unit));
            let wanted = good_bits.map_or(bits, |good| good.min(bits)) as u32;
            assert!(radius(root.view(), unit) << wanted.saturating_sub(4) < midpoint(root.view(), unit));
        });
    }
}

#[test]
fn a_step_beyond_the_start_follows_another_step() {
    let radix = Radix::all(Notation::Binary).find(|radix| radix.width == 12);
    in_setting((Cpu::fastest(), radix.unwrap()), |arithmetic| {
        let number = arithmetic.integer(1009);
        for degree in [-1, 2, 7] {
            let start = start_bits(if degree == 2 { -2 } else { degree });
            let bits = 5.0 * f64::from(start);
            let root = match u32::try_from(degree) {
                Ok(degree) => enclose_root(arithmetic, number.view(), degree, bits),
                Err(_) => reciprocal(arithmetic, number.view(), bits),
            };
            let (root, unit) = (
                root.unwrap(),
                -(arithmetic.radix.limbs_for(1.4 * bits) as i64),
            );
            let root = root.view();
            assert!(holds_roots(arithmetic, root, (number.view(), degree), unit));
            assert!(radius(root, unit) << (bits as u32 - 16) < midpoint(root, unit));
        }
    });
}
