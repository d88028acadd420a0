//! Carry propagation: from integer coefficients to balanced limbs in the radix B, with the same value.
//!
//! A round replaces every coefficient v by v − q·B, where q is v/B rounded, and adds q to the next.
//! All values are integers below 2^52, so every operation is exact except the choice of q, and a
//! poor choice leaves |v − q·B| at most B/2 + 1. A round thus takes a bound b to B/2 + b/B + 2.

use super::Radix;
use crate::arch::{Kernel, Limb, Vector, copy_limbs, mul_round};

/// Coefficients must stay below this, for [`mul_round`] to round them.
const MAX_COEFFICIENT: f64 = (1u64 << 51) as f64;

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
        let Self {
            values,
            mut bound,
            radix,
        } = self;
        assert!(bound < MAX_COEFFICIENT);
        let after_round = |bound: f64| radix.value / 2.0 + bound * radix.inverse + 2.0;
        let (body, tail) = values.split_at_mut(values.len() / V::LANES * V::LANES);
        let mut carry = 0.0;
        while bound > radix.max_limb() {
            bound = after_round(bound);
            if bound <= radix.max_limb() {
                carry += rounds::<V, 1>(body, radix);
            } else if after_round(bound) <= radix.max_limb() {
                bound = after_round(bound);
                carry += rounds::<V, 2>(body, radix);
            } else {
                bound = after_round(after_round(bound));
                carry += rounds::<V, 3>(body, radix);
            }
        }
        tail.iter_mut()
            .fold(carry, |carry, limb| balance(limb, carry, radix))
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
        let Carry {
            values,
            bound,
            radix,
        } = self.run;
        values[0] += self.carry;
        let bound = bound + self.carry.abs();
        let carry = Carry {
            values,
            bound,
            radix,
        }
        .run::<V>();
        copy_limbs(values, self.limbs);
        carry
    }
}

/// `ROUNDS` rounds in one pass over whole vectors. Returns the sum of their carries out.
#[inline(always)]
fn rounds<V: Vector, const ROUNDS: usize>(values: &mut [f64], radix: Radix) -> f64 {
    let (base, inverse) = (V::splat(radix.value), V::splat(radix.inverse));
    let mut carries = [V::splat(0.0); ROUNDS];
    for slot in V::cast_mut(values) {
        let mut value = *slot;
        for below in &mut carries {
            let quotient = value.mul_round(inverse);
            value = quotient.neg_mul_add(base, value) + quotient.shift_up(*below);
            *below = quotient;
        }
        *slot = value;
    }
    let mut carry = 0.0;
    for last in carries {
        carry += last.lanes()[V::LANES - 1];
    }
    carry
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
