//! From balanced limbs to the ordinary ones, from 0 to the radix less one.

use super::Radix;
use crate::arch::{Kernel, Vector};

/// Adds `borrow`, which is 0 or −1, and converts `limbs` in place. Returns the borrow out of them.
pub(crate) struct MakeUnsigned<'a> {
    pub(crate) limbs: &'a mut [f64],
    pub(crate) borrow: f64,
    pub(crate) radix: Radix,
}

impl Kernel for MakeUnsigned<'_> {
    type Output = f64;

    #[inline(always)]
    fn run<V: Vector>(self) -> f64 {
        let Self {
            limbs,
            borrow,
            radix,
        } = self;
        let (base, inverse) = (V::splat(radix.value), V::splat(radix.inverse));
        let middle = V::splat((radix.value - 1.0) / 2.0);
        let mut borrow = V::splat(borrow);
        // Rounding (v − (B − 1)/2)/B to nearest gives ⌊v/B⌋, which is the borrow from the next limb.
        for limb in V::cast_mut(limbs) {
            let floor = (*limb - middle).mul_round(inverse);
            *limb = floor.neg_mul_add(base, *limb) + floor.shift_up(&mut borrow);
        }

        // A zero that was borrowed from is now −1. That is rare, so look before going limb by limb.
        let (body, tail) = limbs.split_at_mut(limbs.len() / V::LANES * V::LANES);
        let mut borrow = borrow.lanes()[V::CARRY_LANE];
        if body.iter().fold(0, |signs, limb| signs | limb.to_bits()) >> 63 == 1 {
            borrow += one_by_one(body, 0.0, radix);
        }
        one_by_one(tail, borrow, radix)
    }
}

fn one_by_one(limbs: &mut [f64], mut borrow: f64, radix: Radix) -> f64 {
    for limb in limbs {
        if borrow != 0.0 || *limb < 0.0 {
            *limb += borrow;
            borrow = if *limb < 0.0 { -1.0 } else { 0.0 };
            *limb -= borrow * radix.value;
        }
    }
    borrow
}
