//! A ball around the square or cube root ρ of a long radicand a, by Schönhage's coupled iteration:
//! Newton's for ρ, and beside it, at half the precision, Newton's for the derivative's reciprocal.
//!
//! Let x be the midpoint of a ball that holds ρ, and ε = x − ρ. Expanding (ρ + ε)ⁿ gives exactly
//!
//! ```text
//! n = 2:   ρ = x + (a − x²)/(2·d) + ε²/(2ρ),              with d = ρ
//! n = 3:   ρ = x + (a − x³)/d     + ε²/ρ·(1 + ε/(3ρ)),    with d = 3ρ²
//! ```
//!
//! If |ε| ≤ ρ, the last term is at most 2ε²/ρ, which goes into the radius. The ball around ρ gives
//! one around d, and so a step of [`mod@reciprocal`] gives one around 1/d. Every ball holds its true value
//! for each a in the radicand's ball, so no step rests on the accuracy of another.
//!
//! Three things make it cheap: every residual wraps around, the transforms of x and of 1/d each serve
//! two or three products, and the last step divides by Karp and Markstein's method, which needs 1/d
//! to only a quarter of the precision. A square root of N limbs then transforms about 9.5·N, as much
//! as 1.6 products of that length, and a cube root 16.5·N.

use super::high_order;
use super::reciprocal::{self, SPARE_LIMBS, reciprocal};
use super::series::{STEP_MARGIN, residual_bound};
use super::start::short_root_or;
use crate::long::ball::{Arithmetic, Ball, BallResult, EXACT, Upper, View};
use crate::short::thresholds::start_bits;

/// Half of `bits` must still be enough for [`high_order`], which may have to give the start.
pub(super) fn suits(degree: u32, bits: f64) -> bool {
    degree <= 3 && bits > 128.0
}

/// A ball around the root of every value in the positive ball `radicand`, to about `bits`.
pub(super) fn enclose<'p>(
    arithmetic: &Arithmetic<'p>,
    radicand: View<'_>,
    degree: u32,
    bits: f64,
) -> BallResult<Ball<'p>> {
    debug_assert!(degree >= 2 && suits(degree, bits));
    let iteration = Iteration {
        arithmetic,
        radicand,
        degree,
    };
    Ok(iteration
        .step(
            iteration.pair(half_of(bits))?,
            bits,
            Division::KarpMarkstein,
        )?
        .root)
}

/// The precision that a step to `bits` starts from.
fn half_of(bits: f64) -> f64 {
    bits / 2.0 + STEP_MARGIN
}

/// Balls around ρ and, to about half of its precision, around 1/d.
pub(super) struct Pair<'p> {
    pub(super) root: Ball<'p>,
    pub(super) inverse: Ball<'p>,
}

/// How a step divides by d.
#[derive(Clone, Copy, Debug)]
pub(super) enum Division {
    /// It doubles the precision of 1/d, which the next step will need, and multiplies by that.
    Reciprocal,
    /// It finds the quotient in two halves, the second from the remainder of the first.
    KarpMarkstein,
}

pub(super) struct Iteration<'a, 'p> {
    pub(super) arithmetic: &'a Arithmetic<'p>,
    pub(super) radicand: View<'a>,
    pub(super) degree: u32,
}

impl<'p> Iteration<'_, 'p> {
    /// The pair whose root has `bits`.
    fn pair(&self, bits: f64) -> BallResult<Pair<'p>> {
        let Self {
            arithmetic,
            radicand,
            degree,
        } = *self;
        if bits > start_bits(-1).into() {
            return self.step(self.pair(half_of(bits))?, bits, Division::Reciprocal);
        }
        let root = short_root_or(arithmetic, (radicand, degree.into()), bits, || {
            high_order::enclose(arithmetic, radicand, degree, bits)
        })?;
        let (half, leading) = (half_of(bits), root.view().truncated(half_of(bits) + 2.0));
        let inverse = match degree {
            2 => reciprocal(arithmetic, leading, half)?,
            _ => {
                let square = arithmetic.mul(leading, leading, half + 2.0)?;
                reciprocal(
                    arithmetic,
                    self.tripled(square.view(), half + 2.0)?.view(),
                    half,
                )?
            }
        };
        let inverse = reciprocal::prepared(arithmetic, inverse, half)?;
        Ok(Pair { root, inverse })
    }

    /// From a pair whose root has half of `bits`, to one whose root has them all.
    pub(super) fn step(
        &self,
        Pair { root, mut inverse }: Pair<'p>,
        bits: f64,
        division: Division,
    ) -> BallResult<Pair<'p>> {
        let Self {
            arithmetic,
            radicand,
            degree,
        } = *self;
        let (half, quarter) = (half_of(bits), half_of(half_of(bits)));
        // x is transformed to the length of 1/d for a square root, and to that of x² for a cube root.
        let longest = arithmetic
            .radix
            .limbs_kept(if degree == 2 { quarter } else { half });
        let root = arithmetic.with_spectrum(root.truncated(half), 2 * longest + SPARE_LIMBS)?;
        let (ball, x) = (root.view(), root.view().midpoint());
        let least = ball.lower().expect("the root is known to within a factor");
        // The proof needs this term, but no test can miss it: by the mean value theorem, the radius
        // of d already widens the quotient by about as much.
        let tail = ball.radius() * ball.radius() / least * Upper::TWO;

        let a_priori = residual_bound(ball, degree, radicand.upper());
        let (residual, tripled_square) = match degree {
            2 => (arithmetic.residual(radicand, (x, x), bits, a_priori)?, None),
            _ => {
                let square = arithmetic.mul(ball, ball, EXACT)?;
                let factors = (square.view().midpoint(), x);
                let residual = arithmetic.residual(radicand, factors, bits, a_priori)?;
                (residual, Some(self.tripled(square.view(), half)?))
            }
        };
        let (r, d) = (
            residual.view(),
            tripled_square.as_ref().map_or(ball, Ball::view),
        );
        let quotient_bits = bits + r.upper().log2() - radicand.upper().log2();

        let (high, low) = match division {
            Division::Reciprocal => {
                let finer = reciprocal::step(arithmetic, d, inverse.view(), half)?;
                drop(inverse);
                inverse = reciprocal::prepared(arithmetic, finer, half)?;
                (
                    arithmetic.mul(r.truncated(half), inverse.view(), quotient_bits)?,
                    arithmetic.integer(0),
                )
            }
            // For any q, r/d = q + (r − d·q)/d. If q is the midpoint of a ball around r/d, the
            // remainder r − d·q is at most d times its radius.
            Division::KarpMarkstein => {
                let high = arithmetic
                    .mul(r, inverse.view(), quarter)?
                    .truncated(quarter);
                let a_priori = Some(d.upper() * high.view().radius());
                let high = high.into_midpoint();
                let rest = arithmetic.residual(r, (d, high.view()), quotient_bits, a_priori)?;
                let low_bits = bits + rest.view().upper().log2() - radicand.upper().log2();
                (
                    high,
                    arithmetic.mul(rest.view().truncated(quarter), inverse.view(), low_bits)?,
                )
            }
        };
        drop((residual, tripled_square));

        let (one, share) = (
            arithmetic.integer(1),
            arithmetic.quarters(if degree == 2 { 2 } else { 4 }),
        );
        let terms = [
            (one.view(), x),
            (share.view(), high.view()),
            (share.view(), low.view()),
        ];
        let root = arithmetic.weighted_sum(terms, bits)?.widened(tail);
        Ok(Pair { root, inverse })
    }

    fn tripled(&self, ball: View<'_>, bits: f64) -> BallResult<Ball<'p>> {
        (self.arithmetic).weighted_sum([(self.arithmetic.integer(3).view(), ball)], bits)
    }
}
