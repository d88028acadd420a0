use mrng_root::{BigUint, Error, from_decimal, to_decimal};
use proptest::prelude::*;

use crate::{any_integer, seeded};

fn check(number: &BigUint, text: &str) {
    assert_eq!(to_decimal(number), text);
    assert_eq!(from_decimal(text).as_ref(), Ok(number));
}

#[test]
fn powers_of_ten_and_their_neighbours_at_every_length() {
    let mut power = BigUint::ONE;
    for zeros in 1..4_500 {
        power *= 10u8;
        check(&power, &format!("1{}", "0".repeat(zeros)));
        check(&(&power - 1u8), &"9".repeat(zeros));
    }
}

#[test]
fn powers_of_two_and_their_neighbours_at_every_word() {
    for words in 0..220 {
        let power = BigUint::ONE << (64 * words);
        for number in [&power - 1u8, &power + 1u8, power] {
            check(&number, &number.to_string());
        }
    }
}

#[test]
fn periods_that_strain_the_transform() {
    for period in ["50000", "4999950000", "5000", "49995000"] {
        let text = period.repeat(200_000 / period.len());
        check(&text.parse().unwrap(), &text);
    }
}

#[test]
fn long_runs_of_leading_zeros_are_read() {
    for zeros in [1, 19, 400, 9_000] {
        let zeros = "0".repeat(zeros);
        assert_eq!(from_decimal(&zeros), Ok(BigUint::ZERO));
        assert_eq!(from_decimal(&format!("{zeros}7")), Ok(7u8.into()));
    }
}

#[test]
fn a_stray_character_is_found_in_a_long_text() {
    for (stray, place) in [
        ('/', 0),
        (':', 5_000),
        (' ', 9_999),
        ('\n', 10_000),
        ('é', 77),
    ] {
        let mut text = "1".repeat(10_000);
        text.insert(place, stray);
        assert_eq!(from_decimal(&text), Err(Error::InvalidInteger));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn both_ways_agree_with_num_bigint(number in any_integer(16)) {
        check(&number, &number.to_string());
    }

    #[test]
    fn the_same_texts_are_accepted(text in "[-+_ 0]{0,2}[0-9_]{0,45}[ .a+]?") {
        prop_assert_eq!(from_decimal(&text), text.parse().map_err(|_| Error::InvalidInteger));
    }
}
