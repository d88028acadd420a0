//! Cases with a fractional degree p/q, whose result is x^(q/p).

use mrng::root::{Base, Degree, Engine, Radicand, Request, Rounding};
use rug::float::Round;
use rug::ops::PowAssignRound;
use rug::{Float, Integer};

use crate::draw::Draw;
use crate::radicands::{on_boundary, radicand};
use crate::report::{Outcome, same};
use crate::roots::{BASES, check_expansion};

/// The most bits in a power of a radicand that GMP is asked to form.
const MAX_POWER_BITS: u64 = 1 << 20;

/// Any radicand and small terms, against the root of the power written out.
pub(crate) fn small_terms(draw: &mut Draw, engine: &mut Engine) -> Outcome {
    let (degree, digits, base) = (
        draw.scale(1, 400) as u32,
        draw.scale(0, 20_000),
        draw.pick(&BASES),
    );
    let number = radicand(draw, degree, base.into(), digits);
    let scale = 4 * number.exponent.unsigned_abs() + number.twos.unsigned_abs();
    let length = number.mantissa.significant_bits() + number.denominator.significant_bits();
    let most = (MAX_POWER_BITS / (u64::from(length) + scale + 1)).clamp(2, 400);
    let terms = coprime(degree, draw.scale(2, most) as u32);
    check_expansion(draw, engine, number, terms, (base, digits))
}

/// A radicand at or beside y^p, where y ends, so that y^q is on a tie or on the grid, or beside one.
pub(crate) fn boundary(draw: &mut Draw, engine: &mut Engine) -> Outcome {
    let (degree, power) = coprime(draw.scale(1, 9) as u32, draw.scale(2, 40) as u32);
    let (places, base) = (draw.scale(0, 150), draw.pick(&BASES));
    let number = on_boundary(draw, degree, base.into(), places);
    // y is a number of halves of its last place. The places of y^q follow, and one fewer makes a tie.
    let length = match base {
        Base::Hexadecimal => ((4 * places + 1) * u64::from(power)).div_ceil(4),
        _ => (places + 1) * u64::from(power),
    };
    let fewer = draw.pick(&[0, 1, 1, 1, power.into()]);
    let digits = length.saturating_sub(fewer);
    check_expansion(draw, engine, number, (degree, power), (base, digits))
}

/// Terms of up to 32 bits, against MPFR's root and power, all rounded down and then all up.
pub(crate) fn large_terms(draw: &mut Draw, engine: &mut Engine) -> Outcome {
    let power = draw.scale(2, u32::MAX.into());
    // The result must be within MPFR's range of exponents.
    let (degree, power) = coprime(
        draw.scale(2 + power / 100_000, u32::MAX.into()) as u32,
        power as u32,
    );
    let (count, base) = (draw.scale(1, 3_000) as usize, draw.pick(&BASES));
    // 3 divides the radicand just once, so it is no perfect power and the result is irrational.
    let size = draw.scale(1, 300);
    let mantissa: Integer = (draw.integer(size) * 3 + 1) * 3;
    let twos = -(draw.between(0, 2 * u64::from(mantissa.significant_bits())) as i32);
    let radix = u32::from(base) as i32;

    let mut precision = 4 * count as u32 + mantissa.significant_bits() + 100;
    let (digits, exponent) = loop {
        let [low, high] = [Round::Down, Round::Up].map(|direction| {
            let mut bound = Float::with_val(precision, &mantissa) << twos;
            bound.root_round(degree, direction);
            bound.pow_assign_round(power, direction);
            let (_, digits, exponent) =
                bound.to_sign_string_exp_round(radix, Some(count), Round::Zero);
            (digits, exponent.expect("it is finite and not 0"))
        });
        if low == high {
            break low;
        }
        precision *= 2;
    };

    let (text, request) = (
        format!("0x{mantissa:x}p{twos}"),
        Request::significant(count),
    );
    let request = request.base(base).rounding(Rounding::Down);
    let ours = text.parse::<Radicand>().and_then(|radicand| {
        let degree: Degree = format!("{degree}/{power}").parse()?;
        let root = engine.root_as(
            radicand,
            degree.numerator(),
            request.power(degree.denominator()),
        )?;
        let (integer, fraction) = (root.integer_digits(), root.fraction_digits());
        let exponent = root.exponent() + count as i64;
        Ok(format!(
            "{integer}{fraction} {exponent} {:?}",
            root.ternary()
        ))
    });
    let case = format!("root {text} {degree}/{power}, {request:?}");
    same(&case, ours, &format!("{digits} {exponent} Less"))
}

/// The terms, with `power` lowered until they have no common factor.
fn coprime(degree: u32, power: u32) -> (u32, u32) {
    let is_coprime = |&power: &u32| Integer::from(degree).gcd_u(power) == 1;
    (degree, (1..=power).rev().find(is_coprime).expect("1 is"))
}
