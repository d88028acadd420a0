//! The wrapped transform is long enough for every difference that it may meet.

use super::super::EXACT;
use super::super::residual::wrapped_limbs;
use super::*;
use crate::long::fft::Length;

/// These fit the shortest transform, and the differences here fill it or more.
const FACTOR_LIMBS: usize = 700;

fn factor<'p>(arithmetic: &Arithmetic<'p>, seed: usize) -> Ball<'p> {
    let share = |index: usize| ((index + seed).pow(2) % 1009) as f64 / 1009.0 * 0.8 + 0.2;
    ball_of(
        arithmetic,
        &(0..FACTOR_LIMBS).map(share).collect::<Vec<_>>(),
        0,
    )
}

/// The recovery needs |D| + 2^53 + 0.8·B^L < B^L.
#[test]
fn the_length_leaves_room_for_the_carry() {
    for radix in Radix::all(Notation::Binary).chain(Radix::all(Notation::Decimal)) {
        for log2 in (4000..4400).map(|eighths| f64::from(eighths) / 8.0) {
            let limbs = wrapped_limbs(Upper::from_log2(log2), &radix);
            assert!((log2 - limbs as f64 * radix.log2).exp2() < 0.2);
        }
    }
}

#[test]
fn differences_that_just_fill_a_length_are_recovered() {
    in_radix_16(|arithmetic| {
        let (a, b) = (factor(arithmetic, 1), factor(arithmetic, 2));
        let product = arithmetic.mul(a.view(), b.view(), EXACT).unwrap();
        for (length, sixteenths) in [768, 1024, 1280]
            .into_iter()
            .inspect(|&length| {
                assert_eq!(Length::at_least(length as usize).limbs(), length as usize)
            })
            .flat_map(|length| (1..80).map(move |size| (length, size)))
        {
            let offset = arithmetic.integer(sixteenths).shifted(length - 1);
            let target = arithmetic.add(product.view(), offset.view()).unwrap();
            let known = Some(offset.view().upper());
            let residual = arithmetic.residual(target.view(), (a.view(), b.view()), EXACT, known);
            assert_eq!(ends(residual.unwrap().view(), 0), ends(offset.view(), 0));
        }
    });
}

/// The difference is 0 for some values in the balls, but far from 0 for their midpoints.
#[test]
fn the_radii_count_towards_the_difference() {
    in_radix_16(|arithmetic| {
        let (a, b) = (factor(arithmetic, 1), factor(arithmetic, 2));
        let error = arithmetic.integer(1).shifted(600);
        let moved = arithmetic.add(a.view(), error.view()).unwrap();
        let target = arithmetic.mul(moved.view(), b.view(), EXACT).unwrap();
        let gap = arithmetic.mul(error.view(), b.view(), EXACT).unwrap();
        let (target, a, b, gap) = (target.view(), a.view(), b.view(), gap.view());
        for (target, a) in [
            (target, a.widened(error.view().upper())),
            (target.widened(gap.upper()), a),
        ] {
            let residual = arithmetic
                .residual(target, (a, b), EXACT, Some(Upper::ZERO))
                .unwrap();
            assert_eq!(midpoint(residual.view(), 0), midpoint(gap, 0));
            assert!(holds_in(residual.view(), &BigInt::ZERO, 0));
        }
    });
}

/// The factors are exact and have no limb to spare, so all of the radius comes from the coefficients
/// that are left out.
#[test]
fn what_the_precision_leaves_out_is_in_the_radius() {
    in_radix_16(|arithmetic| {
        let a = ball_of(arithmetic, &[1.0; FACTOR_LIMBS], 0);
        let square = arithmetic.mul(a.view(), a.view(), EXACT).unwrap();
        // The target is too short for any of these precisions to cut it.
        let (target, _) = square.view().split_at(FACTOR_LIMBS as i64 + 20);
        let expected = midpoint(target, 0) - midpoint(square.view(), 0);
        let a_priori = Some(Upper::power(&arithmetic.radix, FACTOR_LIMBS as i64 + 20));
        for limbs in (FACTOR_LIMBS..2 * FACTOR_LIMBS + 10).step_by(7) {
            let bits = 4.0 * limbs as f64;
            let residual = arithmetic
                .residual(target, (a.view(), a.view()), bits, a_priori)
                .unwrap();
            assert!(holds_in(residual.view(), &expected, 0));
            assert!(residual.radius.log2() < square.view().upper().log2() - bits);
        }
    });
}
