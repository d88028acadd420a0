//! Truncated products.

use super::convolution::{Convolution, Spectrum, prefers_schoolbook};
use super::{Arithmetic, Ball, BallResult, Upper, View};
use crate::arch::MAX_LANES;
use crate::long::fft::Length;

/// All that a product needs to know of a factor, but for its limbs.
#[derive(Clone, Copy)]
pub(super) struct Summary {
    len: usize,
    exponent: i64,
    midpoint: Upper,
    radius: Upper,
}

impl From<View<'_>> for Summary {
    fn from(view: View<'_>) -> Self {
        Self {
            len: view.limbs.len(),
            exponent: view.exponent,
            midpoint: view.midpoint().upper(),
            radius: view.radius,
        }
    }
}

/// How far the product of any two values in the balls can be from that of the midpoints.
pub(super) fn product_radius(a: Summary, b: Summary) -> Upper {
    a.midpoint * b.radius + (b.midpoint + b.radius) * a.radius
}

/// A ball that is ready to multiply many others: if that pays, it has been transformed.
pub(crate) struct PreparedFactor<'p> {
    form: Form<'p>,
    /// The precision to which the others are cut, so that the products fit the transform.
    other_bits: f64,
}

enum Form<'p> {
    Limbs(Ball<'p>),
    Spectrum(Summary, Spectrum<'p>),
}

/// A product that no longer needs its factors. Dropping them before [`Arithmetic::finish`] lets the
/// result take their memory.
pub(crate) struct Product<'p>(Stage<'p>);

enum Stage<'p> {
    Done(Ball<'p>),
    Convolved(HighPart, Convolution<'p>),
}

/// The coefficients of a product that are computed, and the radius that covers the rest.
struct HighPart {
    first: usize,
    count: usize,
    exponent: i64,
    radius: Upper,
}

impl<'p> Arithmetic<'p> {
    pub(crate) fn mul(&self, a: View<'_>, b: View<'_>, bits: f64) -> BallResult<Ball<'p>> {
        self.finish(self.start_mul(a, b, bits)?)
    }

    /// Prepares `view` for products with balls of up to `other_bits`.
    pub(crate) fn factor(&self, view: View<'_>, other_bits: f64) -> BallResult<PreparedFactor<'p>> {
        let (len, other_len) = (view.limbs.len(), self.radix.limbs_kept(other_bits));
        let form = if prefers_schoolbook(len, other_len) {
            Form::Limbs(self.copy(view)?)
        } else {
            let length = Length::at_least(len + other_len - 1);
            Form::Spectrum(view.into(), self.spectrum(view.limbs, length)?)
        };
        Ok(PreparedFactor { form, other_bits })
    }

    pub(super) fn start_mul(&self, a: View<'_>, b: View<'_>, bits: f64) -> BallResult<Product<'p>> {
        let (a, b) = (a.truncated(bits), b.truncated(bits));
        let (kept, lens) = (
            self.kept(a.into(), b.into(), bits),
            (a.limbs.len(), b.limbs.len()),
        );
        Ok(Product(if kept.count == 0 {
            Stage::Done(self.zero(kept.radius)?)
        } else if prefers_schoolbook(lens.0, lens.1) {
            Stage::Done(self.carried(&kept, |coefficients| {
                self.schoolbook((a.limbs, b.limbs), kept.first, coefficients)
            })?)
        } else {
            let length = Length::at_least(lens.0 + lens.1 - 1);
            Stage::Convolved(kept, self.convolve((a.limbs, b.limbs), length)?)
        }))
    }

    pub(crate) fn start_mul_by(
        &self,
        a: View<'_>,
        factor: &PreparedFactor<'_>,
        bits: f64,
    ) -> BallResult<Product<'p>> {
        let a = a.truncated(bits.min(factor.other_bits));
        let (kept, spectrum) = match &factor.form {
            Form::Limbs(b) => return self.start_mul(a, b.view(), bits),
            Form::Spectrum(b, spectrum) => (self.kept(a.into(), *b, bits), spectrum),
        };
        Ok(Product(match kept.count {
            0 => Stage::Done(self.zero(kept.radius)?),
            _ => Stage::Convolved(kept, self.convolve_with(a.limbs, spectrum)?),
        }))
    }

    pub(crate) fn finish(&self, product: Product<'p>) -> BallResult<Ball<'p>> {
        match product.0 {
            Stage::Done(ball) => Ok(ball),
            Stage::Convolved(kept, convolution) => self.carried(&kept, |coefficients| {
                let bound = convolution.bound;
                self.write_coefficients(convolution, 1.0, kept.first, coefficients);
                Ok(bound)
            }),
        }
    }

    fn kept(&self, a: Summary, b: Summary, bits: f64) -> HighPart {
        let mut kept = HighPart {
            first: 0,
            count: 0,
            exponent: a.exponent + b.exponent,
            radius: product_radius(a, b),
        };
        if a.len == 0 || b.len == 0 {
            return kept;
        }
        // A coefficient reaches several limbs above its own place, so that many more are kept.
        let all = a.len + b.len - 1;
        let largest = Upper::of(self.coefficient_bound(a.len, b.len));
        let wanted = self.radix.limbs_for(bits + largest.log2());
        kept.first = all.saturating_sub(wanted) / MAX_LANES * MAX_LANES;
        kept.count = (all - kept.first).next_multiple_of(MAX_LANES);
        kept.exponent += kept.first as i64;
        if kept.first > 0 {
            let dropped = largest * Upper::TWO * Upper::power(&self.radix, kept.exponent - 1);
            kept.radius = kept.radius + dropped;
        }
        kept
    }

    /// The ball whose coefficients `write` gives, together with a bound on them.
    fn carried(
        &self,
        kept: &HighPart,
        write: impl FnOnce(&mut [f64]) -> BallResult<f64>,
    ) -> BallResult<Ball<'p>> {
        // Any of the terms together are below 0.64·B^(all + 1), so two more limbs take the carry.
        let mut limbs = self.buffer(kept.count + 2)?;
        let (coefficients, above) = limbs.split_at_mut(kept.count);
        above.fill(0.0);
        let bound = write(coefficients)?;
        self.carry(&mut limbs, kept.count, bound);
        Ok(self.ball(limbs, kept.exponent, kept.radius))
    }
}
