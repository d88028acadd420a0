//! The public interface, checked against exact inequalities in `num-bigint`.

mod arguments;
mod digits;
mod fractional;
mod hard_cases;
mod integers;
mod results;
mod scaled;
mod values;

use mrng_root::{Backend, BigUint, Engine};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn engines() -> impl Iterator<Item = Engine> {
    Backend::ALL
        .iter()
        .filter_map(|&backend| Engine::with_backend(backend).ok())
}

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

/// Random words, or long runs of zeros and ones.
fn any_integer(most_words: usize) -> impl Strategy<Value = BigUint> {
    let runs = prop_oneof![8 => Just(0), 8 => Just(u32::MAX), 1 => any::<u32>()];
    prop_oneof![
        prop::collection::vec(any::<u32>(), 0..4),
        prop::collection::vec(any::<u32>(), 0..most_words),
        prop::collection::vec(runs, 0..most_words),
    ]
    .prop_map(BigUint::new)
}
