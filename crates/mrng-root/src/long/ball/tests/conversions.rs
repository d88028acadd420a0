//! Integers into every radix on every back end, and out again.

use alloc::string::ToString;
use alloc::vec::Vec;

use num_bigint::{BigInt, BigUint};
use proptest::prelude::*;

use super::{ball_of, in_setting, midpoint, seeded};
use crate::arch::Cpu;
use crate::long::limbs::{Notation, Radix};

fn any_radix(notations: &[Notation]) -> impl Strategy<Value = (Cpu, Radix)> + use<> {
    let radices = notations.iter().copied().flat_map(Radix::all);
    (
        prop::sample::select(Cpu::all().collect::<Vec<_>>()),
        prop::sample::select(radices.collect::<Vec<_>>()),
    )
}

/// Random words, runs of zeros and ones, or nines, which give a leaf its largest sums.
fn any_integer() -> impl Strategy<Value = BigUint> {
    let runs = prop_oneof![8 => Just(0), 8 => Just(u32::MAX), 1 => any::<u32>()];
    prop_oneof![
        prop::collection::vec(any::<u32>(), 0..12).prop_map(BigUint::new),
        prop::collection::vec(any::<u32>(), 0..400).prop_map(BigUint::new),
        prop::collection::vec(runs, 0..400).prop_map(BigUint::new),
        (0..4_000u32).prop_map(|digits| BigUint::from(10u8).pow(digits) - 1u8),
    ]
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn imports_keep_the_value(
        setting in any_radix(&[Notation::Binary, Notation::Decimal]),
        number in any_integer(),
    ) {
        let (text, expected) = (number.to_string(), BigInt::from(number.clone()));
        in_setting(setting, |arithmetic| {
            // Only a conversion multiplies, and so may find the widest radices too wide.
            let [binary, decimal] = [arithmetic.binary(&number), arithmetic.decimal(text.as_bytes())];
            assert!(binary.is_ok() && decimal.is_ok() || setting.1.value > 2e5);
            assert!(binary.is_ok() || decimal.is_ok());
            for ball in [binary, decimal].into_iter().flatten() {
                assert_eq!(midpoint(ball.view(), 0), expected);
            }
        });
    }

    #[test]
    fn balanced_limbs_join_at_any_shift(
        setting in any_radix(&[Notation::Binary]),
        mut shares in prop::collection::vec(
            prop_oneof![Just(-1.0), Just(0.0), Just(1.0), -1.0..1.0],
            0..700,
        ),
        top in 0.1..=1.0,
        zeros in 0..70i64,
    ) {
        shares.push(top);
        in_setting(setting, |arithmetic| {
            let ball = ball_of(arithmetic, &shares, zeros);
            let expected = midpoint(ball.view(), 0);
            assert_eq!(BigInt::from(arithmetic.export_binary(ball, 0).unwrap()), expected);
        });
    }
}
