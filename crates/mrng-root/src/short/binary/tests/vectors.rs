//! Products on the vector unit, and the square roots that take them. Without one, its portable twin runs.

use alloc::vec;

use super::super::*;
use super::*;

#[test]
fn the_longest_columns_do_not_overflow() {
    let ones = vec![u64::MAX; vector_product::MAX_WORDS];
    for multiplier in Cpu::all().map(Multiplier::of) {
        for other in [&ones, &ones.clone()] {
            let mut out = vec![7; 2 * ones.len()];
            vector_product::mul(multiplier, &mut out, &ones, other, 0);
            assert_eq!(to_integer(&out), to_integer(&ones).pow(2));
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn vector_products_are_cut_at_either_end(
        a in any_words(1..90), b in any_words(1..90), low in prop_oneof![Just(0.0), 0.0..1.0], high in 0..30usize,
        is_square: bool, multiplier in any_multiplier(),
    ) {
        let b = if is_square { &a } else { &b };
        let len = (a.len() + b.len()).saturating_sub(high).max(1);
        let (mut out, skip) = (vec![u64::MAX; len], (len as f64 * low) as usize);
        vector_product::mul(multiplier, &mut out, &a, b, skip);
        out[..skip].fill(0);
        let lost = (to_integer(&a) * to_integer(b) - to_integer(&out)) % (BigUint::ONE << (64 * len));
        let most_bits = if skip == 0 { 0 } else { 64 * (skip as u64 + 1) - 5 };
        prop_assert!(lost.bits() <= most_bits);
    }

    /// Giving up would hide a fault, so it must not happen on random words.
    #[test]
    fn the_short_form_errs_by_less_than_its_bound(
        mut words in prop_oneof![9..30usize, 150..300usize, 360..400usize].prop_flat_map(|len| prop::collection::vec(any::<u64>(), 2 * len)),
        multiplier in any_multiplier(),
    ) {
        let len = words.len() / 2;
        words[2 * len - 1] = words[2 * len - 1] >> 2 | 1 << 60;
        let (radicand, doubled) = (to_integer(&words), &mut vec![0; len]);
        prop_assert!(sqrt::by_steps::<true>(multiplier, &mut words, doubled));
        let root = radicand.sqrt();
        prop_assert_eq!(to_integer(doubled), &root * 2u8);
        let excess = to_integer(&words[..len]) - (radicand - &root * &root);
        prop_assert!(excess >> (64 * (len - 1)) < len.into());
    }

    /// A run of zeros in the root makes a division fall short and the next one carry. With a run of ones,
    /// it would overshoot if nothing were left aside. The largest leading word makes the remainder outgrow it.
    #[test]
    fn a_root_by_division_has_its_remainder(
        mut root in any_words(17..70), run in any::<[prop::sample::Index; 2]>(), filling in prop::sample::select(vec![0, u64::MAX]),
        is_largest: bool, rest in any_positive(70), is_below_next: bool, is_short: bool, multiplier in any_multiplier(),
    ) {
        let (len, [start, end]) = (root.len(), run.map(|end| end.index(root.len())));
        root[if start < end { start } else { 0 }..end].fill(filling);
        root[len - 1] = if is_largest { u64::MAX >> 1 } else { root[len - 1] >> 1 | 1 << 62 };
        let root = to_integer(&root);
        let rest = (rest - 1u8) % (&root * 2u8);
        let rest = if is_below_next { &root * 2u8 - rest } else { rest };
        let (remainder, doubled) = (&mut words_of(&(root.pow(2) + &rest), 2 * len), &mut vec![7; len]);
        sqrt::on_vectors(multiplier, remainder, doubled, is_short);
        prop_assert_eq!(to_integer(doubled), root * 2u8);
        let found = to_integer(&remainder[..len]);
        prop_assert_eq!(found == BigUint::ZERO, rest == BigUint::ZERO);
        let most_bits = if is_short { 64 * (len as u64 - 1) - 5 } else { 0 };
        prop_assert!((found - rest).bits() <= most_bits);
    }
}
