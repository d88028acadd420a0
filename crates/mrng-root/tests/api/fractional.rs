//! Fractional degrees: their text, their limits, and terms too large for exact powers to check.

use mrng_root::Rounding::{Nearest, Up};
use mrng_root::{Base, Degree, Error, Radicand, Request, Root, Rounding, root_as};

use super::*;

fn root(radicand: &str, degree: &str, request: Request) -> Result<Root, Error> {
    let (radicand, degree): (Radicand, Degree) = (radicand.parse()?, degree.parse()?);
    root_as(
        radicand,
        degree.numerator(),
        request.power(degree.denominator()),
    )
}

fn check(radicand: &str, degree: &str, request: Request, expected: &str, ternary: i32) {
    let root = root(radicand, degree, request).unwrap();
    let found = (root.as_str(), root.ternary() as i32);
    assert_eq!(found, (expected, ternary), "{radicand:.50} {degree}");
}

#[test]
fn everyday_fractions() {
    check(
        "908683.5",
        "3/2",
        Request::digits(12),
        "9381.560741153574",
        -1,
    );
    let twelve = Request::significant(12).rounding(Nearest);
    check("1.05", "365/91", twelve, "1.01223840696e0", -1);
    check("-8", "1.5", Request::digits(0), "4", 0);
    check("-8", "-3/5", Request::digits(5), "-0.03125", 0);
    check("0", "2/3", Request::digits(1), "0.0", 0);
    // Only the lowest terms count.
    assert_eq!(
        root_as(-8, 6, Request::digits(0).power(2)),
        root_as(-8, 3, Request::digits(0))
    );
    assert_eq!(
        root_as(9, 1 << 32, Request::digits(0).power(1 << 31))
            .unwrap()
            .as_str(),
        "3"
    );
}

/// The digits are those of Python's `decimal`, at 90 places.
#[test]
fn terms_and_exponents_may_be_huge() {
    let nines = format!("0.{}", "9".repeat(30));
    for (radicand, degree, expected) in [
        (
            "2",
            "4294967291/4294967279",
            "1.99999999612673829852217962953e0",
        ),
        (
            "2e1000003",
            "1000003/999983",
            "1.99997227438813417875314804334e999983",
        ),
        (
            "2",
            "1/4294967295",
            "1.55164027193164307014994557793e1292913986",
        ),
        (
            "3e9999999",
            "1/4294967295",
            "5.89270312197814690690858453527e42949670704252889",
        ),
        (
            "3e9999999",
            "-7/4294967295",
            "2.89323449273674891626575097960e-6135667243464699",
        ),
        (
            "1.0000000001",
            "3/4294967294",
            "1.15392084797774905907206127869e0",
        ),
        (&nines, "2/4294967295", "9.99999999999999999997852516352e-1"),
    ] {
        check(radicand, degree, Request::significant(30), expected, -1);
        // The long layer starts with the same digits.
        let long = root(radicand, degree, Request::significant(8000)).unwrap();
        let (digits, exponent) = expected.split_at(31);
        assert!(long.as_str().starts_with(digits) && long.as_str().ends_with(exponent));
    }
    for count in [40, 4000] {
        let request = Request::significant(count).base(Base::Binary);
        let text = String::from(root("3e9999999", "7/4294967295", request).unwrap());
        assert!(text.starts_with("1.000010111000100011100011000101000100001"));
        assert!(text.ends_with("e20382245396945480"));
    }
}

#[test]
fn exact_results_are_known_at_once_whatever_their_exponent() {
    let three = Request::significant(3).rounding(Up);
    check("1e1000003", "1000003/999983", three, "1.00e999983", 0);
    check(
        "1e10000000",
        "1/4294967295",
        three,
        "1.00e42949672950000000",
        0,
    );
    check("0x400/0x400p0", "4294967291/4294967279", three, "1.00e0", 0);
    check("-7/7", "3/4294967295", three, "-1.00e0", 0);
    check("7000/0x7", "3/4294967294", three, "1.00e4294967294", 0);
    check(
        "0.125",
        "3/4294967294",
        three.base(Base::Binary),
        "1.00e-4294967294",
        0,
    );
    check(
        "3/48",
        "-2/4294967295",
        three.base(Base::Hexadecimal),
        "4.00@2147483647",
        0,
    );
}

/// (1 ± 10^−k)^(q/p) is 1 ± q/p·10^−k and far less.
#[test]
fn results_beside_the_grid_are_not_exact() {
    for zeros in [60, 600, 20_000] {
        let above = format!("1.{}1", "0".repeat(zeros));
        let below = format!("0.{}", "9".repeat(zeros));
        for degree in ["3/2", "4294967291/4294967279", "1/4294967295"] {
            for (base, nearly_one) in [(Base::Decimal, "0.99"), (Base::Binary, "0.11")] {
                let request = Request::digits(2).base(base);
                check(&above, degree, request, "1.00", -1);
                check(&above, degree, request.rounding(Up), "1.01", 1);
                check(&below, degree, request, nearly_one, -1);
                check(&below, degree, request.rounding(Up), "1.00", 1);
            }
        }
    }
}

/// The logarithm of these results is too large for a double to hold its fraction, or even its units.
#[test]
fn a_logarithm_that_is_rounded_changes_no_digit() {
    let request = Request::significant(5).power(u32::MAX);
    let near_one = (40..400).step_by(19).flat_map(|count| {
        [
            format!("0.{}", "9".repeat(count)),
            format!("1.{}1", "0".repeat(count)),
        ]
    });
    for text in (2..10).map(|digit| digit.to_string()).chain(near_one) {
        let radicand: Radicand = text.parse().unwrap();
        let plain = root_as(&radicand, 1, request).unwrap();
        for tens in [9_999_999, -7_654_321] {
            let scaled = root_as(Radicand::decimal(&radicand, tens).unwrap(), 1, request).unwrap();
            assert_eq!(scaled.significand(), plain.significand(), "{text}");
            assert_eq!(
                scaled.exponent(),
                plain.exponent() + tens * i64::from(u32::MAX)
            );
        }
    }
}

/// (1 + 2^−70)² ends in a lone bit at the place 140.
#[test]
fn results_are_exact_only_with_their_last_bit() {
    let radicand = Radicand::binary((1u128 << 70) + 1, -70).unwrap();
    for digits in 60..145 {
        let root = root_as(
            &radicand,
            1,
            Request::digits(digits).base(Base::Binary).power(2),
        );
        assert_eq!(root.unwrap().is_exact(), digits >= 140, "{digits}");
    }
}

#[test]
fn a_result_far_below_the_last_digit_is_zero_or_one_unit() {
    let request = Request::digits(3);
    check("3e-9999999", "1/4294967295", request, "0.000", -1);
    check(
        "-0.3",
        "1/4294967295",
        request.rounding(Rounding::Floor),
        "-0.001",
        -1,
    );
}

#[test]
fn impossible_fractions_are_typed_errors() {
    for (radicand, degree, error) in [
        ("2", "1/4294967295", Error::ResultTooLong),
        ("1e10000000", "3/301", Error::ResultTooLong),
        ("2", "4294967296/3", Error::DegreeOutOfRange),
        ("2", "3/4294967296", Error::DegreeOutOfRange),
        ("2", "0.3333333333", Error::DegreeOutOfRange),
        ("2", "1e10000000", Error::DegreeOutOfRange),
        ("2", "1e-99999999999", Error::DegreeOutOfRange),
        ("2", "3/0", Error::ZeroPower),
        ("2", "0/3", Error::ZeroDegree),
        ("2", "three", Error::InvalidDegree),
        ("2", "", Error::InvalidDegree),
        ("-8", "2/3", Error::EvenRootOfNegative),
        ("-8", "0.4", Error::EvenRootOfNegative),
        ("0", "-3/2", Error::NegativeDegreeOfZero),
    ] {
        assert_eq!(
            root(radicand, degree, Request::default()),
            Err(error),
            "{degree}"
        );
    }
    let request = Request::significant(3);
    assert_eq!(root_as(2, 3, request.power(0)), Err(Error::ZeroPower));
    assert_eq!(root_as(2, 0, request.power(2)), Err(Error::ZeroDegree));
    assert_eq!(
        root_as(2, i64::MIN, request.power(3)),
        Err(Error::DegreeOutOfRange)
    );

    let scale_up = |radicand, _| Radicand::decimal(radicand, 10_000_000).unwrap();
    let huge = (0..100).fold(Radicand::from(3), scale_up);
    for degree in [1, -1] {
        let result = root_as(&huge, degree, request.power(u32::MAX));
        assert_eq!(result, Err(Error::ResultOutOfRange));
    }
}

#[test]
fn a_degree_is_read_in_lowest_terms() {
    for (text, expected) in [
        ("7", "7"),
        ("+2.0", "2"),
        ("-2.5", "-5/2"),
        ("6/-4", "-3/2"),
        ("365.25/91", "1461/364"),
        ("1e3", "1000"),
        ("0x1p-31", "1/2147483648"),
        ("0.0000000004656612873077392578125", "1/2147483648"),
        ("8589934590/2", "4294967295"),
        ("111111111111111111111111/333333333333333333333333", "1/3"),
    ] {
        assert_eq!(text.parse::<Degree>().unwrap().to_string(), expected);
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    /// The radicands are the two multiples of 2^−`places` around `integer`^(p/q).
    #[test]
    fn floors_are_right_just_beside_an_integer(
        integer in 2..u64::MAX, degree in 1..6u32, power in prop::sample::select(&[7u32, 11, 37]),
        places in 100..400u32, base in prop::sample::select(&[Base::Binary, Base::Decimal]),
    ) {
        let scaled = BigUint::from(integer).pow(degree) << (places * power);
        let below = (scaled - 1u8).nth_root(power);
        for (significand, expected) in [(&below + 2u8, integer), (below, integer - 1)] {
            let radicand = Radicand::binary(significand, -i64::from(places)).unwrap();
            let root = root_as(radicand, degree.into(), Request::digits(0).base(base).power(power)).unwrap();
            prop_assert_eq!((root.significand(), root.is_exact()), (expected.into(), false));
        }
    }

    /// (x^k)^(q/(p·k)) is x^(q/p), by other roots and powers, and often in the other layer.
    #[test]
    fn equal_powers_have_equal_digits(
        radicand in 2..1000u32, degree in 1..100_000i64, power in 2..u32::MAX, factor in 2..40u32,
        digits in 1..900usize, in_binary: bool,
    ) {
        let base = if in_binary { Base::Binary } else { Base::Decimal };
        let request = |digits| Request::significant(digits).base(base).power(power);
        let short = root_as(radicand, degree, request(digits)).unwrap();
        let raised = BigUint::from(radicand).pow(factor);
        let long = root_as(raised, degree * i64::from(factor), request(digits + 3000)).unwrap();
        prop_assert!(long.fraction_digits().starts_with(short.fraction_digits()));
        prop_assert_eq!(long.integer_digits(), short.integer_digits());
        prop_assert_eq!(long.exponent() + 3000, short.exponent());
    }
}
