//! Random roots in every base and rounding.

use mrng_root::{Base, Radicand, Rounding};

use super::*;

/// Checks the root of `mantissa`·10^`exponent` by raising the neighbours of the answer to the
/// `degree`.
fn check(
    mantissa: &BigUint,
    exponent: i32,
    degree: u32,
    digits: u32,
    base: Base,
    rounding: Rounding,
) {
    let radicand = match exponent {
        0 => Radicand::from(mantissa),
        _ => format!("{mantissa}e{exponent}").parse().unwrap(),
    };
    let mut roots = engines().map(|mut engine| {
        engine
            .root_with(&radicand, degree, digits as usize, base, rounding)
            .unwrap()
    });
    let root = roots.next().unwrap();
    assert!(roots.all(|other| other == root));
    assert_eq!(root.fraction_digits().len(), digits as usize);
    assert!(root.integer_digits() == "0" || !root.integer_digits().starts_with('0'));

    // Everything is counted in half units of the last digit.
    let base = u32::from(base);
    let answer = BigUint::parse_bytes(root.as_str().replace('.', "").as_bytes(), base).unwrap();
    let ten_to = |exponent: i32| BigUint::from(10u8).pow(exponent.max(0) as u32);
    let target = mantissa * ten_to(exponent) * (BigUint::from(base).pow(digits) * 2u8).pow(degree);
    let versus_root = |halves: i32| match num_bigint::BigInt::from(&answer * 2u8) + halves {
        point if point < 0.into() => std::cmp::Ordering::Less,
        point => (point.magnitude().pow(degree) * ten_to(-exponent)).cmp(&target),
    };
    assert_eq!(root.is_exact(), versus_root(0).is_eq());
    assert!(match rounding {
        Rounding::Down => versus_root(0).is_le() && versus_root(2).is_gt(),
        Rounding::Up => versus_root(-2).is_lt() && versus_root(0).is_ge(),
        _ if answer.bit(0) => versus_root(-1).is_lt() && versus_root(1).is_gt(),
        _ => versus_root(-1).is_le() && versus_root(1).is_ge(),
    });
}

fn any_base() -> impl Strategy<Value = Base> {
    prop::sample::select(&[Base::Binary, Base::Decimal, Base::Hexadecimal])
}

fn any_rounding() -> impl Strategy<Value = Rounding> {
    prop::sample::select(&[Rounding::Down, Rounding::Nearest, Rounding::Up])
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn roots_are_rounded_correctly(
        mantissa in any_integer(60), exponent in prop_oneof![Just(0), -300..300], degree in 1..12u32,
        digits in prop_oneof![0..30u32, 0..3000u32], base in any_base(), rounding in any_rounding(),
    ) {
        check(&mantissa, exponent, degree, digits, base, rounding);
    }

    #[test]
    fn roots_of_high_degree_are_rounded_correctly(
        radicand: u64, degree in 12..600u32, digits in 0..60u32, base in any_base(), rounding in any_rounding(),
    ) {
        check(&radicand.into(), 0, degree, digits, base, rounding);
    }

    /// The root is near `root`/2^`halvings`, which ends in every base and makes ties.
    #[test]
    fn powers_and_their_neighbours_are_rounded_correctly(
        root in any_integer(12), halvings in 0..12u32, degree in 1..9u32, nudge in 0..3u8,
        digits in prop_oneof![0..13u32, 0..400u32], base in any_base(), rounding in any_rounding(),
    ) {
        let power = ((root + 1u8) * 5u32.pow(halvings)).pow(degree);
        check(&(power + nudge - 1u8), -((halvings * degree) as i32), degree, digits, base, rounding);
    }

    #[test]
    fn scaled_roots_are_floors(radicand in any_integer(20), degree in 1..8u32, digits in 0..3000u32) {
        let scaled = &radicand * BigUint::from(10u8).pow(digits * degree);
        for mut engine in engines() {
            let root = engine.scaled_root(&radicand, degree, digits as usize).unwrap();
            prop_assert!(root.pow(degree) <= scaled && scaled < (root + 1u8).pow(degree));
        }
    }
}
