//! Measures how often the verdict rejects good data, taken from ChaCha20.
//!
//! `cargo run --release -p mrng-stats --example false_alarms -- SEQUENCE_BITS SEQUENCES TRIALS`

use std::error::Error;

use chacha20::ChaCha20Rng;
use chacha20::rand_core::{Rng, SeedableRng};
use mrng_stats::{Options, Tester, Verdict};

#[derive(Default)]
struct Totals {
    name: &'static str,
    runs: u32,
    rejections: u32,
    p_values: u32,
    below_one_percent: u32,
    surprise: f64,
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments = std::env::args()
        .skip(1)
        .map(|text| text.parse())
        .collect::<Result<Vec<usize>, _>>()?;
    let [sequence_bits, sequences, trials] = arguments[..] else {
        return Err("give three numbers: SEQUENCE_BITS SEQUENCES TRIALS".into());
    };
    let mut options = Options::default();
    options.sequence_bits = sequence_bits;

    let mut rng = ChaCha20Rng::seed_from_u64(0);
    let mut bytes = vec![0; (sequence_bits * sequences).div_ceil(8)];
    let mut tests: Vec<Totals> = Vec::new();
    let mut rejections = 0;
    for _ in 0..trials {
        let mut tester = Tester::new(options.clone())?;
        rng.fill_bytes(&mut bytes);
        tester.push_bytes(&bytes);
        let report = tester.finish()?;
        rejections += u32::from(report.verdict == Verdict::Reject);
        tests.resize_with(report.tests.len(), Totals::default);
        for (totals, test) in tests.iter_mut().zip(&report.tests) {
            totals.name = test.name;
            totals.runs += u32::from(test.p_value.is_some());
            totals.rejections += u32::from(test.verdict == Verdict::Reject);
            for statistic in &test.statistics {
                totals.p_values += 1;
                totals.below_one_percent += u32::from(statistic.p_value < 0.01);
                totals.surprise -= statistic.p_value.max(1e-20).ln();
            }
        }
    }

    println!(
        "{:26} {:>8} {:>8} {:>9} {:>10}",
        "Test", "Runs", "Rejected", "p < 0.01", "Mean -ln p"
    );
    for test in tests.iter().filter(|test| test.runs > 0) {
        let small = 100.0 * f64::from(test.below_one_percent) / f64::from(test.p_values);
        let surprise = test.surprise / f64::from(test.p_values);
        println!(
            "{:26} {:8} {:8} {small:8.2}% {surprise:10.3}",
            test.name, test.runs, test.rejections
        );
    }
    let rate = 100.0 * f64::from(rejections) / trials as f64;
    println!("{sequences} x {sequence_bits} bits: {rejections} of {trials} rejected ({rate:.2}%)");
    Ok(())
}
