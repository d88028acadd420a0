//! The choice of an iteration for a^(1/n).
//!
//! | Radicand | Degree | Iteration |
//! |---|---|---|
//! | Short and exact | 2 | [`short_square_root`]: fourth order, with no division |
//! | Long, or with a radius | 2 and 3 | [`coupled`]: Newton's, together with the derivative's reciprocal |
//! | Any other | | [`high_order`]: up to the tenth order, dividing by n·a |

use super::cost::Cost;
use super::short_square_root::{self, Target};
use super::{coupled, high_order, reciprocal_square_root};
use crate::long::ball::{Arithmetic, Ball, BallResult, View, Word};

/// A ball around the root of every value in the positive ball `radicand`, with about `bits` of
/// precision, which must be at least 64.
pub(crate) fn enclose_root<'p>(
    arithmetic: &Arithmetic<'p>,
    radicand: View<'_>,
    degree: u32,
    bits: f64,
) -> BallResult<Ball<'p>> {
    if degree == 1 {
        arithmetic.copy(radicand.truncated(bits))
    } else if degree == 2 && short_square_root::suits(radicand) {
        Cost::of_short_square_root(arithmetic.radix, bits).reserve(arithmetic, bits)?;
        short_square_root::enclose(arithmetic, radicand, Target::Root, bits)
    } else if coupled::suits(degree, bits) && Word::product(radicand, degree).is_none() {
        Cost::of_coupled(degree).reserve(arithmetic, bits)?;
        coupled::enclose(arithmetic, radicand, degree, bits)
    } else {
        Cost::of_steps(degree).reserve(arithmetic, bits)?;
        high_order::enclose(arithmetic, radicand, degree, bits)
    }
}

/// The same for 1/√a.
pub(super) fn enclose_reciprocal_square_root<'p>(
    arithmetic: &Arithmetic<'p>,
    radicand: View<'_>,
    bits: f64,
) -> BallResult<Ball<'p>> {
    if short_square_root::suits(radicand) {
        Cost::of_short_square_root(arithmetic.radix, bits).reserve(arithmetic, bits)?;
        short_square_root::enclose(arithmetic, radicand, Target::Reciprocal, bits)
    } else {
        Cost::RECIPROCAL_SQUARE_ROOT.reserve(arithmetic, bits)?;
        reciprocal_square_root::enclose(arithmetic, radicand, bits)
    }
}
