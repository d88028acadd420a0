//! The digits of x^(q/p), for a degree p and a power q ≥ 2 that are coprime.
//!
//! The root y = x^(1/p) is taken first, as for a whole degree, and then raised to q by truncated
//! products. A relative error grows q times in that, so y has log2 q more guard bits. In this order
//! no number is further from 1 than x or the result is. That is the long layer's way. The short one
//! has faster ways, but leaves exact results to the long one.
//!
//! Exact results need no test of their own. Since p and q are coprime, y = (y^q)^a·x^b for some
//! integers a and b. So if y^q ends in the base, then y is rational, ends too, and has no more
//! significant digits. The root then comes out as exact, and no product of the power drops anything.

use num_bigint::BigUint;

use super::expansion::{in_power_of_two, places_and_bits};
use crate::integer::Context;
use crate::number::radicand::Magnitude;
use crate::number::request::Precision;
use crate::number::{Expansion, Question};
use crate::short::{self, thresholds};
use crate::{Base, Error, MAX_DIGITS, Request, long};

/// The largest size of a result's base-2 logarithm. It leaves its exponent room in an `i64`, and is
/// more than any radicand read from text can reach.
const MAX_LOG2: f64 = (1u64 << 62) as f64;

/// A floor in the form that it is found in.
pub(super) enum PowerFloor {
    Digits(Expansion),
    /// For base 2 or 16, in which `places` are counted.
    Binary {
        floor: BigUint,
        exact: bool,
        places: i64,
    },
}

/// The digits of [`power_floor`].
#[inline(never)]
pub(super) fn expand_power(
    context: &mut Context,
    radicand: &Magnitude,
    terms: (u32, u32),
    request: Request,
) -> Result<Expansion, Error> {
    Ok(match power_floor(context, radicand, terms, request)? {
        PowerFloor::Digits(expansion) => expansion,
        PowerFloor::Binary {
            floor,
            exact,
            places,
        } => Expansion {
            text: in_power_of_two(&floor, request.base)?,
            places,
            exact,
        },
    })
}

/// `radicand`^(`power`/`degree`), with at least one digit more than `request` keeps.
pub(super) fn power_floor(
    context: &mut Context,
    radicand: &Magnitude,
    (degree, power): (u32, u32),
    request: Request,
) -> Result<PowerFloor, Error> {
    debug_assert!(power >= 2 && !radicand.is_zero());
    let (low, high) = radicand.tight_log2_range();
    let root_log2 = (low / f64::from(degree), high / f64::from(degree));
    let (low, high) = (
        root_log2.0 * f64::from(power),
        root_log2.1 * f64::from(power),
    );
    match request.precision {
        Precision::AfterPoint(_) if low >= MAX_DIGITS as f64 * request.base.log2() => {
            return Err(Error::ResultTooLong);
        }
        Precision::Significant(_) if high.max(-low) > MAX_LOG2 => {
            return Err(Error::ResultOutOfRange);
        }
        _ => {}
    }
    let (places, bits) = places_and_bits((low, high), request);
    if bits < 0.0 {
        return Ok(PowerFloor::Digits(Expansion::zero(places, false)));
    }

    let mut question = Question {
        radicand,
        degree,
        places,
        bits,
    };
    let (kept, cpu) = (&mut context.power, context.workspace.cpu);
    let is_short = bits < thresholds::FRACTIONAL_BITS.into();
    if request.base == Base::Decimal {
        if is_short && let Some(digits) = short::decimal_power(&question, power, kept, cpu) {
            return Ok(PowerFloor::Digits(digits));
        }
        return long::decimal_digits(&mut context.workspace, &question, power)
            .map(PowerFloor::Digits);
    }

    question.places *= request.base.log2() as i64;
    let (floor, exact) = match is_short.then(|| short::binary_power(&question, power, kept, cpu)) {
        Some(Some(floor)) => (floor, false),
        _ => long::scaled_by_bits(&mut context.workspace, &question, power)?,
    };
    Ok(PowerFloor::Binary {
        floor,
        exact,
        places,
    })
}
