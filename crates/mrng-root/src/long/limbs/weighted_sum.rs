//! A sum of long numbers, each times a short one, in one pass. It is exact while the sums are below
//! 2^53.

use super::{Carry, CarryInto, Radix};
use crate::arch::{Aligned, Kernel, Limb, MAX_LANES, Vector, copy_limbs};

/// Independent sums: enough to hide the latency of a multiply-add.
const SUMS: usize = 8;

/// Coefficients are summed and carried this many at a time, while they are in the fastest cache.
const RUN: usize = 8 * SUMS * MAX_LANES;

/// The limbs of a weight that are applied together.
const WEIGHT_RUN: usize = 16;

/// `weight` × `long`, with its lowest coefficient at `place`.
#[derive(Clone, Copy)]
pub(crate) struct Term<'a, L> {
    pub(crate) weight: &'a [f64],
    pub(crate) long: &'a [L],
    pub(crate) place: usize,
}

/// Writes the sum's balanced limbs from number `first` on, and returns the carry out of the last.
pub(crate) struct WeightedSum<'a, In, Out> {
    pub(crate) terms: &'a [Term<'a, In>],
    pub(crate) first: usize,
    pub(crate) limbs: &'a mut [Out],
    pub(crate) radix: Radix,
}

impl<In: Limb, Out: Limb> Kernel for WeightedSum<'_, In, Out> {
    type Output = f64;

    #[inline(always)]
    fn run<V: Vector>(self) -> f64 {
        let sums = &mut Aligned([0.0; RUN]).0;
        let padded = &mut Aligned([0.0; RUN + WEIGHT_RUN]).0;
        let (radix, mut carry) = (self.radix, 0.0);
        for (index, limbs) in self.limbs.chunks_mut(RUN).enumerate() {
            let sums = &mut sums[..limbs.len().next_multiple_of(SUMS * V::LANES)];
            sums.fill(0.0);
            // Only the terms that reach this run count, so small weights need few rounds of carries.
            let mut total_weight = 0.0;
            for term in self.terms {
                for (part, weight) in term.weight.chunks(WEIGHT_RUN).enumerate() {
                    let lowest = term.place + part * WEIGHT_RUN + weight.len() - 1;
                    let start = (self.first + index * RUN) as isize - lowest as isize;
                    let padded = &mut padded[..sums.len() + weight.len() - 1];
                    if let Some(window) = window(term.long, start, padded) {
                        add_products::<V>(sums, weight, window);
                        total_weight += weight.iter().map(|limb| limb.abs()).sum::<f64>();
                    }
                }
            }
            let (values, bound) = (&mut sums[..limbs.len()], total_weight * radix.max_limb());
            let run = Carry {
                values,
                bound,
                radix,
            };
            carry = CarryInto { run, carry, limbs }.run::<V>();
        }
        carry
    }
}

/// As many limbs as `padded` holds, from number `start` on, unless all lie outside `long`. They are
/// copied to `padded` if they must be converted, or continued with zeros.
#[inline(always)]
fn window<'a, L: Limb>(long: &'a [L], start: isize, padded: &'a mut [f64]) -> Option<&'a [f64]> {
    let (from, to) = (
        start.max(0),
        (start + padded.len() as isize).min(long.len() as isize),
    );
    if from >= to {
        return None;
    }
    let present = &long[from as usize..to as usize];
    if present.len() < padded.len() {
        padded.fill(0.0);
    } else if let Some(doubles) = L::as_doubles(present) {
        return Some(doubles);
    }
    copy_limbs(
        present,
        &mut padded[(from - start) as usize..][..present.len()],
    );
    Some(padded)
}

/// Adds the middle product: `sums[i]` gains Σ `weight[last − j]`·`window[i + j]`.
#[inline(always)]
fn add_products<V: Vector>(sums: &mut [f64], weight: &[f64], window: &[f64]) {
    let block = SUMS * V::LANES;
    for (index, output) in V::cast_mut(sums)
        .as_chunks_mut::<SUMS>()
        .0
        .iter_mut()
        .enumerate()
    {
        let mut sums = *output;
        for (&limb, window) in weight
            .iter()
            .rev()
            .zip(window[index * block..].windows(block))
        {
            for (sum, &other) in sums.iter_mut().zip(V::cast(window)) {
                *sum = V::splat(limb).mul_add(other, *sum);
            }
        }
        *output = sums;
    }
}
