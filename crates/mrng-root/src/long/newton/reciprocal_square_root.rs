//! A ball around 1/√a for a long a, by steps of third order that never divide.
//!
//! For any y > 0 and e = 1 − a·y², it is exactly y·(1 − e)^(−1/2), which is the [series](super::series)
//! of any other root.

use super::estimate::{FIRST_STEP_BITS, estimate};
use super::series::{STEP_MARGIN, correct, residual_bound};
use super::start::short_root_or;
use crate::long::ball::{Arithmetic, Ball, BallResult, EXACT, Upper, View};

/// It holds 1/√a for every value in the positive ball `a`, with about `bits` of precision.
pub(super) fn enclose<'p>(
    arithmetic: &Arithmetic<'p>,
    a: View<'_>,
    bits: f64,
) -> BallResult<Ball<'p>> {
    let (y, a_priori) = if bits <= FIRST_STEP_BITS {
        (estimate(arithmetic, a, -2), None)
    } else {
        let third = bits / 3.0 + STEP_MARGIN;
        let by_steps = || enclose(arithmetic, a, third);
        let ball = short_root_or(arithmetic, (a, -2), third, by_steps)?.truncated(third);
        // y is near 1/√a by the factor by which a·y is near √a, so this bounds |e|.
        let a_priori = residual_bound(ball.view(), 2, Upper::ONE);
        (ball.into_midpoint(), a_priori)
    };
    let square = arithmetic.mul(y.view(), y.view(), EXACT)?;
    let (one, half) = (arithmetic.integer(1), arithmetic.quarters(2));
    let e = arithmetic.residual(one.view(), (a, square.view()), bits, a_priori)?;
    drop(square);
    let first_term = arithmetic.weighted_sum([(half.view(), e.view())], EXACT)?;
    drop(e);
    correct(arithmetic, y.view(), first_term, 2, bits)
}
