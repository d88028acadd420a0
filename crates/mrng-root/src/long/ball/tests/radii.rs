//! Each term of each radius is needed: the operands here have radii of their own, and the results
//! must hold what comes of their ends.

use super::super::{EXACT, Lower, Word};
use super::*;

const UNIT: i64 = -600;

/// Limbs, their exponent, and the radius as a power of the radix above the top, if any.
type Shape = (Vec<f64>, i64, Option<i64>);

fn any_shape(longest: usize) -> impl Strategy<Value = Shape> {
    let radius = prop::option::weighted(0.6, -8..3i64);
    (any_shares(longest), -5..5i64, radius)
}

fn ball_from<'p>(arithmetic: &Arithmetic<'p>, (shares, exponent, radius): &Shape) -> Ball<'p> {
    let place = |radius: i64| exponent + shares.len() as i64 + radius;
    let radius = radius.map(|radius| Upper::power(&arithmetic.radix, place(radius)));
    ball_of(arithmetic, shares, *exponent).widened(radius.unwrap_or(Upper::ZERO))
}

/// Every pair of an end of `a` and an end of `b`.
fn corners(a: View<'_>, b: View<'_>, unit: i64) -> [(BigInt, BigInt); 4] {
    let (a, b) = (ends(a, unit), ends(b, unit));
    [0, 1, 2, 3].map(|corner| (a[corner / 2].clone(), b[corner % 2].clone()))
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn sums_and_shifts_keep_the_radii(setting in any_setting(), a in any_shape(8), b in any_shape(8)) {
        in_setting(setting, |arithmetic| {
            let (a, b) = (ball_from(arithmetic, &a), ball_from(arithmetic, &b));
            let sum = arithmetic.add(a.view(), b.view()).unwrap();
            let shifted = arithmetic.copy(a.view()).unwrap().shifted(2);
            for (x, y) in corners(a.view(), b.view(), -40) {
                // Some units to spare, for the rounding of the test's own radii.
                let reaches = |ball: &Ball<'_>, value: BigInt, unit| {
                    (midpoint(ball.view(), unit) - value).magnitude() * 9999u32 <= radius(ball.view(), unit).magnitude() * 10000u32
                };
                assert!(reaches(&sum, &x + y, -40));
                assert!(reaches(&shifted, x, -38));
            }
        });
    }

    #[test]
    fn products_hold_those_of_the_ends(
        setting in any_setting(), a in any_shape(250), b in any_shape(250), weight in any_shape(5), limbs in 0.0..400.0,
    ) {
        in_setting(setting, |arithmetic| {
            let [a, b, weight] = [a, b, weight].map(|shape| ball_from(arithmetic, &shape));
            let (a, b, weight, bits) = (a.view(), b.view(), weight.view(), limbs * arithmetic.radix.log2);
            let prepared = |view, limbs| arithmetic.with_spectrum(arithmetic.copy(view).unwrap(), limbs).unwrap();
            let (own, other) = (prepared(a, 700), prepared(b, 700));
            for (a, b) in [(a, b), (a, other.view()), (own.view(), other.view())] {
                let product = arithmetic.mul(a, b, bits).unwrap();
                for (x, y) in corners(a, b, UNIT / 2) {
                    assert!(holds_in(product.view(), &(x * y), UNIT));
                }
            }
            let sum = arithmetic.weighted_sum([(weight, a)], bits).unwrap();
            for (x, y) in corners(weight, a, UNIT / 2) {
                assert!(holds_in(sum.view(), &(x * y), UNIT));
            }
        });
    }

    #[test]
    fn quotients_hold_those_of_the_ends(setting in any_setting(), a in any_shape(8), divisor in 2..1000u64) {
        in_setting(setting, |arithmetic| {
            let a = ball_from(arithmetic, &a);
            let quotient = arithmetic.divide(a.view(), Word::new(divisor), 200.0).unwrap();
            for end in ends(a.view(), UNIT) {
                assert!(holds_in(quotient.view(), &(end / divisor), UNIT));
            }
            assert!(a.radius == Upper::ZERO || Word::product(a.view(), 2).is_none());
        });
    }

    #[test]
    fn powers_hold_the_power(setting in any_setting(), a in any_shares(150), exponent in 1..24u32, limbs in 1.0..400.0) {
        in_setting(setting, |arithmetic| {
            let a = ball_of(arithmetic, &a, 0);
            let power = arithmetic.power(a.view(), exponent, limbs * arithmetic.radix.log2).unwrap();
            assert!(holds_in(power.view(), &midpoint(a.view(), 0).pow(exponent), 0));
        });
    }
}

/// Two leading limbs of every value, above limbs at either extreme, with radii of many sizes.
#[test]
fn a_ball_lies_between_its_bounds() {
    in_radix_16(|arithmetic| {
        let leading = (1..=12).flat_map(|top| (-12..=12).map(move |next| [next, top]));
        for (leading, rest) in leading.flat_map(|leading| [(leading, -12), (leading, 12)]) {
            let limbs = [rest, rest, rest, leading[0], leading[1]];
            let exact = ball_of(
                arithmetic,
                &limbs.map(|limb| f64::from(limb) / 12.0 * 1.001),
                0,
            );
            let middle = limbs
                .iter()
                .rev()
                .fold(0.0, |high, &limb| 16.0 * high + f64::from(limb));
            for radius in (0..90).map(|step| Upper::of(1.2f64.powi(step))) {
                let (ball, radius) = (exact.view().widened(radius), radius.log2().exp2());
                assert!(ball.upper().log2() >= (middle + radius).log2());
                // `Lower` shows its size only as a divisor.
                let lower = ball.lower().map(|lower| -(Upper::ONE / lower).log2());
                assert!(lower.is_none_or(|lower| lower <= (middle - radius).log2()));
                assert!(ball.sign().is_none() || radius < middle);
            }
        }
        let around_zero = arithmetic.integer(0).widened(Upper::ONE);
        assert_eq!(around_zero.view().sign(), None);
        assert!(around_zero.view().upper() >= Upper::ONE);
    });
}

/// With all limbs at their largest, the dropped coefficients come within a few percent of their
/// bound, and nothing else is in the radius.
#[test]
fn the_dropped_coefficients_are_in_the_radius() {
    in_radix_16(|arithmetic| {
        for len in 150..200 {
            let a = ball_of(arithmetic, &alloc::vec![1.0; len], 0);
            let square = arithmetic
                .mul(a.view(), a.view(), 4.0 * (len - 2) as f64)
                .unwrap();
            assert!(holds_in(square.view(), &midpoint(a.view(), 0).pow(2), 0));
            assert!(arithmetic.mul(a.view(), a.view(), EXACT).unwrap().radius == Upper::ZERO);
        }
    });
}

/// Near 2^40, a logarithm's own rounding is 2^−13, and only the slack covers it.
#[test]
fn bounds_cover_their_own_rounding() {
    // log2(10^5) is between this and the next integer, over 2^60.
    const LOG2: i128 = 19_149_611_686_766_472_637;
    let radix = &Radix::all(Notation::Decimal).next().unwrap();
    let scaled = |bound: Upper| (bound.log2() * 2f64.powi(60)) as i128;
    for exponent in (0..200).map(|step| (1i64 << 34) + 7_654_321 * step) {
        let (above, below) = (Upper::power(radix, exponent), Lower::power(radix, exponent));
        assert!(scaled(above) > (LOG2 + 1) * i128::from(exponent));
        assert!(
            !Upper::from_log2((LOG2 * i128::from(exponent)) as f64 / 2f64.powi(60) - 2e-4)
                .is_below(below)
        );
        let small = Upper::of(exponent as f64);
        assert!(scaled(above * small) >= scaled(above) + scaled(small));
        assert!(scaled(above + small) > scaled(above));
        // A bound below shows its size only as a divisor, which adds one slack more.
        let (size, one) = (Upper::from_log2(40.0), Lower::of(2f64.powi(40)));
        assert!((size / one).log2() > 1.5 / 1024.0);
        assert!((size / (one * Lower::HALF)).log2() > 1.0 + 2.5 / 1024.0);
    }
}
