//! The schoolbook product, for short operands, by columns and without carries. It is exact while the
//! sums are below 2^53.

use crate::arch::{Kernel, Limb, MAX_LANES, Vector, copy_limbs};

/// Independent sums: enough to hide the latency of a multiply-add.
const SUMS: usize = 8;

/// The most coefficients that are computed together.
pub(crate) const SCHOOLBOOK_BLOCK: usize = SUMS * MAX_LANES;

/// Writes the coefficients of `short` × `long` from number `first` on.
pub(crate) struct Schoolbook<'a, L> {
    pub(crate) short: &'a [L],
    pub(crate) long: &'a [L],
    pub(crate) first: usize,
    pub(crate) coefficients: &'a mut [f64],
    /// Room for `long` with [`SCHOOLBOOK_BLOCK`] more on each side.
    pub(crate) scratch: &'a mut [f64],
}

impl<L: Limb> Kernel for Schoolbook<'_, L> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        let Self {
            short,
            long,
            first,
            coefficients,
            scratch,
        } = self;
        let block = SUMS * V::LANES;
        scratch[..block].fill(0.0);
        copy_limbs(long, &mut scratch[block..][..long.len()]);
        scratch[block + long.len()..][..block].fill(0.0);

        assert!(coefficients.len().is_multiple_of(V::LANES));
        for (index, output) in V::cast_mut(coefficients).chunks_mut(SUMS).enumerate() {
            let start = first + index * block;
            let end = (start + block).min(short.len());
            let begin = (start + 1).saturating_sub(long.len()).min(end);
            let mut sums = [V::splat(0.0); SUMS];
            let windows = scratch[start + block + 1 - end..].windows(block);
            for (&limb, window) in short[begin..end].iter().rev().zip(windows) {
                for (sum, &other) in sums.iter_mut().zip(V::cast(window)) {
                    *sum = V::splat(limb.into()).mul_add(other, *sum);
                }
            }
            for (index, sum) in sums.into_iter().enumerate() {
                if let Some(slot) = output.get_mut(index) {
                    *slot = sum;
                }
            }
        }
    }
}
