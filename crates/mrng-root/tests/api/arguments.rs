//! Parsing, formatting and refusals.

use mrng_root::{Base, Error, MAX_DIGITS, Radicand, Request, Rounding, root, root_as};

use super::*;

#[test]
fn bad_arguments_are_typed_errors() {
    assert_eq!(root(2, 0, 5), Err(Error::ZeroDegree));
    assert_eq!(mrng_root::nth_root(&2u8.into(), 0), Err(Error::ZeroDegree));
    assert_eq!(
        mrng_root::nth_root_rem(&2u8.into(), 0),
        Err(Error::ZeroDegree)
    );
    assert_eq!(root(-4, 2, 5), Err(Error::EvenRootOfNegative));
    assert_eq!(
        mrng_root::scaled_root(-8, 3, 5),
        Err(Error::NegativeRadicand)
    );
    assert_eq!(root(2, 2, MAX_DIGITS + 1), Err(Error::TooManyDigits));
    assert_eq!(root(2, 2, usize::MAX), Err(Error::TooManyDigits));
    assert_eq!(
        root(BigUint::from(1u8) << 333_000_000u32, 2, 0),
        Err(Error::RadicandTooLong)
    );
    assert_eq!(Base::try_from(8), Err(Error::UnsupportedBase));
    assert_eq!("sideways".parse::<Rounding>(), Err(Error::UnknownRounding));
    assert_eq!("sse".parse::<Backend>(), Err(Error::UnknownBackend));
}

#[test]
fn impossible_questions_are_typed_errors() {
    let request = Request::default();
    assert_eq!(root_as(0, -2, request), Err(Error::NegativeDegreeOfZero));
    assert_eq!(root_as(-4, -2, request), Err(Error::EvenRootOfNegative));
    for degree in [1 << 32, -1 << 32, i64::MIN, i64::MAX] {
        assert_eq!(root_as(2, degree, request), Err(Error::DegreeOutOfRange));
    }
    assert_eq!(
        root_as(2, 2, Request::significant(0)),
        Err(Error::NoSignificantDigits)
    );
    assert_eq!(
        root_as(2, 2, Request::significant(MAX_DIGITS + 1)),
        Err(Error::TooManyDigits)
    );
    for text in ["1/0", "0/0", "1/0x0p5", "1/-0.00"] {
        assert_eq!(text.parse::<Radicand>().err(), Some(Error::ZeroDenominator));
    }
    for value in [f32::NAN, f32::INFINITY, f32::NEG_INFINITY] {
        assert_eq!(Radicand::try_from(value).err(), Some(Error::NotFinite));
    }
}

/// The standard library prints a float's exact value.
#[test]
fn floats_count_by_their_exact_value() {
    for value in [
        0.1,
        -2.5,
        1e22,
        f64::MAX,
        f64::MIN_POSITIVE,
        5e-324,
        f64::from(0.1f32),
    ] {
        let root = root(Radicand::try_from(value).unwrap(), 1, 1100).unwrap();
        assert_eq!(root.as_str(), format!("{value:.1100}"));
        assert!(root.is_exact());
    }
    for value in [0.1, -3.0, f32::MAX, f32::MIN_POSITIVE, 1e-40, -1e-45] {
        let root = root(Radicand::try_from(value).unwrap(), 1, 150).unwrap();
        assert_eq!(root.as_str(), format!("{value:.150}"));
    }
    assert_eq!(
        root(Radicand::try_from(-0.0).unwrap(), 2, 1)
            .unwrap()
            .as_str(),
        "0.0"
    );
}

#[test]
fn fractions_nest() {
    let part = |text: &str| text.parse::<Radicand>().unwrap();
    let radicand = Radicand::fraction(part("111111111111111111111111/7"), part("-37/21")).unwrap();
    assert_eq!(
        root(radicand, 1, 1).unwrap().as_str(),
        "-9009009009009009009009.0"
    );
}

#[test]
fn a_missing_back_end_is_refused() {
    let foreign = if cfg!(target_arch = "aarch64") {
        Backend::Avx2
    } else {
        Backend::Neon
    };
    assert_eq!(
        Engine::with_backend(foreign).err(),
        Some(Error::BackendUnavailable(foreign))
    );
}

#[test]
fn every_spelling_of_a_radicand_reads_alike() {
    for text in [
        "12.5",
        "+12.5",
        "012.500",
        " 12.5\n",
        "125e-1",
        ".125E+2",
        "1250.e-2",
        "1_2.5",
        "0_1_2.5_0",
        "1_250e-0_2",
        "25/2",
        "-25 / -2",
        "1.25/0.1",
        "0xC.8",
        "0X19p-1",
        "0x.c8P+4",
        "0x6_4/0x1p3",
        "125@-1",
        "0x.c8@1",
        "0xc80@-2",
        "0b1100.1",
        "0B1_1001p-1",
        "0b1.1001e3",
        "0b.11001@+4",
    ] {
        assert_eq!(
            root(text.parse::<Radicand>().unwrap(), 1, 2)
                .unwrap()
                .as_str(),
            "12.50"
        );
    }
}

#[test]
fn other_text_is_refused() {
    for text in [
        "", ".", "-", "e5", "1e", "1e+", "--1", "+-1", "1.2.3", "1,5", "1 0", "inf", "٣", "0x",
        "0x.", "0xp1", "0x1p", "0x1g", "0x-1", "1p3", "_1", "1_", "1__0", "1_.5", "1._5", "1/",
        "0b", "0b2", "0b1a", "1@", "@1", "1@1e1", "0x1@a", "/2", "1/2/3", "1//2", "1e1.5",
    ] {
        assert_eq!(
            text.parse::<Radicand>().err(),
            Some(Error::InvalidRadicand),
            "{text}"
        );
    }
    for text in [
        "1e10000001",
        "0x1p10000001",
        "1/1e-10000001",
        "1e-10000001",
        "1e99999999999999999999",
        "0e-99999999999999999999",
    ] {
        assert_eq!(
            text.parse::<Radicand>().err(),
            Some(Error::ExponentOutOfRange),
            "{text}"
        );
    }
}

#[test]
fn the_ends_of_the_integer_types_convert() {
    assert_eq!(
        root(i128::MIN, 1, 0).unwrap().to_string(),
        i128::MIN.to_string()
    );
    assert_eq!(
        root(u128::MAX, 2, 0).unwrap().to_string(),
        u64::MAX.to_string()
    );
}

#[test]
fn a_root_formats_like_a_number() {
    let root = root(-5, 3, 2).unwrap();
    assert_eq!(format!("{root:>7}|{root:07}"), "  -1.70|-001.70");
    assert_eq!(
        (
            root.is_negative(),
            root.integer_digits(),
            root.fraction_digits()
        ),
        (true, "1", "70")
    );
}

#[test]
fn options_read_what_they_write() {
    for &backend in Backend::ALL {
        assert_eq!(backend.to_string().parse(), Ok(backend));
    }
    for &rounding in Rounding::ALL {
        assert_eq!(rounding.to_string().parse(), Ok(rounding));
    }
    for base in [Base::Binary, Base::Decimal, Base::Hexadecimal] {
        assert_eq!(base.to_string().parse(), Ok(base));
    }
}

#[test]
fn an_engine_moves_to_another_thread_and_keeps_its_back_end() {
    let engine = Engine::with_backend(Backend::Portable).unwrap();
    let clone = std::thread::scope(|scope| scope.spawn(|| engine.clone()).join().unwrap());
    assert_eq!(clone.backend(), Backend::Portable);
}
