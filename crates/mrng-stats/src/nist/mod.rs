//! The 15 tests of NIST SP 800-22 rev. 1a. Section numbers in these files are that document's.

mod battery;
mod fourier;
mod frequency;
mod linear;
mod patterns;
mod spectral;
mod tally;
mod universal;
mod walk;

pub(crate) use battery::Battery;
pub use battery::Sequences;
pub use tally::Spread;

use crate::{Options, Shortfall, Statistic};

/// A test's p-values for one sequence.
type Outcome = Result<Vec<Statistic>, Shortfall>;

struct Test {
    name: &'static str,
    /// NIST's recommended minimum or, where it gives none, what keeps tiny p-values about as rare as they should be.
    min_bits: usize,
    run: fn(&[bool], &Options) -> Outcome,
    /// The least that one sequence's p-value counts for when several are combined.
    floor: f64,
}

impl Test {
    const fn new(
        name: &'static str,
        min_bits: usize,
        run: fn(&[bool], &Options) -> Outcome,
    ) -> Self {
        Self {
            name,
            min_bits,
            run,
            floor: f64::MIN_POSITIVE,
        }
    }
}

const TESTS: [Test; 15] = [
    Test::new("Frequency", 100, frequency::monobit),
    Test::new("Block frequency", frequency::BLOCK_BITS, frequency::blocks),
    Test::new("Cumulative sums", 100, walk::cumulative_sums),
    Test {
        floor: frequency::RUNS_REFUSAL_RATE,
        ..Test::new("Runs", 100, frequency::runs)
    },
    Test::new("Longest run", 128, frequency::longest_run),
    Test::new("Rank", 38_912, linear::rank),
    Test::new("Spectral", 1_000, spectral::spectral),
    Test::new(
        "Non-overlapping template",
        250_000,
        patterns::non_overlapping,
    ),
    Test::new("Overlapping template", 1_000_000, patterns::overlapping),
    Test::new("Universal", 387_840, universal::universal),
    Test::new("Approximate entropy", 2_048, patterns::approximate_entropy),
    Test::new("Random excursions", 1_000_000, walk::excursions),
    Test::new(
        "Random excursions variant",
        1_000_000,
        walk::excursions_variant,
    ),
    Test::new("Linear complexity", 1_000_000, linear::complexity),
    Test::new("Serial", 1_024, patterns::serial),
];

/// The outcome of a test that has one p-value.
fn single(label: &str, p_value: f64) -> Outcome {
    Ok(vec![Statistic::new(label, p_value)])
}
