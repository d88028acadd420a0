//! The short layer beside the long one, on both sides of where one takes over.

use alloc::string::String;
use alloc::vec;
use std::time::Instant;
use std::{format, print, println};

use num_bigint::BigUint;

use crate::arch::Cpu;
use crate::long::Workspace;
use crate::number::Question;
use crate::number::radicand::{Integer, Magnitude};
use crate::short::decimal::operand::Operand;
use crate::short::decimal::radix::{Binary, Decimal};
use crate::short::decimal::{KeptPower, attempt};
use crate::short::thresholds::{
    SHORT_CONVERSION_LIMBS, VECTOR_LIMBS, integer_bits, reciprocal_bits, settles_by_long_power,
    short_bits,
};
use crate::{integer, long};

/// A root of about `bits` by the short layer, whatever the thresholds say, or by the long one.
type Work = fn(bits: u32, degree: u32, is_short: bool, &mut Workspace) -> (String, f64);

/// The result, and the seconds that it took.
fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let start = Instant::now();
    (work(), start.elapsed().as_secs_f64())
}

fn of_words(
    denominator: u128,
    degree: u32,
    places: i64,
    bits: u32,
    work: impl FnOnce(&Question<'_>) -> (String, f64),
) -> (String, f64) {
    let radicand = &Magnitude {
        denominator: Integer::Word(denominator),
        ..Integer::Word(1009).into()
    };
    work(&Question {
        radicand,
        degree,
        places,
        bits: f64::from(bits) + 6.0,
    })
}

fn decimals(bits: u32, degree: u32, is_short: bool, workspace: &mut Workspace) -> (String, f64) {
    decimals_over(1, (bits, degree), is_short, workspace)
}

fn fraction(bits: u32, degree: u32, is_short: bool, workspace: &mut Workspace) -> (String, f64) {
    decimals_over(7, (bits, degree), is_short, workspace)
}

fn decimals_over(
    denominator: u128,
    (bits, degree): (u32, u32),
    is_short: bool,
    workspace: &mut Workspace,
) -> (String, f64) {
    // Both layers then stop at the same digit.
    let places = i64::from(bits * 3 / 10 / 60 * 60);
    of_words(denominator, degree, places, bits, |question| {
        let (operand, context) = (
            Operand::new::<Decimal>(question.radicand),
            (&mut KeptPower::default(), Some(workspace.cpu)),
        );
        let (text, seconds) = timed(|| match is_short {
            true => attempt::<Decimal, _>(
                &operand,
                degree,
                (places, bits + 6),
                context,
                |_, _| None,
                |floor| floor.to_ascii(),
            )
            .unwrap(),
            false => long::decimal_digits(workspace, question, 1).unwrap().text,
        });
        (
            str::from_utf8(&text)
                .unwrap()
                .trim_start_matches('0')
                .into(),
            seconds,
        )
    })
}

fn binary(bits: u32, degree: u32, is_short: bool, workspace: &mut Workspace) -> (String, f64) {
    of_words(1, degree, bits.into(), bits, |question| {
        let (operand, context) = (
            Operand::new::<Binary>(question.radicand),
            (&mut KeptPower::default(), Some(workspace.cpu)),
        );
        let (root, seconds) = timed(|| match is_short {
            true => attempt::<Binary, _>(
                &operand,
                degree,
                (bits.into(), bits + 6),
                context,
                |_, _| None,
                |floor| floor.to_integer(),
            )
            .unwrap(),
            false => long::scaled_by_bits(workspace, question, 1).unwrap().0,
        });
        (format!("{root:x}"), seconds)
    })
}

fn whole(bits: u32, degree: u32, is_short: bool, workspace: &mut Workspace) -> (String, f64) {
    let mut state = u64::from(bits);
    let mut words = vec![0; (bits * degree / 32) as usize];
    words.fill_with(|| {
        state = state.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(1);
        (state >> 32) as u32
    });
    let radicand = BigUint::new(words);
    let (operand, context) = (
        Operand::integer(&radicand, radicand.bits()),
        (&mut KeptPower::default(), Some(workspace.cpu)),
    );
    let (root, seconds) = timed(|| match is_short {
        true => attempt::<Binary, _>(
            &operand,
            degree,
            (0, bits + 1),
            context,
            |_, _| None,
            |floor| floor.to_integer(),
        )
        .unwrap(),
        false => integer::long_root(workspace, &radicand, degree, None).unwrap(),
    });
    (format!("{root:x}"), seconds)
}

#[test]
fn perfect_powers_and_their_neighbours_on_both_sides_of_the_long_power() {
    let lengths = (1_000..30_000).step_by(1_000);
    for degree in [2, 3, 7, 15, 16] {
        for bits in lengths.clone().map(|length| length / degree) {
            let root = BigUint::from(3u8).pow(bits * 12 / 19);
            let power = root.pow(degree);
            let floors = [&power - 1u8, power.clone(), power + 1u8]
                .map(|radicand| crate::nth_root(&radicand, degree).unwrap());
            assert!(
                floors == [&root - 1u8, root.clone(), root],
                "{bits} bits, degree {degree}"
            );
        }
    }
    assert!(!settles_by_long_power(1_000, 2) && settles_by_long_power(28_000, 2));
}

#[test]
fn the_layers_agree_on_both_sides_of_every_threshold() {
    for cpu in Cpu::all() {
        let workspace = &mut Workspace::new(cpu);
        for degree in [2, 3, 7] {
            let limits: [(Work, u32); 4] = [
                (decimals, short_bits(degree)),
                (fraction, reciprocal_bits(degree)),
                (binary, short_bits(degree)),
                (whole, integer_bits(degree)),
            ];
            for (work, limit) in limits {
                let few_limbs = (200..50 * (2 * VECTOR_LIMBS as u32 + 4)).step_by(37);
                for bits in
                    few_limbs.chain([50 * SHORT_CONVERSION_LIMBS as u32, limit - 1, limit + 1])
                {
                    let [short, long] =
                        [true, false].map(|is_short| work(bits, degree, is_short, workspace).0);
                    assert!(short == long, "{bits} bits, degree {degree}, {cpu:?}");
                }
            }
        }
    }
}

/// Prints the time of the short layer over that of the long one. A threshold is where it passes 1.
#[test]
#[ignore = "a measurement"]
fn thresholds() {
    let kinds: [(&str, Work); 4] = [
        ("decimal", decimals),
        ("fraction", fraction),
        ("binary", binary),
        ("integer", whole),
    ];
    for cpu in crate::Backend::ALL.iter().copied().filter_map(Cpu::new) {
        let workspace = &mut Workspace::new(cpu);
        for ((name, work), degree) in kinds
            .iter()
            .flat_map(|kind| [2, 3, 7, 101, 2003].map(|degree| (kind, degree)))
        {
            print!("{:8} {name:8} n = {degree:<4}", cpu.backend());
            for bits in [2, 4, 6, 9, 13, 20, 30, 45, 65, 100, 150].map(|thousands| 1000 * thousands)
            {
                let mut best = [f64::MAX; 2];
                for _ in 0..10 {
                    let [short, long] =
                        [true, false].map(|is_short| work(bits, degree, is_short, workspace));
                    assert!(short.0 == long.0);
                    best = [best[0].min(short.1), best[1].min(long.1)];
                }
                print!(" {}k: {:.2}", bits / 1000, best[0] / best[1]);
            }
            println!();
        }
    }
}
