//! Size (good data passes) and power (bad data does not).

use chacha20::rand_core::Rng;
use mrng_stats::{Options, Report, Shortfall, Suite, Verdict};

use crate::support::{chacha, named, options, random_bytes, test_bits, test_bytes, unpack};

fn chacha_reports(
    sequence_bits: usize,
    sequences: usize,
    trials: usize,
) -> impl Iterator<Item = Report> {
    let mut rng = chacha();
    (0..trials).map(move |_| {
        test_bytes(
            &random_bytes(&mut rng, sequence_bits * sequences / 8),
            options(None, sequence_bits),
        )
    })
}

fn rejections(reports: impl Iterator<Item = Report>) -> usize {
    reports
        .filter(|report| report.verdict == Verdict::Reject)
        .count()
}

/// At a rate of 1%, the count is outside 7 to 35 once in a thousand times.
#[test]
fn one_good_sequence_is_rejected_once_in_a_hundred_times() {
    let rejected = rejections(chacha_reports(16_000, 1, 2_000));
    assert!((7..=35).contains(&rejected), "{rejected}");
}

/// At a rate of 1%, the count is above 13 once in a thousand times.
#[test]
fn several_good_sequences_are_rejected_no_more_often() {
    let rejected = rejections(chacha_reports(1_024, 20, 500));
    assert!(rejected <= 13, "{rejected}");
}

/// So many short sequences expose the steps in NIST's p-values, and its runs test scores some as 0.
#[test]
fn a_flood_of_good_short_sequences_passes() {
    let report = chacha_reports(128, 100_000, 1).next().unwrap();
    let spread = named(&report, "Frequency").statistics[0]
        .spread
        .as_ref()
        .unwrap();
    assert!(spread.uniformity.unwrap() < 1e-10);
    assert_eq!(report.verdict, Verdict::Pass, "{report}");
}

/// The bounds are 3.3σ from the 44 failures expected.
#[test]
fn each_test_fails_about_one_good_sequence_in_a_hundred() {
    let report = chacha_reports(4_096, 4_400, 1).next().unwrap();
    for test in report.tests.iter().filter(|test| test.suite == Suite::Nist) {
        for spread in test
            .statistics
            .iter()
            .map(|statistic| statistic.spread.as_ref().unwrap())
        {
            assert!(
                (22..=66).contains(&(spread.sequences - spread.passed)),
                "{}: {spread:?}",
                test.name
            );
        }
    }
}

#[track_caller]
fn assert_caught(bits: &[bool], options: Options, names: &[&str]) {
    let report = test_bits(bits, options);
    assert_eq!(report.verdict, Verdict::Reject);
    for name in names {
        assert_eq!(named(&report, name).verdict, Verdict::Reject, "{name}");
    }
}

#[test]
fn a_bias_of_51_percent_is_caught() {
    let mut rng = chacha();
    let bits: Vec<bool> = (0..1_000_000).map(|_| rng.next_u32() % 100 < 51).collect();
    assert_caught(
        &bits,
        Options::default(),
        &["Frequency", "Cumulative sums", "Dyads", "Ones"],
    );
    assert_caught(&bits, options(Some(Suite::Nist), 1_000), &["Frequency"]);
}

#[test]
fn a_short_period_is_caught() {
    let bits = unpack(&random_bytes(&mut chacha(), 4_096)).repeat(31);
    assert_caught(
        &bits,
        Options::default(),
        &["Spectral", "Serial", "Approximate entropy"],
    );
}

#[test]
fn randu_is_caught() {
    let states = std::iter::successors(Some(65_539_u32), |state| {
        Some(state.wrapping_mul(65_539) % (1 << 31))
    });
    let bits: Vec<bool> = states
        .flat_map(|state| (0..31).rev().map(move |shift| state >> shift & 1 == 1))
        .take(1_000_000)
        .collect();
    assert_caught(
        &bits,
        Options::default(),
        &["Dyads", "Spectral", "Approximate entropy"],
    );
}

#[test]
fn a_shift_register_is_caught_by_the_linear_tests() {
    let mut bits = unpack(&random_bytes(&mut chacha(), 4));
    while bits.len() < 1_000_000 {
        bits.push(bits[bits.len() - 31] ^ bits[bits.len() - 28]);
    }
    assert_caught(&bits, Options::default(), &["Rank", "Linear complexity"]);
}

#[test]
fn one_dead_sequence_among_many_is_caught() {
    let mut bits = unpack(&random_bytes(&mut chacha(), 125_000));
    bits[500_000..510_000].fill(false);
    assert_caught(&bits, options(Some(Suite::Nist), 10_000), &["Frequency"]);
}

#[test]
fn constant_input_gives_proper_p_values() {
    for (bit, length, sequence_bits) in [
        (false, 1_000_000, 1_000_000),
        (true, 1_000_000, 1_000_000),
        (true, 9_999, 100),
    ] {
        let report = test_bits(&vec![bit; length], options(None, sequence_bits));
        assert_eq!(report.verdict, Verdict::Reject);
        for statistic in report.tests.iter().flat_map(|test| &test.statistics) {
            assert!((0.0..=1.0).contains(&statistic.p_value), "{statistic:?}");
        }
        let shown = report.to_html("") + &report.to_string();
        assert!(!shown.contains("NaN") && !shown.contains("inf"));
        if sequence_bits == length {
            let shortfall = named(&report, "Random excursions").not_applicable;
            assert_eq!(
                shortfall,
                Some(Shortfall::Cycles {
                    needed: 500,
                    found: 1
                })
            );
        }
    }
}

#[test]
fn ten_bits_get_no_verdict() {
    let report = test_bits(&[true; 10], Options::default());
    assert_eq!(
        (report.verdict, report.p_value),
        (Verdict::NotApplicable, None)
    );
    assert!(report.plots().is_empty());
    let text = report.to_string();
    assert!(
        text.contains("needs 387,840 bits") && !text.contains("NaN"),
        "{text}"
    );
}
