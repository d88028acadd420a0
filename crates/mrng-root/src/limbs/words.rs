//! Binary limbs to and from `BigUint`.

use alloc::vec::Vec;

use num_bigint::BigUint;

use crate::simd::to_integer;

/// Fills `limbs` with the unsigned `width`-bit digits of `value`.
pub(crate) fn split_bits(value: &BigUint, width: u32, limbs: &mut [f64]) {
    let mut words = value.iter_u32_digits();
    let (mut pending, mut count) = (0u64, 0);
    for limb in limbs {
        if count < width {
            pending |= u64::from(words.next().unwrap_or(0)) << count;
            count += u32::BITS;
        }
        *limb = f64::from((pending & ((1 << width) - 1)) as i32);
        pending >>= width;
        count -= width;
    }
}

/// The value of unsigned `width`-bit `limbs`.
pub(crate) fn join_bits(limbs: &[f64], width: u32) -> BigUint {
    let mut words =
        Vec::with_capacity(limbs.len().div_ceil(u32::BITS as usize) * width as usize + 1);
    let (mut pending, mut count) = (0u64, 0);
    for &limb in limbs {
        pending |= (to_integer(limb) as u64) << count;
        count += width;
        if count >= u32::BITS {
            words.push(pending as u32);
            pending >>= u32::BITS;
            count -= u32::BITS;
        }
    }
    words.push(pending as u32);
    BigUint::new(words)
}
