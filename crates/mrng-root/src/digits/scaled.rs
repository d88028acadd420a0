//! The floor of a root times 10^k, found in binary so that no digits are written and read back.

use num_bigint::BigUint;

use super::arguments::prepare;
use super::expansion::expand;
use crate::integer::{self, Context};
use crate::long::{self, needs_reciprocal};
use crate::number::radicand::Magnitude;
use crate::number::{Expansion, Question};
use crate::short::{self, thresholds};
use crate::{Base, Error, Radicand, Request};

pub(crate) fn scaled_root(
    context: &mut Context,
    radicand: &mut Radicand,
    degree: u32,
    digits: usize,
) -> Result<BigUint, Error> {
    if radicand.negative {
        return Err(Error::NegativeRadicand);
    }
    let (degree, _) = prepare(radicand, degree.into(), Request::digits(digits))?;
    let radicand = &mut radicand.magnitude;
    let fraction_bits = digits as f64 * Base::Decimal.log2();
    let bits = radicand.log2_range().1 / f64::from(degree) + fraction_bits + 1.0;
    if radicand.is_zero() || bits < 0.0 {
        return Ok(BigUint::ZERO);
    }
    let tens = digits as i64 * i64::from(degree);
    let mut limit = thresholds::scaled_bits(degree);
    if bits >= f64::from(limit) && needs_reciprocal(radicand, degree, false) {
        limit = thresholds::reciprocal_bits(degree);
    }
    let in_binary = if bits < f64::from(limit) {
        // Under the root sign, the power costs nothing once it is known.
        radicand.tens += tens;
        let question = Question {
            radicand,
            degree,
            places: 0,
            bits,
        };
        let floor =
            short::scaled_by_bits(&question, limit, &mut context.power, context.workspace.cpu);
        radicand.tens -= tens;
        floor.map(|(floor, _)| floor)
    } else {
        let (five_to_digits, workspace) = context.five_to(digits as u32)?;
        long::scaled_by_decimals(workspace, radicand, degree, (digits, five_to_digits), bits)?
    };
    match in_binary {
        Some(floor) => Ok(floor),
        None => from_digits(context, radicand, degree, digits),
    }
}

/// By way of the decimals, which settle every case. A root that ends has few to convert.
fn from_digits(
    context: &mut Context,
    radicand: &Magnitude,
    degree: u32,
    digits: usize,
) -> Result<BigUint, Error> {
    let Expansion { text, places, .. } =
        expand(context, radicand, degree, Request::digits(digits))?;
    let kept = &text[..text.len().saturating_sub(places as usize - digits)];
    let zeros = kept
        .iter()
        .rev()
        .take_while(|&&digit| digit == b'0')
        .count();
    if zeros == kept.len() {
        return Ok(BigUint::ZERO);
    }
    let leading = integer::from_digits_in(&mut context.workspace, &kept[..kept.len() - zeros])?;
    let (five_to_zeros, workspace) = context.five_to(zeros as u32)?;
    Ok(integer::product(workspace, &leading, five_to_zeros)? << zeros)
}
