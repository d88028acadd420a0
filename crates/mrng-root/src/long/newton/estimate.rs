//! The first approximation, from floating point. No digit depends on its accuracy: the first step
//! measures its error. It has about 44 good bits, and the step needs log2(degree) + 2.

use crate::long::ball::{Arithmetic, Ball, View};

/// The most bits that one step is asked to make of an estimate: about three times its own.
pub(super) const FIRST_STEP_BITS: f64 = 130.0;

/// Roughly `number`^(1/`degree`), for a positive number and a degree of either sign.
pub(super) fn estimate<'p>(arithmetic: &Arithmetic<'p>, number: View<'_>, degree: i64) -> Ball<'p> {
    debug_assert!(degree != 0);
    let radix = arithmetic.radix;
    let (leading, place) = number.leading(radix.limbs_for(53.0) + 1);
    // Whole limbs come out of the exponent first, so that the logarithm stays small and accurate.
    let (whole, rest) = (place.div_euclid(degree), place.rem_euclid(degree));
    let log2 = (libm::log2(leading) + rest as f64 * radix.log2) / degree as f64;
    // The estimate is scaled to an integer of 50 to 70 bits.
    let scale = libm::ceil((50.0 - log2) / radix.log2);
    let mantissa = libm::exp2(log2 + scale * radix.log2);
    arithmetic
        .integer(mantissa as u128)
        .shifted(whole - scale as i64)
}
