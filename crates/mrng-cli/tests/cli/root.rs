//! `root` and `compare`, and the options that every command takes.

use serde_json::{Value, json};

use crate::support::{Folder, Run, mrng, saved_forms};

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
        ("4 -o- 2 --digits 1", "2.0"),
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
fn every_form_of_radicand_degree_and_precision() {
    for (arguments, root, ternary) in [
        ("1e-324 2 --significant 3", "1.00e-162", 0),
        ("99.99 2 --significant 2 --round up", "1.0e1", 1),
        ("-8/27 3 --significant 5 --round floor", "-6.6667e-1", -1),
        ("2 2 --significant 8 --base 2", "1.0110101e0", -1),
        (
            "2 -2 --significant 8 --base 16 --round nearest",
            "b.504f334@-1",
            1,
        ),
        ("0x100 2 --significant 1 --base 16", "1@1", 0),
        ("-0x1p-3 -3 --digits 1", "-2.0", 0),
        ("1e1000 -1_000 --digits 1", "0.1", 0),
        ("-1e1001 -1_001 --digits 1", "-0.1", 0),
        ("1e1000 -1e3 --digits 1", "0.1", 0),
        ("2 -4294967295 --digits 9", "0.999999999", -1),
        ("0 5 --significant 9", "0", 0),
        (
            "2 2",
            "1.41421356237309504880168872420969807856967187537694",
            -1,
        ),
    ] {
        assert_eq!(
            mrng(&format!("root {arguments}")).text(),
            format!("{root}\n")
        );
        let object = mrng(&format!("root --json {arguments}")).text();
        assert_eq!(
            serde_json::from_str::<Value>(&object).unwrap(),
            json!({"root": root, "exact": ternary == 0, "ternary": ternary})
        );
    }
}

#[test]
fn seven_roundings() {
    // The cube roots are 2.5, 3.5, -2.5, 2.4 and 2.6.
    let radicands = ["15.625", "42.875", "-15.625", "13.824", "17.576"];
    for (mode, expected) in [
        ("down", "2 3 -2 2 2"),
        ("up", "3 4 -3 3 3"),
        ("floor", "2 3 -3 2 2"),
        ("ceiling", "3 4 -2 3 3"),
        ("nearest", "2 4 -2 2 3"),
        ("half-up", "3 4 -3 2 3"),
        ("half-down", "2 3 -2 2 3"),
    ] {
        let roots =
            radicands.map(|p| mrng(&format!("root {p} 3 --digits 0 --round {mode}")).text());
        assert_eq!(
            roots.concat().trim_end().replace('\n', " "),
            expected,
            "{mode}"
        );
    }
}

#[test]
fn a_radicand_is_read_from_a_file_however_it_is_saved() {
    // (10^40 + 1)^2, wrapped.
    let zeros = "0".repeat(39);
    let (square, root) = (format!("1{zeros}2{zeros}1"), format!("1{zeros}1\n"));
    let folder = Folder::new();
    for line_end in ["", "\n", "\\\n"] {
        let lines = [&square[..30], &square[30..60], &square[60..]];
        for (form, bytes) in saved_forms(&(lines.join(line_end) + "\n")) {
            let run = folder
                .write("p", bytes)
                .mrng("root @p 2 --digits 0 --round up");
            assert_eq!(run.exits(0), root, "{form}");
            let note =
                "p: joined 3 lines into one number; if they are a list, give one at a time\n";
            assert_eq!(run.stderr, if line_end == "\n" { note } else { "" });
        }
    }
    assert_eq!(
        folder.pipe("-8/27\n", "root @- -3 --digits 1").text(),
        "-1.5\n"
    );
    let compare = "compare @p @- --degree 3 --digits 5 --discard 0";
    assert_eq!(
        folder.write("p", "5").pipe("0x11", compare).text(),
        "10110\n"
    );
}

#[test]
fn a_file_without_just_one_number_is_refused() {
    let folder = Folder::new();
    for (contents, cause) in [
        ("144\n169\n", "p: line 2 seems to start a second number"),
        ("144 169\n", "two numbers"),
        ("\n", "no number"),
        ("1/0\n", "p: the radicand divides by zero"),
        ("@p\n", "p: the radicand is not a number"),
    ] {
        folder
            .write("p", contents)
            .mrng("root @p 2 -o out")
            .refused(cause);
    }
    folder
        .mrng("root @missing 2")
        .refused("cannot read missing");
    assert_eq!(folder.names(), ["p"]);
}

#[test]
fn bad_roots_are_refused() {
    for (arguments, cause) in [
        ("-8 2", "odd degree"),
        ("-8 -2", "odd degree"),
        ("8 0", "no root of degree 0"),
        ("8 -4294967296", "between -4294967295 and 4294967295"),
        ("0 -2", "0 has no root of negative degree"),
        ("1,5 2", "not a number"),
        ("0x 2", "not a number"),
        ("1/0 2", "divides by zero"),
        ("@ 2", "name a file"),
        ("2 2 --digits 1.5", "whole number"),
        ("2 2 --digits -1", "from 0 to"),
        ("2 2 --significant 0", "from 1 to"),
        ("2 2 --significant 3 --digits 3", "cannot be used with"),
        ("2 2 --base 8", "2, 10, 16"),
        ("2 2 --round even", "half-up"),
        ("2 --digts 5", "--digits"),
    ] {
        mrng(&format!("root {arguments}")).refused(cause);
    }
}

#[test]
fn threads_change_no_digit() {
    let [one, three] =
        [1, 3].map(|t| mrng(&format!("root 2 3 --digits 3e6 --threads {t}")).bytes());
    assert!(one.len() == 3_000_003 && one == three);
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
