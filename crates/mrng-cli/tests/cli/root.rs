//! `root` and `compare`, and the options that every command takes.

use crate::support::{Folder, Run, mrng};

#[test]
fn decimals_signs_and_rounding() {
    for (arguments, expected) in [
        ("0.01 3 --digits 10", "0.2154434690"),
        ("2.25 2 --digits 0", "1"),
        ("2.25 2 --digits 0 --round up", "2"),
        ("2.25 2 --digits 0 --round nearest", "2"),
        ("16.000000000000000001 2 --digits 5 --round up", "4.00001"),
        ("9e-30 2 --digits 16", "0.0000000000000030"),
        ("-8 3 --digits 2", "-2.00"),
        ("--digits 2 -- -8 3", "-2.00"),
        ("--digits 3 -27e-6 3", "-0.030"),
        ("-.125 3 -o - --digits 2 --base 2", "-0.10"),
    ] {
        assert_eq!(
            mrng(&format!("root {arguments}")).text(),
            format!("{expected}\n")
        );
    }
}

#[test]
fn compare_takes_any_discard_and_sign() {
    // The cube roots are 1.70997… and 2.57128…
    assert_eq!(
        mrng("compare 5 17 --degree 3 --digits 5 --discard 0").text(),
        "10110\n"
    );
    assert_eq!(
        mrng("compare -17 -5 --degree 3 --digits 5 --discard 1").text(),
        "1001\n"
    );
    mrng("compare 5 17 --degree 3 --digits 50").refused("above discard");
}

#[test]
fn bad_roots_are_refused() {
    mrng("root -8 2 --digits 5").refused("odd degree");
    mrng("root 8 0 --digits 5").refused("from 1 to 4294967295");
    mrng("root 8 -3 --digits 5").refused("from 1 to 4294967295");
    mrng("root 1,5 2 --digits 5").refused("not a number");
    mrng("root 2 2 --digits 1.5").refused("whole number");
    mrng("root 2 2 --digits 5 --base 8").refused("2, 10, 16");
}

#[test]
fn the_back_end_comes_from_the_option_or_else_the_environment() {
    let root = |variable: &str, option: &str| {
        let arguments = format!("root 2 2 --digits 5 {option}");
        Run::of(
            Folder::new()
                .command(&arguments)
                .env("MRNG_BACKEND", variable),
            b"",
        )
    };
    for (variable, option) in [
        ("portable", ""),
        ("", ""),
        ("nonsense", "--backend portable"),
    ] {
        assert_eq!(root(variable, option).text(), "1.41421\n");
    }
    root("nonsense", "").refused("MRNG_BACKEND");
    root("simd128", "").refused("not available");
    mrng("generate --bits 1 --backend simd128").refused("not available");
}
