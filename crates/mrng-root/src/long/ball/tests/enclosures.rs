//! Each operation's ball holds the exact result. No guard digits hide an error here.

use num_bigint::BigInt;

use super::super::{EXACT, Lower, Word};
use super::*;

/// Far below any limb in these tests.
const UNIT: i64 = -1_200;

fn holds(ball: View<'_>, value: &BigInt) -> bool {
    holds_in(ball, value, UNIT)
}

fn exact_product(a: View<'_>, b: View<'_>) -> BigInt {
    midpoint(a, UNIT / 2) * midpoint(b, UNIT / 2)
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn sums_are_exact(setting in any_setting(), a in any_shares(40), b in any_shares(40), shift in -50..50i64) {
        in_setting(setting, |arithmetic| {
            let (a, b) = (ball_of(arithmetic, &a, 0), ball_of(arithmetic, &b, shift));
            let (x, y) = (midpoint(a.view(), -50), midpoint(b.view(), -50));
            assert_eq!(midpoint(arithmetic.add(a.view(), b.view()).unwrap().view(), -50), &x + &y);
            let difference = arithmetic.sub(a.view(), b.view()).unwrap();
            assert_eq!(midpoint(difference.view(), -50), &x - &y);
            assert_eq!(difference.view().sign(), Some(x.cmp(&y)));
        });
    }

    #[test]
    fn truncated_products_hold_the_product(
        setting in any_setting(), a in any_shares(500), b in any_shares(500), limbs in 0.0..600.0,
    ) {
        in_setting(setting, |arithmetic| {
            let (a, b) = (ball_of(arithmetic, &a, -7), ball_of(arithmetic, &b, 3));
            let bits = limbs * arithmetic.radix.log2;
            let product = arithmetic.mul(a.view(), b.view(), bits).unwrap();
            assert!(holds(product.view(), &exact_product(a.view(), b.view())));
            assert!(product.radius.log2() <= (a.view().upper() * b.view().upper()).log2() - bits + 9.0);
        });
    }

    #[test]
    fn residuals_hold_the_difference(
        setting in any_setting(), a in any_shares(900), b in any_shares(900), offset in any_shares(700),
        shift in -20..20i64, limbs in 300.0..2000.0,
    ) {
        in_setting(setting, |arithmetic| {
            let (a, b) = (ball_of(arithmetic, &a, 0), ball_of(arithmetic, &b, 0));
            let offset = ball_of(arithmetic, &offset, shift);
            let product = arithmetic.mul(a.view(), b.view(), EXACT).unwrap();
            let target = arithmetic.add(product.view(), offset.view()).unwrap();
            for bits in [EXACT, limbs * arithmetic.radix.log2] {
                let known = Some(offset.view().upper());
                let residual = arithmetic.residual(target.view(), (a.view(), b.view()), bits, known).unwrap();
                assert!(holds(residual.view(), &midpoint(offset.view(), UNIT)));
                assert!(bits != EXACT || residual.radius == Upper::ZERO);
            }
        });
    }

    #[test]
    fn quotients_hold_the_quotient(
        setting in any_setting(), a in any_shares(100), divisor: u128, unused_bits in 9..128u32, limbs in 0.0..150.0,
    ) {
        in_setting(setting, |arithmetic| {
            let (a, divisor) = (ball_of(arithmetic, &a, 0), divisor >> unused_bits | 1);
            let word = Word::product(arithmetic.integer(divisor).view(), 2).unwrap();
            let quotient = arithmetic.divide(a.view(), word, limbs * arithmetic.radix.log2).unwrap();
            assert!(holds(quotient.view(), &(midpoint(a.view(), UNIT) / (2 * divisor))));
        });
    }

    #[test]
    fn weighted_sums_hold_the_sum(
        setting in any_setting(), weights in [any_shares(4), any_shares(40)], values in [any_shares(2500), any_shares(90)],
        shift in -60..60i64, limbs in 0.0..200.0,
    ) {
        in_setting(setting, |arithmetic| {
            let [u, v] = weights.map(|shares| ball_of(arithmetic, &shares, -3));
            let (a, b) = (ball_of(arithmetic, &values[0], 0), ball_of(arithmetic, &values[1], shift));
            let expected = exact_product(u.view(), a.view()) + exact_product(v.view(), b.view());
            for bits in [EXACT, limbs * arithmetic.radix.log2] {
                let sum = arithmetic.weighted_sum([(u.view(), a.view()), (v.view(), b.view())], bits).unwrap();
                assert!(holds(sum.view(), &expected));
                assert!(bits != EXACT || sum.radius == Upper::ZERO);
            }
        });
    }

    #[test]
    fn a_cut_is_exact(setting in any_setting(), a in any_shares(12), place in -3..14i64, step_down: bool) {
        in_setting(setting, |arithmetic| {
            let a = ball_of(arithmetic, &a, 0);
            let step = radix_power(&arithmetic.radix, place + 3) * u8::from(step_down);
            let expected = midpoint(a.view().split_at(place).0, -3) - step;
            let cut = arithmetic.cut_at(a, place, step_down).unwrap();
            assert_eq!(ends(cut.view(), -3), [expected.clone(), expected]);
        });
    }

    #[test]
    fn the_text_spells_the_number(cpu in any_setting(), width in 0..4usize, mut a in any_shares(900), exponent in 0..300i64) {
        let radix = Radix::all(Notation::Decimal).nth(width).unwrap();
        a.push(1.5 / radix.max_limb());
        in_setting((cpu.0, radix), |arithmetic| {
            let number = ball_of(arithmetic, &a, exponent);
            let expected = std::format!("00{}", midpoint(number.view(), 0));
            assert_eq!(arithmetic.decimal_text(number, 2).unwrap(), expected.as_bytes());
        });
    }

    #[test]
    fn bounds_lie_on_the_right_side(a in 1.0..1e30f64, ratio in 0.0..70.0f64) {
        let b = a * ratio.exp2();
        prop_assert!((Upper::of(a) + Upper::of(b)).log2() >= (a + b).log2());
        prop_assert!((Upper::of(a) * Upper::of(b)).log2() >= (a * b).log2());
        prop_assert!((Upper::of(b) / Lower::of(a)).log2() >= ratio);
        prop_assert!(!Upper::of(a).is_below(Lower::of(a)));
    }
}
