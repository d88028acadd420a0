//! Root tests that other projects wrote, in the format of the General Decimal Arithmetic.
//!
//! The files are not part of this project. They are read from the folder that `MRNG_OUTSIDE` names,
//! so the tests run only with `--ignored`, and fail if a file is missing.

use std::path::PathBuf;
use std::{env, fs};

use mrng::root::{BigInt, Error, Radicand, Request, Rounding, root_as};

/// What depends on a format's range of exponents, which a root here does not have.
const OUT_OF_RANGE: [&str; 3] = ["overflow", "underflow", "clamped"];

/// A number as digits with no zero at the end, and the exponent of the last.
fn value(mut digits: BigInt, mut exponent: i64) -> (BigInt, i64) {
    if digits == BigInt::ZERO {
        return (digits, 0);
    }
    while &digits % 10 == BigInt::ZERO {
        (digits, exponent) = (digits / 10, exponent + 1);
    }
    (digits, exponent)
}

fn read(text: &str) -> (BigInt, i64) {
    let (digits, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let places = digits
        .split_once('.')
        .map_or(0, |(_, fraction)| fraction.len());
    value(
        digits.replace('.', "").parse().unwrap(),
        exponent.parse::<i64>().unwrap() - places as i64,
    )
}

fn run(name: &str, degree: i64, rounding: Rounding, least_cases: usize) {
    let folder = env::var_os("MRNG_OUTSIDE").expect("MRNG_OUTSIDE names the folder of the files");
    let path = PathBuf::from(folder).join(name);
    let text = fs::read_to_string(&path)
        .unwrap_or_else(|error| panic!("cannot read {}: {error}", path.display()));

    let (mut precision, mut agreed, mut skipped) = (0, 0, 0);
    for line in text.to_lowercase().replace('\'', "").lines() {
        let words: Vec<_> = line
            .split_whitespace()
            .take_while(|word| !word.starts_with("--"))
            .collect();
        let (operand, result, flags) = match words[..] {
            ["precision:", digits] => {
                precision = digits.parse().unwrap();
                continue;
            }
            [_, _, operand, "->", result, ref flags @ ..] => (operand, result, flags),
            _ => continue,
        };
        let is_special = ["inf", "nan", "#"]
            .iter()
            .any(|name| operand.contains(name));
        if is_special || flags.iter().any(|flag| OUT_OF_RANGE.contains(flag)) {
            skipped += 1;
            continue;
        }

        let request = Request::significant(precision).rounding(rounding);
        let root = root_as(operand.parse::<Radicand>().unwrap(), degree, request);
        if result == "nan" {
            assert_eq!(root, Err(Error::EvenRootOfNegative), "{line}");
        } else {
            let root = root.unwrap();
            let digits = BigInt::from(root.significand()) * if root.is_negative() { -1 } else { 1 };
            assert_eq!(value(digits, root.exponent()), read(result), "{line}");
            assert_eq!(root.is_exact(), !flags.contains(&"inexact"), "{line}");
        }
        agreed += 1;
    }
    println!("{name}: {agreed} cases agree, and {skipped} do not apply");
    assert!(agreed >= least_cases, "the file was not read whole");
}

/// A square root there rounds half to even, whatever the file's `rounding` says.
#[test]
#[ignore = "needs MRNG_OUTSIDE; .ci/conditional runs it"]
fn square_roots_of_the_general_decimal_arithmetic() {
    run("squareroot.decTest", 2, Rounding::Nearest, 3_000);
}

#[test]
#[ignore = "needs MRNG_OUTSIDE; .ci/conditional runs it"]
fn cube_roots_of_apd() {
    run("cuberoot-apd.decTest", 3, Rounding::HalfUp, 70);
}
