//! A sum of long numbers, each times a short one, in one pass. It is exact while the sums are below
//! 2^53.

use super::{Carry, Radix};
use crate::arch::{Kernel, MAX_LANES, Vector};

/// Sums in flight: enough to hide the latency of a multiply-add.
const SUMS: usize = 8;

/// Coefficients are carried this many at a time, while they are in the fastest cache.
const RUN: usize = 1024;

/// The limbs of a weight that are applied together.
const WEIGHT_RUN: usize = 16;

/// `weight` × `long`, with its lowest coefficient at `place`.
#[derive(Clone, Copy)]
pub(crate) struct Term<'a> {
    pub(crate) weight: &'a [f64],
    pub(crate) long: &'a [f64],
    pub(crate) place: usize,
}

/// Writes the sum's balanced limbs from number `first` on, and returns the carry out of the last.
pub(crate) struct WeightedSum<'a> {
    pub(crate) terms: &'a [Term<'a>],
    pub(crate) first: usize,
    /// A whole number of vectors.
    pub(crate) limbs: &'a mut [f64],
    /// A bound on any coefficient.
    pub(crate) bound: f64,
    pub(crate) radix: Radix,
}

impl Kernel for WeightedSum<'_> {
    type Output = f64;

    #[inline(always)]
    fn run<V: Vector>(self) -> f64 {
        assert!(self.limbs.len().is_multiple_of(V::LANES));
        let (mut start, mut carry) = (self.first, 0.0f64);
        for values in self.limbs.chunks_mut(RUN) {
            for output in V::cast_mut(values).chunks_mut(SUMS) {
                let mut sums = [V::splat(0.0); SUMS];
                for term in self.terms {
                    for (index, weight) in term.weight.chunks(WEIGHT_RUN).enumerate() {
                        let place = term.place + index * WEIGHT_RUN;
                        add_products(
                            &mut sums,
                            weight,
                            term.long,
                            start as isize - place as isize,
                        );
                    }
                }
                for (index, sum) in sums.into_iter().enumerate() {
                    if let Some(slot) = output.get_mut(index) {
                        *slot = sum;
                    }
                }
                start += SUMS * V::LANES;
            }
            values[0] += carry;
            let next = Carry {
                values,
                bound: self.bound + carry.abs(),
                radix: self.radix,
            };
            carry = next.run::<V>();
        }
        carry
    }
}

/// Adds the coefficients of `weight` × `long` from number `start` on.
#[inline(always)]
fn add_products<V: Vector>(sums: &mut [V; SUMS], weight: &[f64], long: &[f64], start: isize) {
    let block = SUMS * V::LANES;
    let (low, high) = (start + 1 - weight.len() as isize, start + block as isize);
    let (from, to) = (low.max(0), high.min(long.len() as isize));
    if from >= to {
        return;
    }
    let mut limbs = &long[from as usize..to as usize];
    let mut padded;
    if (from, to) != (low, high) {
        padded = [0.0; SUMS * MAX_LANES + WEIGHT_RUN];
        padded[(from - low) as usize..][..limbs.len()].copy_from_slice(limbs);
        limbs = &padded;
    }
    for (&limb, window) in weight.iter().rev().zip(limbs.windows(block)) {
        for (sum, &other) in sums.iter_mut().zip(V::cast(window)) {
            *sum = V::splat(limb).mul_add(other, *sum);
        }
    }
}
