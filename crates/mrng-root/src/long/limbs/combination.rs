//! A sum of multiples of the rows of a table. It is exact while the sums are below 2^53.

use crate::arch::{Kernel, MAX_LANES, Vector};

/// Sums in flight.
const SUMS: usize = 4;

/// A row's length is a multiple of this.
pub(crate) const COMBINATION_BLOCK: usize = SUMS * MAX_LANES;

/// Fills `sums` with Σ `factors[i]` · row i, where each row of `table` is as long as `sums`.
pub(crate) struct Combination<'a> {
    pub(crate) factors: &'a [f64],
    pub(crate) table: &'a [f64],
    /// For each row, in rising order, the place from which it is all zeros.
    pub(crate) ends: &'a [usize],
    pub(crate) sums: &'a mut [f64],
}

impl Kernel for Combination<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        let (stride, block) = (self.sums.len(), SUMS * V::LANES);
        assert!(stride.is_multiple_of(COMBINATION_BLOCK));
        let ends = &self.ends[..self.factors.len()];
        for (index, output) in V::cast_mut(self.sums).chunks_exact_mut(SUMS).enumerate() {
            let first = ends.partition_point(|&end| end <= index * block);
            let rows = self.table[first * stride..].chunks_exact(stride);
            let mut sums = [V::splat(0.0); SUMS];
            for (&factor, row) in self.factors[first..].iter().zip(rows) {
                for (sum, &limb) in sums.iter_mut().zip(V::cast(&row[index * block..][..block])) {
                    *sum = V::splat(factor).mul_add(limb, *sum);
                }
            }
            output.copy_from_slice(&sums);
        }
    }
}
