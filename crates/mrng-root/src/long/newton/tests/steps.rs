//! A step's ball holds the root however poor its x is, so here the bounds on the tails dominate.

use num_bigint::{BigInt, BigUint};
use proptest::prelude::*;

use super::super::iterate::enclose_root;
use super::super::reciprocal::{self, reciprocal};
use super::super::series::residual_bound;
use super::super::{series, short_square_root};
use crate::arch::Cpu;
use crate::long::ball::tests::*;
use crate::long::ball::{Arithmetic, Ball, EXACT, Upper, View};
use crate::long::fft::Length;
use crate::long::limbs::{Notation, Radix};

/// Whether `ball` holds x·(1 − e)^(−1/n), for a positive x and for e in units of B^`unit`.
fn holds_step(
    arithmetic: &Arithmetic<'_>,
    ball: View<'_>,
    (x, e): (View<'_>, BigInt),
    degree: u32,
    unit: i64,
) -> bool {
    let one = radix_power(&arithmetic.radix, -unit);
    let [low, high] = ends(ball, unit).map(|end| end.max(BigInt::ZERO).pow(degree) * (&one - &e));
    (low..=high).contains(&(midpoint(x, unit).pow(degree) * one))
}

fn check_square_root_step<'p>(
    arithmetic: &Arithmetic<'p>,
    v: Ball<'p>,
    e: Ball<'p>,
    piece_bits: f64,
    bits: f64,
) {
    let scaled = arithmetic
        .mul(v.view(), arithmetic.integer(4).view(), EXACT)
        .unwrap();
    let value = midpoint(e.view(), -120) * 4;
    let ball = short_square_root::correct(arithmetic, (v, 4), e, piece_bits, bits).unwrap();
    assert!(holds_step(
        arithmetic,
        ball.view(),
        (scaled.view(), value),
        2,
        -120
    ));
}

/// A ball of `limbs` limbs around about `value`, which is below 2^60.
fn about<'p>(arithmetic: &Arithmetic<'p>, value: f64, limbs: i32) -> Ball<'p> {
    let size = arithmetic.integer((value.abs() * arithmetic.radix.value.powi(limbs)) as u128);
    let (size, zero) = (size.shifted(-i64::from(limbs)), arithmetic.integer(0));
    match value < 0.0 {
        true => arithmetic.sub(zero.view(), size.view()).unwrap(),
        false => size,
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_series_covers_its_tail(
        setting in any_setting(), degree in prop_oneof![Just(1u32), 1..40u32], x in 1.0..9.0,
        e in prop_oneof![0.3..0.36, -0.36..0.36, -1e-3..1e-3], bits in prop_oneof![0.0..4.0, 0.0..150.0],
    ) {
        in_setting(setting, |arithmetic| {
            let (x, slope) = (about(arithmetic, x, 3), about(arithmetic, e / f64::from(degree), 6));
            let e = midpoint(slope.view(), -120) * degree;
            let ball = series::correct(arithmetic, x.view(), slope, degree, bits).unwrap();
            assert!(holds_step(arithmetic, ball.view(), (x.view(), e), degree, -120));
        });
    }

    #[test]
    fn a_ball_in_gives_the_roots_of_both_its_ends(
        setting in any_setting(), degree in 1..6u32, good_limbs in 40..400i64, bits in 64.0..9000.0,
    ) {
        in_setting(setting, |arithmetic| {
            let number = about(arithmetic, 2.7, 5).widened(Upper::power(&arithmetic.radix, -good_limbs));
            let bits = f64::min(bits, 1.5 * good_limbs as f64 * arithmetic.radix.log2);
            let (unit, number) = (-800, number.view());
            let one = radix_power(&arithmetic.radix, -unit);
            let [low, high] = ends(number, unit);
            let root = ends(enclose_root(arithmetic, number, degree, bits).unwrap().view(), unit);
            let scale = one.pow(degree - 1);
            assert!(root[0].pow(degree) <= &low * &scale && &high * scale <= root[1].pow(degree));
            let inverse = ends(reciprocal(arithmetic, number, bits).unwrap().view(), unit);
            assert!(&inverse[0] * high <= one.pow(2) && one.pow(2) <= &inverse[1] * low);
        });
    }
}

proptest! {
    #![proptest_config(seeded(6000))]

    /// When e is about as small as a piece is long, every part of the radius has its turn.
    #[test]
    fn the_square_root_step_covers_what_it_leaves_out(
        mut v in any_shares(3), top in 1..12u8, e in any_shares(9), zeros in 1..8i64, bits in 0.0..200.0,
    ) {
        v.push((f64::from(top) + 0.5) / 12.0);
        in_radix_16(|arithmetic| {
            let (v, e) = (ball_of(arithmetic, &v, 0), ball_of(arithmetic, &e, -zeros - e.len() as i64));
            check_square_root_step(arithmetic, v, e, 0.0, bits);
        });
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    /// l·e outweighs both the tail and the cut only in a wide radix, if v·e starts with a small limb.
    #[test]
    fn the_square_root_step_covers_the_low_part_of_v_e(
        v in 256..400u32, shift in 0..6u32, mut e in any_shares(9), zeros in 1..4i64,
    ) {
        let radix = Radix::all(Notation::Binary).find(|radix| radix.width == 16).unwrap();
        e.push((f64::from(256 >> shift) + 0.5) / radix.max_limb());
        in_setting((Cpu::fastest(), radix), |arithmetic| {
            let (v, e) = (arithmetic.integer((v << shift).into()), ball_of(arithmetic, &e, -zeros - e.len() as i64));
            check_square_root_step(arithmetic, v, e, 31.9, 600.0);
        });
    }
}

/// A residual is a little longer than its factors, so its bound matters where they just fill a transform.
#[test]
fn steps_hold_their_values_where_a_transform_is_just_too_short() {
    let filled = 4 * Length::at_least(1).limbs() as u32;
    in_radix_16(|arithmetic| {
        let unit = -i64::from(filled) - 200;
        let one = radix_power(&arithmetic.radix, -unit);
        for (bits, least) in (filled - 60..filled + 10)
            .flat_map(|bits| [(bits, 150_001), (bits, 180_001), (bits, 210_001)])
        {
            // A quarter of its root starts with a large limb, and so does the residual.
            let radicand = least + 2 * bits;
            let ball = arithmetic.integer(radicand.into());
            let [low, high] = ends(
                enclose_root(arithmetic, ball.view(), 2, f64::from(4 * bits))
                    .unwrap()
                    .view(),
                unit,
            );
            assert!(
                (&low * &low..=&high * &high).contains(&(&one * &one * radicand)),
                "{bits}"
            );

            let number = BigUint::from(3u8).pow(bits);
            let inverse = reciprocal(
                arithmetic,
                arithmetic.binary(&number).unwrap().view(),
                bits.into(),
            );
            let [low, high] =
                ends(inverse.unwrap().view(), unit).map(|end| end * BigInt::from(number.clone()));
            assert!((low..=high).contains(&one), "{bits}");
        }
    });
}

#[test]
#[should_panic = "close enough for the series"]
fn the_series_refuses_an_e_beyond_one_half() {
    in_radix_16(|arithmetic| {
        let (x, slope) = (arithmetic.integer(1), about(arithmetic, 0.51 / 3.0, 6));
        drop(series::correct(arithmetic, x.view(), slope, 3, 1.0));
    });
}

#[test]
#[should_panic = "close enough for the series"]
fn the_square_root_step_refuses_an_e_beyond_one_half() {
    in_radix_16(|arithmetic| {
        let (v, e) = (arithmetic.integer(1), about(arithmetic, 0.51 / 4.0, 6));
        drop(short_square_root::correct(arithmetic, (v, 1), e, 1.0, 1.0));
    });
}

/// For any root in the ball, |1 − x^n/a| is at most (1 + ρ)^n − 1, where ρ is the radius over the
/// ball's lower bound. A test against the ends alone would miss a factor, as that bound is loose.
#[test]
fn the_residual_bound_covers_every_root_in_the_ball() {
    in_radix_16(|arithmetic| {
        let x = about(arithmetic, 4.1, 3);
        for degree in [2, 3, 64, 1000] {
            for log2 in (0..160).map(|eighths| -f64::from(eighths) / 8.0) {
                let ball = x.view().widened(Upper::from_log2(log2));
                let Some(bound) = residual_bound(ball, degree, Upper::of(1000.0)) else {
                    assert!(log2 > -3.0 - f64::from(degree).log2());
                    continue;
                };
                let rho = (ball.radius() / ball.lower().unwrap()).log2().exp2();
                assert!(bound.log2().exp2() >= 1000.0 * ((1.0 + rho).powi(degree as i32) - 1.0));
            }
        }
    });
}

/// 1/1000 is at the end of a ball around 1/1024, and 1 − 1000/1024 = 3/128.
#[test]
fn the_residual_bound_of_a_reciprocal_covers_the_end_of_its_ball() {
    in_radix_16(|arithmetic| {
        let inverse = about(arithmetic, 1.0 / 1024.0, 3)
            .widened(Upper::from_log2((1e-3 - 1.0 / 1024.0f64).log2()));
        let bound = reciprocal::residual_bound(arithmetic.integer(1000).view(), inverse.view());
        assert!(bound.log2().exp2() >= 3.0 / 128.0);
    });
}
