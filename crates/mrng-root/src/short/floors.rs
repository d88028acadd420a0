//! A question's floor in either base, in the form that the long layer gives it too.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::{binary, decimal, thresholds};
use crate::arch::Cpu;
use crate::arch::words::Multiplier;
use crate::number::radicand::{Integer, Magnitude};
use crate::number::{Expansion, Question};

/// The last power of two or five that a radicand's scale came to, in each base.
#[derive(Default)]
pub(crate) struct KeptPower {
    /// For the radicand, and for the places of a decimal result.
    pub(crate) binary: [binary::KeptFives; 2],
    decimal: decimal::KeptPower,
}

/// Writes the floor in base 2 over `integer`, and tells whether it is exact, if it takes at most `limit`
/// bits to find.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(crate) fn scaled_by_bits(
    question: &Question<'_>,
    limit: u32,
    kept: &mut KeptPower,
    cpu: Cpu,
    integer: &mut BigUint,
) -> Option<bool> {
    let mut exact = false;
    let finish = &mut |floor: binary::Floor<'_>| {
        exact = floor.is_exact();
        floor.write(integer);
    };
    binary::scaled_by_bits(
        question,
        limit,
        &mut kept.binary[0],
        Multiplier::of(cpu),
        finish,
    )?;
    Some(exact)
}

/// That floor in base 10.
#[inline(always)]
pub(crate) fn decimal_digits(
    question: &Question<'_>,
    limit: u32,
    kept: &mut KeptPower,
    cpu: Cpu,
) -> Option<Expansion> {
    if let Some(small) = binary::small_decimal_sqrt(question) {
        return Some(small);
    }
    let is_text = matches!(question.radicand.numerator, Integer::Decimal(_));
    let converted = thresholds::converted_bits(question.degree, is_text);
    if (converted.start..limit.min(converted.end)).contains(&(question.bits as u32))
        && !is_power_of_decimal(question.radicand, question.degree)
        && let Some(digits) = decimal_power(question, 1, kept, cpu)
    {
        return Some(digits);
    }
    decimal::decimal_digits(question, limit, &mut kept.decimal, cpu)
}

/// Whether a radicand of one word has a root that ends in base 10. Such a root would be in doubt in
/// base 2, so this only saves time.
fn is_power_of_decimal(radicand: &Magnitude, degree: u32) -> bool {
    let Integer::Word(word @ 1..=0xffff_ffff_ffff_ffff) = radicand.numerator else {
        return false;
    };
    let twos = i64::from(word.trailing_zeros());
    let (mut rest, mut fives) = (word as u64 >> twos, 0);
    while rest.is_multiple_of(5) {
        (rest, fives) = (rest / 5, fives + 1);
    }
    let exponents = [twos + radicand.twos + radicand.tens, fives + radicand.tens];
    exponents
        .iter()
        .all(|exponent| exponent % i64::from(degree) == 0)
        && binary::root_of_word(rest, degree).checked_pow(degree) == Some(rest)
}

/// The floor in base 2 of the root raised to `power`. There is none if that may be exact.
pub(crate) fn binary_power(
    question: &Question<'_>,
    power: u32,
    kept: &mut KeptPower,
    cpu: Cpu,
) -> Option<BigUint> {
    let mut result = None;
    let finish = &mut |floor: binary::Floor<'_>| result = Some(floor.into_integer(false));
    binary::floor_of_power(
        question,
        (power, false),
        &mut kept.binary,
        Multiplier::of(cpu),
        finish,
    );
    result
}

/// The same in base 10. It is found in base 2, and converted.
#[inline]
pub(crate) fn decimal_power(
    question: &Question<'_>,
    power: u32,
    kept: &mut KeptPower,
    cpu: Cpu,
) -> Option<Expansion> {
    let (mut text, multiplier) = (Vec::new(), Multiplier::of(cpu));
    let finish = &mut |floor: binary::Floor<'_>| text = binary::write_floor(multiplier, floor);
    binary::floor_of_power(
        question,
        (power, true),
        &mut kept.binary,
        multiplier,
        finish,
    )?;
    Some(Expansion {
        text,
        places: question.places,
        exact: false,
    })
}
