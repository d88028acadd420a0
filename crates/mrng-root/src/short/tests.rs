//! The short layers beside the long one, on both sides of where one takes over.

use alloc::string::String;
use std::time::Instant;
use std::{format, print, println};

use num_bigint::BigUint;
use proptest::prelude::ProptestConfig;

use super::thresholds::*;
use super::{KeptPower, decimal_digits, scaled_by_bits};
use crate::arch::Cpu;
use crate::long::{self, Workspace};
use crate::number::Question;
use crate::number::radicand::{Integer, Magnitude};

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// The base of a root, and the form of its radicand.
#[derive(Clone, Copy, Debug)]
enum Kind {
    Decimal,
    DecimalOfFraction,
    Binary,
    BinaryOfFloat,
    BinaryOfReciprocal,
}

/// A root of about `bits` by a short layer, whatever the thresholds say, or by the long one, and
/// the seconds that it took.
fn root(
    kind: Kind,
    (bits, degree): (u32, u32),
    is_short: bool,
    workspace: &mut Workspace,
) -> (String, f64) {
    let long_integer = BigUint::from(3u8).pow(bits * 12 / 19);
    let mut radicand = match kind {
        Kind::Decimal | Kind::Binary => Integer::Word(1009).into(),
        Kind::DecimalOfFraction => Magnitude {
            denominator: Integer::Word(7),
            ..Integer::Word(1009).into()
        },
        _ => Magnitude {
            twos: -(long_integer.bits() as i64),
            ..Integer::from(long_integer).into()
        },
    };
    if let Kind::BinaryOfReciprocal = kind {
        radicand.invert();
    }
    let mut question = Question {
        radicand: &radicand,
        degree,
        places: bits.into(),
        bits: f64::from(bits) + 6.0,
    };
    let (kept, start) = (&mut KeptPower::default(), Instant::now());
    if let Kind::Decimal | Kind::DecimalOfFraction = kind {
        // Both layers then stop at the same digit.
        question.places = (bits * 3 / 10 / 60 * 60).into();
        let floor = match is_short {
            true => decimal_digits(&question, u32::MAX, kept, workspace.cpu),
            false => long::decimal_digits(workspace, &question, 1).ok(),
        };
        let (seconds, text) = (start.elapsed().as_secs_f64(), floor.unwrap().text);
        return (
            str::from_utf8(&text)
                .unwrap()
                .trim_start_matches('0')
                .into(),
            seconds,
        );
    }
    let floor = match is_short {
        true => {
            let mut floor = BigUint::ZERO;
            scaled_by_bits(&question, u32::MAX, kept, workspace.cpu, &mut floor)
                .map(|exact| (floor, exact))
        }
        false => long::scaled_by_bits(workspace, &question, 1).ok(),
    };
    let seconds = start.elapsed().as_secs_f64();
    (format!("{:x}", floor.unwrap().0), seconds)
}

#[test]
fn powers_and_their_neighbours_on_both_sides_of_every_threshold() {
    for degree in [2, 3, 4, 7, 16] {
        let limits = [
            FOURTH_ROOT_BITS.start as u32,
            FOURTH_ROOT_BITS.end as u32,
            POWER_BITS as u32 / degree,
            CBRT_REMAINDER_BITS,
            remainder_bits(degree),
            integer_bits(degree),
        ];
        // A square root goes by the words of its radicand, so its last short length may be 31 bits lower.
        let sides = |limit| [limit - 32, limit - 1, limit + 1];
        for bits in limits.into_iter().flat_map(sides) {
            let root = BigUint::from(3u8).pow(bits / 2) | BigUint::ONE << (bits - 1);
            let power = root.pow(degree);
            let radicands = [&power - 1u8, power.clone(), &power + 1u8];
            for (radicand, floor) in radicands.iter().zip([&root - 1u8, root.clone(), root]) {
                let remainder = radicand - floor.pow(degree);
                let exact = (remainder == BigUint::ZERO).then(|| floor.clone());
                assert!(
                    crate::exact_root(radicand, degree) == Ok(exact),
                    "{bits} bits, degree {degree}"
                );
                assert!(
                    crate::nth_root(radicand, degree).unwrap() == floor,
                    "{bits} bits, degree {degree}"
                );
                assert!(
                    crate::nth_root_rem(radicand, degree) == Ok((floor, remainder)),
                    "{bits} bits, degree {degree}"
                );
            }
        }
    }
}

#[test]
fn the_layers_agree_on_both_sides_of_every_threshold() {
    for cpu in Cpu::all() {
        let workspace = &mut Workspace::new(cpu);
        for degree in [2, 3, 7] {
            for (kind, limit) in [
                (Kind::Decimal, short_bits(degree)),
                (Kind::DecimalOfFraction, reciprocal_bits(degree)),
                (Kind::Binary, short_bits(degree)),
                (Kind::BinaryOfFloat, binary_bits(degree, false)),
                (Kind::BinaryOfReciprocal, binary_bits(degree, true)),
            ] {
                let few_limbs = (200..50 * (2 * VECTOR_LIMBS as u32 + 4)).step_by(37);
                for bits in
                    few_limbs.chain([50 * SHORT_CONVERSION_LIMBS as u32, limit - 1, limit + 1])
                {
                    let [short, long] = [true, false]
                        .map(|is_short| root(kind, (bits, degree), is_short, workspace).0);
                    assert!(
                        short == long,
                        "{kind:?}, {bits} bits, degree {degree}, {cpu:?}"
                    );
                }
            }
        }
    }
}

/// Prints the time of the short layer over that of the long one. A threshold is where it passes 1.
#[test]
#[ignore = "a measurement"]
fn thresholds() {
    use Kind::*;
    for cpu in crate::Backend::ALL.iter().copied().filter_map(Cpu::new) {
        let workspace = &mut Workspace::new(cpu);
        for kind in [
            Decimal,
            DecimalOfFraction,
            Binary,
            BinaryOfFloat,
            BinaryOfReciprocal,
        ] {
            for degree in [2, 3, 7, 101, 2003] {
                print!(
                    "{:8} {:18} n = {degree:<4}",
                    cpu.backend(),
                    format!("{kind:?}")
                );
                for thousands in [2, 4, 6, 9, 13, 20, 30, 45, 65, 100] {
                    let mut best = [f64::MAX; 2];
                    for _ in 0..10 {
                        let [short, long] = [true, false].map(|is_short| {
                            root(kind, (1000 * thousands, degree), is_short, workspace)
                        });
                        assert!(short.0 == long.0);
                        best = [best[0].min(short.1), best[1].min(long.1)];
                    }
                    print!(" {thousands}k: {:.2}", best[0] / best[1]);
                }
                println!();
            }
        }
    }
}
