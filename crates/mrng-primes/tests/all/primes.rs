use mrng_primes::Primes;

/// The first, the last and the sum modulo 2^64, from PARI/GP's `nextprime`.
#[test]
fn twenty_thousand_primes_match_pari() {
    for (start, expected) in [
        (2, [2, 224_737, 2_137_755_325]),
        // Across 2^32, where the sieve stops being enough.
        (
            4_294_667_296,
            [4_294_667_339, 4_295_115_959, 85_897_834_967_000],
        ),
        (
            1 << 48,
            [
                281_474_976_710_677,
                281_474_977_371_229,
                5_629_499_540_817_649_028,
            ],
        ),
        (
            1 << 62,
            [
                4_611_686_018_427_388_039,
                4_611_686_018_428_245_437,
                8_516_292_914,
            ],
        ),
        (
            1 << 63,
            [
                9_223_372_036_854_775_837,
                9_223_372_036_855_647_721,
                8_680_606_476,
            ],
        ),
    ] {
        let primes: Vec<u64> = Primes::starting_at(start).take(20_000).collect();
        let sum = primes.iter().copied().fold(0, u64::wrapping_add);
        assert_eq!([primes[0], primes[19_999], sum], expected);
    }
}

#[test]
fn the_list_ends_at_two_to_the_64() {
    let gaps: Vec<u64> = Primes::starting_at(u64::MAX - 299)
        .map(u64::wrapping_neg)
        .collect();
    assert_eq!(gaps, [279, 257, 189, 179, 95, 83, 59]);
    assert_eq!(Primes::starting_at(u64::MAX).next(), None);
}

#[test]
fn any_start_agrees_with_trial_division() {
    let is_prime = |n: &u64| *n >= 2 && (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor));
    // The squares of the last sieving prime and of the first prime that does not sieve.
    let edges = [65_521, 65_521 * 65_521, 65_537 * 65_537].map(|edge| edge - 3..edge + 3);
    for start in (0..60).chain(edges.into_iter().flatten()) {
        let expected = (start..).filter(is_prime).take(5);
        assert!(
            Primes::starting_at(start).take(5).eq(expected),
            "from {start}"
        );
    }
}
