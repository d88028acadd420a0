//! Roots of binary floats in base 2, where MPFR itself rounds, writes and gives the ternary value.

use std::cmp::Ordering;

use mrng::root::{Base, Engine, Radicand, Request, Rounding, Value, root_value};
use rug::float::Round;
use rug::ops::Pow;
use rug::{Float, Integer};

use crate::draw::Draw;
use crate::reference::to_bigint;
use crate::report::{Outcome, abridge, same};

const ROUNDINGS: [(Rounding, Round); 5] = [
    (Rounding::Nearest, Round::Nearest),
    (Rounding::Down, Round::Zero),
    (Rounding::Up, Round::AwayZero),
    (Rounding::Floor, Round::Down),
    (Rounding::Ceiling, Round::Up),
];

/// At a negative degree and a few bits, MPFR 4.2.2 takes a root near 1 for exactly 1. So a claim
/// to be exact is checked with more bits.
fn by_mpfr(value: &Float, degree: i32, precision: u32, round: Round) -> (Float, Ordering) {
    let root = |precision, round| Float::with_val_round(precision, value.root_i_ref(degree), round);
    let (direct, ternary) = root(precision, round);
    if degree > 0 || ternary.is_ne() {
        return (direct, ternary);
    }
    let [low, high] = [Round::Down, Round::Up].map(|side| root(precision + 128, side).0);
    // No boundary of the rounding lies strictly between two neighbours.
    let between = Float::with_val(precision + 130, &low + &high) / 2u8;
    Float::with_val_round(precision, &between, round)
}

/// 4^(−1/17232) is below 1, and above 0.75 since 4·0.75^17232 < 1.
#[test]
fn a_root_near_one_is_not_exact() {
    let (root, ternary) = by_mpfr(&Float::with_val(2, 4), -17_232, 2, Round::Zero);
    assert_eq!((root.to_f64(), ternary), (0.75, Ordering::Less));
    let request = Request::significant(2).base(Base::Binary);
    let ours = mrng::root::root_as(4, -17_232, request).unwrap();
    assert_eq!((ours.as_str(), ours.ternary()), ("1.1e-1", Ordering::Less));
}

pub(crate) fn root_of_float(draw: &mut Draw, engine: &mut Engine) -> Outcome {
    let degree = draw.degree().min(i32::MAX as u32) as i32 * draw.pick(&[1, 1, -1]);
    let precision = draw.scale(1, 3_000) as u32 * draw.pick(&[1, 1, 1, 1, 1, 1, 1, 23]);
    let sign = if degree % 2 != 0 && draw.one_in(3) {
        -1
    } else {
        1
    };
    let (value, radicand) = match draw.between(0, 3) {
        0 => {
            let value =
                f32::from_bits(draw.between(1, f32::MAX.to_bits().into()) as u32) * sign as f32;
            (Float::with_val(24, value), Radicand::try_from(value))
        }
        1 => {
            let value = f64::from_bits(draw.between(1, f64::MAX.to_bits())) * f64::from(sign);
            (Float::with_val(53, value), Radicand::try_from(value))
        }
        _ => {
            // At a low degree, the power of a root that fits or is a tie, or a neighbour of it.
            let exponent = if (1..=20).contains(&degree) {
                degree
            } else {
                1
            };
            let length = u64::from(precision) + draw.between(0, 1);
            let power = draw.number(2, length).pow(exponent as u32);
            let integer: Integer = draw.near(power).max(1.into()) * sign;
            let twos = (draw.scale(0, 400_000) as i32 * draw.pick(&[-1, 1])) * exponent;
            let radicand = match draw.one_in(2) {
                true => format!("{integer:#x}p{twos}").parse(),
                false => Radicand::binary(to_bigint(&integer), twos.into()),
            };
            (
                Float::with_val(integer.significant_bits(), integer) << twos,
                radicand,
            )
        }
    };

    let (rounding, round) = draw.pick(&ROUNDINGS);
    let (root, ternary) = by_mpfr(&value, degree, precision, round);
    let (negative, digits, point) = root.to_sign_string_exp(2, Some(precision as usize));
    let (sign, (first, rest)) = (if negative { "-" } else { "" }, digits.split_at(1));
    let (mark, exponent) = (
        if rest.is_empty() { "" } else { "." },
        point.expect("it is finite") - 1,
    );

    let request = Request::significant(precision as usize)
        .base(Base::Binary)
        .rounding(rounding);
    let case = format!(
        "root {} {degree}, {request:?}",
        abridge(&format!("{value:x}"))
    );
    let (significand, twos) = root.to_integer_exp().expect("it is finite");
    let unused = significand.significant_bits() - precision;
    let expected = (
        to_bigint(&(significand.abs() >> unused)),
        twos + unused as i32,
        negative,
        ternary,
    );
    let number = radicand.clone().and_then(|radicand| match draw.one_in(2) {
        true => root_value(radicand, degree.into(), request),
        false => engine.root_value(radicand, degree.into(), request),
    });
    let parts = |value: Value| {
        format!(
            "{:?}",
            (
                value.significand(),
                value.exponent(),
                value.is_negative(),
                value.ternary()
            )
        )
    };
    same(&case, number.map(parts), &format!("{expected:?}"))?;

    let ours = radicand.and_then(|radicand| engine.root_as(radicand, degree.into(), request));
    same(
        &case,
        ours.map(|root| format!("{root} {:?}", root.ternary())),
        &format!("{sign}{first}{mark}{rest}e{exponent} {ternary:?}"),
    )
}
