//! From integer coefficients to balanced limbs, with the value unchanged.
//!
//! A round replaces every coefficient v by v − q·B, where q is v/B rounded, and adds q to the next.
//! All values are integers below 2^52, so every operation is exact except the choice of q, and a
//! poor choice leaves |v − q·B| at most B/2 + 1. A round thus takes a bound b to B/2 + b/B + 2.

use super::Radix;
use crate::arch::{Kernel, Vector, mul_round};

/// Coefficients must stay below this.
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
fn balance(limb: &mut f64, carry: f64, radix: Radix) -> f64 {
    let value = *limb + carry;
    let quotient = mul_round(value, radix.inverse);
    *limb = value - quotient * radix.value;
    quotient
}

/// Adds `carry` to balanced `limbs`, and returns the carry out of the last.
pub(crate) fn absorb(limbs: &mut [f64], mut carry: f64, radix: Radix) -> f64 {
    for limb in limbs {
        if carry == 0.0 {
            break;
        }
        carry = balance(limb, carry, radix);
    }
    carry
}

/// Adds `carry` to balanced `limbs`, which must have room for the sum.
pub(crate) fn ripple(limbs: &mut [f64], carry: f64, radix: Radix) {
    let left = absorb(limbs, carry, radix);
    assert!(left == 0.0, "there is room for the carry");
}
