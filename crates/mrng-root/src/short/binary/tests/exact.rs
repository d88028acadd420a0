//! Products, quotients, square roots and conversions, whose results are exact.

use alloc::string::ToString;
use alloc::vec;

use super::super::divide::Divisor;
use super::super::inverse::BLOCK;
use super::super::linear::join;
use super::super::product::Loops;
use super::super::small_sqrt::{settle, sqrt_rem_of_four_words};
use super::super::*;
use super::*;
use crate::short::thresholds::BLOCK_DIVISION_WORDS;

/// Remainders near 0 and near twice the root are those that need a correction.
fn check_square_root(
    root: BigUint,
    rest: BigUint,
    kind: i32,
    multiplier: Multiplier,
) -> Result<(), TestCaseError> {
    let rest = (rest - 1u8) % (&root * 2u8 + 1u8);
    let rest = [BigUint::ZERO, &root * 2u8, &root * 2u8 - &rest, rest][kind as usize].clone();
    let radicand = &root * &root + &rest;
    prop_assert_eq!(&integer_sqrt(multiplier, &radicand), &root);
    if let Ok(small) = u128::try_from(&radicand) {
        let both = sqrt_rem_of_two_words(small);
        prop_assert_eq!((both.0.into(), both.1.into()), (root, rest));
    } else {
        prop_assert_eq!(
            exact_sqrt(multiplier, &radicand),
            (rest == BigUint::ZERO).then(|| root.clone())
        );
        prop_assert_eq!(is_square(multiplier, &radicand), rest == BigUint::ZERO);
        prop_assert_eq!(integer_sqrt_rem(multiplier, &radicand), (root, rest));
    }
    Ok(())
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn products_are_whole_or_short_by_less_than_their_bound(
        a in prop_oneof![any_words(1..30), any_words(1..330)], b in prop_oneof![any_words(1..30), any_words(1..330)],
        share in prop_oneof![Just(0.0), Just(0.5), 0.0..1.0], multiplier in any_multiplier(),
    ) {
        for b in [&b, &a] {
            let mut out = vec![u64::MAX; a.len() + b.len()];
            let skip = ((out.len() - 2) as f64 * share) as usize;
            match core::ptr::eq(&a, b) {
                true => Loops::Called(multiplier).square(&mut out, &a, skip, &mut vec![7; a.len() + 1]),
                false => Loops::Called(multiplier).mul(&mut out, &a, b, skip),
            }
            out[..skip].fill(0);
            let lost = to_integer(&a) * to_integer(b) - to_integer(&out);
            prop_assert!(lost >> (64 * (skip + 1)) < a.len().max(b.len()).into());
            prop_assert!(skip > 0 || to_integer(&out) == to_integer(&a) * to_integer(b));
        }
    }

    #[test]
    fn a_square_leaves_its_difference(
        root in any_words(9..330).prop_map(normalized), size in any_positive(330), is_negative in any::<bool>(),
        multiplier in any_multiplier(),
    ) {
        let (len, square) = (root.len() + 1, to_integer(&root).pow(2));
        let size = (size - 1u8) % (BigUint::ONE << (64 * len - 2));
        let number = if is_negative { &square - &size } else { &square + &size };
        let words = &mut words_of(&number, 2 * len);
        residual::less_square(multiplier, words, &root, len, &mut vec![7; residual::scratch_words(len)]);
        let modulus = BigUint::ONE << (64 * len);
        prop_assert_eq!(to_integer(&words[..len]), (number + &modulus - square) % modulus);
    }

    /// They run on a vector unit, or their remainders are wrapped.
    #[test]
    fn long_square_roots_have_their_remainders(
        root in any_words(55..400).prop_map(normalized), cut in 0..64u32, rest in any_positive(400), kind in 0..4,
        multiplier in any_multiplier(),
    ) {
        check_square_root(to_integer(&root) >> cut, rest, kind, multiplier)?;
    }

    #[test]
    fn square_roots_that_fill_their_words_have_their_remainders(
        root in any_words(2..10).prop_map(normalized), rest in any_positive(10), kind in 0..4, multiplier in any_multiplier(),
    ) {
        check_square_root(to_integer(&root), rest, kind, multiplier)?;
    }

    #[test]
    fn decimal_text_is_written_and_read(words in prop_oneof![any_words(0..40), any_words(0..900)], multiplier in any_multiplier()) {
        let number = to_integer(&words);
        let tens = BigUint::from(10u8).pow(19 * words.len() as u32);
        for number in [number, &tens - 1u8, tens] {
            let text = number.to_string();
            prop_assert_eq!(write(multiplier, &number), text.as_bytes());
            prop_assert_eq!(read(multiplier, text.as_bytes()), number);
        }
    }
}

proptest! {
    #![proptest_config(seeded(4000))]

    /// A remainder just below the divisor makes the guess too large. A spoiled inverse makes it err
    /// either way, as the rounding mode might.
    #[test]
    fn quotients_do_not_rest_on_their_guesses(
        divisor in any_words(2..40).prop_map(normalized), mut quotient in any_words(1..40),
        rest in any_words(40), is_below in any::<bool>(), spoil in prop_oneof![Just(0), -2..=2i64],
        multiplier in any_multiplier(),
    ) {
        *quotient.last_mut().unwrap() >>= 1;
        let (d, q) = (to_integer(&divisor), to_integer(&quotient));
        let rest = to_integer(&rest) % &d;
        let rest = if is_below { &d - 1u8 - rest } else { rest };
        let dividend = words_of(&(&q * &d + &rest), divisor.len() + quotient.len());
        let mut divisor = Divisor::new(&divisor);
        // The inverse of a block is made from this one, and needs 92 of its bits. The next test spoils that.
        let has_blocks = divisor.words.len() > BLOCK && quotient.len() >= BLOCK_DIVISION_WORDS;
        let error = i128::from(spoil) << if has_blocks { 34 } else { 64 };
        divisor.inverse = linear::halves(join(divisor.inverse[1], divisor.inverse[0]).saturating_add_signed(error));

        let mut remainder = dividend.clone();
        divisor.divide(multiplier, &mut remainder, &mut quotient);
        prop_assert_eq!((&to_integer(&quotient), to_integer(&remainder[..divisor.words.len()])), (&q, rest));
        divisor.divide_short(Loops::Called(multiplier), &mut dividend.clone(), &mut quotient);
        let short = to_integer(&quotient);
        prop_assert!(short == q || short == q + 1u8);
    }

    #[test]
    fn a_block_of_a_quotient_does_not_rest_on_its_guess(
        divisor in any_words(BLOCK + 1..40).prop_map(normalized), quotient in any_words(BLOCK),
        rest in any_words(40), spoil in -2..=2i64, multiplier in any_multiplier(),
    ) {
        let rest = to_integer(&rest) % to_integer(&divisor);
        let dividend = to_integer(&quotient) * to_integer(&divisor) + &rest;
        let (mut remainder, mut found) = (words_of(&dividend, divisor.len() + BLOCK), [0; BLOCK + 1]);
        let divisor = Divisor::new(&divisor);
        let mut inverse = divisor.block_inverse();
        inverse[1] = inverse[1].saturating_add_signed(spoil);
        divisor.step::<BLOCK, _, false>(&inverse, &mut remainder, &mut found, 0, |sum, a, b| multiplier.mul_add_rows::<_, true>(sum, a, b));
        prop_assert_eq!(to_integer(&found), to_integer(&quotient));
        prop_assert_eq!(to_integer(&remainder[..divisor.words.len()]), rest);
    }

    #[test]
    fn square_roots_have_their_remainders(
        root in any_positive(45), rest in any_positive(45), kind in 0..4, multiplier in any_multiplier(),
    ) {
        check_square_root(root, rest, kind, multiplier)?;
    }

    #[test]
    fn cube_roots_have_their_remainders(
        root in any_positive(50), rest in any_positive(100), kind in 0..4, multiplier in any_multiplier(),
    ) {
        let most = (&root + 1u8) * &root * 3u8;
        let rest = (rest - 1u8) % (&most + 1u8);
        let rest = [BigUint::ZERO, most.clone(), most - &rest, rest][kind as usize].clone();
        let radicand = root.pow(3) + &rest;
        prop_assert_eq!(&integer_cbrt(multiplier, &radicand), &root);
        prop_assert_eq!(exact_cbrt(multiplier, &radicand), (rest == BigUint::ZERO).then(|| root.clone()));
        if radicand.bits() > 186 {
            prop_assert_eq!(integer_cbrt_rem(multiplier, &radicand), (root, rest));
        }
    }

    #[test]
    fn words_of_a_cube_root_do_not_rest_on_their_guess(mut words in any_words(6), spoil in prop_oneof![-3..=3i8, any::<i8>()], is_cube in any::<bool>()) {
        words[5] = (words[5] >> 6).max(1 << 55);
        let floor = to_integer(&words).cbrt();
        let radicand = if is_cube { floor.pow(3) } else { to_integer(&words) };
        let guess = u128::try_from(&floor).unwrap().wrapping_add_signed(spoil.into());
        let (root, scratch) = (&mut [0; 2], &mut [0; cbrt::scratch_words(2)]);
        let mut found = cbrt::CubeRoot::new(root, scratch);
        found.remainder.copy_from_slice(&words_of(&radicand, 6));
        found.extend::<2, false>(Multiplier::fastest(), linear::halves(guess), 0);
        prop_assert_eq!(to_integer(&found.remainder[..4]), radicand - floor.pow(3));
        prop_assert_eq!([to_integer(found.tripled), to_integer(found.slope)], [&floor * 3u8, &floor * &floor * 3u8]);
        prop_assert_eq!(to_integer(found.root), floor);
    }

    #[test]
    fn a_word_divides_with_its_reciprocal(mut words in any_words(3)) {
        let divisor = words[2] | 1 << 63;
        words[1] %= divisor;
        let (quotient, remainder) = word_divisor::WordDivisor::new(divisor).divide(words[1], words[0]);
        prop_assert!(remainder < divisor);
        prop_assert_eq!(u128::from(quotient) * u128::from(divisor) + u128::from(remainder), join(words[1], words[0]));
    }

    /// A worse inverse would make the corrections endless. The short one is spoiled by far more than it errs.
    #[test]
    fn a_block_has_a_close_inverse(words in any_words(5).prop_map(normalized), spoil in -1..=1i128) {
        let [low, high] = Divisor::new(&words).inverse;
        let short = linear::halves(join(high, low).saturating_add_signed(spoil << 35));
        let found = to_integer(&inverse::extend_inverse(words[..].try_into().unwrap(), short));
        let exact = (BigUint::ONE << 640u32) / to_integer(&words) - (BigUint::ONE << 320u32);
        prop_assert!(&found + 16u8 > exact && found < exact + 16u8);
    }

    /// A square root makes its short inverse in a way of its own, which must be within that spoiling.
    #[test]
    fn a_square_root_starts_with_a_close_inverse(mut words in any_words(4)) {
        words[3] = (words[3] >> 2).max(1 << 60);
        let first = sqrt_rem_of_four_words(words.try_into().unwrap());
        let found = to_integer(&inverse::refine_inverse(2 * first.rough, first.slope));
        let exact = (BigUint::ONE << 255u32) / first.root - (BigUint::ONE << 128u32);
        prop_assert!(&found + (1u64 << 33) > exact && found < exact + (1u64 << 33));
    }

    #[test]
    fn any_four_words_have_their_square_root(mut words in any_words(4)) {
        words[3] = (words[3] >> 2).max(1 << 60);
        let found = sqrt_rem_of_four_words(words[..].try_into().unwrap());
        prop_assert_eq!(BigUint::from(found.root).pow(2) + found.remainder, to_integer(&words));
        prop_assert!(found.remainder <= 2 * found.root);
        for guess in found.root - 2..=found.root + 1 {
            let settled = settle(join(words[3], words[2]), join(words[1], words[0]), guess);
            prop_assert_eq!(settled, (found.root, found.remainder));
        }
    }

    #[test]
    fn a_word_of_a_square_root_does_not_rest_on_its_guess(mut words in any_words(8), spoil in -2..=2i64) {
        words[7] = (words[7] >> 2).max(1 << 60);
        let (radicand, doubled) = (to_integer(&words), &mut [0; 4]);
        let leading = words[2..].to_vec();
        sqrt::sqrt::<false>(Multiplier::fastest(), |out| out.copy_from_slice(&leading), &mut words[2..], &mut doubled[1..]);
        let mut inverse = Divisor::new(doubled).inverse;
        inverse[1] = inverse[1].saturating_add_signed(spoil);
        sqrt::step::<1, 2, false>(&inverse, &mut words, doubled, 0, crate::arch::words::mul_add_rows::<1, true>);
        let (root, remainder) = (to_integer(doubled) >> 1u8, to_integer(&words[..4]));
        prop_assert!(remainder <= &root * 2u8 && &root * &root + remainder == radicand);
    }

    #[test]
    fn short_integers_have_their_products(a in any_words(0..20), mut b in any_words(20), shorter in prop_oneof![0..8usize, 0..20usize], multiplier in any_multiplier()) {
        b.truncate(a.len().saturating_sub(shorter));
        let (a, b) = (to_integer(&a), to_integer(&b));
        prop_assert_eq!(integer_product(multiplier, &b, &a), &a * &b);
        prop_assert_eq!(integer_product(multiplier, &a, &b), a * b);
    }

    #[test]
    fn powers_leave_their_differences(
        root in any_positive(70), degree in 2..9u32, step in 0..3u8, offset in 0..3u8, multiplier in any_multiplier(),
    ) {
        let power = root.pow(degree);
        prop_assert_eq!(&integer_power(multiplier, &root, degree), &power);
        // At and beside the power, and at the ends of what the difference may be.
        let number = match step {
            1 => &power + offset - 1u8,
            _ => (&root + step - 1u8).pow(degree),
        };
        prop_assert_eq!(less_power(multiplier, &number, &root, degree), (number >= power).then(|| number - power));
    }
}
