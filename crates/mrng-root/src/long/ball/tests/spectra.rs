//! Products by kept transforms, in 16-bit limbs, and with an addend.

use super::super::EXACT;
use super::*;

fn full<'p>(arithmetic: &Arithmetic<'p>, len: usize) -> Ball<'p> {
    let shares: Vec<f64> = (0..len)
        .map(|index| 1.0 - ((index * index + len) % 7) as f64 / 8.0)
        .collect();
    ball_of(arithmetic, &shares, 0)
}

/// A spectrum may be too short, just long enough, of another length than its partner's, or that of
/// limbs that have since been cut.
#[test]
fn a_spectrum_serves_only_the_products_that_fit_it() {
    in_radix_16(|arithmetic| {
        let prepared = |len, limbs| {
            arithmetic
                .with_spectrum(full(arithmetic, len), limbs)
                .unwrap()
        };
        let a = prepared(384, 768);
        for len in [384, 385, 386, 700] {
            for b in [
                full(arithmetic, len),
                prepared(len, 768),
                prepared(len, 1024),
            ] {
                let (a, b, cut) = (a.view(), b.view(), b.view().split_at(9).0);
                for (a, b) in [(a, b), (b, a), (b, b), (a, cut)] {
                    let product = arithmetic.mul(a, b, EXACT).unwrap();
                    assert!(midpoint(product.view(), 0) == midpoint(a, 0) * midpoint(b, 0));
                }
            }
        }
        let whole = midpoint(a.view(), 0);
        let cut = a.truncated(4.0 * 300.0);
        let square = arithmetic.mul(cut.view(), cut.view(), EXACT).unwrap();
        assert!(holds_in(cut.view(), &whole, 0) && holds_in(square.view(), &whole.pow(2), 0));
    });
}

/// Each factor's norm counts, whichever of them has been transformed before.
#[test]
fn a_product_of_spectra_beyond_the_error_bound_is_refused() {
    let widest = Radix::all(Notation::Binary).next().unwrap();
    in_setting((Cpu::fastest(), widest), |arithmetic| {
        let prepared = |ball| arithmetic.with_spectrum(ball, 1024).unwrap();
        let large = prepared(full(arithmetic, 500));
        let small = prepared(ball_of(arithmetic, &[0.3; 500], 0));
        let passes = |a: &Ball<'_>, b: &Ball<'_>| arithmetic.mul(a.view(), b.view(), EXACT).is_ok();
        assert!(passes(&small, &small) && !passes(&small, &large) && !passes(&large, &small));
    });
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn packed_limbs_give_the_same_products(
        setting in any_setting().prop_filter("16 bits", |setting| setting.1.fits_i16()),
        a in any_shares(3000), b in any_shares(3000), limbs in prop_oneof![Just(EXACT), 0.0..4000.0],
    ) {
        in_setting(setting, |arithmetic| {
            let (one, bits) = (arithmetic.integer(1), limbs * arithmetic.radix.log2);
            let (a, b) = (ball_of(arithmetic, &a, 0), ball_of(arithmetic, &b, 0));
            let packed = [&a, &b].map(|ball| arithmetic.weighted_sum_as::<i16, _, 1>([(one.view(), ball.view())], EXACT).unwrap());
            let product = arithmetic.mul(packed[0].view(), packed[1].view(), bits).unwrap();
            assert!(holds_in(product.view(), &(midpoint(a.view(), 0) * midpoint(b.view(), 0)), 0));
            assert!(bits != EXACT || product.radius == Upper::ZERO);
        });
    }

    #[test]
    fn an_addend_may_lie_anywhere(
        setting in any_setting(), a in any_shares(500), b in any_shares(500), c in any_shares(900), place in -900..900i64,
    ) {
        in_setting(setting, |arithmetic| {
            let (a, b) = (ball_of(arithmetic, &a, 0), ball_of(arithmetic, &b, 0));
            let c = ball_of(arithmetic, &c, place).widened(Upper::ONE);
            let sum = arithmetic.mul_add((a.view(), b.view()), c.view()).unwrap();
            let expected = midpoint(a.view(), 0) * midpoint(b.view(), -900) + midpoint(c.view(), -900);
            assert!(midpoint(sum.view(), -900) == expected && sum.radius >= Upper::ONE);
        });
    }
}
