//! A ball around √a or 1/√a for a short exact a, by steps of fourth order that never divide.
//!
//! For any z > 0, put w = a·z/4 and e = 1/4 − w·z. Then 1/√a and √a/4 are exactly v·(1 − 4e)^(−1/2),
//! for v = z and v = w. Only the last step may take the second. The factor 4 makes the coefficients
//! of the binomial series small integers, so that its sum needs few carries. If |4e| ≤ 1/2,
//!
//! ```text
//! v·(1 − 4e)^(−1/2) = v + 2·v·e + 6·v·e² + 20·v·e³ ± |v|·(4e)⁴.
//! ```
//!
//! The point is that e is exact, and yet no longer than z, since the leading half of w·z cancels. So
//! one transform of e serves three products, each half as long as the result. Write v·e = h + l,
//! where h is as long as v. The first product is v·e and the second h·e. As v·e² = h·e + l·e, what
//! is then missing from the sum is (6·l + 20·v·e²)·e, and only its leading quarter matters. That
//! is the third product, in which h·e ± |l·e| stands for v·e².
//!
//! The two transforms together are as long as the result. Beside them, all else waits in 16-bit
//! limbs once memory matters.

use super::estimate::{FIRST_STEP_BITS, estimate};
use super::series::{STEP_MARGIN, residual_bound};
use super::start::short_root_or;
use crate::arch::Limb;
use crate::long::ball::{Arithmetic, Ball, BallResult, EXACT, Lower, Upper, View};
use crate::long::limbs::Radix;

/// The longest radicand, in bits of its limbs, for which these steps are taken. The products by it
/// are quadratic, and cost little beside the transforms up to here.
pub(crate) const MAX_RADICAND_BITS: f64 = 512.0;

pub(super) fn suits(radicand: View<'_>) -> bool {
    radicand.radius() == Upper::ZERO && radicand.bits() <= MAX_RADICAND_BITS
}

/// From this precision, the memory that 16-bit limbs save is worth their conversions.
const MIN_PACKED_BITS: f64 = if cfg!(test) { 0.0 } else { 8e6 };

pub(super) fn packs_limbs(radix: Radix, bits: f64) -> bool {
    radix.fits_i16() && bits >= MIN_PACKED_BITS
}

#[derive(Clone, Copy)]
pub(super) enum Target {
    Root,
    Reciprocal,
}

/// A ball around the square root of `a`, or its reciprocal, with about `bits` of precision.
pub(super) fn enclose<'p>(
    arithmetic: &Arithmetic<'p>,
    a: View<'_>,
    target: Target,
    bits: f64,
) -> BallResult<Ball<'p>> {
    debug_assert!(suits(a));
    let piece_bits = bits / 4.0 + STEP_MARGIN;
    let (z, a_priori) = if bits <= FIRST_STEP_BITS {
        (estimate(arithmetic, a, -2), None)
    } else {
        let by_steps = || enclose(arithmetic, a, Target::Reciprocal, piece_bits);
        let ball = short_root_or(arithmetic, (a, -2), piece_bits, by_steps)?.truncated(piece_bits);
        // z is near 1/√a by the factor by which a·z is near √a, so this bounds |4e|.
        let a_priori = residual_bound(ball.view(), 2, Upper::ONE);
        (ball.into_midpoint(), a_priori)
    };
    let quarter = arithmetic.quarters(1);
    let w = arithmetic.weighted_sum(
        [(arithmetic.mul(a, quarter.view(), EXACT)?.view(), z.view())],
        EXACT,
    )?;
    let e = arithmetic.residual(quarter.view(), (w.view(), z.view()), EXACT, a_priori)?;
    let ((v, unused), scale) = match target {
        Target::Root => ((w, z), 4),
        Target::Reciprocal => ((z, w), 1),
    };
    drop(unused);

    if packs_limbs(arithmetic.radix, bits) {
        let one = arithmetic.integer(1);
        let packed =
            |ball: Ball<'p>| arithmetic.weighted_sum_as([(one.view(), ball.view())], EXACT);
        correct::<i16>(
            arithmetic,
            (packed(v)?, scale),
            packed(e)?,
            piece_bits,
            bits,
        )
    } else {
        correct(arithmetic, (v, scale), e, piece_bits, bits)
    }
}

/// A ball around `scale`·v·(1 − 4e)^(−1/2) with about `bits` of precision, if that is at most four
/// times `piece_bits`, and e is below 2^−`piece_bits`.
pub(super) fn correct<'p, L: Limb>(
    arithmetic: &Arithmetic<'p>,
    (v, scale): (Ball<'p, L>, u128),
    e: Ball<'p, L>,
    piece_bits: f64,
    bits: f64,
) -> BallResult<Ball<'p>> {
    let (v, e_size) = (v.view(), e.view().upper());
    let size = e_size * Upper::TWO * Upper::TWO;
    assert!(
        size.is_below(Lower::HALF),
        "the approximation is close enough for the series"
    );
    // The precision that the term with this power of e needs.
    let bits_at = |power: f64| bits + power * size.log2();
    let piece_bits = piece_bits.max(v.bits());
    let limbs =
        arithmetic.radix.limbs_kept(piece_bits) + arithmetic.radix.limbs_for(e.view().bits());
    let e = arithmetic.with_spectrum(e, limbs)?;

    let first = arithmetic.mul(v, e.view(), bits_at(1.0))?;
    let (high, low) = first.view().split_leading(piece_bits);
    let second = arithmetic.mul(high, e.view(), bits_at(2.0))?;
    let v_e_squared = second.view().widened(low.upper() * e_size);
    let [six, twenty] = [6, 20].map(|weight| arithmetic.integer(weight));
    let pieces = [(six.view(), low), (twenty.view(), v_e_squared)];
    let pieces = arithmetic.weighted_sum(pieces, piece_bits)?;
    let third =
        arithmetic.start_mul(pieces.view().truncated(piece_bits), e.view(), bits_at(3.0))?;
    drop((pieces, e));
    let third = arithmetic.finish(third)?;

    let [one, two, six] = [1, 2, 6].map(|weight| arithmetic.integer(weight * scale));
    let terms = [
        (one.view(), v),
        (two.view(), first.view()),
        (six.view(), second.view()),
        (one.view(), third.view()),
    ];
    let tail = one.view().upper() * v.upper() * size * size * size * size;
    Ok(arithmetic.weighted_sum_as(terms, bits)?.widened(tail))
}
