//! What users do with a result or a radicand: format it, compare it and turn it into a double.

use std::collections::HashSet;

use mrng_root::{Base, Radicand, Request, Root, Rounding, root, root_as, root_value};

use super::*;

const BASES: [Base; 3] = [Base::Binary, Base::Decimal, Base::Hexadecimal];

fn number(text: &str) -> Radicand {
    text.parse().unwrap()
}

#[test]
fn a_precision_rounds_the_true_root() {
    let held = |text, rounding| root_as(number(text), 1, Request::digits(2).rounding(rounding));
    for (text, rounding, expected) in [
        // Each is held as ±0.25 or 0.35, which only the ternary value tells from a tie.
        ("0.25", Rounding::Down, "0.2"),
        ("0.2501", Rounding::Down, "0.3"),
        ("-0.2501", Rounding::Ceiling, "-0.3"),
        ("0.35", Rounding::Up, "0.4"),
        ("0.3401", Rounding::Up, "0.3"),
        ("-0.001", Rounding::Down, "0.0"),
        ("-0.001", Rounding::Up, "0.0"),
        ("9.96", Rounding::Down, "10.0"),
    ] {
        assert_eq!(
            format!("{:.1}", held(text, rounding).unwrap()),
            expected,
            "{text}"
        );
    }
    let (exact, inexact) = (root(4, 2, 1).unwrap(), root(-5, 3, 4).unwrap());
    assert_eq!(
        format!("{exact:.3}|{exact:+.0}|{exact:>6.2}"),
        "2.000|+2|  2.00"
    );
    assert_eq!(
        format!("{inexact:.4}|{inexact:.9}|{inexact:07.2}"),
        "-1.7099|-1.7099|-001.71"
    );
    let zero = root_as(0, 2, Request::significant(3)).unwrap();
    assert_eq!(format!("{zero:.2}"), "0.00");
}

#[test]
fn the_base_is_part_of_a_result() {
    let binary = root_as(4, 2, Request::digits(0).base(Base::Binary)).unwrap();
    let decimal = root(100, 2, 0).unwrap();
    assert_eq!(binary.as_str(), decimal.as_str());
    assert_eq!(
        (binary.base(), decimal.base()),
        (Base::Binary, Base::Decimal)
    );
    assert_ne!(binary, decimal);
    assert_eq!(HashSet::from([binary.clone(), decimal, binary]).len(), 2);
}

/// `text` to `count` significant digits as a double, by both kinds of result.
fn to_f64(text: &str, count: usize, base: Base) -> u64 {
    let request = Request::significant(count).base(base);
    let double = root_as(number(text), 1, request).unwrap().to_f64();
    let other = root_value(number(text), 1, request).unwrap().to_f64();
    assert_eq!(double.to_bits(), other.to_bits());
    double.to_bits()
}

#[test]
fn doubles_end_in_zeros_and_infinities() {
    for base in BASES {
        for (text, expected) in [
            ("0", 0.0),
            ("-1e-9999999", -0.0),
            ("0x1p-1075", 0.0),
            ("0x1.0001p-1075", 5e-324),
            ("0x1.fffffffffffff7p1023", f64::MAX),
            ("0x1.fffffffffffff8p1023", f64::INFINITY),
            ("0x1.8p1024", f64::INFINITY),
            ("-1e9999999", f64::NEG_INFINITY),
        ] {
            assert_eq!(to_f64(text, 900, base), expected.to_bits(), "{text}");
        }
    }
}

#[test]
fn a_radicand_is_written_much_as_it_was_read() {
    for text in [
        "0",
        "5",
        "1000",
        "-0.51",
        "9e-30",
        "-8/27",
        "0x3p-3",
        "0x3p5/0.7",
        "1e10000000",
        "100e10000000/1e-10000000",
        "0x1p-10000000/0x1p10000000",
        "123456789012345678901234.5",
    ] {
        assert_eq!(number(text).to_string(), text);
    }
    assert_eq!(
        format!("{:>6}|{:+.1}", number("-0.5"), number("0.25")),
        "  -0.5|+0.25"
    );
}

fn is_same(a: &Radicand, b: &Radicand) -> bool {
    let one = Radicand::fraction(a, b).and_then(|quotient| root(quotient, 1, 0));
    one.is_ok_and(|one| one.as_str() == "1" && one.is_exact())
}

#[test]
fn the_largest_exponents_are_read_back() {
    let scaled = |scale: fn(Radicand, i64) -> Result<Radicand, mrng_root::Error>, sign: i64| {
        let steps = [10_000_000, 10_000_000, 7].map(|step| sign * step);
        steps
            .into_iter()
            .try_fold(Radicand::from(3), scale)
            .unwrap()
    };
    for sign in [1, -1] {
        for radicand in [
            scaled(Radicand::binary, sign),
            scaled(Radicand::decimal, sign),
        ] {
            assert!(is_same(&number(&radicand.to_string()), &radicand));
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    /// Short radicands at degree 1 put many of these on ties and carries.
    #[test]
    fn a_precision_gives_what_rounding_once_gives(
        numerator in prop_oneof![-3000..3000, 99_900..100_100, 65_500..65_600], halvings in 0..14i64,
        degree in prop_oneof![Just(1), Just(3)], wanted in 0..6usize, more in 1..4usize, significant: bool,
        base in prop::sample::select(&BASES), rounding in prop::sample::select(Rounding::ALL),
    ) {
        prop_assume!(numerator != 0);
        let to = |places: usize, rounding| -> Root {
            let request = if significant { Request::significant(places + 1) } else { Request::digits(places) };
            let radicand = Radicand::binary(numerator, -halvings).unwrap();
            root_as(radicand, degree, request.base(base).rounding(rounding)).unwrap()
        };
        let formatted = format!("{:.wanted$}", to(wanted + more, rounding));
        prop_assert_eq!(formatted, to(wanted, Rounding::Nearest).to_string());
    }

    /// The standard library's parser rounds correctly.
    #[test]
    fn decimals_become_the_nearest_double(digits in any_integer(4), exponent in -370..320) {
        let text = format!("{digits}e{exponent}");
        prop_assert_eq!(to_f64(&text, 40, Base::Decimal), text.parse::<f64>().unwrap().to_bits());
    }

    /// The tie above a double, and the numbers 2^−4000 of an ulp to either side of it.
    #[test]
    fn ties_between_doubles_go_to_the_even_one(
        bits in prop_oneof![0..1u64 << 53, 0..f64::INFINITY.to_bits()], nudge in 0..3u8,
        base in prop::sample::select(&BASES),
    ) {
        let field = bits >> 52;
        let significand = bits % (1 << 52) + (u64::from(field > 0) << 52);
        let scaled = (BigUint::from(2 * significand + 1) << 4000u32) + nudge - 1u8;
        let text = format!("{scaled:#x}p{}", field.max(1) as i64 - 1076 - 4000);
        let expected = bits + [0, bits % 2, 1][usize::from(nudge)];
        prop_assert_eq!(to_f64(&text, 5500, base), expected);
    }

    #[test]
    fn a_radicand_is_read_back(
        above in any_integer(8), below in any_integer(8), in_decimal: bool, negative: bool,
        tens in prop_oneof![Just(0), -90..90i64], twos in prop_oneof![Just(0), -90..90i64],
    ) {
        let term = |value: BigUint| match in_decimal {
            true => number(&(value + 1u8).to_string()),
            false => (value + 1u8).into(),
        };
        let above = Radicand::fraction(term(above), if negative { -1 } else { 1 }).unwrap();
        let scaled = Radicand::binary(Radicand::decimal(above, tens).unwrap(), twos).unwrap();
        let radicand = Radicand::fraction(scaled, term(below)).unwrap();
        prop_assert!(is_same(&number(&radicand.to_string()), &radicand), "{radicand}");
    }
}
