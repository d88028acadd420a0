//! 1/a by Newton's iteration: with e = 1 − a·x, it is exactly x·(1 − e)^−1.

use super::estimate::{FIRST_STEP_BITS, estimate};
use super::series::{STEP_MARGIN, correct};
use super::start::short_root_or;
use crate::long::ball::{Arithmetic, Ball, BallResult, Upper, View};

/// A ball around the reciprocal of every value in the positive ball `number`.
pub(super) fn reciprocal<'p>(
    arithmetic: &Arithmetic<'p>,
    number: View<'_>,
    bits: f64,
) -> BallResult<Ball<'p>> {
    let previous_bits = bits / 2.0 + STEP_MARGIN;
    let is_first = bits <= FIRST_STEP_BITS;
    let previous = match is_first {
        true => estimate(arithmetic, number, -1),
        false => short_root_or(arithmetic, (number, -1), previous_bits, || {
            reciprocal(arithmetic, number, previous_bits)
        })?,
    };
    let previous = previous.view().truncated(previous_bits);
    let a_priori = (!is_first).then(|| residual_bound(number, previous));

    let x = previous.midpoint();
    let e = arithmetic.residual(arithmetic.integer(1).view(), (number, x), bits, a_priori)?;
    correct(arithmetic, x, e, 1, bits)
}

/// A bound on |1 − a·x|, where x is the midpoint of a ball that holds 1/a.
pub(super) fn residual_bound(number: View<'_>, inverse: View<'_>) -> Upper {
    number.upper() * inverse.radius()
}
