//! Floors against their defining inequality, on the grid and beside it.

use alloc::string::ToString;

use super::super::floor::{Enclosure, Position};
use super::super::*;
use super::*;
use crate::number::Question;
use crate::number::radicand::{Integer, Magnitude};

/// Where 5 + `offset`/2^`fraction` lies, within `radius` of those units: the floor, and how far
/// above it the integer is that the enclosure holds.
fn locate(offset: i128, radius: u128, fraction: u32) -> Option<(BigUint, Option<u8>)> {
    let middle = (num_bigint::BigInt::from(5) << fraction) + offset;
    let words = &mut words_of(middle.magnitude(), 4);
    let root = Enclosure {
        words,
        exponent: 256 - i64::from(fraction),
        radius,
    };
    let (floor, position) = root.locate(0)?;
    let held = match position {
        Position::Between => None,
        Position::OnFloor => Some(0),
        Position::OnCeiling => Some(1),
    };
    Some((floor.into_integer(false), held))
}

#[test]
fn an_enclosure_is_between_integers_only_if_it_holds_none() {
    let (four, five) = (BigUint::from(4u8), BigUint::from(5u8));
    for fraction in [6, 63, 64, 65, 127] {
        assert_eq!(locate(8, 7, fraction), Some((five.clone(), None)));
        assert_eq!(locate(-8, 7, fraction), Some((four.clone(), None)));
        assert_eq!(locate(7, 7, fraction), Some((five.clone(), Some(0))));
        assert_eq!(locate(-7, 7, fraction), Some((four.clone(), Some(1))));
        assert_eq!(locate(0, 1 << fraction, fraction), None);
        assert_eq!(locate(0, 1 << (fraction - 1), fraction), None);
    }
    // A longer fraction counts to its last bit, or a second try at a root would gain nothing.
    let radius = (3 << 64) - 1;
    for fraction in [128, 129, 150, 192, 200] {
        assert_eq!(locate(8, 7, fraction), Some((five.clone(), None)));
        assert_eq!(locate(-8, 7, fraction), Some((four.clone(), None)));
        assert_eq!(
            locate(-(radius as i128), radius, fraction),
            Some((four.clone(), Some(1)))
        );
        assert_eq!(
            locate(radius as i128, radius, fraction),
            Some((five.clone(), Some(0)))
        );
    }
    assert_eq!(locate(0, u128::MAX, 200), None);
}

proptest! {
    #![proptest_config(seeded(2500))]

    #[test]
    fn an_integer_root_is_the_floor_unless_in_doubt(
        root in any_positive(14), degree in prop_oneof![3..6u32, 3..24u32], rest in any_positive(40), kind in 0..4,
        multiplier in any_multiplier(),
    ) {
        let (power, next) = (root.pow(degree), (&root + 1u8).pow(degree));
        let rest = rest % (&next - &power);
        let radicand = [power.clone(), &next - 1u8, next - 1u8 - &rest, &power + rest][kind as usize].clone();
        let mut is_in_doubt = false;
        let near = near_root(multiplier, &radicand, degree, &mut is_in_doubt).unwrap();
        match radicand == power {
            true => prop_assert!(is_in_doubt && near == root),
            false => prop_assert!(near == root || is_in_doubt && near == root + 1u8),
        }
    }

    /// Far enough below 0, `places` cuts the product before its root is taken.
    #[test]
    fn a_word_times_a_power_of_ten_meets_its_inequality(
        root in 1..1u64 << 21, offset in 0..2u64, degree in 2..4u32, tens in prop_oneof![1..60i64, 1..620i64],
        share in -3.4..1.0, multiplier in any_multiplier(),
    ) {
        let (word, n, places) = (root.pow(degree) + offset, i64::from(degree), (share * tens as f64) as i64);
        let radicand = &Magnitude { tens: n * tens, ..Integer::Word(word.into()).into() };
        let bits = (radicand.log2_range().1 / n as f64 + places as f64).max(0.0) + 1.0;
        let mut found = None;
        let finish = &mut |floor: Floor<'_>| found = Some((floor.is_exact(), floor.into_integer(false)));
        scaled_by_bits(&Question { radicand, degree, places, bits }, u32::MAX, &mut KeptFives::default(), multiplier, finish);

        let above = (BigUint::from(10u8).pow(degree * tens as u32) * word) << (n * places).max(0);
        let power = |floor: &BigUint| floor.pow(degree) << (-n * places).max(0);
        let (exact, floor) = found.expect("the comparison has room");
        prop_assert!(power(&floor) <= above && above < power(&(&floor + 1u8)));
        prop_assert_eq!(exact, power(&floor) == above);
    }

    /// The radicand is (`root`^n·d + `offset`)/d·10^(n·`tens`)·2^(n·`twos`), so its root is on the
    /// grid or just beside it, if the grid is fine enough.
    #[test]
    fn a_scaled_floor_meets_its_inequality(
        root in any_positive(6), degree in 1..7u32, offset in 0..3u8, in_decimal in any::<bool>(),
        denominator in prop_oneof![Just(BigUint::ONE), any_positive(3)], tens in prop_oneof![Just(0), -9..9i64],
        twos in -9..9i64, places in prop_oneof![-20..20i64, -400..900i64], multiplier in any_multiplier(),
    ) {
        let n = i64::from(degree);
        let numerator = (root.pow(degree) * &denominator + offset - 1u8).max(BigUint::ONE);
        let radicand = &Magnitude {
            numerator: match in_decimal && numerator.bits() > 1 {
                true => Integer::Decimal(numerator.to_string().into()),
                false => numerator.clone().into(),
            },
            denominator: denominator.clone().into(),
            tens: n * tens,
            twos: n * twos,
        };
        let bits = (radicand.log2_range().1 / n as f64 + places as f64).max(0.0) + 1.0;
        let question = &Question { radicand, degree, places, bits };
        let mut found = None;
        let finish = &mut |floor: Floor<'_>| found = Some((floor.is_exact(), floor.into_integer(false)));
        scaled_by_bits(question, u32::MAX, &mut KeptFives::default(), multiplier, finish);

        let scaled = |value: BigUint, sign: i64| {
            (value * BigUint::from(10u8).pow((sign * n * tens).max(0) as u32)) << (sign * n * (twos + places)).max(0)
        };
        let (above, below) = (scaled(numerator, 1), scaled(denominator, -1));
        let (exact, floor) = found.expect("the comparison has room");
        let lower = floor.pow(degree) * &below;
        prop_assert!(lower <= above && above < (floor + 1u8).pow(degree) * below);
        prop_assert_eq!(exact, lower == above);
    }
}
