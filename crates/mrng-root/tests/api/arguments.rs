//! Parsing, formatting and refusals.

use mrng_root::{Base, Error, MAX_DIGITS, Radicand, Rounding, root};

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
    assert_eq!("floor".parse::<Rounding>(), Err(Error::UnknownRounding));
    assert_eq!("sse".parse::<Backend>(), Err(Error::UnknownBackend));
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
        "12.5", "+12.5", "012.500", " 12.5\n", "125e-1", ".125E+2", "1250.e-2",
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
        "", ".", "-", "e5", "1e", "1e+", "--1", "+-1", "1.2.3", "1,5", "1 0", "0x1f", "inf", "٣",
    ] {
        assert_eq!(
            text.parse::<Radicand>().err(),
            Some(Error::InvalidRadicand),
            "{text}"
        );
    }
    for text in [
        "1e10000001",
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
    for rounding in [Rounding::Down, Rounding::Nearest, Rounding::Up] {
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
