//! The binary layer against exact integers from `num-bigint`.

mod bounds;
mod exact;
mod floors;
mod reciprocals;
mod series;
mod vectors;

use alloc::vec::Vec;

use num_bigint::BigUint;
use proptest::prelude::*;

use super::linear::compare;
use crate::arch::Cpu;
use crate::arch::words::{Multiplier, to_integer};
use crate::short::tests::seeded;

/// Random words, or words at their extremes. Those make the runs of zeros and ones that carries and
/// corrections need, which random words give once in 2^64 tries.
fn any_words(
    len: impl Into<prop::collection::SizeRange> + Clone,
) -> impl Strategy<Value = Vec<u64>> {
    let extreme = prop_oneof![
        3 => Just(0),
        3 => Just(u64::MAX),
        1 => Just(1),
        1 => Just(1 << 63),
        1 => (0..64).prop_map(|shift| u64::MAX << shift),
        1 => (0..64).prop_map(|shift| u64::MAX >> shift),
        1 => any::<u64>(),
    ];
    prop_oneof![
        3 => prop::collection::vec(any::<u64>(), len.clone()),
        4 => prop::collection::vec(extreme, len.clone()),
        1 => prop::collection::vec(Just(u64::MAX), len.clone()),
        1 => prop::collection::vec(Just(0), len),
    ]
}

/// Up to so many words, most often a few, cut to any number of bits.
fn any_positive(most_words: usize) -> impl Strategy<Value = BigUint> {
    let words = prop_oneof![any_words(1..most_words.min(7)), any_words(1..most_words)];
    (words, 0..64u32).prop_map(|(words, cut)| (to_integer(&words) >> cut).max(BigUint::ONE))
}

fn any_multiplier() -> impl Strategy<Value = Multiplier> {
    prop::sample::select(Cpu::all().map(Multiplier::of).collect::<Vec<_>>())
}

fn normalized(mut words: Vec<u64>) -> Vec<u64> {
    *words.last_mut().unwrap() |= 1 << 63;
    words
}

fn words_of(value: &BigUint, len: usize) -> Vec<u64> {
    let mut words = value.to_u64_digits();
    assert!(words.len() <= len);
    words.resize(len, 0);
    words
}
