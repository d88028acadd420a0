//! Tables 1 and 2: how often each pair of digits meets in a comparison.

use crate::special::{chi_square_tail, pearson_uniform};

/// Counts pairs of decimal digits, up to the paper's 50,000,000.
///
/// ```
/// let mut pairs = mrng_stats::DigitPairs::default();
/// pairs.add(b"4924", b"6256");
/// assert_eq!((pairs.counts()[4][6], pairs.total()), (2, 4));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct DigitPairs {
    total: u64,
    counts: [[u64; 10]; 10],
}

impl DigitPairs {
    /// How many pairs the paper counts.
    pub const LIMIT: u64 = 50_000_000;

    /// Pairs two strings of ASCII digits position by position, until either ends or the count
    /// reaches [`LIMIT`](Self::LIMIT). A position that holds anything else is skipped.
    pub fn add(&mut self, first: &[u8], second: &[u8]) {
        let pairs = first
            .iter()
            .zip(second)
            .filter(|(a, b)| a.is_ascii_digit() && b.is_ascii_digit());
        for (a, b) in pairs.take((Self::LIMIT - self.total) as usize) {
            self.counts[usize::from(a - b'0')][usize::from(b - b'0')] += 1;
            self.total += 1;
        }
    }

    /// How many pairs have been counted.
    pub fn total(&self) -> u64 {
        self.total
    }

    /// The count of each pair, indexed by the first digit and then the second.
    pub fn counts(&self) -> &[[u64; 10]; 10] {
        &self.counts
    }

    /// The counts as shares of the total; all zero while that is zero.
    pub fn frequencies(&self) -> [[f64; 10]; 10] {
        self.counts
            .map(|row| row.map(|count| count as f64 / self.total.max(1) as f64))
    }

    /// The p-value of Pearson's test that all 100 pairs are equally likely; `None` until each is
    /// expected five times.
    pub fn p_value(&self) -> Option<f64> {
        (self.total >= 500)
            .then(|| chi_square_tail(pearson_uniform(self.counts.as_flattened()), 99.0))
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for DigitPairs {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        use serde::ser::SerializeStruct;

        let mut fields = serializer.serialize_struct("DigitPairs", 4)?;
        fields.serialize_field("total", &self.total)?;
        fields.serialize_field("counts", &self.counts)?;
        fields.serialize_field("frequencies", &self.frequencies())?;
        fields.serialize_field("p_value", &self.p_value())?;
        fields.end()
    }
}
