//! The digits of a root in each base, before rounding.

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

/// The root with at least one digit more than `request` keeps. That digit, and whether anything
/// follows it, decide every rounding.
pub(crate) fn expand(
    context: &mut Context,
    radicand: &Magnitude,
    degree: u32,
    request: Request,
) -> Result<Expansion, Error> {
    /// More than the rounding errors in a logarithm.
    const SLACK: f64 = 1.0 / 16.0;
    let digit = request.base.log2();
    let (low, high) = radicand.log2_range();
    let share = 1.0 / f64::from(degree);
    let places = match request.precision {
        Precision::AfterPoint(count) => count as i64 + 1,
        Precision::Significant(count) => {
            let leading_place = low * share / digit - SLACK;
            count as i64 - (leading_place as i64 - i64::from(leading_place < 0.0))
        }
    };
    let bits = high * share + places as f64 * digit + SLACK;
    if radicand.is_zero() || bits < 0.0 {
        return Ok(Expansion {
            text: Vec::new(),
            places,
            exact: radicand.is_zero(),
        });
    }

    let mut question = Question {
        radicand,
        degree,
        places,
        bits,
    };
    let limit = short_limit(&question, request.base);
    if request.base == Base::Decimal {
        return match short::decimal_digits(
            &question,
            limit,
            &mut context.power,
            context.workspace.cpu,
        ) {
            Some(expansion) => Ok(expansion),
            None => long::decimal_digits(&mut context.workspace, &question),
        };
    }
    question.places *= digit as i64;
    let (scaled, exact) =
        match short::scaled_by_bits(&question, limit, &mut context.power, context.workspace.cpu) {
            Some(floor) => floor,
            None => long::scaled_by_bits(&mut context.workspace, &question)?,
        };
    Ok(Expansion {
        text: in_power_of_two(&scaled, request.base)?,
        places,
        exact,
    })
}

/// The most bits on which the short layer is the faster for this question.
#[inline]
fn short_limit(question: &Question<'_>, base: Base) -> u32 {
    let Question {
        radicand, degree, ..
    } = *question;
    let limit = thresholds::short_bits(degree);
    // A root that is short even at a second try has no time to spare for looking at the radicand.
    let is_near = question.bits > f64::from(limit / 3);
    match is_near && long::needs_reciprocal(radicand, degree, base == Base::Decimal) {
        true => thresholds::reciprocal_bits(degree),
        false => limit,
    }
}

fn in_power_of_two(value: &BigUint, base: Base) -> Result<Vec<u8>, Error> {
    let mut text = vec![];
    let count = value.bits().div_ceil(base.log2() as u64) as usize;
    reserve(&mut text, count + 64 + SPARE_TEXT)?;
    text.push(b'0');
    for word in value.iter_u32_digits().rev() {
        match base {
            Base::Binary => {
                for byte in word.to_be_bytes() {
                    // Each byte of the product holds one bit of `byte` at its top, highest first.
                    let spread = u64::from(byte).wrapping_mul(0x8040_2010_0804_0201) >> 7;
                    let digits = spread & 0x0101_0101_0101_0101 | 0x3030_3030_3030_3030;
                    text.extend_from_slice(&digits.to_le_bytes());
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
