//! The floor of a root times 10^k, found in binary so that no digits are written and read back.

use num_bigint::BigUint;

use crate::digits::expansion::{Expansion, Question, expand};
use crate::long::ball::{Lower, Upper};
use crate::long::limbs::Notation;
use crate::long::newton::{Fraction, floor_root, needs_reciprocal};
use crate::number::radicand::Magnitude;
use crate::short::{self, thresholds};
use crate::{Base, Engine, Error, Request, integer};

/// The bits by which the root is more precise than the result.
const GUARD_BITS: f64 = 40.0;

pub(crate) fn scaled_root(
    engine: &mut Engine,
    radicand: &mut Magnitude,
    degree: u32,
    digits: usize,
) -> Result<BigUint, Error> {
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
            short::scaled_by_bits(&question, limit, &mut engine.power, engine.workspace.cpu);
        radicand.tens -= tens;
        floor.map(|(floor, _)| floor)
    } else {
        root_times_power(engine, radicand, degree, digits, bits)?
    };
    match in_binary {
        Some(floor) => Ok(floor),
        None => from_digits(engine, radicand, degree, digits),
    }
}

/// The floor, unless the root is on or very near the grid.
///
/// The root is at least its floor c on a finer grid of spacing u, and below c + u. So the ball
/// around c·10^k, widened by u·10^k, holds the scaled root. As in `newton/certify.rs`, a radius
/// below 1/8 leaves two integers to choose from, and the sign of the rest chooses.
fn root_times_power(
    engine: &mut Engine,
    radicand: &Magnitude,
    degree: u32,
    digits: usize,
    bits: f64,
) -> Result<Option<BigUint>, Error> {
    let (five_to_digits, workspace) = engine.five_to(digits as u32)?;
    let operand_bits = libm::sqrt(bits * five_to_digits.bits() as f64)
        .max(crate::long::newton::longest_operand(0.0, degree, bits));
    workspace.try_run(Notation::Binary, operand_bits, |arithmetic| {
        let (radix, width) = (&arithmetic.radix, arithmetic.radix.width as usize);
        let places = radix.limbs_for(digits as f64 * Base::Decimal.log2() + GUARD_BITS) as i64;
        let root = floor_root(
            arithmetic,
            &Fraction::new(arithmetic, radicand)?,
            degree,
            places,
        )?;
        let root = root.value.widened(Upper::power(radix, -places));
        let power = arithmetic.binary(&(five_to_digits << (digits % width)))?;
        let power = power.shifted((digits / width) as i64);
        let scaled = arithmetic.mul(root.view(), power.view(), bits + GUARD_BITS)?;
        drop((root, power));

        let (_, rest) = scaled.view().split_at(0);
        let is_narrow = (rest.radius() * Upper::of(8.0)).is_below(Lower::power(radix, 0));
        let Some(side) = rest.sign().filter(|_| is_narrow) else {
            return Ok(None);
        };
        let floor = arithmetic.cut_at(scaled, 0, side.is_lt())?;
        arithmetic.export_binary(floor, 0).map(Some)
    })
}

/// By way of the decimals, which settle every case. A root that ends has few to convert.
fn from_digits(
    engine: &mut Engine,
    radicand: &Magnitude,
    degree: u32,
    digits: usize,
) -> Result<BigUint, Error> {
    let Expansion { text, places, .. } = expand(engine, radicand, degree, Request::digits(digits))?;
    let kept = &text[..text.len().saturating_sub(places as usize - digits)];
    let zeros = kept
        .iter()
        .rev()
        .take_while(|&&digit| digit == b'0')
        .count();
    if zeros == kept.len() {
        return Ok(BigUint::ZERO);
    }
    let leading = integer::from_digits(&mut engine.workspace, &kept[..kept.len() - zeros])?;
    let (five_to_zeros, workspace) = engine.five_to(zeros as u32)?;
    Ok(integer::product(workspace, &leading, five_to_zeros)? << zeros)
}
