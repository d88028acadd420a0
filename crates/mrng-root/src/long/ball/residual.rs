//! target − a·b where the two nearly cancel, with a transform too short for the whole product. This
//! is the wrap-around trick (Brent and Zimmermann, *Modern Computer Arithmetic*, 3.4).
//!
//! In units of the product's lowest place, let D be the integer difference, and take L so that
//! |D| ≤ B^L/16. A transform of length L gives an integer V = D + q·(B^L + 1), with q below 2^53.
//! Carrying writes V as low + c·B^L with |low| ≤ 0.8·B^L. Then (c − q)·B^L = D + q − low is below
//! B^L in absolute value, so c = q, and D = low − c exactly.
//!
//! The lowest coefficients of V may be beyond the precision that is wanted. If their sum S is left
//! out, the same argument holds for D − S, as long as |S| ≤ B^L/16. Then S and c go into the radius.

use super::convolution::prefers_schoolbook;
use super::multiply::product_radius;
use super::{Arithmetic, Ball, BallResult, Upper, View};
use crate::arch::{Cpu, MAX_LANES};
use crate::long::limbs::{AddSigned, Radix, ripple};

/// The highest coefficients, which are never left out: so |S| < 2^52·B^(L − 17) ≤ B^L/16.
const MIN_COEFFICIENTS: usize = 16;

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
        let radius = product_radius(a, b);
        let difference = (a_priori + radius + below.upper()) * Upper::power(&self.radix, -exponent);
        let needed = wrapped_limbs(difference, &self.radix);
        let product = self.convolve((a, b), needed.max(a.limbs.len()).max(b.limbs.len()))?;

        let length = product.length.limbs();
        let laps = target.limbs.len().div_ceil(length);
        let bound = product.bound + laps as f64 * self.radix.max_limb();
        // An error of 2^`negligible` is a sixteenth of what the precision allows.
        let negligible = (a.upper() * b.upper()).log2() - bits - 4.0;
        let unneeded = (negligible - self.coefficients_below(exponent, Upper::of(bound)).log2())
            / self.radix.log2;
        let first = (unneeded as usize).min(length - MIN_COEFFICIENTS) / MAX_LANES * MAX_LANES;

        let mut limbs = self.buffer(length - first)?;
        self.write_coefficients(product, -1.0, first, &mut limbs);
        fold_into(self.cpu, &mut limbs, first, target, exponent);
        let wraps = self.carry_out(&mut limbs, bound);
        let lowest = exponent + first as i64;
        let left_out = match first {
            0 => {
                ripple(&mut limbs, -wraps, self.radix);
                Upper::ZERO
            }
            // |c| is below `bound`/8, which the slack of the geometric series covers.
            _ => self.coefficients_below(lowest, Upper::of(bound)),
        };

        let difference = self.ball(limbs, lowest, radius + left_out);
        if below.limbs.is_empty() || below.upper().log2() <= negligible {
            Ok(difference.widened(below.upper()))
        } else {
            self.add(difference.view(), below)
        }
    }
}

/// An L for a `difference` that bounds |D|.
pub(super) fn wrapped_limbs(difference: Upper, radix: &Radix) -> usize {
    radix.limbs_for(difference.log2() + 4.0)
}

/// Adds `target` modulo B^L + 1 to the `coefficients` from number `first` to L − 1, where number 0
/// has the place `exponent`. Each lap of L limbs changes the sign, since B^L ≡ −1.
fn fold_into(cpu: Cpu, coefficients: &mut [f64], first: usize, target: View<'_>, exponent: i64) {
    let length = first + coefficients.len();
    let (mut rest, mut place) = (target.limbs, (target.exponent - exponent) as usize);
    while !rest.is_empty() {
        let sign = if (place / length).is_multiple_of(2) {
            1.0
        } else {
            -1.0
        };
        let (start, lap) = (place % length, rest.len().min(length - place % length));
        let limbs = rest[..lap]
            .get(first.saturating_sub(start)..)
            .unwrap_or_default();
        let sums = &mut coefficients[start.saturating_sub(first)..];
        cpu.run(AddSigned { sums, sign, limbs });
        (rest, place) = (&rest[lap..], place + lap);
    }
}
