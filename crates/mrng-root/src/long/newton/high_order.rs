//! A ball around a^(1/n), by steps of high order (Householder's iteration, as a binomial series).
//!
//! For any x > 0, put e = (a − xⁿ)/a. Then the root is exactly x·(1 − e)^(−1/n). A step takes the
//! previous midpoint as x and evaluates that formula in ball arithmetic, so its radius is rigorous
//! by itself. The precision grows at each step, and xⁿ is never longer than the result.

use super::estimate::{FIRST_STEP_BITS, estimate};
use super::reciprocal::reciprocal;
use super::series::{STEP_MARGIN, correct, order, residual_bound};

use super::start::short_root_or;
use crate::long::ball::{Arithmetic, Ball, BallResult, Upper, View, Word};

/// A ball around the root of every value in the positive ball `radicand`, with about `bits` of
/// precision, which must be at least 64.
pub(super) fn enclose<'p>(
    arithmetic: &Arithmetic<'p>,
    radicand: View<'_>,
    degree: u32,
    bits: f64,
) -> BallResult<Ball<'p>> {
    debug_assert!(degree >= 2 && bits >= 64.0);

    let divisor = match Word::product(radicand, degree) {
        Some(word) => Divisor::Word(word),
        None => {
            let gained = bits - previous_bits(degree, bits) + STEP_MARGIN;
            let bits = gained.max(bits.min(FIRST_STEP_BITS));
            let factor = arithmetic.integer(degree.into());
            let product = arithmetic.mul(radicand, factor.view(), bits)?;
            Divisor::Reciprocal(reciprocal(arithmetic, product.view(), bits)?)
        }
    };
    Iteration {
        arithmetic,
        radicand,
        degree,
        divisor,
    }
    .enclose(bits)
}

/// The precision that x needs before a step to `bits`. The error of x enters e `degree` times, which
/// loses log2(`degree`) bits.
fn previous_bits(degree: u32, bits: f64) -> f64 {
    let lost = f64::from(degree.ilog2() + 1);
    (bits - lost) / order(degree) + lost + STEP_MARGIN
}

/// How to divide by n·a.
enum Divisor<'p> {
    Word(Word),
    Reciprocal(Ball<'p>),
}

struct Iteration<'a, 'p> {
    arithmetic: &'a Arithmetic<'p>,
    radicand: View<'a>,
    degree: u32,
    divisor: Divisor<'p>,
}

impl<'p> Iteration<'_, 'p> {
    /// A ball around the root with about `bits` of precision.
    fn enclose(&self, bits: f64) -> BallResult<Ball<'p>> {
        if bits <= FIRST_STEP_BITS {
            let x = estimate(self.arithmetic, self.radicand, self.degree.into());
            return self.step(x.view(), None, bits);
        }
        let previous_bits = previous_bits(self.degree, bits);
        let root = (self.radicand, self.degree.into());
        let previous = short_root_or(self.arithmetic, root, previous_bits, || {
            self.enclose(previous_bits)
        })?;
        let previous = previous.view().truncated(previous_bits);
        let a_priori = residual_bound(previous, self.degree, self.radicand.upper());
        self.step(previous.midpoint(), a_priori, bits)
    }

    /// `a_priori`, if there is one, bounds |a − xⁿ| for some a in the radicand's ball.
    fn step(&self, x: View<'_>, a_priori: Option<Upper>, bits: f64) -> BallResult<Ball<'p>> {
        let Self {
            arithmetic,
            radicand,
            degree,
            ..
        } = *self;
        let residual = arithmetic.with_last_factors(x, degree, bits, |factors| {
            arithmetic.residual(radicand, factors, bits, a_priori)
        })?;
        let quotient_bits = bits + residual.view().upper().log2() - radicand.upper().log2();
        let first_term = match &self.divisor {
            Divisor::Word(word) => arithmetic.divide(residual.view(), *word, quotient_bits)?,
            Divisor::Reciprocal(ball) => {
                arithmetic.mul(residual.view(), ball.view(), quotient_bits)?
            }
        };
        drop(residual);
        correct(arithmetic, x, first_term, degree, bits)
    }
}
