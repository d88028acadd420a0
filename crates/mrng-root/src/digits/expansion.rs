//! The digits of a root in each base, before rounding.
//!
//! A request is turned into a floor: ⌊|root|·base^places⌋, for a number of places that gives at least
//! one digit more than is kept. That digit, and whether anything follows it, decide every rounding.
//! The short layer is asked first, and the long one answers where it does not.

use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigUint;

use crate::integer::Context;
use crate::long;
use crate::number::radicand::Magnitude;
use crate::number::request::Precision;
use crate::number::{Expansion, Question, SPARE_TEXT, reserve};
use crate::short::{self, thresholds};
use crate::{Base, Error, Request};

/// Covers the rounding errors in a logarithm, which [`Magnitude::log2_range`] keeps below 2^−10. Any
/// larger value would do: it only costs a spare digit now and then.
const SLACK: f64 = 1.0 / 16.0;

/// The `degree`th root, with at least one digit more than `request` keeps.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(crate) fn expand(
    context: &mut Context,
    radicand: &Magnitude,
    degree: u32,
    request: Request,
) -> Result<Expansion, Error> {
    debug_assert!(degree > 0);
    let (low, high) = radicand.log2_range();
    let inverse = 1.0 / f64::from(degree);
    let (places, bits) = places_and_bits((low * inverse, high * inverse), request);
    // The layers take no radicand of 0. A tiny root they would find too, but only after the work.
    if radicand.is_zero() || bits < 0.0 {
        return Ok(Expansion::zero(places, radicand.is_zero()));
    }

    let mut question = Question {
        radicand,
        degree,
        places,
        bits,
    };
    if request.base == Base::Decimal {
        return decimal_floor(context, &question);
    }
    question.places *= request.base.log2() as i64;
    let (floor, exact) = binary_floor(context, &question)?;
    Ok(Expansion {
        text: in_power_of_two(&floor, request.base)?,
        places,
        exact,
    })
}

/// The places after the point that `request` needs of a result between 2^`low` and 2^`high`, and a
/// bound on the base-2 logarithm of the result times base^places. If that is negative, the floor is 0.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn places_and_bits((low, high): (f64, f64), request: Request) -> (i64, f64) {
    let digit_bits = request.base.log2();
    let places = match request.precision {
        Precision::AfterPoint(count) => count as i64 + 1,
        Precision::Significant(count) => {
            // The result is at least base^`leading_place`. The cast alone would round a negative one up;
            // to go too far down only costs a spare digit.
            let leading_place = low / digit_bits - SLACK;
            count as i64 - (leading_place as i64 - i64::from(leading_place < 0.0))
        }
    };
    (places, high + places as f64 * digit_bits + SLACK)
}

/// The digits of the root times 10^`places`, or to a few more places.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn decimal_floor(
    context: &mut Context,
    question: &Question<'_>,
) -> Result<Expansion, Error> {
    let (limit, cpu) = (short_limit(question, true), context.workspace.cpu);
    match short::decimal_digits(question, limit, &mut context.power, cpu) {
        Some(expansion) => Ok(expansion),
        None => long::decimal_digits(&mut context.workspace, question, 1),
    }
}

/// The floor of the root times 2^`places`, and whether nothing was dropped.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn binary_floor(
    context: &mut Context,
    question: &Question<'_>,
) -> Result<(BigUint, bool), Error> {
    let (limit, cpu) = (short_limit(question, false), context.workspace.cpu);
    let mut floor = BigUint::ZERO;
    match short::scaled_by_bits(question, limit, &mut context.power, cpu, &mut floor) {
        Some(exact) => Ok((floor, exact)),
        None => long::scaled_by_bits(&mut context.workspace, question, 1),
    }
}

/// The most bits on which the short layer is the faster for this question. No digit depends on it.
#[inline]
pub(super) fn short_limit(question: &Question<'_>, in_decimal: bool) -> u32 {
    let Question {
        radicand, degree, ..
    } = *question;
    let limit = thresholds::short_bits(degree);
    // Far below the limit, even a second try at twice the precision stays below it. So the shortest
    // roots are spared the look at the radicand.
    let is_near = question.bits > f64::from(limit / 3);
    match is_near && long::needs_reciprocal(radicand, degree, in_decimal) {
        true if in_decimal => thresholds::reciprocal_bits(degree),
        true => thresholds::binary_bits(degree, !radicand.denominator.is_one()),
        false => limit,
    }
}

/// The ASCII digits of `value` in base 2 or 16, after one zero or more.
pub(super) fn in_power_of_two(value: &BigUint, base: Base) -> Result<Vec<u8>, Error> {
    /// A byte times this has a copy of itself every 9 bits, so that the top bit of each byte of the
    /// product is one of its bits: the highest in the lowest byte.
    const SPREAD: u64 = 0x8040_2010_0804_0201;
    const LOW_BITS: u64 = u64::from_le_bytes([1; 8]);
    const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);

    debug_assert!(base != Base::Decimal);
    let words = value.iter_u32_digits();
    let digits_in_word = if base == Base::Binary { 32 } else { 8 };
    let mut text = vec![];
    // The room only saves a later move: no digit depends on it.
    let digits = words.len().saturating_mul(digits_in_word);
    reserve(&mut text, digits.saturating_add(1 + SPARE_TEXT))?;
    text.push(b'0');
    for word in words.rev() {
        match base {
            Base::Binary => {
                for byte in word.to_be_bytes() {
                    let bits = u64::from(byte).wrapping_mul(SPREAD) >> 7 & LOW_BITS;
                    text.extend_from_slice(&(ZEROS + bits).to_le_bytes());
                }
            }
            _ => {
                let digit = |index| b"0123456789abcdef"[(word >> (28 - 4 * index)) as usize & 15];
                text.extend_from_slice(&core::array::from_fn::<_, 8, _>(digit));
            }
        }
    }
    Ok(text)
}
