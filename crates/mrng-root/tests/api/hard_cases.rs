//! The kinds of input that break roots.

use mrng_root::Rounding::{Down, Nearest, Up};
use mrng_root::{Base, Radicand, Request, Rounding};

use super::*;

fn check(radicand: &str, degree: u32, digits: usize, rounding: Rounding, expected: &str) {
    let parsed: Radicand = radicand.parse().unwrap();
    for mut engine in engines() {
        let root = engine
            .root_with(&parsed, degree, digits, Base::Decimal, rounding)
            .unwrap();
        assert!(
            root.as_str() == expected,
            "{radicand:.50}, degree {degree}: {:.80}",
            root.as_str()
        );
    }
}

fn check_request(radicand: &str, degree: i64, request: Request, expected: &str, ternary: i32) {
    let root = mrng_root::root_as(radicand.parse::<Radicand>().unwrap(), degree, request).unwrap();
    assert_eq!(
        (root.as_str(), root.ternary() as i32),
        (expected, ternary),
        "{radicand:.50}"
    );
}

#[test]
fn an_exact_root_is_a_tie_only_if_all_its_further_digits_are_zeros() {
    let request = Request::significant(2).rounding(Nearest);
    check_request("1251", 1, request, "1.3e3", 1);
    check_request("1250", 1, request, "1.2e3", -1);
    check_request("1201", 1, request.rounding(Up), "1.3e3", 1);
}

#[test]
fn half_a_unit_is_not_taken_for_less() {
    let request = Request::digits(0).base(Base::Binary);
    check_request("0x1p-1", 1, request.rounding(Rounding::HalfUp), "1", 1);
    check_request("0x43p-8", 2, request.rounding(Nearest), "1", 1);
}

/// 2^146964308/10^44240665 is 1 − 7.2e-9, and in doubles its logarithm comes out as 0.
#[test]
fn a_rounded_logarithm_costs_no_digit() {
    let mut radicand = Radicand::binary(1, 6_964_308).unwrap();
    radicand = Radicand::decimal(radicand, -4_240_665).unwrap();
    for step in 0..14 {
        radicand = Radicand::binary(radicand, 10_000_000).unwrap();
        radicand = Radicand::decimal(radicand, if step < 4 { -10_000_000 } else { 0 }).unwrap();
    }
    for (base, expected) in [(Base::Decimal, "9.99e-1"), (Base::Binary, "1.11e-1")] {
        let root = mrng_root::root_as(&radicand, 1, Request::significant(3).base(base));
        assert_eq!(root.unwrap().as_str(), expected);
    }
}

#[test]
fn significant_digits_are_written_as_mpfr_writes_them() {
    let digits = Request::significant;
    check_request("1e-324", 2, digits(3), "1.00e-162", 0);
    check_request("99.99", 2, digits(2).rounding(Up), "1.0e1", 1);
    check_request("99.99", 2, digits(1).rounding(Up), "1e1", 1);
    check_request(
        "-8/27",
        3,
        digits(5).rounding(Rounding::Floor),
        "-6.6667e-1",
        -1,
    );
    check_request("2", 2, digits(8).base(Base::Binary), "1.0110101e0", -1);
    check_request(
        "2",
        -2,
        digits(8).base(Base::Hexadecimal).rounding(Nearest),
        "b.504f334@-1",
        1,
    );
    check_request("0", 5, digits(8).rounding(Up), "0", 0);
    check_request(
        "6.25",
        2,
        Request::digits(0).rounding(Rounding::HalfUp),
        "3",
        1,
    );
}

/// Any of these would take seconds if its power of ten or of two were written out.
#[test]
fn far_exponents_are_not_written_out() {
    let hexadecimal = Request::significant(4).base(Base::Hexadecimal);
    check_request("1e9000000", 2, Request::significant(3), "1.00e4500000", 0);
    check_request(
        "2e-9000000",
        2,
        Request::significant(5),
        "1.4142e-4500000",
        -1,
    );
    check_request("1e9000000", 9_000_000, hexadecimal, "a.000@0", 0);
    check_request("0x1p-9000000", -3_000_000, Request::digits(1), "8.0", 0);
    check_request("0x9p-9000000", 2, hexadecimal, "3.000@-1125000", 0);
}

#[test]
fn zero_one_and_degree_one() {
    check("0", 2, 3, Up, "0.000");
    check("-0.0", 2, 0, Up, "0");
    check("1", u32::MAX, 3, Up, "1.000");
    check("7.25", 1, 1, Nearest, "7.2");
}

#[test]
fn where_a_double_misleads() {
    check("9999999999999999", 2, 0, Down, "99999999");
    check("16.000000000000000001", 2, 5, Up, "4.00001");
}

#[test]
fn decimals() {
    check("0.01", 3, 10, Down, "0.2154434690");
    check("2.25", 2, 0, Down, "1");
    check("2.25", 2, 0, Up, "2");
    check("2.25", 2, 0, Nearest, "2");
    check("6.25", 2, 0, Nearest, "2");
    check("9e-30", 2, 16, Up, "0.0000000000000030");
    assert!(
        mrng_root::root("9e-30".parse::<Radicand>().unwrap(), 2, 15)
            .unwrap()
            .is_exact()
    );
}

#[test]
fn rounding_carries_into_a_new_digit() {
    check("99.9999", 2, 2, Nearest, "10.00");
    check("-999.9", 3, 0, Up, "-10");
}

#[test]
fn negative_roots_mirror_positive_ones() {
    check("-5", 3, 4, Down, "-1.7099");
    check("-5", 3, 4, Up, "-1.7100");
    check("-1e-30", 3, 4, Down, "0.0000");
}

/// The expected digits are exp(ln(a)/n) from Python's `decimal`.
#[test]
fn the_largest_degree_and_exponents() {
    check(
        "2",
        u32::MAX,
        50,
        Down,
        "1.00000000016138590424723534516955429360781626601194",
    );
    check(
        "1e-9999999",
        u32::MAX,
        50,
        Down,
        "0.99465322201606132388157282273955529581701083759347",
    );
    check(
        "1e9999999",
        u32::MAX,
        50,
        Down,
        "1.00537551969429234720317969728046275062821035226541",
    );
    check("1e-10000000", 2, 3, Up, "0.001");
}

/// Limbs that are all half the radix have three times the usual norm, so the widest radix fails
/// its error check and the root is computed again in a narrower one.
#[test]
fn digits_that_strain_the_transform() {
    let digits = "49999".repeat(40_000);
    let root = BigUint::parse_bytes(digits.as_bytes(), 10).unwrap();
    let square = Engine::new().mul(&root, &root);
    check(
        &format!("{square}e-{}", 2 * digits.len()),
        2,
        digits.len(),
        Up,
        &format!("0.{digits}"),
    );
}
