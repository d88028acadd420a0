use mrng_stats::{Error, MAX_SEQUENCE_BITS, MIN_SEQUENCE_BITS, Options, Suite, Tester};

use crate::support::{chacha, named, options, random_bytes, test_bits, test_bytes, unpack};

/// Nine million bits make two batches, and no string length divides a batch.
#[test]
fn splitting_the_input_changes_nothing() {
    let bytes = random_bytes(&mut chacha(), 1_125_001);
    let whole = test_bytes(&bytes, options(None, 30_000));
    let mut tester = Tester::new(options(None, 30_000)).unwrap();
    unpack(&bytes)
        .chunks(777_773)
        .for_each(|piece| tester.push_bits(piece));
    assert_eq!(tester.finish().unwrap(), whole);

    let sequences = whole.sequences.unwrap();
    assert_eq!(
        (whole.bits, sequences.count, sequences.spare_bits),
        (9_000_008, 300, 8)
    );
    let strings = whole
        .tables
        .unwrap()
        .chi_square
        .into_iter()
        .map(|row| row.strings);
    assert_eq!(
        strings.collect::<Vec<_>>(),
        [1_124, 1_124, 1_125, 562, 281, 140]
    );
}

#[test]
fn several_sequences_are_summed_up_from_their_own_p_values() {
    let bits = unpack(&random_bytes(&mut chacha(), 25_000));
    let options = options(Some(Suite::Nist), 1_000);
    let (mut histogram, mut passed) = ([0; 10], 0);
    for sequence in bits.chunks(1_000) {
        let p = named(&test_bits(sequence, options.clone()), "Runs").statistics[0].p_value;
        histogram[((p * 10.0) as usize).min(9)] += 1;
        passed += u64::from(p >= 0.01);
    }
    let report = test_bits(&bits, options);
    let spread = named(&report, "Runs").statistics[0]
        .spread
        .as_ref()
        .unwrap();
    assert_eq!(
        (spread.sequences, spread.passed, spread.histogram),
        (200, passed, histogram)
    );
}

#[test]
fn no_bits_is_an_error() {
    assert!(matches!(
        Tester::new(Options::default()).unwrap().finish(),
        Err(Error::Empty)
    ));
}

#[test]
fn sequence_lengths_are_limited() {
    for length in [0, MIN_SEQUENCE_BITS - 1, MAX_SEQUENCE_BITS + 1, usize::MAX] {
        assert!(matches!(
            Tester::new(options(None, length)),
            Err(Error::SequenceBits(_))
        ));
    }
}
