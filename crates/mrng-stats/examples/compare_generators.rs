//! Runs the paper's tables on the MRNG, on the generators of Java and C++ that it claims to beat,
//! and on ChaCha20. Then it gives the same bits to all the tests of `mrng test`.
//!
//! `cargo run --release -p mrng-stats --example compare_generators`

use std::error::Error;

use chacha20::ChaCha20Rng;
use chacha20::rand_core::{Rng, SeedableRng};
use mrng::{BitString, Mrng, Params};
use mrng_stats::{DigitPairs, Options, Report, Reproduction, Tester, Verdict};

const SEED: u64 = 42;

/// What `new java.util.Random(seed).nextInt()` returns, call after call.
fn java(seed: u64) -> impl Iterator<Item = u32> {
    const MULTIPLIER: u64 = 0x5_DEEC_E66D;
    let step = |state: &u64| Some(state.wrapping_mul(MULTIPLIER).wrapping_add(11) % (1 << 48));
    std::iter::successors(Some(seed ^ MULTIPLIER), step)
        .skip(1)
        .map(|state| (state >> 16) as u32)
}

/// The 31-bit values of C++'s `std::minstd_rand(seed)`.
fn minstd(seed: u64) -> impl Iterator<Item = u32> {
    let step = |state: &u64| Some(state * 48_271 % ((1 << 31) - 1));
    std::iter::successors(Some(seed), step)
        .skip(1)
        .map(|state| state as u32)
}

fn pack(words: impl Iterator<Item = u32>, width: u32) -> Vec<u8> {
    let mut string = BitString::default();
    let bits = words.flat_map(|word| (0..width).rev().map(move |shift| word >> shift & 1 == 1));
    bits.take(8 * Reproduction::BYTES)
        .for_each(|bit| string.push(bit));
    string.to_bytes()
}

fn fill(mut rng: impl Rng) -> Vec<u8> {
    let mut bytes = vec![0; Reproduction::BYTES];
    rng.fill_bytes(&mut bytes);
    bytes
}

/// Only the MRNG has roots whose digits could be paired, so each generator pairs the first half
/// of the decimals that its bits give with the second.
fn pairs(bytes: &[u8]) -> DigitPairs {
    let decimals = BitString::from_bytes(bytes).to_decimals();
    let (first, second) = decimals.as_bytes().split_at(decimals.len() / 2);
    let mut pairs = DigitPairs::default();
    pairs.add(first, second);
    pairs
}

/// The label and the value of each row in one generator's column.
fn column(paper: &Reproduction, report: &Report) -> Vec<(String, String)> {
    let p_value = |p: Option<f64>| p.map_or(String::new(), |p| format!("{p:.3}"));
    let tables = &paper.tables;
    let mut rows = vec![(
        "Digit pairs, p-value".to_owned(),
        p_value(paper.pairs.p_value()),
    )];
    rows.extend(
        tables
            .chi_square
            .iter()
            .map(|row| (format!("{}, passed", row.name), row.passed.to_string())),
    );
    let ones = tables.ones.within_sigma.iter();
    rows.extend(ones.map(|row| (format!("Within {} σ", row.sigmas), row.strings.to_string())));
    rows.extend(tables.index.iter().filter_map(|row| {
        Some((
            format!("Mean index, {} bits", row.string_bits),
            format!("{:.6}", row.observed?.mean),
        ))
    }));
    rows.push(("All tests, p-value".to_owned(), p_value(report.p_value)));
    let failed = report
        .tests
        .iter()
        .filter(|test| test.verdict == Verdict::Reject);
    let names: String = failed.map(|test| format!(" ({})", test.name)).collect();
    rows.push(("Verdict".to_owned(), format!("{}{names}", report.verdict)));
    rows
}

fn main() -> Result<(), Box<dyn Error>> {
    // A value printed by OpenJDK 17, and the check value in the C++ standard.
    assert_eq!(java(42).next().map(u32::cast_signed), Some(-1_170_105_035));
    assert_eq!(minstd(1).nth(9_999), Some(399_268_537));

    let streams = [
        fill(Mrng::new(Params::default())),
        pack(java(SEED), 32),
        pack(minstd(SEED), 31),
        fill(ChaCha20Rng::seed_from_u64(SEED)),
    ];
    let mut columns = Vec::new();
    for bytes in streams {
        let mut tester = Tester::new(Options::default())?;
        tester.push_bytes(&bytes);
        columns.push(column(
            &Reproduction::new(&bytes, pairs(&bytes))?,
            &tester.finish()?,
        ));
    }

    println!(
        "| Result | MRNG | java.util.Random | minstd_rand | ChaCha20 |\n|---|---|---|---|---|"
    );
    for (row, (label, _)) in columns[0].iter().enumerate() {
        let values: Vec<&str> = columns
            .iter()
            .map(|column| column[row].1.as_str())
            .collect();
        println!("| {label} | {} |", values.join(" | "));
    }
    Ok(())
}
