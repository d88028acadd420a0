//! A ball around √a for a short exact a, by steps of fourth order that never divide.
//!
//! For any z > 0, put w = a·z and e = 1 − w·z. Then 1/√a and √a are exactly v·(1 − e)^(−1/2), for
//! v = z and v = w. The last step takes the second, and those before it the first. If |e| ≤ 1/2,
//!
//! ```text
//! v·(1 − e)^(−1/2) = v + 1/2·v·e + 3/8·v·e² + 5/16·v·e³ ± |v|·e⁴.
//! ```
//!
//! The point is that e is exact, and yet no longer than z, since the leading half of w·z cancels. So
//! one transform of e serves three products, each half as long as the result. Write v·e = h + l,
//! where h is as long as v. The first product is v·e and the second h·e. As v·e² = h·e + l·e, what
//! is then missing from the sum is (3/8·l + 5/16·v·e²)·e, and only its leading quarter matters. That
//! is the third product, in which h·e ± |l·e| stands for v·e².

use super::estimate::{FIRST_STEP_BITS, estimate};
use super::series::{STEP_MARGIN, residual_bound};
use super::start::short_root_or;
use crate::long::ball::{Arithmetic, Ball, BallResult, EXACT, Lower, Upper, View};

/// The longest radicand, in bits of its limbs, for which these steps are taken.
pub(super) const MAX_RADICAND_BITS: f64 = 512.0;

pub(super) fn suits(radicand: View<'_>) -> bool {
    radicand.radius() == Upper::ZERO && radicand.bits() <= MAX_RADICAND_BITS
}

/// A ball around the square root of `radicand`, with about `bits` of precision.
pub(super) fn enclose<'p>(
    arithmetic: &Arithmetic<'p>,
    radicand: View<'_>,
    bits: f64,
) -> BallResult<Ball<'p>> {
    reach(arithmetic, radicand, Target::Root, bits)
}

#[derive(Clone, Copy)]
enum Target {
    Root,
    Reciprocal,
}

fn reach<'p>(
    arithmetic: &Arithmetic<'p>,
    a: View<'_>,
    target: Target,
    bits: f64,
) -> BallResult<Ball<'p>> {
    let previous_bits = bits / 4.0 + STEP_MARGIN;
    let is_first = bits <= FIRST_STEP_BITS;
    let previous = match is_first {
        true => estimate(arithmetic, a, -2),
        false => short_root_or(arithmetic, (a, -2), previous_bits, || {
            reach(arithmetic, a, Target::Reciprocal, previous_bits)
        })?,
    };
    let (z, a_priori) = match previous.view().truncated(previous_bits) {
        _ if is_first => (previous.view(), None),
        ball => (ball.midpoint(), residual_bound(ball, 2, Upper::ONE)),
    };
    let w = arithmetic.weighted_sum([(a, z)], EXACT)?;
    let e = arithmetic.residual(arithmetic.integer(1).view(), (w.view(), z), EXACT, a_priori)?;
    match target {
        Target::Root => {
            drop(previous);
            correct(arithmetic, w.view(), e, previous_bits, bits)
        }
        Target::Reciprocal => {
            drop(w);
            correct(arithmetic, z, e, previous_bits, bits)
        }
    }
}

/// A ball around v·(1 − e)^(−1/2) with about `bits` of precision, if that is at most four times
/// `piece_bits`, and e is below 2^−`piece_bits`.
pub(super) fn correct<'p>(
    arithmetic: &Arithmetic<'p>,
    v: View<'_>,
    e: Ball<'p>,
    piece_bits: f64,
    bits: f64,
) -> BallResult<Ball<'p>> {
    let size = e.view().upper();
    assert!(
        size.is_below(Lower::HALF),
        "the approximation is close enough for the series"
    );
    let bits_at = |power: f64| bits + power * size.log2();
    let piece_bits = piece_bits.max(v.bits());
    let factor = arithmetic.factor(e.view(), piece_bits)?;
    drop(e);
    let times_e = |piece, bits| arithmetic.start_mul_by(piece, &factor, bits);
    let [one, half, three_eighths, five_sixteenths] =
        [16, 8, 6, 5].map(|n| sixteenths(arithmetic, n));

    let first = arithmetic.finish(times_e(v, bits_at(1.0))?)?;
    let (high, low) = first.view().split_leading(piece_bits);
    let second = arithmetic.finish(times_e(high, bits_at(2.0))?)?;
    let v_e_squared = second.view().widened(low.upper() * size);
    let pieces = [
        (three_eighths.view(), low),
        (five_sixteenths.view(), v_e_squared),
    ];
    let pieces = arithmetic.weighted_sum(pieces, piece_bits)?;
    let third = times_e(pieces.view(), bits_at(3.0))?;
    drop((pieces, factor));
    let third = arithmetic.finish(third)?;

    let terms = [
        (one.view(), v),
        (half.view(), first.view()),
        (three_eighths.view(), second.view()),
        (one.view(), third.view()),
    ];
    let tail = v.upper() * size * size * size * size;
    Ok(arithmetic.weighted_sum(terms, bits)?.widened(tail))
}

/// `count`/16, exactly: the square of every radix is a multiple of 16.
fn sixteenths<'p>(arithmetic: &Arithmetic<'p>, count: u64) -> Ball<'p> {
    let radix = arithmetic.radix.value as u64;
    arithmetic
        .integer((radix * radix / 16 * count).into())
        .shifted(-2)
}
