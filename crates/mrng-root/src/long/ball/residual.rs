//! target − a·b where the two nearly cancel, with a transform too short for the whole product.
//!
//! In units of the product's lowest place, let D be the integer difference, and take L so that
//! |D| ≤ B^L/16. A transform of length L gives an integer V = D + q·(B^L + 1), with q below 2^53.
//! Carrying writes V as low + c·B^L with |low| ≤ 0.8·B^L. Then (c − q)·B^L = D + q − low is below
//! B^L in absolute value, so c = q, and D = low − c exactly.

use super::convolution::prefers_schoolbook;
use super::multiply::product_radius;
use super::{Arithmetic, Ball, BallResult, Upper, View};
use crate::long::fft::Length;
use crate::long::limbs::{Radix, ripple};

impl<'p> Arithmetic<'p> {
    /// A ball around `target − a·b`, with `bits` of precision relative to the product.
    ///
    /// `a_priori`, if given, must bound that difference for some values in the three balls.
    pub(crate) fn residual(
        &self,
        target: View<'_>,
        (a, b): (View<'_>, View<'_>),
        bits: f64,
        a_priori: Option<Upper>,
    ) -> BallResult<Ball<'p>> {
        let (target, a, b) = (target.truncated(bits), a.truncated(bits), b.truncated(bits));
        let Some(a_priori) = a_priori.filter(|_| !prefers_schoolbook(a.limbs.len(), b.limbs.len()))
        else {
            return self.sub(target, self.mul(a, b, bits)?.view());
        };

        let exponent = a.exponent + b.exponent;
        let (target, below) = target.split_at(exponent);
        let radius = product_radius(a.into(), b.into());
        let difference = (a_priori + radius + below.upper()) * Upper::power(&self.radix, -exponent);
        let needed = wrapped_limbs(difference, &self.radix);
        let length = Length::at_least(needed.max(a.limbs.len()).max(b.limbs.len()));

        let product = self.convolve((a.limbs, b.limbs), length)?;
        let (mut limbs, mut bound) = (self.buffer(length.limbs())?, product.bound);
        self.write_coefficients(product, -1.0, 0, &mut limbs);
        bound += fold_into(&mut limbs, target, exponent) * self.radix.max_limb();
        let wraps = self.carry_out(&mut limbs, bound);
        ripple(&mut limbs, -wraps, self.radix);

        let difference = self.ball(limbs, exponent, radius);
        if below.limbs.is_empty() {
            Ok(difference.widened(below.radius))
        } else {
            self.add(difference.view(), below)
        }
    }
}

/// An L for a `difference` that bounds |D|.
pub(super) fn wrapped_limbs(difference: Upper, radix: &Radix) -> usize {
    radix.limbs_for(difference.log2() + 4.0)
}

/// Adds `target` modulo B^L + 1 to L coefficients whose lowest place is `exponent`. Returns how
/// many times it may have touched one of them.
fn fold_into(coefficients: &mut [f64], target: View<'_>, exponent: i64) -> f64 {
    let length = coefficients.len();
    let (mut rest, mut place) = (target.limbs, (target.exponent - exponent) as usize);
    let mut laps = 0.0;
    while !rest.is_empty() {
        let sign = if (place / length).is_multiple_of(2) {
            1.0
        } else {
            -1.0
        };
        let slots = &mut coefficients[place % length..];
        let lap;
        (lap, rest) = rest.split_at(slots.len().min(rest.len()));
        for (slot, limb) in slots.iter_mut().zip(lap) {
            *slot += sign * limb;
        }
        place += lap.len();
        laps += 1.0;
    }
    laps
}
