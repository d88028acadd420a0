//! Signed roots, perfect powers and decimal text, checked by exact arithmetic in `num-bigint`.

mod decimal;
mod powers;
mod signed;

use mrng_root::BigUint;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

/// A number of any order of magnitude below 2^2^`log_bits`, random or in runs of zeros and ones.
fn any_integer(log_bits: u32) -> impl Strategy<Value = BigUint> {
    let bits = (0..=log_bits).prop_flat_map(|log| 1..=1usize << log);
    (bits, any::<bool>()).prop_flat_map(|(bits, in_runs)| {
        let weight = if in_runs { 8 } else { 0 };
        let word = prop_oneof![weight => Just(0), weight => Just(u32::MAX), 1 => any::<u32>()];
        prop::collection::vec(word, bits.div_ceil(32))
            .prop_map(move |words| BigUint::new(words) >> (bits.next_multiple_of(32) - bits))
    })
}
