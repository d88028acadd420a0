//! The digits of a root in each base, before rounding.

use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigUint;

use crate::long::{self, newton};
use crate::number::radicand::Magnitude;
use crate::number::request::Precision;
use crate::short::{self, thresholds};
use crate::{Base, Engine, Error, Request};

/// The floor of a positive root, times 10 or 2 to the power `places`.
pub(crate) struct Question<'a> {
    pub(crate) radicand: &'a Magnitude,
    pub(crate) degree: u32,
    pub(crate) places: i64,
    /// The most bits that the floor can have.
    pub(crate) bits: f64,
}

/// The truncated absolute value of a root, with more digits than were asked for.
pub(crate) struct Expansion {
    /// The digits of the root times base^`places`. A zero or two in front save moving them all.
    pub(crate) text: Vec<u8>,
    pub(crate) places: i64,
    /// Whether all the digits beyond `text` are zeros.
    pub(crate) exact: bool,
}

/// The root with at least one digit more than `request` keeps. That digit, and whether anything
/// follows it, decide every rounding.
pub(crate) fn expand(
    engine: &mut Engine,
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
            &mut engine.power,
            engine.workspace.cpu,
        ) {
            Some(expansion) => Ok(expansion),
            None => long::decimal_digits(&mut engine.workspace, &question),
        };
    }
    question.places *= digit as i64;
    let (scaled, exact) =
        match short::scaled_by_bits(&question, limit, &mut engine.power, engine.workspace.cpu) {
            Some(floor) => floor,
            None => long::scaled_by_bits(&mut engine.workspace, &question)?,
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
    match is_near && newton::needs_reciprocal(radicand, degree, base == Base::Decimal) {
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

/// Room for a sign, a point and an exponent.
pub(crate) const SPARE_TEXT: usize = 16;

/// Makes room for `more` bytes of text.
#[inline]
pub(crate) fn reserve(text: &mut Vec<u8>, more: usize) -> Result<(), Error> {
    let bytes = text.len() as u64 + more as u64;
    text.try_reserve_exact(more)
        .map_err(|_| Error::OutOfMemory { bytes })
}
