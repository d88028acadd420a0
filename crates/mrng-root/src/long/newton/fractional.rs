//! The floor of y^q, where y is a root of a degree that is coprime to q.
//!
//! y is its own floor on a fine grid, or less than one spacing above it. The power of that ball holds
//! y^q. If it does not settle the floor, the precision doubles, as in Ziv's strategy. The loop ends:
//! a power that is off the grid is at some distance from it, and one that is on it has a y that ends
//! in the radix (see `digits/fractional.rs`), so that the ball comes to have no radius.

use super::Fraction;
use super::certify::{Floor, GUARD_BITS, floor_of_ball, floor_root};
use super::cost::Cost;
use crate::long::ball::{Arithmetic, BallResult, MAX_LOG2, Upper};

/// The bits that a ball loses for each bit of the exponent: one by squaring, and about half of one
/// because its bounds are rounded up.
const LOSS_PER_BIT: f64 = 1.5;

/// `radicand`^(`power`/`degree`), truncated to `places` limbs after the point, which leaves about
/// `size` bits. The radicand must be positive.
pub(crate) fn floor_power<'p>(
    arithmetic: &Arithmetic<'p>,
    radicand: &Fraction<'p>,
    (degree, power): (u32, u32),
    places: i64,
    size: f64,
) -> BallResult<Floor<'p>> {
    debug_assert!(power >= 2 && !radicand.is_zero());
    let radix = &arithmetic.radix;
    // Radii are sound only for logarithms up to 2^40 (`ball/bound.rs`). So y is divided by B^`shift`,
    // which brings it within a limb of 1, and its power by B^`power_shift`.
    let shift = libm::round(radicand.rough_log2() / f64::from(degree) / radix.log2) as i64;
    let power_shift = shift * i64::from(power);
    let mut bits = size + GUARD_BITS + LOSS_PER_BIT * f64::from(power.ilog2() + 1);
    loop {
        Cost::of_steps(power).reserve(arithmetic, bits)?;
        let limbs = radix.limbs_for(bits) as i64;
        let root = floor_root(arithmetic, radicand, degree, limbs - shift)?;
        let base = match root.exact {
            true => root.value.shifted(-shift),
            false => (root.value.shifted(-shift)).widened(Upper::power(radix, -limbs)),
        };
        let raised = arithmetic.power(base.view(), power, bits)?;
        drop(base);
        assert!(
            raised.view().upper().log2().abs() < MAX_LOG2,
            "the radius is sound"
        );
        if let Some(floor) = floor_of_ball(arithmetic, raised, places + power_shift, |_| Ok(None))?
        {
            return Ok(Floor {
                value: floor.value.shifted(power_shift),
                exact: floor.exact,
            });
        }
        bits *= 2.0;
    }
}
