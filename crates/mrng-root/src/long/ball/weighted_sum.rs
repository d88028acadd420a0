//! Sums of long balls, each times a short one.

use super::multiply::product_radius;
use super::{Arithmetic, Ball, BallResult, Upper, View};
use crate::arch::{Limb, MAX_LANES};
use crate::long::limbs::{Term, WeightedSum};

/// The most limbs that all the weights of one sum may have, so that no coefficient reaches 2^50.
pub(crate) const MAX_WEIGHT_LIMBS: usize = 1024;

impl<'p> Arithmetic<'p> {
    /// Σ weight·value over `terms`, with `bits` of precision relative to the largest of them.
    pub(crate) fn weighted_sum<In: Limb, const N: usize>(
        &self,
        terms: [(View<'_>, View<'_, In>); N],
        bits: f64,
    ) -> BallResult<Ball<'p, In>> {
        self.weighted_sum_as(terms, bits)
    }

    /// The same, with the result in another type of limb.
    pub(crate) fn weighted_sum_as<Out: Limb, In: Limb, const N: usize>(
        &self,
        terms: [(View<'_>, View<'_, In>); N],
        bits: f64,
    ) -> BallResult<Ball<'p, Out>> {
        let sizes = terms.map(|(weight, value)| (weight.upper() * value.upper()).log2());
        let largest = sizes.into_iter().fold(f64::NEG_INFINITY, f64::max);
        let lowest_place = ((largest - bits) / self.radix.log2).max(-1e15) as i64 - 1;

        let mut radius = Upper::ZERO;
        let (mut low, mut high, mut weight_limbs) = (i64::MAX, i64::MIN, 0);
        let terms = terms.map(|(weight, value)| {
            let value = value.rounded_at(lowest_place - weight.top());
            radius = radius + product_radius(weight, value);
            if !weight.limbs.is_empty() && !value.limbs.is_empty() {
                low = low.min(weight.exponent + value.exponent);
                high = high.max(weight.top() + value.top());
                weight_limbs += weight.limbs.len();
            }
            (weight, value)
        });
        if weight_limbs == 0 {
            return self.zero(radius);
        }
        assert!(weight_limbs <= MAX_WEIGHT_LIMBS && N <= 16);

        // Each product is below 0.64·B^high, so one more limb takes the carry.
        let count = ((high - low) as usize).next_multiple_of(MAX_LANES);
        let mut limbs = self.buffer_of(count + 1)?;
        let terms = terms.map(|(weight, value)| Term {
            weight: weight.limbs,
            long: value.limbs,
            // An empty product may lie anywhere.
            place: (weight.exponent + value.exponent)
                .clamp(low, high)
                .abs_diff(low) as usize,
        });

        let (cpu, radix) = (self.cpu, self.radix);
        let carry = self.carry_in_parts(&mut limbs[..count], |first, limbs| {
            cpu.run(WeightedSum {
                terms: &terms,
                first,
                limbs,
                radix,
            })
        });
        limbs[count] = Out::from_double(carry);
        Ok(self.ball(limbs, low, radius))
    }
}
