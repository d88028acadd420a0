//! Fractional degrees, in `root` and `verify`.

use serde_json::{Value, json};

use crate::support::{Folder, mrng};

#[test]
fn a_degree_may_be_a_fraction_or_a_decimal() {
    for (arguments, root, ternary) in [
        ("908683.5 3/2 --digits 12", "9381.560741153574", -1),
        (
            "1.05 365/91 --significant 12 --round nearest",
            "1.01223840696e0",
            -1,
        ),
        ("-8 1.5 --digits 0", "4", 0),
        ("-8 -3/5 --digits 5 --base 2", "-0.00001", 0),
        ("4 -.5 --digits 4", "0.0625", 0),
        ("32 \u{2212}5\u{2044}2 --digits 2", "0.25", 0),
        ("1024 1__0 --digits 0", "2", 0),
        ("2 4294967291/4294967279 --digits 12", "1.999999996126", -1),
        ("1e1000003 1000003/999983 --significant 3", "1.00e999983", 0),
    ] {
        let printed = mrng(&format!("root {arguments} --json")).text();
        assert_eq!(
            serde_json::from_str::<Value>(&printed).unwrap(),
            json!({"root": root, "exact": ternary == 0, "ternary": ternary}),
        );
    }
}

#[test]
fn an_impossible_fraction_is_refused_with_its_cause() {
    for (arguments, cause) in [
        ("2 1/4294967295", "too long to write"),
        ("2 4294967296/3", "degree is out of range"),
        ("2 0.33333333333", "degree is out of range"),
        ("2 3/0", "degree divides by zero"),
        ("2 0/3", "degree 0"),
        ("2 1,5", "unexpected ','"),
        ("2 3/", "degree is not a number"),
        ("-8 2/3", "even degree"),
    ] {
        mrng(&format!("root {arguments}")).refused(cause);
    }
}

#[test]
fn verify_takes_the_same_degrees() {
    let folder = Folder::new();
    for (operands, digits, status) in [
        ("908683.5 3/2", "9381.560741153574", 0),
        ("908683.5 1.5", "9381.560741153584", 1),
        ("-8 -3/5", "-0.03125", 0),
        ("-8 3/2", "-4.000", 1),
        ("2 1/4294967295", "1.5516402719e1292913986", 0),
        ("2 1/4294967295", "1.5516402819e1292913986", 1),
        ("3e9999999 1/4294967295", "1.2345", 1),
        ("3e9999999 -1/4294967295", "1.2345", 1),
    ] {
        folder
            .pipe(digits, &format!("verify {operands} -"))
            .exits(status);
    }
    // Past the digits that `verify` computes first. 2^(2/3) is the cube root of 4.
    let long = mrng("root 4 3 --digits 500").text();
    folder.pipe(&long, "verify 2 3/2 -").exits(0);
    folder
        .pipe(long.trim_end().to_owned() + "000", "verify 2 3/2 -")
        .exits(1);
}
