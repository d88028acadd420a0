//! From a ball around the root to its floor on a grid of spacing u = B^−places.
//!
//! The midpoint splits into a candidate c on the grid and a rest of at most 0.8·u. With a radius
//! below u/8 the root is strictly between c − u and c + u, so its floor is c or c − u according to the
//! sign of root − c. If the rest exceeds the radius, it has that sign. If not, comparing a with c^n
//! may give it, and is sure to when they are equal. Otherwise the root is not c, and a smaller
//! radius will tell them apart: so the loop ends.

use core::cmp::Ordering;

use super::Fraction;
use super::iterate::enclose_root;
use crate::ball::{Arithmetic, Attempt, Ball, Lower, Upper};

/// Precision beyond the last place. Fewer than one irrational root in 2^40 needs more.
pub(super) const GUARD_BITS: f64 = 64.0;

/// The growth of the guard at each retry, which keeps the retries few.
const GUARD_GROWTH: f64 = 8.0;

pub(crate) struct Floor<'p> {
    pub(crate) value: Ball<'p>,
    /// Whether `value` is the root itself.
    pub(crate) exact: bool,
}

/// The root, truncated to `places` limbs after the point.
pub(crate) fn floor_root<'p>(
    arithmetic: &Arithmetic<'p>,
    radicand: &Fraction<'p>,
    degree: u32,
    places: usize,
) -> Attempt<Floor<'p>> {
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
        guard *= GUARD_GROWTH;
    }
}

/// One try, which gives `None` if `guard` extra bits do not settle the floor.
pub(super) fn floor_with_guard<'p>(
    arithmetic: &Arithmetic<'p>,
    radicand: &Fraction<'p>,
    degree: u32,
    places: usize,
    guard: f64,
) -> Attempt<Option<Floor<'p>>> {
    let radix = &arithmetic.radix;
    let size = radicand.rough_log2() / f64::from(degree) + places as f64 * radix.log2;
    let bits = size.max(0.0) + guard;
    let root = radicand.with_value(arithmetic, bits, |value| {
        enclose_root(arithmetic, value, degree, bits)
    })?;

    let grid = -(places as i64);
    let (candidate, rest) = root.view().split_at(grid);
    if !(rest.radius() * Upper::of(8.0)).is_below(Lower::power(radix, grid)) {
        return Ok(None);
    }
    let side = match rest.sign() {
        None => radicand.compare_with_power(arithmetic, candidate, degree)?,
        sure => sure,
    };
    Ok(side.map(|side| {
        let excess = arithmetic
            .integer((side == Ordering::Less).into())
            .shifted(grid);
        Floor {
            value: arithmetic.sub(candidate, excess.view()),
            exact: side == Ordering::Equal,
        }
    }))
}
