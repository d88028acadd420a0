//! Reciprocal square roots against their defining inequality.

use alloc::vec;

use super::super::product::Loops;
use super::super::reciprocal_sqrt::{FIRST_WORDS, root, scratch_words, step};
use super::super::*;
use super::*;
use crate::number::Question;
use crate::number::radicand::{Integer, Magnitude};

/// From 1/4 to 1.
fn mantissa(mut words: Vec<u64>, is_low: bool) -> Vec<u64> {
    let leading = words.last_mut().unwrap();
    *leading = (*leading | 1 << 63) >> u8::from(is_low);
    words
}

/// Whether 1/(2√a) is from `x` to `radius` above it, for every a that is cut to `radicand`.
fn encloses(radicand: &[u64], x: &[u64], radius: u128) -> bool {
    let quarter = BigUint::ONE << (3 * 64 * x.len() - 2);
    let (a, x) = (to_integer(radicand), to_integer(x));
    (&a + 1u8) * x.pow(2) <= quarter && quarter <= a * (x + radius).pow(2)
}

proptest! {
    #![proptest_config(seeded(2500))]

    /// x is spoiled at any bit, in either direction.
    #[test]
    fn a_step_bounds_its_error_or_gives_up(
        words in prop_oneof![4 => any_words(3..14), 1 => any_words(14..70)], is_low in any::<bool>(),
        shares in any::<[prop::sample::Index; 3]>(), spoil in any::<i32>(), multiplier in any_multiplier(),
    ) {
        let (len, radicand) = (words.len(), mantissa(words, is_low));
        let (known, cancelled) = (1 + shares[0].index(len), shares[1].index(len - 1));
        let exact = ((BigUint::ONE << (3 * 64 * len - 2)) / to_integer(&radicand)).sqrt();
        let error = (num_bigint::BigInt::from(spoil) << shares[2].index(64 * (len - cancelled) + 8)) >> 31;
        let spoiled: num_bigint::BigInt = error + num_bigint::BigInt::from(exact);
        let x = &mut words_of(&(spoiled.magnitude() % (BigUint::ONE << (64 * len))), len);
        let scratch = &mut vec![7; 8 * len];
        if let Some(radius) = step(Loops::Called(multiplier), &radicand, x, (known, cancelled), scratch) {
            prop_assert!(encloses(&radicand, x, radius));
        }
    }

    /// Giving up, or a wide radius, would hide a fault behind the division.
    #[test]
    fn the_steps_reach_their_aim_on_random_words(
        bits in prop_oneof![1..700u32, 1..5_000u32], words in prop::collection::vec(any::<u64>(), 80),
        is_low in any::<bool>(), multiplier in any_multiplier(),
    ) {
        let len = newton::words_for(bits).max(FIRST_WORDS);
        let radicand = mantissa(words[..len].to_vec(), is_low);
        let (out, scratch) = (&mut vec![7; len], &mut vec![7; scratch_words(len)]);
        let found = root(multiplier, &radicand, bits + newton::GUARD_BITS, out, scratch).unwrap();
        prop_assert!(encloses(&radicand, found.words, found.radius));
        prop_assert!(found.radius.ilog2() + 8 <= 64 * len as u32 - bits);
    }

    /// The float is the nearest on either side to one whose root is on the grid, or any other.
    #[test]
    fn a_floor_meets_its_inequality(
        near in any_positive(12), spare in 0..200u64, kind in 0..3u8, numerator in prop_oneof![5 => Just(1), 1 => 2..9u128],
        tens in prop_oneof![5 => Just(0), 1 => 1..4u32], odd in 0..2i64, shift in -900..900i64,
        degree in prop_oneof![5 => Just(2), 1 => Just(3u32)], multiplier in any_multiplier(),
    ) {
        let scale = 3 * near.bits() + spare;
        let denominator = match kind {
            2 => near.clone(),
            _ => (BigUint::ONE << scale) / near.pow(2) + kind,
        };
        let radicand = &Magnitude {
            numerator: Integer::Word(numerator),
            denominator: denominator.clone().into(),
            tens: tens.into(),
            twos: scale as i64 + odd + shift * i64::from(degree),
        };
        let bits = radicand.log2_range().1 / f64::from(degree) - shift as f64 + 1.0;
        let mut found = None;
        let finish = &mut |floor: Floor<'_>| found = Some((floor.is_exact(), floor.into_integer(false)));
        let question = &Question { radicand, degree, places: -shift, bits };
        scaled_by_bits(question, u32::MAX, &mut KeptFives::default(), multiplier, finish);

        let above = BigUint::from(numerator * 10u128.pow(tens)) << (scale as i64 + odd);
        let (exact, floor) = found.expect("the comparison has room");
        let lower = floor.pow(degree) * &denominator;
        prop_assert!(lower <= above && above < (floor + 1u8).pow(degree) * denominator);
        prop_assert_eq!(exact, lower == above);
    }
}
