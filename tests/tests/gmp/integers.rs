//! Cases for the functions on whole numbers, which take the fastest back end.

use mrng::root::{BigInt, Engine, Error, from_decimal, signed, to_decimal};
use rug::Integer;
use rug::ops::Pow;

use crate::draw::Draw;
use crate::reference::{to_bigint, to_biguint};
use crate::report::{Outcome, abridge, same, tally};

/// Roots, remainders and the tests for powers, at and beside powers of either sign.
pub(crate) fn signed_root(draw: &mut Draw, _: &mut Engine) -> Outcome {
    let exponent = draw.scale(1, 400) as u32;
    let size = draw.size().min(20_000) / u64::from(exponent);
    let power = (draw.integer(size) << draw.pick(&[0, 0, 1, 5u32])).pow(exponent);
    let number = if draw.one_in(2) {
        power
    } else {
        draw.near(power)
    } * draw.pick(&[1, 1, -1]);
    let degree = if draw.one_in(2) {
        exponent
    } else {
        draw.scale(1, 400) as u32
    };
    let (case, operand) = (
        format!("{} at degree {degree}", abridge(&format!("{number:#x}"))),
        to_bigint(&number),
    );

    let expected = |degree: u32| match number < 0 && degree.is_multiple_of(2) {
        true => Err(Error::EvenRootOfNegative),
        false => {
            let (root, remainder) = number.clone().root_rem(Integer::new(), degree);
            Ok((to_bigint(&root), to_bigint(&remainder)))
        }
    };
    let (both, squared) = (expected(degree), expected(2));
    let exact = both
        .clone()
        .map(|(root, remainder)| (remainder == BigInt::ZERO).then_some(root));
    let power = signed::perfect_power(&operand);
    // The exponent is the largest if the base is no power itself.
    let is_largest = |(base, exponent): &(BigInt, u32)| {
        let base = Integer::from_str_radix(&format!("{base:x}"), 16).expect("digits");
        tally("perfect powers");
        (number.significant_bits() <= 1 || !base.is_perfect_power()) && base.pow(exponent) == number
    };
    let checks = [
        (
            "nth_root",
            signed::nth_root(&operand, degree) == both.clone().map(|both| both.0),
        ),
        (
            "nth_root_rem",
            signed::nth_root_rem(&operand, degree) == both,
        ),
        ("sqrt_rem", signed::sqrt_rem(&operand) == squared),
        (
            "cbrt",
            Ok(signed::cbrt(&operand)) == expected(3).map(|both| both.0),
        ),
        ("exact_root", signed::exact_root(&operand, degree) == exact),
        (
            "is_perfect_square",
            signed::is_perfect_square(&operand) == number.is_perfect_square(),
        ),
        (
            "perfect_power",
            power.is_some() == number.is_perfect_power() && power.iter().all(is_largest),
        ),
    ];
    match checks.iter().find(|(_, agrees)| !agrees) {
        Some((name, _)) => Err(format!("{name} of {case} differs")),
        None => Ok(()),
    }
}

pub(crate) fn conversion(draw: &mut Draw, _: &mut Engine) -> Outcome {
    let size = draw.size() * 2;
    let number = draw.integer(size);
    let number = draw.near(number);
    let (text, hexadecimal) = (number.to_string(), format!("{number:x}"));
    let case = format!("conversion of {}", abridge(&text));
    same(
        &case,
        Ok::<_, Error>(to_decimal(&to_biguint(&number))),
        &text,
    )?;
    same(
        &case,
        from_decimal(&text).map(|read| format!("{read:x}")),
        &hexadecimal,
    )
}
