use mrng_primes::{Error, MAX_FIRST_PRIME, MAX_SET_SIZE, PrimeSets};

#[test]
fn epochs_take_the_next_primes_in_any_order_of_visits() {
    let expected = [
        [2, 3, 5, 7],
        [11, 13, 17, 19],
        [23, 29, 31, 37],
        [41, 43, 47, 53],
    ];
    let mut sets = PrimeSets::new(2, 2).unwrap();
    for number in [2, 2, 3, 0, 1, 3, 1] {
        let epoch = sets.epoch(number as u64).unwrap();
        assert_eq!((epoch.lower, epoch.upper), expected[number].split_at(2));
    }
}

#[test]
fn a_seek_has_a_limit_but_walking_on_has_none() {
    let mut sets = PrimeSets::new(2, 10_000).unwrap();
    assert_eq!(sets.epoch(501), Err(Error::EpochTooFar { epoch: 501 }));
    // The 10,000,001st prime, from PARI/GP.
    assert_eq!(sets.epoch(500).unwrap().lower[0], 179_424_691);
    sets.epoch(501).unwrap();
    let far = sets.epoch(502).unwrap();

    let mut resumed = PrimeSets::new(2, 10_000).unwrap();
    resumed.resume(502, far.start).unwrap();
    assert_eq!(resumed.epoch(502), Ok(far));
    assert_eq!(resumed.epoch(0).unwrap().lower[0], 2);
}

#[test]
fn values_out_of_range_are_refused() {
    for set_size in [0, 1, MAX_SET_SIZE + 1, usize::MAX] {
        assert_eq!(
            PrimeSets::new(2, set_size).unwrap_err(),
            Error::SetSize { set_size }
        );
    }
    for first_prime in [0, 1, MAX_FIRST_PRIME + 1] {
        assert_eq!(
            PrimeSets::new(first_prime, 2).unwrap_err(),
            Error::FirstPrime { first_prime }
        );
    }
    let mut sets = PrimeSets::new(MAX_FIRST_PRIME, MAX_SET_SIZE).unwrap();
    for start in [0, MAX_FIRST_PRIME - 1, u64::MAX] {
        assert_eq!(sets.resume(9, start), Err(Error::EpochTooFar { epoch: 9 }));
    }
}
