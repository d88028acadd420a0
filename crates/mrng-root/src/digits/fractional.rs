//! The digits of x^(q/p), for a degree p and a power q ≥ 2 that are coprime.
//!
//! The root y = x^(1/p) is taken first, as for a whole degree, and then raised to q by truncated
//! products. A relative error grows q times in that, so y has log2 q more guard bits. In this order
//! no number is further from 1 than x or the result is. A short decimal result is first tried in the
//! other order, which is faster there, and leaves exact results to the long layer.
//!
//! Exact results need no test of their own. Since p and q are coprime, y = (y^q)^a·x^b for some
//! integers a and b. So if y^q ends in the base, then y is rational, ends too, and has no more
//! significant digits. The root then comes out as exact, and no product of the power drops anything.

use num_bigint::BigUint;

use super::binary_power::binary_power;
use super::expansion::{binary_floor, in_power_of_two, places_and_bits};
use crate::integer::Context;
use crate::number::radicand::Magnitude;
use crate::number::request::Precision;
use crate::number::{Expansion, Question};
use crate::short::{self, thresholds};
use crate::{Base, Error, MAX_DIGITS, Request, long};

/// The largest size of a result's base-2 logarithm. It leaves its exponent room in an `i64`, and is
/// more than any radicand read from text can reach.
const MAX_LOG2: f64 = (1u64 << 62) as f64;

/// The guard bits of a short binary root, beyond log2 q. They leave about one floor in a million in doubt.
const GUARD_BITS: f64 = 26.0;

/// The most bits for which `BigUint`'s products are faster than the long layer's.
const MAX_SHORT_BINARY_BITS: f64 = 2_500.0;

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
    if request.base == Base::Decimal {
        if bits < thresholds::reciprocal_bits(power.max(degree).max(5)).into()
            && let Some(result) = short::decimal_power(&question, power, context.workspace.cpu)
        {
            return Ok(PowerFloor::Digits(result));
        }
        return long::decimal_digits(&mut context.workspace, &question, power)
            .map(PowerFloor::Digits);
    }

    question.places *= request.base.log2() as i64;
    let mut floor = None;
    if bits < MAX_SHORT_BINARY_BITS {
        let precision = bits + f64::from(power.ilog2() + 1) + GUARD_BITS;
        let root_places = libm::ceil(precision - root_log2.0);
        let of_root = Question {
            places: root_places as i64,
            bits: root_log2.1 + root_places + 1.0,
            ..question
        };
        let root = binary_floor(context, &of_root)?;
        floor = binary_power(root, of_root.places, power, question.places);
    }
    let (floor, exact) = match floor {
        Some(floor) => floor,
        None => long::scaled_by_bits(&mut context.workspace, &question, power)?,
    };
    Ok(PowerFloor::Binary {
        floor,
        exact,
        places,
    })
}
