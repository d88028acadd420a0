//! Truncated products.

use super::convolution::prefers_schoolbook;
use super::{Arithmetic, Attempt, Ball, Upper, View};
use crate::simd::MAX_LANES;

/// How far the product of any two values in the balls can be from that of the midpoints.
pub(super) fn product_radius(a: View<'_>, b: View<'_>) -> Upper {
    let spread = |a: View<'_>, b: View<'_>| match b.radius {
        Upper::ZERO => Upper::ZERO,
        radius => a.upper() * radius,
    };
    spread(a.midpoint(), b) + spread(b, a)
}

impl<'p> Arithmetic<'p> {
    pub(crate) fn mul(&self, a: View<'_>, b: View<'_>, bits: f64) -> Attempt<Ball<'p>> {
        let (a, b) = (a.truncated(bits), b.truncated(bits));
        let mut radius = product_radius(a, b);
        if a.limbs.is_empty() || b.limbs.is_empty() {
            return Ok(self.zero(radius));
        }

        // A coefficient reaches several limbs above its own place, so that many more are kept.
        let count = a.limbs.len() + b.limbs.len() - 1;
        let largest = Upper::of(self.coefficient_bound(a, b));
        let kept = self.radix.limbs_for(bits + largest.log2());
        let first = count.saturating_sub(kept) / MAX_LANES * MAX_LANES;
        let exponent = a.exponent + b.exponent + first as i64;
        if first > 0 {
            radius = radius + largest * Upper::TWO * Upper::power(&self.radix, exponent - 1);
        }

        // Any of the terms together are below 0.64·B^(count + 1), so two more limbs take the carry.
        let computed = (count - first).next_multiple_of(MAX_LANES);
        let mut limbs = self.buffer(computed + 2);
        let (coefficients, above) = limbs.split_at_mut(computed);
        above.fill(0.0);
        let bound = if prefers_schoolbook(a, b) {
            self.schoolbook((a, b), first, coefficients)
        } else {
            self.transform((a, b), self.length_for(count), first, coefficients)?
        };
        self.carry(&mut limbs, computed, bound);
        Ok(self.ball(limbs, exponent, radius))
    }
}
