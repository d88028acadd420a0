//! Tests that count short patterns (sections 2.7, 2.8, 2.11 and 2.12).

use std::f64::consts::{E, LN_2};

use super::{Outcome, single};
use crate::bits::{histogram, pattern_counts, shorten_patterns};
use crate::special::{chi_square_tail, goodness_of_fit, pearson_uniform, square};
use crate::{Options, Statistic};

const TEMPLATE_BITS: usize = 9;
const TEMPLATES: usize = 1 << TEMPLATE_BITS;

/// One p-value for each of the 148 templates that cannot overlap themselves. For those, counting
/// without overlaps is the same as counting with them, so one pass serves all.
pub(super) fn non_overlapping(bits: &[bool], _: &Options) -> Outcome {
    const BLOCKS: usize = 8;
    let block_bits = bits.len() / BLOCKS;
    let counts: Vec<_> = bits
        .chunks_exact(block_bits)
        .map(|block| pattern_counts(block, TEMPLATE_BITS))
        .collect();
    let chance = 1.0 / TEMPLATES as f64;
    let mean = (block_bits - TEMPLATE_BITS + 1) as f64 * chance;
    let variance = block_bits as f64 * (chance - (2 * TEMPLATE_BITS - 1) as f64 * square(chance));
    let statistics = (0..TEMPLATES)
        .filter(|&template| !overlaps_itself(template))
        .map(|template| {
            let squares: f64 = counts
                .iter()
                .map(|block| square(block[template] as f64 - mean))
                .sum();
            Statistic::new(
                &format!("{template:09b}"),
                chi_square_tail(squares / variance, BLOCKS as f64),
            )
        });
    Ok(statistics.collect())
}

fn overlaps_itself(template: usize) -> bool {
    (1..TEMPLATE_BITS).any(|width| template >> (TEMPLATE_BITS - width) == template % (1 << width))
}

/// Counts runs of nine ones, overlaps included, in blocks of 1,032 bits.
pub(super) fn overlapping(bits: &[bool], options: &Options) -> Outcome {
    let matches = bits
        .chunks_exact(1_032)
        .map(|block| pattern_counts(block, TEMPLATE_BITS)[TEMPLATES - 1] as usize);
    let probabilities = if options.sts_compatible {
        // The compound Poisson approximation of section 3.8, with η = 1.
        let [a, b, c, d, e] =
            [1.0, 1.0 / 2.0, 3.0 / 8.0, 13.0 / 48.0, 73.0 / 384.0].map(|weight| weight / E);
        [a, b, c, d, e, 1.0 - (a + b + c + d + e)]
    } else {
        [0.364091, 0.185659, 0.139381, 0.100571, 0.0704323, 0.139865]
    };
    single(
        "m = 9",
        goodness_of_fit(&histogram::<6>(matches), &probabilities),
    )
}

/// Pattern counts with the sequence joined into a circle.
fn circular_counts(bits: &[bool], width: usize) -> Vec<u64> {
    pattern_counts(&[bits, &bits[..width - 1]].concat(), width)
}

pub(super) fn serial(bits: &[bool], _: &Options) -> Outcome {
    let width = (bits.len().ilog2() as usize - 3).min(16);
    let mut counts = circular_counts(bits, width);
    let [full, shorter, shortest] = std::array::from_fn(|_| {
        let psi_squared = pearson_uniform(&counts);
        counts = shorten_patterns(&counts);
        psi_squared
    });
    let freedom = f64::from(1 << (width - 1));
    Ok(vec![
        Statistic::new(
            &format!("m = {width}, first"),
            chi_square_tail(full - shorter, freedom),
        ),
        Statistic::new(
            &format!("m = {width}, second"),
            chi_square_tail(full - 2.0 * shorter + shortest, freedom / 2.0),
        ),
    ])
}

pub(super) fn approximate_entropy(bits: &[bool], _: &Options) -> Outcome {
    // NIST allows patterns three bits longer, at which the statistic is biased by 0.18σ.
    let width = (bits.len().ilog2() as usize - 9).min(10);
    let length = bits.len() as f64;
    let entropy = |counts: &[u64]| -> f64 {
        let shares = counts
            .iter()
            .filter(|&&count| count > 0)
            .map(|&count| count as f64 / length);
        shares.map(|share| -share * libm::log(share)).sum()
    };
    let longer = circular_counts(bits, width + 1);
    let gain = entropy(&longer) - entropy(&shorten_patterns(&longer));
    single(
        &format!("m = {width}"),
        chi_square_tail(2.0 * length * (LN_2 - gain), f64::from(1 << width)),
    )
}
