use mrng::MAX_STREAM_DIGITS;
use mrng::primes::{self, MAX_SET_SIZE};
use mrng::{Error, Params, compare};

use crate::{hex, small};

#[test]
fn values_out_of_range_are_refused() {
    let new = Params::builder;
    for (builder, error) in [
        (
            new().digits(MAX_STREAM_DIGITS + 1),
            Error::TooManyDigits {
                digits: MAX_STREAM_DIGITS + 1,
            },
        ),
        (
            new().digits(50),
            Error::NothingToCompare {
                digits: 50,
                discard: 50,
            },
        ),
        (new().discard(39), Error::DiscardTooSmall { discard: 39 }),
        (new().seed("").first_prime(2), Error::SeedConflict),
        (new().key([0; 32]).permutation([2, 1]), Error::SeedConflict),
        (
            new().seed("").set_size(usize::MAX),
            primes::Error::SetSize {
                set_size: usize::MAX,
            }
            .into(),
        ),
        (
            new().seed("").set_size(0),
            primes::Error::SetSize { set_size: 0 }.into(),
        ),
        (
            new().first_prime(1),
            primes::Error::FirstPrime { first_prime: 1 }.into(),
        ),
        (
            new().rounds(0),
            primes::Error::Rounds {
                rounds: 0,
                set_size: 10_000,
            }
            .into(),
        ),
    ] {
        assert_eq!(builder.build(), Err(error));
    }
}

#[test]
fn values_at_their_limits_are_accepted() {
    let builder = Params::builder()
        .digits(MAX_STREAM_DIGITS)
        .discard(40)
        .set_size(MAX_SET_SIZE);
    assert_eq!(
        builder.first_prime(1 << 63).build().unwrap().rounds(),
        MAX_SET_SIZE
    );
}

#[test]
fn a_bad_permutation_names_its_entry() {
    let error = small(1).permutation([3, 1, 3]).build().unwrap_err();
    assert_eq!(error.permutation_entry(), Some(2));
    assert_eq!(
        error.to_string(),
        "permutation entry 3 repeats the 3 of entry 1; list each rank once"
    );
}

#[test]
fn fingerprints_never_change() {
    assert_eq!(
        hex(&Params::default().fingerprint()),
        "bf14920941f91ec84a7baf16ab01c3a2563d58e7d5d531b70da815717eb93016"
    );
    assert_eq!(
        hex(&Params::builder().seed("42").build().unwrap().fingerprint()),
        "f846a2ed74ae02aab963afc1a5db20a8691fa3cf99e0cd1ff744550c9f9aa003"
    );
}

#[test]
fn one_stream_has_one_fingerprint_however_it_is_spelt() {
    let seeded = small(9).seed("any").build().unwrap();
    let spelt_out = small(9)
        .first_prime(seeded.first_prime())
        .permutation(seeded.permutation().ranks());
    assert_eq!(spelt_out.build(), Ok(seeded));
    assert_eq!(
        small(9).first_prime(24).build(),
        small(9).first_prime(29).permutation([3, 1, 2]).build()
    );
    assert_ne!(
        small(9).first_prime(23).build(),
        small(9).first_prime(24).build()
    );
}

#[test]
fn compare_takes_any_discard_below_digits() {
    // 1.7099759466 against 2.5712815906.
    assert_eq!(compare(5, 17, 3, 10, 0).unwrap().to_string(), "101101101");
    assert_eq!(compare(5, 17, 3, 10, 9).unwrap().to_string(), "");
    assert_eq!(
        compare(5, 17, 3, 10, 10),
        Err(Error::NothingToCompare {
            digits: 10,
            discard: 10
        })
    );
    assert!(matches!(compare(5, 17, 0, 10, 0), Err(Error::Root(_))));
}

/// Every release must read these texts.
#[cfg(feature = "serde")]
#[test]
fn serde_keeps_the_stream_and_checks_the_values() {
    let small = || Params::builder().digits(60).set_size(3);
    let start = r#"{"version":1,"digits":60,"discard":50,"set-size":3,"rounds":"#;
    for (builder, rest) in [
        (
            small().seed("42"),
            r#"3,"seed":"42","first-prime":null,"permutation":null}"#,
        ),
        (
            small().rounds(1),
            r#"1,"seed":null,"first-prime":"2","permutation":null}"#,
        ),
        (
            small().first_prime(1 << 63).permutation([2, 3, 1, 3, 1, 2]),
            r#"2,"seed":null,"first-prime":"9223372036854775808","permutation":[2,3,1,3,1,2]}"#,
        ),
    ] {
        let (params, json) = (builder.build().unwrap(), [start, rest].concat());
        assert_eq!(serde_json::to_string(&params).unwrap(), json);
        let read: Params = serde_json::from_reader(json.as_bytes()).unwrap();
        assert_eq!((&read, read.seed()), (&params, params.seed()));
    }
    let keyed = Params::builder().key([7; 32]).build().unwrap();
    let json = serde_json::to_string(&keyed).unwrap();
    assert_eq!(serde_json::from_str::<Params>(&json).unwrap(), keyed);

    for (json, cause) in [
        ([start, "4}"].concat(), "rounds"),
        ([start, r#"3,"sead":"42"}"#].concat(), "unknown field"),
        (
            [start, r#"3,"seed":"42","first-prime":"2"}"#].concat(),
            "seed",
        ),
        ([start, r#"3,"first-prime":"-2"}"#].concat(), "whole number"),
        ([start, r#"3,"permutation":[1,2,3]}"#].concat(), "identity"),
        ([start, "3}"].concat().replace(":1,", ":2,"), "version 2"),
    ] {
        let message = serde_json::from_str::<Params>(&json)
            .unwrap_err()
            .to_string();
        assert!(message.contains(cause), "{message}");
    }
}
