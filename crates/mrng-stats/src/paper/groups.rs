//! Table 3: χ² tests on the groups of bits in each string.

use std::f64::consts::PI;

use super::{Design, Experiment, Tables};
use crate::Statistic;
use crate::bits::{pattern_counts, shorten_patterns, value};
use crate::special::{chi_square_tail, pearson_uniform, square};

const LEVEL: f64 = 0.05;

/// One test of table 3.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct ChiSquareRow {
    /// `Transitions`, `Transitions (Good)`, `Dyads`, `Triads`, `Tetrads` or `Pentads`.
    pub name: &'static str,
    /// The length of each string.
    pub string_bits: usize,
    /// How many strings were tested.
    pub strings: u64,
    /// How many passed at the 0.05 level.
    pub passed: u64,
    /// The share of ideal strings that pass.
    pub ideal_pass_rate: f64,
}

/// One χ² statistic, followed over many strings.
struct Scores {
    design: Design,
    freedom: f64,
    strings: u64,
    passed: u64,
    sum: f64,
}

impl Scores {
    fn new(name: &'static str, string_bits: usize, freedom: u32) -> Self {
        let design = Design {
            name,
            string_bits,
            paper_strings: 1_000,
            min_strings: 1,
        };
        Self {
            design,
            freedom: freedom.into(),
            strings: 0,
            passed: 0,
            sum: 0.0,
        }
    }

    fn add(&mut self, statistic: f64) {
        self.strings += 1;
        self.passed += u64::from(chi_square_tail(statistic, self.freedom) >= LEVEL);
        self.sum += statistic;
    }

    /// The sum finds faults that come and go, and the statistic of the pooled counts finds a slight
    /// steady one. Unlike the pass rate, neither drifts from its χ² law as strings are added.
    fn statistics(&self, pooled: f64) -> Vec<Statistic> {
        vec![
            Statistic::new(
                "summed",
                chi_square_tail(self.sum, self.freedom * self.strings as f64),
            ),
            Statistic::new("pooled", chi_square_tail(pooled, self.freedom)),
        ]
    }

    fn row(&self, ideal_pass_rate: f64) -> ChiSquareRow {
        let Design {
            name, string_bits, ..
        } = self.design;
        ChiSquareRow {
            name,
            string_bits,
            strings: self.strings,
            passed: self.passed,
            ideal_pass_rate,
        }
    }
}

fn pool(totals: &mut [u64], counts: &[u64]) {
    totals
        .iter_mut()
        .zip(counts)
        .for_each(|(total, count)| *total += count);
}

/// Disjoint groups of `WIDTH` bits; a string's spare bits are dropped.
pub(super) struct Groups<const WIDTH: usize> {
    scores: Scores,
    pooled: Vec<u64>,
}

impl<const WIDTH: usize> Groups<WIDTH> {
    pub(super) fn new(name: &'static str, string_bits: usize) -> Self {
        Self {
            scores: Scores::new(name, string_bits, (1 << WIDTH) - 1),
            pooled: vec![0; 1 << WIDTH],
        }
    }
}

impl<const WIDTH: usize> Experiment for Groups<WIDTH> {
    fn design(&self) -> Design {
        self.scores.design
    }

    fn strings(&self) -> u64 {
        self.scores.strings
    }

    fn add(&mut self, string: &[bool]) {
        let mut counts = vec![0; 1 << WIDTH];
        string
            .chunks_exact(WIDTH)
            .for_each(|group| counts[value(group)] += 1);
        self.scores.add(pearson_uniform(&counts));
        pool(&mut self.pooled, &counts);
    }

    fn statistics(&self) -> Vec<Statistic> {
        self.scores.statistics(pearson_uniform(&self.pooled))
    }

    fn tabulate(&self, tables: &mut Tables) {
        tables.chi_square.push(self.scores.row(1.0 - LEVEL));
    }
}

/// Overlapping pairs. The paper treats them as independent, so its statistic is only tabulated;
/// the p-values come from Good's, which subtracts the part that single bits explain.
pub(super) struct Transitions {
    paper: Scores,
    good: Scores,
    pooled: [u64; 4],
}

impl Transitions {
    pub(super) fn new() -> Self {
        Self {
            paper: Scores::new("Transitions", 8_001, 3),
            good: Scores::new("Transitions (Good)", 8_001, 2),
            pooled: [0; 4],
        }
    }
}

fn good_statistic(pairs: &[u64]) -> f64 {
    pearson_uniform(pairs) - pearson_uniform(&shorten_patterns(pairs))
}

impl Experiment for Transitions {
    fn design(&self) -> Design {
        self.good.design
    }

    fn strings(&self) -> u64 {
        self.good.strings
    }

    fn add(&mut self, string: &[bool]) {
        let pairs = pattern_counts(string, 2);
        self.paper.add(pearson_uniform(&pairs));
        self.good.add(good_statistic(&pairs));
        pool(&mut self.pooled, &pairs);
    }

    fn statistics(&self) -> Vec<Statistic> {
        self.good.statistics(good_statistic(&self.pooled))
    }

    fn tabulate(&self, tables: &mut Tables) {
        tables.chi_square.extend([
            self.paper.row(1.0 - paper_rejection_rate()),
            self.good.row(1.0 - LEVEL),
        ]);
    }
}

/// On long ideal strings the paper's statistic is 2X² + Y² for independent normal X and Y. In polar
/// form that is R²(1 + cos²θ), and R² exceeds r with chance e^(−r/2); this averages that over θ.
fn paper_rejection_rate() -> f64 {
    /// The 0.05 point of χ² with 3 degrees of freedom.
    const CRITICAL: f64 = 7.814_727_903_251_179;
    const STEPS: u32 = 32;
    let angles = (0..STEPS).map(|step| PI * f64::from(step) / f64::from(STEPS));
    angles
        .map(|angle| libm::exp(-CRITICAL / 2.0 / (1.0 + square(libm::cos(angle)))))
        .sum::<f64>()
        / f64::from(STEPS)
}
