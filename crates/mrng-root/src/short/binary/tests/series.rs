//! The table of logarithms and the Taylor series, against sums term by term on longer integers.

use alloc::vec;

use super::super::logarithm_table::{LAST_ROW, row};
use super::super::taylor::{self, SMALL_BITS, Series};
use super::*;
use crate::short::thresholds::LOGARITHM_WORDS;

/// Each term loses a unit or two, and there are far fewer than 2^63.
const SPARE_BITS: usize = 128;

/// ln(1 + 2^−k) = 2·artanh(1/d), for d = 2^(k + 1) + 1.
#[test]
fn the_table_holds_the_floors_of_its_logarithms() {
    for k in 0..=LAST_ROW {
        let d = (2u128 << k) + 1;
        let mut power = (BigUint::ONE << (64 * LOGARITHM_WORDS + SPARE_BITS + 1)) / d;
        let (mut sum, mut odd) = (BigUint::ZERO, 1u32);
        while power != BigUint::ZERO {
            sum += &power / odd;
            (power, odd) = (power / (d * d), odd + 2);
        }
        let stored = to_integer(row(k, LOGARITHM_WORDS));
        assert_eq!(&sum >> SPARE_BITS, stored);
        assert_eq!((sum + u64::MAX) >> SPARE_BITS, stored);
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_series_is_within_its_bound(
        mut fraction in any_words(2..=LOGARITHM_WORDS), is_exponential in any::<bool>(), multiplier in any_multiplier(),
    ) {
        let len = fraction.len();
        fraction[len - 1] >>= SMALL_BITS;
        let delta = to_integer(&fraction);
        let (mut power, mut sum, mut index) = (&delta << SPARE_BITS, BigUint::ZERO, 1u32);
        while power != BigUint::ZERO {
            let term = &power / index;
            sum += &term;
            power = (if is_exponential { term } else { power } * &delta) >> (64 * len);
            index += 1;
        }
        let series = if is_exponential { Series::Exponential } else { Series::Logarithm };
        let error = taylor::sum(multiplier, series, &mut fraction, &mut vec![7; taylor::scratch_words(len)]);
        let found = to_integer(&fraction);
        prop_assert!(&found << SPARE_BITS <= &sum + u64::MAX && sum + u64::MAX <= (found + error) << SPARE_BITS);
    }
}
