//! The figures printed in the paper, right or wrong, for showing beside ours.

use crate::IndexSummary;

/// What the paper reports for its own stream, whose permutation it does not publish.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Published {
    /// Tables 1 and 2: each pair's occurrences in 100,000, by its first digit and then its second.
    pub pairs_per_100000: [[u32; 10]; 10],
    /// Table 3: strings passed of 1,000, in the order of [`Tables::chi_square`](crate::Tables::chi_square).
    pub passed: [Option<u64>; 6],
    /// Table 4: the share of strings within 1, 2 and 3 σ.
    pub within_sigma: [f64; 3],
    /// Table 5, for strings of 8 and 16 bits.
    pub index: [IndexSummary; 2],
    /// What table 5 gives as the ideal values.
    pub ideal_index: [IndexSummary; 2],
}

pub(super) const PUBLISHED: Published = Published {
    pairs_per_100000: [
        [1000, 999, 1000, 1001, 998, 1000, 1000, 1000, 995, 998],
        [1001, 999, 996, 999, 998, 1001, 1000, 1002, 999, 999],
        [1001, 1001, 1001, 1001, 1001, 1000, 1002, 1001, 998, 997],
        [998, 998, 1000, 1000, 1002, 999, 999, 1000, 997, 1000],
        [999, 1001, 998, 999, 1002, 999, 1002, 1000, 1002, 1001],
        [1000, 998, 997, 1002, 1000, 1000, 1000, 999, 1001, 1000],
        [999, 1000, 999, 999, 1002, 999, 1000, 998, 1000, 999],
        [996, 999, 998, 997, 996, 1001, 999, 999, 1000, 1002],
        [998, 999, 996, 1000, 1000, 1000, 999, 1000, 999, 999],
        [999, 999, 1003, 998, 1000, 1000, 1000, 999, 999, 1000],
    ],
    passed: [Some(951), None, Some(957), Some(961), Some(952), Some(952)],
    within_sigma: [0.6827, 0.9535, 0.9972],
    index: [index(0.4237, 0.6465), index(0.5442, 0.7112)],
    ideal_index: [index(0.4238, 0.6466), index(0.5442, 0.7113)],
};

const fn index(mean: f64, max: f64) -> IndexSummary {
    IndexSummary {
        mean,
        min: 0.0,
        max,
    }
}
