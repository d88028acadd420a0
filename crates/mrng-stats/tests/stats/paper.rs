use mrng_stats::{DigitPairs, Error, Reproduction, Suite, Tables, randomness_index};

use crate::support::{chacha, options, random_bytes, test_bytes};

fn tables(bytes: &[u8]) -> Tables {
    test_bytes(bytes, options(Some(Suite::Paper), 1_000_000))
        .tables
        .unwrap()
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!(
        (found - expected).abs() < tolerance,
        "{found}, not {expected}"
    );
}

#[test]
fn ideal_values_are_the_exact_ones() {
    let every_word: Vec<u8> = (0..=u16::MAX).flat_map(u16::to_be_bytes).collect();
    let tables = tables(&every_word);
    for (row, (mean, max)) in tables
        .index
        .iter()
        .zip([(0.423829, 0.646447), (0.544519, 0.711325)])
    {
        for summary in [row.ideal, row.observed.unwrap()] {
            assert_near(summary.mean, mean, 5e-7);
            assert_near(summary.min, 0.0, 1e-15);
            assert_near(summary.max, max, 5e-7);
        }
    }
    for (row, share) in tables
        .ones
        .within_sigma
        .iter()
        .zip([0.6731, 0.9537, 0.9974])
    {
        assert_near(row.ideal_share, share, 5e-5);
    }
}

#[test]
fn the_index_needs_four_bits() {
    assert_eq!(randomness_index(&[true; 3]), None);
    assert_eq!(randomness_index(&[true; 7]), Some(0.0));
}

#[test]
fn good_strings_pass_at_the_ideal_rates() {
    let tables = tables(&random_bytes(&mut chacha(), 10_000_000));
    assert_near(tables.chi_square[0].ideal_pass_rate, 0.923, 0.002);
    for row in tables.chi_square {
        let expected = row.ideal_pass_rate * row.strings as f64;
        assert_near(
            row.passed as f64,
            expected,
            3.5 * (expected * (1.0 - row.ideal_pass_rate)).sqrt(),
        );
    }
}

#[test]
fn a_reproduction_stops_at_the_papers_sizes() {
    let stream = random_bytes(&mut chacha(), Reproduction::BYTES + 100);
    let found = Reproduction::new(&stream, DigitPairs::default())
        .unwrap()
        .tables;
    assert!(found.chi_square.iter().all(|row| row.strings == 1_000));
    assert_eq!(
        [
            found.ones.strings,
            found.index[0].strings,
            found.index[1].strings
        ],
        [100_000, 25_600, 6_553_600]
    );
    assert_eq!(
        found.chi_square[2],
        tables(&stream[..1_000_000]).chi_square[2]
    );
    assert!(matches!(
        Reproduction::new(&stream[..5], DigitPairs::default()),
        Err(Error::ShortStream(5))
    ));
}

#[test]
fn pairs_stop_at_the_limit_and_skip_what_is_no_digit() {
    let mut pairs = DigitPairs::default();
    pairs.add(b"1.7\xff9", b"2.517");
    assert_eq!(
        (pairs.total(), pairs.counts()[9][7], pairs.p_value()),
        (3, 1, None)
    );
    let digits = vec![b'4'; 1_000_000];
    (0..51).for_each(|_| pairs.add(&digits, &digits));
    assert_eq!(
        (pairs.total(), pairs.counts()[4][4]),
        (DigitPairs::LIMIT, DigitPairs::LIMIT - 3)
    );
    assert_eq!(pairs.p_value(), Some(0.0));
}
