//! Tests that count ones and runs (sections 2.1 to 2.4).

use super::{Outcome, single};
use crate::Options;
use crate::bits::{histogram, ones};
use crate::special::{chi_square_tail, goodness_of_fit, normal_two_sided, square};

pub(super) const BLOCK_BITS: usize = 128;

/// NIST gives the runs test a p-value of 0 when the ones are 4σ from half, which good data does
/// this often. Taken at face value, that 0 would condemn any long enough input.
pub(super) const RUNS_REFUSAL_RATE: f64 = 6.334e-5;

/// How many standard deviations the ones are from half of the bits.
fn imbalance(bits: &[bool]) -> f64 {
    let length = bits.len() as f64;
    (2.0 * ones(bits) as f64 - length) / length.sqrt()
}

pub(super) fn monobit(bits: &[bool], _: &Options) -> Outcome {
    single("", normal_two_sided(imbalance(bits)))
}

pub(super) fn blocks(bits: &[bool], _: &Options) -> Outcome {
    let statistic = bits
        .chunks_exact(BLOCK_BITS)
        .map(|block| square(imbalance(block)))
        .sum();
    single(
        "M = 128",
        chi_square_tail(statistic, (bits.len() / BLOCK_BITS) as f64),
    )
}

pub(super) fn runs(bits: &[bool], _: &Options) -> Outcome {
    if imbalance(bits).abs() >= 4.0 {
        return single("", 0.0);
    }
    let length = bits.len() as f64;
    let share = ones(bits) as f64 / length;
    let change_rate = 2.0 * share * (1.0 - share);
    let runs = 1 + bits.windows(2).filter(|pair| pair[0] != pair[1]).count();
    single(
        "",
        normal_two_sided((runs as f64 - length * change_rate) / (length.sqrt() * change_rate)),
    )
}

pub(super) fn longest_run(bits: &[bool], _: &Options) -> Outcome {
    match bits.len() {
        ..6_272 => longest_runs_fit(
            bits,
            8,
            1,
            [55.0, 94.0, 59.0, 48.0].map(|ways| ways / 256.0),
        ),
        6_272..750_000 => {
            let probabilities = [
                0.1174035788,
                0.242955959,
                0.249363483,
                0.17517706,
                0.102701071,
                0.112398847,
            ];
            longest_runs_fit(bits, 128, 4, probabilities)
        }
        _ => longest_runs_fit(
            bits,
            10_000,
            10,
            [0.0882, 0.2092, 0.2483, 0.1933, 0.1208, 0.0675, 0.0727],
        ),
    }
}

/// The first class holds runs up to `shortest`, and the last all that are too long for the others.
fn longest_runs_fit<const N: usize>(
    bits: &[bool],
    block_bits: usize,
    shortest: usize,
    probabilities: [f64; N],
) -> Outcome {
    let classes = bits.chunks_exact(block_bits).map(|block| {
        let (mut run, mut longest) = (0, shortest);
        for &bit in block {
            run = (run + 1) * usize::from(bit);
            longest = longest.max(run);
        }
        longest - shortest
    });
    single(
        &format!("M = {block_bits}"),
        goodness_of_fit(&histogram::<N>(classes), &probabilities),
    )
}
