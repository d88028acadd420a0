//! Maurer's universal test (section 2.9).

use super::{Outcome, single};
use crate::Options;
use crate::bits::value;
use crate::special::normal_two_sided;

/// A word length, and the mean and variance of log₂ of the gap between equal words. The list ends
/// at the length that [`MAX_SEQUENCE_BITS`](crate::MAX_SEQUENCE_BITS) calls for.
const MOMENTS: [(usize, f64, f64); 4] = [
    (6, 5.2177052, 2.954),
    (7, 6.1962507, 3.125),
    (8, 7.1836656, 3.238),
    (9, 8.1764248, 3.311),
];

pub(super) fn universal(bits: &[bool], _: &Options) -> Outcome {
    let suits = |&(width, ..): &(usize, f64, f64)| bits.len() >= (1_010 * width) << width;
    let (width, mean, variance) = MOMENTS.into_iter().rfind(suits).unwrap_or(MOMENTS[0]);
    let warm_up = 10 << width;

    let mut last_seen = vec![0; 1 << width];
    let mut sum = 0.0;
    for (position, word) in (1..).zip(bits.chunks_exact(width)) {
        let gap = position - std::mem::replace(&mut last_seen[value(word)], position);
        if position > warm_up {
            sum += libm::log2(f64::from(gap));
        }
    }

    let words = (bits.len() / width) as f64 - f64::from(warm_up);
    let length = width as f64;
    let dependence =
        0.7 - 0.8 / length + (4.0 + 32.0 / length) * libm::pow(words, -3.0 / length) / 15.0;
    let deviation = dependence * (variance / words).sqrt();
    single(
        &format!("L = {width}"),
        normal_two_sided((sum / words - mean) / deviation),
    )
}
