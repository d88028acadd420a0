//! Integers into every radix on every back end, and out again.

use alloc::string::ToString;
use alloc::vec::Vec;

use num_bigint::{BigInt, BigUint};
use proptest::prelude::*;

use super::{Upper, ball_of, holds_in, in_setting, midpoint, seeded};
use crate::arch::Cpu;
use crate::long::limbs::{BATCH, Evaluate, Notation, PowerTable, Radix};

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

/// The limbs that are skipped are all ones, or zeros but for their top bit, or zeros.
#[test]
fn the_leading_limbs_hold_the_whole_integer() {
    let radix = Radix::all(Notation::Binary)
        .find(|radix| radix.width == 13)
        .unwrap();
    in_setting((Cpu::fastest(), radix), |arithmetic| {
        for zeros in [0u32, 64 * 13 - 1, 64 * 13] {
            let number = ((BigUint::from(1u8) << 1000u32) - 1u8) << zeros;
            let ball = arithmetic
                .leading_binary(&number, f64::from(zeros + 1000 - 70 * 13))
                .unwrap();
            assert!(ball.view().lowest_place() >= 64 && holds_in(ball.view(), &number.into(), 0));
        }
    });
}

/// Each digit is the one that adds the most to one column of a leaf, in the radix that has least room.
#[test]
fn the_largest_sums_of_a_leaf_are_exact() {
    let radix = Radix::all(Notation::Binary).next().unwrap();
    in_setting((Cpu::fastest(), radix), |arithmetic| {
        let (base, mut limbs) = ((1u32 << 28) - 57, [0.0; 512]);
        let table =
            PowerTable::new((base, &(0.0..=base.into())), 288, radix, arithmetic.cpu).unwrap();
        let digits = (0..table.max_digits).map(|power| {
            table.write_power(power, &mut limbs[..table.limbs(power)]);
            if limbs[0] > 0.0 { base } else { 0 }
        });
        let digits: Vec<u32> = digits.collect();
        let expected = digits
            .iter()
            .rev()
            .fold(BigInt::ZERO, |high, &digit| high * base + digit);
        let batch: Vec<f64> = digits.repeat(BATCH).into_iter().map(f64::from).collect();
        let mut sums = [(); BATCH].map(|()| arithmetic.buffer(table.limbs(digits.len())).unwrap());
        arithmetic.cpu.run(Evaluate {
            table: &table,
            digits: &batch,
            sums: sums.each_mut().map(|sums| &mut **sums),
        });
        let [mut sums, ..] = sums;
        assert!((0.5 * table.bound..=table.bound).contains(&sums[0]));
        arithmetic.carry_out(&mut sums, table.bound);
        assert_eq!(
            midpoint(arithmetic.ball(sums, 0, Upper::ZERO).view(), 0),
            expected
        );
    });
}
