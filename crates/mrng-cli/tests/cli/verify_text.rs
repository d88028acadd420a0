//! What `mrng verify` makes of the text around the number.

use crate::support::{Folder, Run};

/// The square root of 2, from MPFR.
const ROOT: &str = "1.4142135623730950488016887242096980785696";

/// In `text`, `ROOT` stands for the root and `BARE` for its digits without the point.
fn verify(arguments: &str, text: &str) -> Run {
    let text = text
        .replace("ROOT", ROOT)
        .replace("BARE", &ROOT.replace('.', ""));
    Folder::new().pipe(text, &format!("verify {arguments} -"))
}

fn verify_file(arguments: &str, name: &str) -> Run {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cli/inputs/verify");
    verify(
        arguments,
        &std::fs::read_to_string(format!("{folder}/{name}.txt")).unwrap(),
    )
}

#[test]
fn every_digit_of_a_file_is_checked() {
    for (name, arguments, report) in [
        ("sentence-groups", "2 2", "wrong at decimal 16:"),
        ("comment-groups", "2 2", "wrong at decimal 16:"),
        ("latex-groups", "2 2", "wrong at decimal 29:"),
        ("latex-exponent", "2 2", "wrong at digit 8 before the point"),
        ("latex-exponent", "2e14 2", "right: 9 decimals"),
        ("continued-wrong", "2 2", "wrong at decimal 144:"),
        ("continued-wrong", "2 2 --lines 3-", "wrong at decimal 144:"),
        ("maxima", "2 2", "right: 49 decimals"),
        ("maxima-session", "2 2", "right: 49 decimals"),
        ("ball", "2 2", "right: 29 decimals"),
        ("irb", "2 2", "right: 49 decimals"),
        ("dots-exponent", "2e60 2", "right: 28 decimals"),
    ] {
        let found = verify_file(arguments, name).exits(report.starts_with("wrong").into());
        assert!(found.starts_with(report), "{name}: {found}");
    }
    verify_file("2 2", "last-digits").refused("line 2, column 55: digits seem to be left out");
    verify_file("2 2", "elided").refused("line 1, column 48: digits seem to be left out");
    verify_file("2e60 2", "raised-exponent").refused("line 1, column 46");
    verify_file("0.02 2", "raised-exponent").refused("line 2, column 40");
}

#[test]
fn other_numbers_do_not_hide_the_verdict() {
    let licence = "word ".repeat(30) + "\n1.E.1. Write to 809 North 1500 West, UT 84116.";
    for text in [
        "Python 3.11\nBARE",
        "Table 3\nBARE",
        "sqrt2,ROOT",
        ">>> gmpy2.iroot(2*10**80, 2)\n(mpz(BARE), mpz(12345678901234567890123))",
        "Copyright 1991-1994, 1997, 1998 Someone\nscale=40\nsqrt(2)\nROOT",
        "[2024-01-05T12:00:01Z] result: ROOT",
        "{\n\"p\": 2,\n\"root\": \"ROOT\",\n\"digits\": 40\n}",
        "[1] \"ROOT\"",
        "ROOT\nElapsed time is 0.001234 seconds.",
        "ROOT\n0.00user 0.00system 0:00.00elapsed 100%CPU (0avgtext+0avgdata 2000maxresident)k",
        "ROOT\nThu Dec 24 16:38:24 UTC 2026",
        "ROOT\n40 digits, GMP 6.3.0, Python 3.11",
        "#define M_SQRT2 ROOTL /* sqrt(2) */",
        "ROOT\nJob 48213 finished on node23",
        "ROOT = 2^(1/2)",
        "{\"root\": \"ROOT\", \"elapsed_ms\": 12, \"id\": 98765}",
        "ROOT\nhttps://oeis.org/A002193",
        "1.\n4142135623\n7309504880 : 20\n1688724209\n6980785696 : 40",
        "1.\n0001: 41421356237309504880\n0021: 16887242096980785696",
        &format!("ROOT\n\n{licence}"),
    ] {
        let report = verify("2 2", text).exits(0);
        assert!(report.starts_with("right: 40 decimals"), "{text}: {report}");
        let report = verify("2.000001 2", text).exits(1);
        assert!(
            report.starts_with("wrong at decimal 7:"),
            "{text}: {report}"
        );
    }
}

#[test]
fn what_is_skipped_after_the_number_is_named() {
    let run = verify("2 2", "[1.414213 +/- 6e-7] (6 digits)\nTime: 0.52");
    assert!(run.exits(0).starts_with("right: 6 decimals"));
    let notes = "\
skipped 1 line of other text
line 1, column 15: took 6e-7 for an error bound
line 1, column 22: took 6 for a precision
line 2, column 7: took 0.52 for a timing
";
    assert_eq!(run.stderr, notes);
}

#[test]
fn unknown_text_is_refused_with_a_cure_that_works() {
    for (text, cause) in [
        (
            "1.41421|35623",
            "line 1: unexpected '|' after 6 digits, in column 8",
        ),
        (
            "1.41421 × 10⁷",
            "line 1: unexpected '×' after 6 digits, in column 9",
        ),
        ("1.41421 million", "unexpected 'm'"),
        ("1.41421\nexponent = 7", "line 2: unexpected 'e'"),
        (
            "1.41421\nand it goes on with 357",
            "line 2, column 21: these digits may be more",
        ),
        (
            "1.41421\ndigits: 35723",
            "line 2, column 9: these digits may be more",
        ),
        ("2·4142135623", "unexpected '·'"),
        ("2.<br>\n4142135623", "line 2: unexpected '4'"),
        ("...7309504880", "left out"),
        ("- 1.41421", "sign"),
        ("1.414 213\nrun 563", "line 2, column 5: these digits"),
        ("1.41421e356", "column 8: this may be an exponent"),
        ("1.41421`35723", "column 8: these digits may be more"),
        ("1.41421 35623 12345", "column 15: the digits stop"),
        (
            "14142135623\n17320508075",
            "line 2, column 1: the digits stop being right",
        ),
        (
            "1.4142136\n\n42",
            "line 3, column 1: the digits stop being right",
        ),
    ] {
        verify("2 2", text).refused(cause);
    }
    for text in ["1.41421*10^356", "1.414213562312345", "1.41421 35623 00000"] {
        verify("2 2", text).exits(1);
    }
    verify("-2 3", "&minus;1.259921").exits(0);
    let text = "A root\n1.41421\n35623\nREM 99999";
    verify("2 2", text).refused("--lines 2-3");
    assert!(
        verify("2 2 --lines 2-3", text)
            .exits(0)
            .starts_with("right: 10 decimals")
    );
}
