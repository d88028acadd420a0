//! Table 4 and figure 4: the number of ones in strings of 1,000 bits.

use std::ops::RangeInclusive;

use super::{Design, Experiment, Tables};
use crate::special::{binomial, goodness_of_fit, normal_two_sided};
use crate::{Statistic, bits};

const STRING_BITS: usize = OnesTable::STRING_BITS;

/// The test of fit merges neighbouring counts until each class expects this many strings.
const MIN_EXPECTED: f64 = 20.0;

/// How the number of ones is spread over the strings.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct OnesTable {
    /// How many strings of 1,000 bits were counted.
    pub strings: u64,
    /// Table 4: the strings within 1, 2 and 3 σ of 500 ones.
    pub within_sigma: Vec<SigmaRow>,
    /// Figure 4: the number of strings with 0, 1, … 1,000 ones.
    pub histogram: Vec<u64>,
}

impl OnesTable {
    pub(crate) const STRING_BITS: usize = 1_000;
    pub(crate) const MEAN: f64 = Self::STRING_BITS as f64 / 2.0;

    pub(crate) fn sigma() -> f64 {
        (Self::MEAN / 2.0).sqrt()
    }
}

/// One row of table 4.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct SigmaRow {
    /// The half-width of the interval, in units of σ = √250.
    pub sigmas: u32,
    /// How many strings fell inside it.
    pub strings: u64,
    /// Their share of all strings; `None` if there were none.
    pub share: Option<f64>,
    /// The share of ideal strings that do, by the binomial distribution.
    pub ideal_share: f64,
    /// The normal curve's share, which is only an approximation to that.
    pub normal_share: f64,
}

pub(super) struct Ones {
    histogram: Vec<u64>,
}

impl Ones {
    pub(super) fn new() -> Self {
        Self {
            histogram: vec![0; STRING_BITS + 1],
        }
    }

    fn within(&self, sigmas: u32) -> SigmaRow {
        let reach = (f64::from(sigmas) * OnesTable::sigma()) as usize;
        let (strings, ideal_share) = ones_class(
            &self.histogram,
            STRING_BITS / 2 - reach..=STRING_BITS / 2 + reach,
        );
        SigmaRow {
            sigmas,
            strings,
            share: (self.strings() > 0).then(|| strings as f64 / self.strings() as f64),
            ideal_share,
            normal_share: 1.0 - normal_two_sided(sigmas.into()),
        }
    }
}

/// The strings with this many ones, and the chance that an ideal string is among them.
pub(crate) fn ones_class(histogram: &[u64], ones: RangeInclusive<usize>) -> (u64, f64) {
    (
        histogram[ones.clone()].iter().sum(),
        ones.map(|ones| binomial(STRING_BITS, ones)).sum(),
    )
}

impl Experiment for Ones {
    fn design(&self) -> Design {
        Design {
            name: "Ones",
            string_bits: STRING_BITS,
            paper_strings: 100_000,
            min_strings: 100,
        }
    }

    fn strings(&self) -> u64 {
        self.histogram.iter().sum()
    }

    fn add(&mut self, string: &[bool]) {
        self.histogram[bits::ones(string)] += 1;
    }

    fn statistics(&self) -> Vec<Statistic> {
        let least = MIN_EXPECTED / self.strings() as f64;
        let mut classes = Vec::new();
        let (mut start, mut gathered, mut remaining) = (0, 0.0, 1.0);
        for ones in 0..STRING_BITS {
            gathered += binomial(STRING_BITS, ones);
            if gathered >= least && remaining - gathered >= least {
                classes.push(ones_class(&self.histogram, start..=ones));
                (start, gathered, remaining) = (ones + 1, 0.0, remaining - gathered);
            }
        }
        classes.push(ones_class(&self.histogram, start..=STRING_BITS));
        let (counts, probabilities): (Vec<_>, Vec<_>) = classes.into_iter().unzip();
        vec![Statistic::new("", goodness_of_fit(&counts, &probabilities))]
    }

    fn tabulate(&self, tables: &mut Tables) {
        tables.ones = OnesTable {
            strings: self.strings(),
            within_sigma: (1..=3).map(|sigmas| self.within(sigmas)).collect(),
            histogram: self.histogram.clone(),
        };
    }
}
