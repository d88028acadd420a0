//! Carry propagation: from integer coefficients to balanced limbs in the radix B, with the same value.
//!
//! A round replaces every coefficient v by v − q·B, where q is v/B rounded, and adds q to the next.
//! All values are integers below 2^52, so every operation is exact except the choice of q, and a
//! poor choice leaves |v − q·B| at most B/2 + 1. A round thus takes a bound b to B/2 + b/B + 2.

use super::Radix;
use crate::arch::{Kernel, Limb, Vector, apart, copy_limbs, mul_round};

/// Coefficients must stay below this, for [`mul_round`] to round them.
const MAX_COEFFICIENT: f64 = (1u64 << 51) as f64;

/// The coefficients whose size is measured together.
const RUN: usize = 256;

/// The vectors that go through a round side by side. One alone would wait for its own results.
const INTERLEAVED: usize = 4;

/// Balances `values`, which are at most `bound`, and returns the carry out of the last.
pub(crate) struct Carry<'a> {
    pub(crate) values: &'a mut [f64],
    pub(crate) bound: f64,
    pub(crate) radix: Radix,
}

impl Kernel for Carry<'_> {
    type Output = f64;

    #[inline(always)]
    fn run<V: Vector>(self) -> f64 {
        self.with_carry::<V>(0.0)
    }
}

impl Carry<'_> {
    /// The same, after adding a `carry` from below.
    pub(super) fn with_carry<V: Vector>(self, mut carry: f64) -> f64 {
        let Self {
            values,
            bound,
            radix,
        } = self;
        assert!(bound < MAX_COEFFICIENT);
        apart!(V, {
            // A product's coefficients are mostly far below their worst case. Where that needs three
            // rounds, the 2-norm of a run is a bound that repays its cost by saving one.
            let is_measured = after_round(after_round(bound, radix), radix) > radix.max_limb();
            for run in values.chunks_mut(if is_measured { RUN } else { usize::MAX }) {
                let (body, tail) = run.split_at_mut(run.len() / V::LANES * V::LANES);
                if let Some(first) = body.first_mut() {
                    *first += carry;
                    let bound = bound + carry.abs();
                    let bound = if is_measured {
                        bound.min(norm::<V>(body))
                    } else {
                        bound
                    };
                    carry = enough_rounds::<V>(body, bound, radix);
                }
                carry = tail
                    .iter_mut()
                    .fold(carry, |carry, limb| balance(limb, carry, radix));
            }
            carry
        })
    }
}

/// [`Carry`] for one of several runs that follow one another: it adds the `carry` of the run below,
/// and copies the balanced values to `limbs`.
pub(crate) struct CarryInto<'a, L> {
    pub(crate) run: Carry<'a>,
    pub(crate) carry: f64,
    pub(crate) limbs: &'a mut [L],
}

impl<L: Limb> Kernel for CarryInto<'_, L> {
    type Output = f64;

    #[inline(always)]
    fn run<V: Vector>(self) -> f64 {
        let values = self.run.values;
        let carry = Carry { values, ..self.run }.with_carry::<V>(self.carry);
        copy_limbs(values, self.limbs);
        carry
    }
}

#[inline(always)]
fn after_round(bound: f64, radix: Radix) -> f64 {
    radix.value / 2.0 + bound * radix.inverse + 2.0
}

/// At least the 2-norm of whole vectors, and so at least each value. The margin is for rounding.
#[inline(always)]
fn norm<V: Vector>(values: &[f64]) -> f64 {
    let mut sums = [V::splat(0.0); INTERLEAVED];
    let (blocks, rest) = V::cast(values).as_chunks::<INTERLEAVED>();
    for block in blocks {
        for (sum, &value) in sums.iter_mut().zip(block) {
            *sum = value.mul_add(value, *sum);
        }
    }
    let mut total = (sums[0] + sums[1]) + (sums[2] + sums[3]);
    for &value in rest {
        total = value.mul_add(value, total);
    }
    libm::sqrt(total.lanes().iter().sum()) * 1.001
}

/// Balances whole vectors, by up to three rounds a pass, and returns the carry out of the last.
#[inline(always)]
fn enough_rounds<V: Vector>(values: &mut [f64], mut bound: f64, radix: Radix) -> f64 {
    let mut carry = 0.0;
    while bound > radix.max_limb() {
        bound = after_round(bound, radix);
        if bound <= radix.max_limb() {
            carry += rounds::<V, 1>(values, radix);
        } else if after_round(bound, radix) <= radix.max_limb() {
            bound = after_round(bound, radix);
            carry += rounds::<V, 2>(values, radix);
        } else {
            bound = after_round(after_round(bound, radix), radix);
            carry += rounds::<V, 3>(values, radix);
        }
    }
    carry
}

/// `ROUNDS` rounds in one pass over whole vectors. Returns the sum of their carries out.
#[inline(always)]
fn rounds<V: Vector, const ROUNDS: usize>(values: &mut [f64], radix: Radix) -> f64 {
    let mut carries = [V::splat(0.0); ROUNDS];
    let (blocks, rest) = V::cast_mut(values).as_chunks_mut::<INTERLEAVED>();
    for block in blocks {
        *block = rounds_on_block(*block, &mut carries, radix);
    }
    for vector in rest {
        [*vector] = rounds_on_block([*vector], &mut carries, radix);
    }
    let mut carry = 0.0;
    for last in carries {
        carry += last.lanes()[V::CARRY_LANE];
    }
    carry
}

#[inline(always)]
fn rounds_on_block<V: Vector, const LEN: usize, const ROUNDS: usize>(
    mut block: [V; LEN],
    carries: &mut [V; ROUNDS],
    radix: Radix,
) -> [V; LEN] {
    let (base, inverse) = (V::splat(radix.value), V::splat(radix.inverse));
    for carry in carries {
        let mut quotients = block;
        for quotient in &mut quotients {
            *quotient = quotient.mul_round(inverse);
        }
        for (value, quotient) in block.iter_mut().zip(&quotients) {
            *value = quotient.neg_mul_add(base, *value);
        }
        for (value, quotient) in block.iter_mut().zip(&quotients) {
            *value = *value + quotient.shift_up(carry);
        }
    }
    block
}

#[inline(always)]
fn balance<L: Limb>(limb: &mut L, carry: f64, radix: Radix) -> f64 {
    let value = (*limb).into() + carry;
    let quotient = mul_round(value, radix.inverse);
    *limb = L::from_double(value - quotient * radix.value);
    quotient
}

/// Adds `carry` to balanced `limbs`, and returns the carry out of the last, as `mpn_add_1` does.
pub(crate) fn add_carry<L: Limb>(limbs: &mut [L], mut carry: f64, radix: Radix) -> f64 {
    for limb in limbs {
        if carry == 0.0 {
            break;
        }
        carry = balance(limb, carry, radix);
    }
    carry
}

/// Adds `carry` to balanced `limbs`, which must have room for the sum.
pub(crate) fn ripple<L: Limb>(limbs: &mut [L], carry: f64, radix: Radix) {
    let left = add_carry(limbs, carry, radix);
    assert!(left == 0.0, "there is room for the carry");
}
