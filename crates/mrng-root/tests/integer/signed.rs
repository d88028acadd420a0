use mrng_root::{BigInt, Error, signed};
use proptest::prelude::*;

use crate::{any_integer, seeded};

#[test]
fn a_negative_number_has_no_even_root() {
    let number = BigInt::from(-16);
    let errors = [
        signed::sqrt(&number).err(),
        signed::sqrt_rem(&number).err(),
        signed::nth_root(&number, 4).err(),
        signed::nth_root_rem(&number, 4).err(),
        signed::exact_root(&number, 4).err(),
    ];
    assert_eq!(errors, [const { Some(Error::EvenRootOfNegative) }; 5]);
    assert_eq!(signed::nth_root(&number, 0), Err(Error::ZeroDegree));
    assert!(!signed::is_perfect_square(&number));
    assert!(signed::is_perfect_square(&-number));
}

#[test]
fn a_negative_power_has_an_odd_exponent() {
    for (number, expected) in [
        (0, Some((0, 2))),
        (1, Some((1, 2))),
        (-1, Some((-1, 3))),
        (-2, None),
        (-4, None),
        (-8, Some((-2, 3))),
        (-81, None),
        (-4_096, Some((-16, 3))),
        (-59_049, Some((-9, 5))),
        (-14_348_907, Some((-3, 15))),
    ] {
        let expected = expected.map(|(base, exponent)| (BigInt::from(base), exponent));
        assert_eq!(signed::perfect_power(&number.into()), expected, "{number}");
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn roots_are_truncated_towards_zero(size in any_integer(12), degree in 1..12u32, minus: bool) {
        let size = BigInt::from(size);
        let number = if minus && degree % 2 == 1 { -&size } else { size.clone() };
        let root = number.nth_root(degree);
        let power = root.pow(degree);
        prop_assert_eq!(signed::nth_root(&number, degree), Ok(root.clone()));
        prop_assert_eq!(signed::nth_root_rem(&number, degree), Ok((root.clone(), &number - &power)));
        prop_assert_eq!(signed::exact_root(&power, degree), Ok(Some(root)));
        prop_assert_eq!(signed::cbrt(&number), number.cbrt());
        prop_assert_eq!(signed::sqrt(&size), Ok(size.sqrt()));
        prop_assert_eq!(signed::sqrt_rem(&size), Ok((size.sqrt(), &size - size.sqrt().pow(2))));
    }

    #[cfg(feature = "num-bigint-04")]
    #[test]
    fn the_older_type_gets_its_own_roots(number in any_integer(12), degree in 1..12u32) {
        use mrng_root::num_bigint_04::{BigUint, cbrt, nth_root, nth_root_rem, sqrt};

        let number = BigUint::from_bytes_le(&number.to_bytes_le());
        let root = number.nth_root(degree);
        let remainder = &number - root.pow(degree);
        prop_assert_eq!(sqrt(&number), number.sqrt());
        prop_assert_eq!(cbrt(&number), number.cbrt());
        prop_assert_eq!(nth_root(&number, degree), Ok(root.clone()));
        prop_assert_eq!(nth_root_rem(&number, degree), Ok((root, remainder)));
        prop_assert_eq!(nth_root(&number, 0), Err(Error::ZeroDegree));
    }
}
