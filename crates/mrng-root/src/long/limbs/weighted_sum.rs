//! A sum of long numbers, each times a short one, in one pass. It is exact while the sums are below
//! 2^53.

use core::mem;

use super::{Carry, Radix};
use crate::arch::{Aligned, Kernel, Limb, MAX_LANES, Vector, apart, copy_limbs};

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
        let room = &mut Aligned([0.0; RUN]).0;
        let padded = &mut [In::default(); RUN + WEIGHT_RUN];
        let (radix, mut carry) = (self.radix, 0.0);
        for (first, limbs) in (self.first..).step_by(RUN).zip(self.limbs.chunks_mut(RUN)) {
            let (len, whole) = (limbs.len(), limbs.len().next_multiple_of(SUMS * V::LANES));
            let in_place = Out::as_doubles_mut(limbs).filter(|_| len == whole);
            let is_in_place = in_place.is_some();
            let sums = in_place.unwrap_or(&mut room[..whole]);
            let bound = sum_run::<V, In>(self.terms, first, sums, padded) * radix.max_limb();
            let values = &mut sums[..len];
            carry = Carry {
                values,
                bound,
                radix,
            }
            .with_carry::<V>(carry);
            if !is_in_place {
                copy_limbs(&room[..len], limbs);
            }
        }
        carry
    }
}

/// Fills `sums` with the coefficients from number `first` on, and returns the sum of the absolute
/// values of the weights' limbs that reach them. So small weights need few rounds of carries.
fn sum_run<V: Vector, L: Limb>(
    terms: &[Term<'_, L>],
    first: usize,
    sums: &mut [f64],
    padded: &mut [L],
) -> f64 {
    apart!(V, {
        let (mut total_weight, mut is_first) = (0.0, true);
        for term in terms {
            for (part, weight) in term.weight.chunks(WEIGHT_RUN).enumerate() {
                let highest = term.place + part * WEIGHT_RUN + weight.len() - 1;
                let padded = &mut padded[..sums.len() + weight.len() - 1];
                if let Some(window) = window(term.long, first as isize - highest as isize, padded) {
                    add_products::<V, L>(sums, mem::take(&mut is_first), weight, window);
                    total_weight += weight.iter().map(|limb| limb.abs()).sum::<f64>();
                }
            }
        }
        if is_first {
            sums.fill(0.0);
        }
        total_weight
    })
}

/// As many limbs as `padded` holds, from number `start` on, unless all lie outside `long`. They are
/// copied to `padded` if they must be continued with zeros.
#[inline(always)]
fn window<'a, L: Limb>(long: &'a [L], start: isize, padded: &'a mut [L]) -> Option<&'a [L]> {
    let (from, to) = (
        start.max(0),
        (start + padded.len() as isize).min(long.len() as isize),
    );
    if from >= to {
        return None;
    }
    let present = &long[from as usize..to as usize];
    if present.len() == padded.len() {
        return Some(present);
    }
    let (below, rest) = padded.split_at_mut((from - start) as usize);
    let (copy, above) = rest.split_at_mut(present.len());
    below.fill(L::default());
    copy.copy_from_slice(present);
    above.fill(L::default());
    Some(padded)
}

/// The middle product: `sums[i]` gains Σ `weight[last − j]`·`window[i + j]`, from zero if `is_first`.
#[inline(always)]
fn add_products<V: Vector, L: Limb>(
    sums: &mut [f64],
    is_first: bool,
    weight: &[f64],
    window: &[L],
) {
    let block = SUMS * V::LANES;
    for (index, output) in V::cast_mut(sums)
        .as_chunks_mut::<SUMS>()
        .0
        .iter_mut()
        .enumerate()
    {
        let mut sums = if is_first {
            [V::splat(0.0); SUMS]
        } else {
            *output
        };
        for (&limb, window) in weight
            .iter()
            .rev()
            .zip(window[index * block..].windows(block))
        {
            for (index, sum) in sums.iter_mut().enumerate() {
                *sum = V::splat(limb).mul_add(V::load(&window[index * V::LANES..]), *sum);
            }
        }
        *output = sums;
    }
}
