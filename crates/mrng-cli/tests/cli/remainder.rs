//! `root --remainder`.

use crate::support::{Folder, mrng};

#[test]
fn the_root_is_truncated_and_the_remainder_has_the_sign_of_the_radicand() {
    for (arguments, expected) in [
        ("30 3", "3\n3"),
        ("-30 3", "-3\n-3"),
        ("-27 3 --digits 0 --round down", "-3\n0"),
        ("0 2", "0\n0"),
        ("7 1", "7\n0"),
        ("60/2 4/2", "5\n5"),
        ("0x11f 2 --base 16", "10\n1f"),
        ("2e40 2", "141421356237309504880\n47764333609256185600"),
        (
            "-30 3 --json",
            r#"{"root": "-3", "remainder": "-3", "exact": false, "ternary": 1}"#,
        ),
        (
            "16 2 --json",
            r#"{"root": "4", "remainder": "0", "exact": true, "ternary": 0}"#,
        ),
    ] {
        let printed = mrng(&format!("root {arguments} --remainder")).text();
        assert_eq!(printed, format!("{expected}\n"));
    }
}

/// 10^2k − 1 is (10^k − 1)² + 2·10^k − 2.
#[test]
fn a_long_integer_comes_from_a_file() {
    let nines = |count| "9".repeat(count);
    let printed = Folder::new()
        .pipe(nines(100_000), "root @- 2 --remainder")
        .text();
    assert!(printed == format!("{}\n1{}8\n", nines(50_000), nines(49_999)));
}

#[test]
fn what_has_no_remainder_is_refused() {
    for (arguments, cause) in [
        ("2.5 2", "integer radicand"),
        ("1e-9999999 2", "integer radicand"),
        ("-4 2", "odd degree"),
        ("8 -3", "whole degree"),
        ("8 3/2", "whole degree"),
        ("8 3 --digits 1", "drop --digits"),
        ("8 3 --significant 1", "drop --digits"),
        ("8 3 --round up", "drop --digits"),
    ] {
        mrng(&format!("root {arguments} --remainder")).refused(cause);
    }
}
