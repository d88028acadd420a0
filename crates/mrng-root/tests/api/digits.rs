//! Random roots in every form, base and rounding.

use std::cmp::Ordering;

use mrng_root::{Base, Radicand, Request, Rounding};
use num_bigint::BigInt;

use super::*;

/// `numerator` / `denominator` · 10^`tens` · 2^`twos`.
#[derive(Clone, Debug)]
struct Number {
    numerator: BigUint,
    denominator: BigUint,
    tens: i32,
    twos: i32,
}

impl Number {
    fn decimal(numerator: BigUint, tens: i32) -> Self {
        Self {
            numerator,
            denominator: 1u8.into(),
            tens,
            twos: 0,
        }
    }

    fn radicand(&self, negative: bool) -> Radicand {
        let Self {
            numerator,
            denominator,
            tens,
            twos,
        } = self;
        let sign = if negative { "-" } else { "" };
        let text = match (tens, twos) {
            (0, 0) if !negative => return Radicand::fraction(numerator, denominator).unwrap(),
            (_, 0) => format!("{sign}{numerator}e{tens}/{denominator}"),
            _ => format!("{sign}{numerator:#x}p{twos}/{denominator}e{}", -tens),
        };
        text.parse().unwrap()
    }
}

#[derive(Clone, Copy, Debug)]
struct Form {
    significant: bool,
    base: Base,
    rounding: Rounding,
    negative: bool,
    inverse: bool,
}

/// `base` to the power `exponent` if that is positive, else 1.
fn rising(base: u32, exponent: i64) -> BigUint {
    BigUint::from(base).pow(exponent.max(0) as u32)
}

fn check(number: &Number, degree: u32, digits: usize, form: Form) {
    check_power(number, (degree, 1), digits, form);
}

/// Checks `number`^(`power`/`degree`) by raising the neighbours of the answer to the `degree`.
fn check_power(number: &Number, (degree, power): (u32, u32), digits: usize, form: Form) {
    let request_power = power;
    let common = num_integer::gcd(degree, power);
    let (request_degree, degree, power) = (degree, degree / common, power / common);
    let is_zero = number.numerator == BigUint::ZERO;
    let (negative, inverse) = (form.negative && degree % 2 == 1, form.inverse && !is_zero);
    let request = match form.significant {
        true => Request::significant(digits + 1),
        false => Request::digits(digits),
    };
    let request = request
        .base(form.base)
        .rounding(form.rounding)
        .power(request_power);
    let signed_degree = i64::from(request_degree) * if inverse { -1 } else { 1 };
    let radicand = number.radicand(negative);
    let negative = negative && power % 2 == 1;
    let mut roots =
        engines().map(|mut engine| engine.root_as(&radicand, signed_degree, request).unwrap());
    let root = roots.next().unwrap();
    assert!(roots.all(|other| other == root));
    let value = mrng_root::root_value(&radicand, signed_degree, request).unwrap();
    assert_eq!(
        (
            value.significand(),
            value.exponent(),
            value.is_negative(),
            value.ternary()
        ),
        (
            &root.significand(),
            root.exponent(),
            root.is_negative(),
            root.ternary()
        )
    );
    if is_zero && form.significant {
        return assert_eq!((root.as_str(), root.is_exact()), ("0", true));
    }

    let (base, answer, exponent) = (u32::from(form.base), root.significand(), root.exponent());
    let mut text = format!("{:0>1$}", answer.to_str_radix(base), digits + 1);
    if form.significant {
        assert!(text.len() == digits + 1 && !text.starts_with('0'));
    } else {
        assert_eq!(exponent, -(digits as i64));
    }
    if digits > 0 {
        text.insert(text.len() - digits, '.');
    }
    if form.significant {
        let marker = if base == 16 { '@' } else { 'e' };
        text += &format!("{marker}{}", exponent + digits as i64);
    }
    if negative && answer != BigUint::ZERO {
        text.insert(0, '-');
    }
    assert_eq!(root.as_str(), text);

    let side = |integer: &BigUint, sign: i32| {
        let scale =
            rising(10, (sign * number.tens).into()) * rising(2, (sign * number.twos).into());
        (integer * scale).pow(power)
    };
    let mut sides = [side(&number.numerator, 1), side(&number.denominator, -1)];
    sides.rotate_left(inverse.into());
    // Everything is counted in halves of the digit after the last, as the grid is that much finer
    // just below a power of the base.
    let scale = i64::from(degree) * (exponent - 1);
    let target = (&sides[0] * rising(base, -scale)) << degree;
    let factor = &sides[1] * rising(base, scale);
    let versus_root = |steps: i32| match BigInt::from(&answer * 2u8 * base) + steps {
        point if point < 0.into() => Ordering::Less,
        point => (point.magnitude().pow(degree) * &factor).cmp(&target),
    };
    let above = base as i32;
    let is_power = form.significant && answer == rising(base, digits as i64);
    let below = if is_power { 1 } else { above };

    let outwards = versus_root(0);
    assert_eq!(
        root.ternary(),
        if negative {
            outwards.reverse()
        } else {
            outwards
        }
    );
    assert_eq!(root.is_exact(), outwards.is_eq());
    let rounding = match (form.rounding, negative) {
        (Rounding::Floor, false) | (Rounding::Ceiling, true) => Rounding::Down,
        (Rounding::Floor, true) | (Rounding::Ceiling, false) => Rounding::Up,
        (rounding, _) => rounding,
    };
    let (takes_tie_below, takes_tie_above) = match rounding {
        Rounding::Down => return assert!(outwards.is_le() && versus_root(2 * above).is_gt()),
        Rounding::Up => return assert!(outwards.is_ge() && versus_root(-2 * below).is_lt()),
        Rounding::HalfUp => (true, false),
        Rounding::HalfDown => (false, true),
        _ => (!answer.bit(0) || is_power, !answer.bit(0)),
    };
    assert!(versus_root(-below).is_lt() || takes_tie_below && versus_root(-below).is_eq());
    assert!(versus_root(above).is_gt() || takes_tie_above && versus_root(above).is_eq());
}

fn any_form() -> impl Strategy<Value = Form> {
    let bases = prop::sample::select(&[Base::Binary, Base::Decimal, Base::Hexadecimal]);
    (
        any::<[bool; 3]>(),
        bases,
        prop::sample::select(Rounding::ALL),
    )
        .prop_map(|([significant, negative, inverse], base, rounding)| Form {
            significant,
            base,
            rounding,
            negative,
            inverse,
        })
}

fn any_number() -> impl Strategy<Value = Number> {
    let exponent = || prop_oneof![Just(0), -300..300];
    let denominator = prop_oneof![Just(BigUint::ZERO), any_integer(30)];
    (any_integer(60), denominator, exponent(), exponent()).prop_map(
        |(numerator, below, tens, twos)| Number {
            numerator,
            denominator: below + 1u8,
            tens,
            twos,
        },
    )
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn roots_are_rounded_correctly(
        number in any_number(), degree in 1..12u32,
        digits in prop_oneof![2 => 0..40usize, 2 => 0..400usize, 1 => 0..3000usize], form in any_form(),
    ) {
        check(&number, degree, digits, form);
    }

    #[test]
    fn roots_of_high_degree_are_rounded_correctly(
        radicand: u64, degree in 12..600u32, digits in 0..60usize, form in any_form(),
    ) {
        check(&Number::decimal(radicand.into(), 0), degree, digits, form);
    }

    /// The root is near `root`/2^`halvings`, which ends in every base and makes ties.
    #[test]
    fn powers_and_their_neighbours_are_rounded_correctly(
        root in prop_oneof![any_integer(12), (0..1000u32).prop_map(BigUint::from)], halvings in 0..12u32,
        degree in 1..9u32, nudge in 0..3u8, common in prop_oneof![Just(1), 1..1000u32],
        digits in prop_oneof![0..13usize, 0..400usize], form in any_form(),
    ) {
        let power = ((root + 1u8) * 5u32.pow(halvings)).pow(degree) * common + nudge - 1u8;
        let tens = -((halvings * degree) as i32);
        let number = match form.inverse && power != BigUint::ZERO {
            false => Number { numerator: power, denominator: common.into(), tens, twos: 0 },
            true => Number { numerator: common.into(), denominator: power, tens: -tens, twos: 0 },
        };
        check(&number, degree, digits, form);
    }

    #[test]
    fn fractional_degrees_are_rounded_correctly(
        number in any_number(), degree in 1..9u32, power in 2..9u32,
        digits in prop_oneof![4 => 0..40usize, 4 => 0..400usize, 1 => 0..3000usize], form in any_form(),
    ) {
        check_power(&number, (degree, power), digits, form);
    }

    #[test]
    fn fractional_degrees_with_large_terms_are_rounded_correctly(
        numerator in 1..100_000u32, tens in -5..1, degree in 1..200u32, power in 2..200u32,
        digits in 0..60usize, form in any_form(),
    ) {
        check_power(&Number::decimal(numerator.into(), tens), (degree, power), digits, form);
    }

    /// The result is at or near (`odd`/2^`halvings`)^`power`, which has `halvings`·`power` digits
    /// after the point in bases 2 and 10. One digit fewer makes a tie.
    #[test]
    fn fractional_degrees_on_and_beside_the_grid_are_rounded_correctly(
        half in prop_oneof![any_integer(4), (0..1000u32).prop_map(BigUint::from)], halvings in 0..6u32,
        degree in 1..6u32, power in 2..24u32, nudge in 0..3u8, spare in prop_oneof![3 => 0..3usize, 1 => 0..2500usize],
        common in prop_oneof![Just(BigUint::ZERO), any_integer(4), any_integer(60)], form in any_form(),
    ) {
        let (odd, common) = (half * 2u8 + 1u8, common + 2u8);
        let above = (odd * 5u32.pow(halvings)).pow(degree) * &common + nudge - 1u8;
        let tens = -((halvings * degree) as i32);
        let number = match form.inverse {
            false => Number { numerator: above, denominator: common, tens, twos: 0 },
            true => Number { numerator: common, denominator: above, tens: -tens, twos: 0 },
        };
        let length = (halvings * power) as usize / if form.base == Base::Hexadecimal { 4 } else { 1 };
        check_power(&number, (degree, power), (length + spare).saturating_sub(1), form);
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
