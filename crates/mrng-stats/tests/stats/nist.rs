//! P-values from NIST SP 800-22 rev. 1a.

use mrng_stats::{Options, Report, Shortfall, Suite, Verdict};

use crate::constants;
use crate::support::{chacha, named, options, random_bytes, test_bits, unpack};

/// Appendix B: test, statistic, and the p-values of π, e and √2.
const APPENDIX_B: [(&str, &str, [f64; 3]); 16] = [
    ("Frequency", "", [0.578211, 0.953749, 0.811881]),
    ("Block frequency", "M = 128", [0.380615, 0.211072, 0.833222]),
    ("Cumulative sums", "forward", [0.628308, 0.669887, 0.879009]),
    ("Cumulative sums", "reverse", [0.663369, 0.724266, 0.957206]),
    ("Runs", "", [0.419268, 0.561917, 0.313427]),
    ("Longest run", "M = 10000", [0.024390, 0.718945, 0.012117]),
    ("Rank", "", [0.083553, 0.306156, 0.823810]),
    ("Spectral", "", [0.010186, 0.847187, 0.581909]),
    (
        "Non-overlapping template",
        "000000001",
        [0.165757, 0.078790, 0.569461],
    ),
    (
        "Overlapping template",
        "m = 9",
        [0.296897, 0.110434, 0.791982],
    ),
    ("Universal", "L = 7", [0.669012, 0.282568, 0.130805]),
    (
        "Approximate entropy",
        "m = 10",
        [0.361595, 0.700073, 0.884740],
    ),
    (
        "Random excursions",
        "x = +1",
        [0.844143, 0.786868, 0.216235],
    ),
    (
        "Random excursions variant",
        "x = -1",
        [0.760966, 0.826009, 0.566118],
    ),
    (
        "Linear complexity",
        "M = 500",
        [0.255475, 0.826335, 0.317127],
    ),
    ("Serial", "m = 16, first", [0.143005, 0.766182, 0.861925]),
];

#[track_caller]
fn assert_p_value(report: &Report, name: &str, label: &str, expected: f64) {
    let statistics = &named(report, name).statistics;
    let found = statistics
        .iter()
        .find(|statistic| statistic.label == label)
        .unwrap()
        .p_value;
    assert!(
        (found - expected).abs() < 2e-6,
        "{name} {label}: {found}, not {expected}"
    );
}

/// Checks one column with NIST's constants, and returns the report with the correct ones.
fn check_column(column: usize, bits: &[bool], corrected_overlapping: f64) -> Report {
    let mut options = options(Some(Suite::Nist), 1_000_000);
    let corrected = test_bits(bits, options.clone());
    options.sts_compatible = true;
    let compatible = test_bits(bits, options);
    for (name, label, p_values) in APPENDIX_B {
        assert_p_value(&compatible, name, label, p_values[column]);
        let is_corrected = ["Overlapping template", "Linear complexity"].contains(&name);
        assert_eq!(
            named(&corrected, name) != named(&compatible, name),
            is_corrected,
            "{name}"
        );
    }
    assert_p_value(
        &corrected,
        "Overlapping template",
        "m = 9",
        corrected_overlapping,
    );
    assert_eq!(
        corrected
            .tests
            .iter()
            .map(|test| test.statistics.len())
            .sum::<usize>(),
        188
    );
    assert_eq!(corrected.verdict, Verdict::Pass);
    corrected
}

#[test]
fn pi_matches_appendix_b() {
    check_column(0, &constants::pi(), 0.260704);
}

#[test]
fn e_matches_appendix_b() {
    let corrected = check_column(1, &constants::e(), 0.159032);
    assert_p_value(&corrected, "Linear complexity", "M = 500", 0.826194);
}

#[test]
fn sqrt_2_matches_appendix_b() {
    check_column(2, &constants::sqrt_2(), 0.828881);
}

fn test_text(text: &str) -> Report {
    test_bits(
        &text.bytes().map(|digit| digit == b'1').collect::<Vec<_>>(),
        Options::default(),
    )
}

/// Sections 2.1.8, 2.3.8, 2.13.8 and 2.4.8.
#[test]
fn short_worked_examples_match() {
    let pi = test_text(
        "1100100100001111110110101010001000100001011010001100001000110100110001001100011001100010100010111000",
    );
    assert_p_value(&pi, "Frequency", "", 0.109599);
    assert_p_value(&pi, "Runs", "", 0.500798);
    assert_p_value(&pi, "Cumulative sums", "forward", 0.219194);
    assert_p_value(&pi, "Cumulative sums", "reverse", 0.114866);
    let runs = test_text(
        "1100110000010101011011000100110011100000000000100100110101010001\
         0001001111010110100000001101011111001100111001101101100010110010",
    );
    assert_p_value(&runs, "Longest run", "M = 8", 0.180609);
}

#[test]
fn each_test_runs_from_exactly_the_length_it_asks_for() {
    let bits = unpack(&random_bytes(&mut chacha(), 125_000));
    let lengths = test_bits(&bits[..10], Options::default())
        .tests
        .into_iter()
        .map(|test| match test.not_applicable {
            Some(Shortfall::Bits { needed }) => (test.name, test.suite, needed),
            other => panic!("{}: {other:?}", test.name),
        });
    for (name, suite, needed) in lengths {
        let shortfall = |length: usize| {
            named(
                &test_bits(&bits[..length], options(Some(suite), 1_000_000)),
                name,
            )
            .not_applicable
        };
        assert!(
            !matches!(shortfall(needed), Some(Shortfall::Bits { .. })),
            "{name}"
        );
        if needed < 1_000_000 {
            assert_eq!(
                shortfall(needed - 1),
                Some(Shortfall::Bits { needed }),
                "{name}"
            );
        }
    }
}
