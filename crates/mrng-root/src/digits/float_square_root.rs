//! The shortest way from a binary float to its rounded square root.

use super::rounder::Rounder;
use crate::arch::words::Multiplier;
use crate::number::request::Precision;
use crate::short::binary::Dyadic;
use crate::short::thresholds;
use crate::{Base, Error, Radicand, Request, Value};

/// The short square root of a binary float, or its reciprocal, which need no context and no logarithms:
/// those would take as long as the root. Anything else is left to `general`, which gives the same values.
#[inline(always)]
pub(crate) fn float_square_root_or(
    multiplier: Multiplier,
    radicand: &mut Radicand,
    (degree, request): (i64, Request),
    general: impl FnOnce(&mut Radicand) -> Result<Value, Error>,
) -> Result<Value, Error> {
    match FloatSquareRoot::new(radicand, degree, request) {
        Some(root) if degree > 0 => return root.value(multiplier, request),
        Some(root) if thresholds::SHORTCUTS => {
            if let Some(value) = root.reciprocal(multiplier, request) {
                return Ok(value);
            }
        }
        _ => {}
    }
    general(radicand)
}

struct FloatSquareRoot<'a> {
    float: Dyadic<'a>,
    count: usize,
}

impl<'a> FloatSquareRoot<'a> {
    /// None if anything else is asked.
    #[inline(always)]
    fn new(radicand: &'a Radicand, degree: i64, request: Request) -> Option<Self> {
        let Request {
            precision: Precision::Significant(count @ 1..),
            base: Base::Binary,
            power: 1,
            ..
        } = request
        else {
            return None;
        };
        // The general route gives the same value, so the length is only a matter of speed.
        let limit = match degree {
            2 => thresholds::binary_bits(2, false),
            _ => thresholds::RECIPROCAL_SQRT_BITS,
        };
        let is_short = count < limit as usize && !radicand.magnitude.is_too_long();
        let float = Dyadic::new(&radicand.magnitude)
            .filter(|_| degree.unsigned_abs() == 2 && is_short && !radicand.negative)?;
        Some(Self { float, count })
    }

    /// The root, as `mpfr_sqrt` gives it. It cannot fail, but to move the value into the caller's `Result` would
    /// take a tenth of its time. It is not inlined, so that its scratch is not on the stack during other roots.
    #[inline(never)]
    fn value(self, multiplier: Multiplier, request: Request) -> Result<Value, Error> {
        let Self { float, count } = self;
        let rounder = Rounder {
            negative: false,
            request,
        };
        let places = count as i64 + 1 - float.root_exponent();
        float.square_root(
            multiplier,
            places,
            #[inline(always)]
            |floor| Ok(rounder.drop_digits(floor, 1, count as u64, places)),
        )
    }

    /// Its reciprocal, as `mpfr_rec_sqrt` gives it. None if that is in doubt, or if a quotient gives it sooner.
    #[inline(never)]
    fn reciprocal(self, multiplier: Multiplier, request: Request) -> Option<Value> {
        let Self { float, count } = self;
        let rounder = Rounder {
            negative: false,
            request,
        };
        // Only a power of two would have one bit more, and an exact root is not given.
        let places = count as i64 + float.root_exponent();
        float.reciprocal_square_root(
            multiplier,
            (places, count as u32 + 1),
            #[inline(always)]
            |floor| rounder.drop_digits(floor, 1, count as u64, places),
        )
    }
}
