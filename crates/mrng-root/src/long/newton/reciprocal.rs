//! 1/a by Newton's iteration: for any x > 0 and e = 1 − a·x, it is exactly x·(1 − e)^−1.

use super::estimate::{FIRST_STEP_BITS, estimate};
use super::series::{STEP_MARGIN, correct};
use super::start::short_root_or;
use crate::long::ball::{Arithmetic, Ball, BallResult, Upper, View};

/// A wrapped residual is up to this many limbs longer than its precision alone would make it.
pub(super) const SPARE_LIMBS: usize = 4;

/// A ball around the reciprocal of every value in the positive ball `number`.
pub(super) fn reciprocal<'p>(
    arithmetic: &Arithmetic<'p>,
    number: View<'_>,
    bits: f64,
) -> BallResult<Ball<'p>> {
    if bits <= FIRST_STEP_BITS {
        let x = estimate(arithmetic, number, -1);
        return step_from(arithmetic, number, x.view(), None, bits);
    }
    let previous_bits = bits / 2.0 + STEP_MARGIN;
    short_root_or(arithmetic, (number, -1), bits, || {
        let previous = reciprocal(arithmetic, number, previous_bits)?;
        step(
            arithmetic,
            number,
            prepared(arithmetic, previous, previous_bits)?.view(),
            bits,
        )
    })
}

/// A reciprocal cut to its `bits`, with the transform that both products of the next step need.
pub(super) fn prepared<'p>(
    arithmetic: &Arithmetic<'p>,
    inverse: Ball<'p>,
    bits: f64,
) -> BallResult<Ball<'p>> {
    let limbs = 2 * arithmetic.radix.limbs_kept(bits) + SPARE_LIMBS;
    arithmetic.with_spectrum(inverse.truncated(bits), limbs)
}

/// [`reciprocal`] from a ball `inverse` that holds the reciprocal of some value in `number`.
pub(super) fn step<'p>(
    arithmetic: &Arithmetic<'p>,
    number: View<'_>,
    inverse: View<'_>,
    bits: f64,
) -> BallResult<Ball<'p>> {
    let a_priori = residual_bound(number, inverse);
    step_from(arithmetic, number, inverse.midpoint(), Some(a_priori), bits)
}

fn step_from<'p>(
    arithmetic: &Arithmetic<'p>,
    number: View<'_>,
    x: View<'_>,
    a_priori: Option<Upper>,
    bits: f64,
) -> BallResult<Ball<'p>> {
    let e = arithmetic.residual(arithmetic.integer(1).view(), (number, x), bits, a_priori)?;
    correct(arithmetic, x, e, 1, bits)
}

/// A bound on |1 − a·x|, where x is the midpoint of a ball that holds 1/a.
pub(super) fn residual_bound(number: View<'_>, inverse: View<'_>) -> Upper {
    number.upper() * inverse.radius()
}
