//! Numbers and names as people paste them, into arguments and files.

use crate::support::{Folder, Run, mrng};

/// The cube root of `radicand`, given as an argument and in a file.
fn cube_roots(radicand: &str) -> [Run; 2] {
    let folder = Folder::new();
    let mut command = folder.command("root --digits 1");
    [
        Run::of(command.args([radicand, "3"]), b""),
        folder.pipe(radicand, "root @- 3 --digits 1"),
    ]
}

#[test]
fn a_radicand_is_cleaned_alike_in_an_argument_and_a_file() {
    for (radicand, root) in [
        ("\u{2212}8", "-2.0\n"),
        ("\u{2013} 8e\u{2212}3", "-0.2\n"),
        ("\u{202a}64\u{202c}", "4.0\n"),
        ("6\u{200b}4\u{a0}", "4.0\n"),
        ("1\u{202f}000\u{a0}000", "100.0\n"),
        ("“27 \u{2044} 8”", "1.5\n"),
        ("６４", "4.0\n"),
    ] {
        for run in cube_roots(radicand) {
            assert_eq!(run.text(), root, "{radicand}");
        }
    }
}

#[test]
fn a_refusal_names_the_character() {
    for (radicand, cause) in [
        ("1,000,000", "',' at character 2; write a point"),
        ("1,5", "',' at character 2"),
        ("1.000.000", "'.' at character 6"),
        ("6O", "'O' at character 2"),
        ("8²", "'²' (U+00B2) at character 2"),
        ("2\u{2062}4", "(U+2062) at character 2"),
        (
            "2^62-1",
            "'^' at character 2; expressions are not evaluated",
        ),
        ("2 * 4", "'*' at character 3; expressions"),
        ("1e3+1", "'+' at character 4; expressions"),
        ("sqrt(2)", "bc into @-"),
        ("1/2/3", "bc into @-"),
        ("12 34", "group its digits with _"),
        ("12\u{2003}34", "group its digits with _"),
    ] {
        cube_roots(radicand)
            .iter()
            .for_each(|run| run.refused(cause));
    }
}

#[test]
fn whole_numbers_are_cleaned_too() {
    for (arguments, printed) in [
        ("root 8 3.0 --digits 0", "2\n"),
        ("root 8 \u{2212}3\u{202c} --digits 0.1e1", "0.5\n"),
        ("root 8 -30e-1 --digits 1. --base 2\u{200e}", "0.1\n"),
        ("int \u{2212}2.5e3 -2500.00 --seed 1", "-2500\n"),
    ] {
        assert_eq!(mrng(arguments).text(), printed, "{arguments}");
    }
    for (count, cause) in [
        ("1,000", "',' at character 2"),
        ("1.000", "part the thousands"),
        ("10^6", "expressions are not evaluated"),
        ("25e-1", "fractional part"),
        ("1e-99999999999", "fractional part"),
        ("1e99999999999", "must be from"),
        (".-5e1", "whole number"),
    ] {
        mrng(&format!("root 2 2 --digits {count}")).refused(cause);
    }
}

#[test]
fn roundings_go_by_their_other_names() {
    // The cube roots are 2.5, 3.5, -2.5 and 2.4.
    let radicands = ["15.625", "42.875", "-15.625", "13.824"];
    for (name, expected) in [
        ("half-even", "2\n4\n-2\n2\n"),
        ("ROUND_HALF_EVEN", "2\n4\n-2\n2\n"),
        ("roundTiesToAway", "3\n4\n-3\n2\n"),
        ("MPFR_RNDD", "2\n3\n-3\n2\n"),
        ("RNDU", "3\n4\n-2\n3\n"),
        ("RNDA", "3\n4\n-3\n3\n"),
        ("truncate", "2\n3\n-2\n2\n"),
    ] {
        let root = |p| mrng(&format!("root {p} 3 --digits 0 --round {name}")).text();
        assert_eq!(radicands.map(root).concat(), expected, "{name}");
    }
    let unknown = mrng("root 2 2 --round half-odd");
    unknown.refused("possible values");
    assert!(!unknown.stderr.contains("similar"), "{unknown:?}");
}

#[test]
fn a_list_is_not_joined_in_silence() {
    let list = "1000000007\n1000000009\n1000000021\n";
    let run = Folder::new().pipe(list, "root @- 1 --digits 0");
    assert_eq!(run.exits(0), "100000000710000000091000000021\n");
    assert!(run.stderr.contains("joined 3 lines"), "{run:?}");
}
