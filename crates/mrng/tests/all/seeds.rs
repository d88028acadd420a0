use mrng::{Mrng, Params, ParamsBuilder};
use rand::{Rng, SeedableRng};
use sha2::{Digest, Sha256};

use crate::unevenness;

#[test]
fn a_number_its_text_and_its_key_are_one_seed() {
    let text = Params::builder().seed("42").build().unwrap();
    assert_eq!(
        (text.seed(), text.first_prime()),
        (Some("42"), 8_327_463_714_506_567_930)
    );
    assert_eq!(Mrng::seed_from_u64(42).params(), &text);
    assert_eq!(Mrng::from_seed(Sha256::digest("42").into()).params(), &text);
}

/// The seed 9 shuffles three entries back into order.
#[test]
fn a_shuffle_that_gives_the_identity_is_rotated() {
    let params = Params::builder().seed("9").set_size(3).build().unwrap();
    assert_eq!(params.permutation().ranks(), [3, 1, 2]);
}

#[test]
fn debug_shows_neither_the_seed_nor_its_primes() {
    let builder = Params::builder().seed("hunter2");
    let mut rng = Mrng::new(builder.clone().build().unwrap());
    rng.next_bit();
    let shown = format!("{builder:?} {rng:?}");
    assert!(
        shown.contains("digits: 100000") && !shown.contains("hunter2"),
        "{shown}"
    );
    assert!(
        !shown.contains(&rng.params().first_prime().to_string()[..10]),
        "{shown}"
    );
}

/// A first byte does not depend on `digits`, and a small set only narrows the choice of partner.
fn unevenness_of_first_bytes(stream: impl Fn(ParamsBuilder, u32) -> ParamsBuilder) -> f64 {
    let mut counts = [0; 256];
    for trial in 0..2560 {
        let params = stream(Params::builder().digits(100).rounds(1), trial)
            .build()
            .unwrap();
        counts[(Mrng::new(params).next_u32() >> 24) as usize] += 1;
    }
    unevenness(&counts)
}

#[test]
fn first_bytes_are_uniform_across_seeds() {
    let score =
        unevenness_of_first_bytes(|builder, trial| builder.set_size(20).seed(trial.to_string()));
    assert!(score.abs() < 4.0, "{score}");
}

/// Shows that the test above can fail, and why a seed moves the primes: here √2 meets a new partner
/// in each trial.
#[test]
fn first_bytes_are_not_uniform_across_permutations_alone() {
    let score = unevenness_of_first_bytes(|builder, trial| builder.set_size(2 + trial as usize));
    assert!(score > 20.0, "{score}");
}
