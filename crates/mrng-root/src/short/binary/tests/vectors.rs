//! Products on the vector unit, and the square roots that take them. Without one, its portable twin runs.

use alloc::vec;

use super::super::*;
use super::*;

#[test]
fn the_longest_columns_do_not_overflow() {
    let ones = vec![u64::MAX; vector_product::MAX_WORDS];
    for multiplier in Cpu::all().map(Multiplier::of) {
        let mut out = vec![7; 2 * ones.len()];
        vector_product::mul(multiplier, &mut out, &ones, &ones, 0);
        assert_eq!(to_integer(&out), to_integer(&ones).pow(2));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn vector_products_are_cut_at_either_end(
        a in any_words(1..90), b in any_words(1..90), low in prop_oneof![Just(0.0), 0.0..1.0], high in 0..30usize,
        multiplier in any_multiplier(),
    ) {
        let len = (a.len() + b.len()).saturating_sub(high).max(1);
        let (mut out, skip) = (vec![u64::MAX; len], (len as f64 * low) as usize);
        vector_product::mul(multiplier, &mut out, &a, &b, skip);
        out[..skip].fill(0);
        let lost = (to_integer(&a) * to_integer(&b) - to_integer(&out)) % (BigUint::ONE << (64 * len));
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

    /// Q is spoiled by a unit at any of its words.
    #[test]
    fn a_long_step_accepts_only_the_right_words(
        mut root in prop::collection::vec(any::<u64>(), 12..40), rest in any::<u32>(), width in 2..6usize,
        spoil in -1..=1i64, spoiled in any::<prop::sample::Index>(), multiplier in any_multiplier(),
    ) {
        let len = root.len();
        root[len - 1] = root[len - 1] >> 1 | 1 << 62;
        let radicand = to_integer(&root).pow(2) + ((to_integer(&root) * rest) >> 31);
        let mut digits = root[..width].to_vec();
        let word = spoiled.get_mut(&mut digits);
        *word = word.wrapping_add_signed(spoil);
        root[..width].fill(0);
        let remainder = &mut words_of(&(radicand - to_integer(&root).pow(2)), 2 * len);
        let doubled = &mut words_of(&(to_integer(&root) * 2u8), len);
        let is_accepted = wide_sqrt::extend(multiplier, (remainder, doubled), (&digits, 0), &mut vec![7; 2 * len]);
        prop_assert_eq!(is_accepted, spoil == 0);
    }
}
