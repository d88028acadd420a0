//! Table 5: the randomness index of Skliar et al. (2009).

use std::sync::OnceLock;

use super::{Design, Experiment, Tables};
use crate::Statistic;
use crate::bits::{ones, unpack, value};
use crate::special::{normal_two_sided, square};

/// The randomness index of a string: 0 if all its bits are equal, and higher the less it resembles
/// any of its rotations or those of its reverse. `None` for fewer than 4 bits.
///
/// The time grows with the square of the length.
///
/// ```
/// let string = [0, 1, 0, 1, 0, 0, 1, 1, 1].map(|bit| bit == 1);
/// let regularity = 1.0 - mrng_stats::randomness_index(&string).unwrap();
/// assert!((regularity - 0.4654518).abs() < 1e-7);
/// ```
pub fn randomness_index(string: &[bool]) -> Option<f64> {
    let spare = string.len() % 4;
    (string.len() >= 4).then(|| {
        string
            .windows(string.len() - spare)
            .map(index_of_quarters)
            .sum::<f64>()
            / (spare + 1) as f64
    })
}

/// The index of a string whose length is a multiple of 4.
fn index_of_quarters(string: &[bool]) -> f64 {
    let length = string.len();
    let twice = string.repeat(2);
    let reversed: Vec<bool> = twice.iter().rev().copied().collect();
    let partners = twice[1..]
        .windows(length)
        .take(length - 1)
        .chain(reversed.windows(length).take(length));

    // A partner has as many ones as the string, so the count of 11 pairs fixes the other three.
    let (all, set) = (length as f64, ones(string) as f64);
    let squared_distance = |partner: &[bool]| {
        let both = string.iter().zip(partner).filter(|&(a, b)| a & b).count() as f64;
        [both, set - both, set - both, all - 2.0 * set + both]
            .iter()
            .map(|count| square(count - all / 4.0))
            .sum()
    };
    1.0 - (partners.map(squared_distance).fold(0.0, f64::max) / (0.75 * square(all))).sqrt()
}

/// The randomness indexes of strings of one length.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct IndexRow {
    /// The length of each string.
    pub string_bits: usize,
    /// How many strings were measured.
    pub strings: u64,
    /// Their indexes; `None` if there were no strings.
    pub observed: Option<IndexSummary>,
    /// The indexes of all strings of this length.
    pub ideal: IndexSummary,
}

/// The mean and range of some randomness indexes.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct IndexSummary {
    /// Their mean.
    pub mean: f64,
    /// The least.
    pub min: f64,
    /// The greatest.
    pub max: f64,
}

impl IndexSummary {
    fn weighted(indexes: &[f64], counts: impl Iterator<Item = u64>) -> Self {
        let (mut sum, mut total, mut min, mut max) = (0.0, 0, 1.0, 0.0);
        for (&index, count) in indexes.iter().zip(counts).filter(|&(_, count)| count > 0) {
            sum += index * count as f64;
            total += count;
            (min, max) = (index.min(min), index.max(max));
        }
        Self {
            mean: sum / total as f64,
            min,
            max,
        }
    }
}

/// Counts each string of `BITS` bits, 8 or 16, so that each index is computed once.
pub(super) struct Indexes<const BITS: usize> {
    name: &'static str,
    strings: u64,
    counts: Vec<u64>,
}

impl<const BITS: usize> Indexes<BITS> {
    pub(super) fn new(name: &'static str) -> Self {
        Self {
            name,
            strings: 0,
            counts: vec![0; 1 << BITS],
        }
    }

    /// The index of every string, by its value.
    fn all() -> &'static [f64] {
        static BY_BYTES: [OnceLock<Vec<f64>>; 2] = [const { OnceLock::new() }; 2];
        let index = |string: u16| {
            index_of_quarters(&string.to_be_bytes().map(unpack).as_flattened()[16 - BITS..])
        };
        BY_BYTES[BITS / 8 - 1].get_or_init(|| (0..=u16::MAX >> (16 - BITS)).map(index).collect())
    }

    fn ideal() -> IndexSummary {
        IndexSummary::weighted(Self::all(), std::iter::repeat(1))
    }

    fn observed(&self) -> IndexSummary {
        IndexSummary::weighted(Self::all(), self.counts.iter().copied())
    }
}

impl<const BITS: usize> Experiment for Indexes<BITS> {
    fn design(&self) -> Design {
        Design {
            name: self.name,
            string_bits: BITS,
            paper_strings: 100 << BITS,
            min_strings: 1_000,
        }
    }

    fn strings(&self) -> u64 {
        self.strings
    }

    fn add(&mut self, string: &[bool]) {
        self.strings += 1;
        self.counts[value(&string[..BITS])] += 1;
    }

    fn statistics(&self) -> Vec<Statistic> {
        let (all, mean) = (Self::all(), Self::ideal().mean);
        let variance = all.iter().map(|index| square(index - mean)).sum::<f64>() / all.len() as f64;
        let error = (variance / self.strings as f64).sqrt();
        vec![Statistic::new(
            "mean",
            normal_two_sided((self.observed().mean - mean) / error),
        )]
    }

    fn tabulate(&self, tables: &mut Tables) {
        let observed = (self.strings > 0).then(|| self.observed());
        tables.index.push(IndexRow {
            string_bits: BITS,
            strings: self.strings,
            observed,
            ideal: Self::ideal(),
        });
    }
}
