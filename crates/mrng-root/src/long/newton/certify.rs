//! From a ball around the root to its floor on a grid of spacing u = B^−places.
//!
//! The midpoint splits into a candidate c on the grid and a rest of at most 0.8·u. With a radius
//! below u/8 the root is strictly between c − u and c + u, so its floor is c or c − u according to the
//! sign of root − c. If the rest exceeds the radius, it has that sign. If not, comparing a with c^n
//! may give it. Otherwise the precision doubles. The loop ends: if the root is c, the comparison
//! comes to be exact; if it is not, the radius comes to tell them apart.

use core::cmp::Ordering;

use super::Fraction;

use crate::long::ball::{Arithmetic, Ball, BallResult, Lower, Upper, View};

/// Precision beyond the last place. Fewer than one irrational root in 2^40 needs more.
pub(crate) const GUARD_BITS: f64 = 64.0;

pub(crate) struct Floor<'p> {
    pub(crate) value: Ball<'p>,
    /// Whether `value` is the root itself.
    pub(crate) exact: bool,
}

/// The root, truncated to `places` limbs after the point; before it, if that is negative.
pub(crate) fn floor_root<'p>(
    arithmetic: &Arithmetic<'p>,
    radicand: &Fraction<'p>,
    degree: u32,
    places: i64,
) -> BallResult<Floor<'p>> {
    if radicand.is_zero() {
        return Ok(Floor {
            value: arithmetic.integer(0),
            exact: true,
        });
    }
    let mut guard = GUARD_BITS;
    loop {
        if let Some(floor) = floor_with_guard(arithmetic, radicand, degree, places, guard)? {
            return Ok(floor);
        }
        // The whole precision doubles, so that all the tries together cost little more than the last.
        // Any growth would give the same floor.
        guard = 2.0 * guard + size(arithmetic, radicand, degree, places);
    }
}

/// Whether the radius is below an eighth of the spacing B^`grid`.
pub(crate) fn is_narrow(arithmetic: &Arithmetic<'_>, ball: View<'_>, grid: i64) -> bool {
    (ball.radius() * Upper::of(8.0)).is_below(Lower::power(&arithmetic.radix, grid))
}

/// Roughly the bits in the truncated root. Too few would only cause a retry.
pub(super) fn size(
    arithmetic: &Arithmetic<'_>,
    radicand: &Fraction<'_>,
    degree: u32,
    places: i64,
) -> f64 {
    (radicand.rough_log2() / f64::from(degree) + places as f64 * arithmetic.radix.log2).max(0.0)
}

/// One try, which gives `None` if `guard` extra bits do not settle the floor.
pub(super) fn floor_with_guard<'p>(
    arithmetic: &Arithmetic<'p>,
    radicand: &Fraction<'p>,
    degree: u32,
    places: i64,
    guard: f64,
) -> BallResult<Option<Floor<'p>>> {
    let bits = size(arithmetic, radicand, degree, places) + guard;
    let root = radicand.enclose_root(arithmetic, degree, bits)?;

    settle(arithmetic, radicand, degree, root, places, bits)
}

/// The floor, if the ball `root` settles it. `bits` is the precision that it was meant to have.
pub(super) fn settle<'p>(
    arithmetic: &Arithmetic<'p>,
    radicand: &Fraction<'p>,
    degree: u32,
    root: Ball<'p>,
    places: i64,
    bits: f64,
) -> BallResult<Option<Floor<'p>>> {
    floor_of_ball(arithmetic, root, places, |candidate| {
        radicand.compare_with_power(arithmetic, candidate, degree, bits)
    })
}

/// The floor of the number that the ball `root` holds, if that is sure. Where the ball holds a point
/// of the grid, `compare` is asked how the number compares with it.
pub(super) fn floor_of_ball<'p>(
    arithmetic: &Arithmetic<'p>,
    root: Ball<'p>,
    places: i64,
    compare: impl FnOnce(View<'_>) -> BallResult<Option<Ordering>>,
) -> BallResult<Option<Floor<'p>>> {
    let grid = -places;
    let (candidate, rest) = root.view().split_at(grid);
    if !is_narrow(arithmetic, rest, grid) {
        return Ok(None);
    }
    let side = match rest.sign() {
        None => compare(candidate)?,
        sure => sure,
    };
    let Some(side) = side else {
        return Ok(None);
    };
    Ok(Some(Floor {
        value: arithmetic.cut_at(root, grid, side == Ordering::Less)?,
        exact: side == Ordering::Equal,
    }))
}
