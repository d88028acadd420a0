//! A root as a number: a floor with at least one digit more than is kept, rounded as an integer.

use num_bigint::BigUint;
use num_integer::Integer;

use super::arguments::prepare;
use super::expansion::{places_and_bits, short_limit};
use super::fractional::{PowerFloor, power_floor};
use super::scaled::{scaled_by_decimals, to_integer};
use super::tail::Tail;
use crate::arch::words::Multiplier;
use crate::integer::Context;
use crate::number::Question;
use crate::number::radicand::Magnitude;
use crate::number::request::Precision;
use crate::short::binary::{self, Dyadic, Floor};
use crate::short::thresholds;
use crate::{Base, Error, Radicand, Request, Value, long};

/// A request for the short square root of a binary float, as `mpfr_sqrt` gives it. It needs no context
/// and no logarithms, which would take as long as the root.
pub(crate) struct FloatSquareRoot<'a> {
    float: Dyadic<'a>,
    count: usize,
}

impl<'a> FloatSquareRoot<'a> {
    /// None if anything else is asked.
    #[inline(always)]
    pub(crate) fn new(radicand: &'a Radicand, degree: i64, request: Request) -> Option<Self> {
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
        let is_short =
            count < thresholds::binary_bits(2, false) as usize && !radicand.magnitude.is_too_long();
        let float = Dyadic::new(&radicand.magnitude)
            .filter(|_| degree == 2 && is_short && !radicand.negative)?;
        Some(Self { float, count })
    }

    /// It cannot fail, but to move the value into the caller's `Result` would take a tenth of its time.
    /// It is not inlined, so that its scratch is not on the stack during other roots.
    #[inline(never)]
    pub(crate) fn value(self, multiplier: Multiplier, request: Request) -> Result<Value, Error> {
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
}

pub(crate) fn root_value(
    context: &mut Context,
    radicand: &mut Radicand,
    degree: i64,
    request: Request,
) -> Result<Value, Error> {
    let (degree, power) = prepare(radicand, degree, request)?;
    let rounder = Rounder {
        negative: radicand.negative,
        request,
    };
    let radicand = &mut radicand.magnitude;
    if power != 1 {
        return rounder.of_power(context, radicand, (degree, power));
    }
    let (low, high) = radicand.log2_range();
    let inverse = 1.0 / f64::from(degree);
    let (places, bits) = places_and_bits((low * inverse, high * inverse), request);
    if radicand.is_zero() || bits < 0.0 {
        return rounder.of_integer(context, (BigUint::ZERO, radicand.is_zero()), places);
    }
    if request.base == Base::Decimal {
        let mut floor = BigUint::ZERO;
        let exact = scaled_by_decimals(context, radicand, degree, (places, bits), &mut floor)?;
        return rounder.of_integer(context, (floor, exact), places);
    }

    let question = &Question {
        radicand,
        degree,
        places: places * rounder.digit_bits() as i64,
        bits,
    };
    let (limit, multiplier) = (
        short_limit(question, false),
        Multiplier::of(context.workspace.cpu),
    );
    let (kept, mut value) = (&mut context.power.binary[0], None);
    let finish = &mut |floor: Floor<'_>| value = Some(rounder.in_binary(floor, places));
    binary::scaled_by_bits(question, limit, kept, multiplier, finish);
    match value {
        Some(value) => Ok(value),
        None => {
            let floor = long::scaled_by_bits(&mut context.workspace, question, 1)?;
            rounder.of_integer(context, floor, places)
        }
    }
}

/// Rounds the floor of a root's absolute value times base^places.
#[derive(Clone, Copy)]
struct Rounder {
    negative: bool,
    request: Request,
}

impl Rounder {
    #[inline(never)]
    fn of_power(
        self,
        context: &mut Context,
        radicand: &Magnitude,
        terms: (u32, u32),
    ) -> Result<Value, Error> {
        let (floor, places) = match power_floor(context, radicand, terms, self.request)? {
            PowerFloor::Binary {
                floor,
                exact,
                places,
            } => ((floor, exact), places),
            PowerFloor::Digits(digits) => {
                (to_integer(context, &digits, digits.places)?, digits.places)
            }
        };
        self.of_integer(context, floor, places)
    }

    #[inline(never)]
    fn of_integer(
        self,
        context: &mut Context,
        (floor, exact): (BigUint, bool),
        places: i64,
    ) -> Result<Value, Error> {
        match self.request.base {
            _ if floor == BigUint::ZERO
                && matches!(self.request.precision, Precision::Significant(_)) =>
            {
                debug_assert!(exact, "only 0 has no significant digit");
                Ok(self.value(floor, 0, Tail::Nothing, false))
            }
            Base::Decimal => self.in_decimal(context, floor, exact, places),
            _ => Ok(self.in_binary(Floor::new(&mut floor.to_u64_digits(), exact), places)),
        }
    }

    /// The bits in a digit of base 2 or 16.
    #[inline(always)]
    fn digit_bits(self) -> u64 {
        if self.request.base == Base::Binary {
            1
        } else {
            4
        }
    }

    #[inline(always)]
    fn in_binary(self, floor: Floor<'_>, places: i64) -> Value {
        let width = self.digit_bits();
        let (dropped, most_bits) = match self.request.precision {
            Precision::AfterPoint(count) => (places as u64 - count as u64, u64::MAX),
            Precision::Significant(count) => {
                let digits = (floor.bits() + width - 1) >> width.ilog2();
                (digits - count as u64, count as u64 * width)
            }
        };
        self.drop_digits(floor, dropped, most_bits, places)
    }

    /// Rounds off so many digits of base 2 or 16, and one more zero if a carry exceeds `most_bits`.
    #[inline(always)]
    fn drop_digits(self, mut floor: Floor<'_>, dropped: u64, most_bits: u64, places: i64) -> Value {
        let width = self.digit_bits();
        // What is left is the significand and the round bit, and the sticky bit is in `is_exact`.
        floor.coarsen(dropped * width - 1);
        let tail = match (floor.bit(0), floor.is_exact()) {
            (false, true) => Tail::Nothing,
            (false, false) => Tail::BelowHalf,
            (true, true) => Tail::Half,
            (true, false) => Tail::AboveHalf,
        };
        let away = tail.rounds_away(self.request.rounding, self.negative, floor.bit(1).into());
        floor.coarsen(1);
        let (mut significand, mut exponent) = (floor.into_integer(away), dropped as i64 - places);
        if significand.bits() > most_bits {
            significand >>= width;
            exponent += 1;
        }
        self.value(significand, exponent, tail, away)
    }

    fn in_decimal(
        self,
        context: &mut Context,
        mut floor: BigUint,
        mut exact: bool,
        places: i64,
    ) -> Result<Value, Error> {
        let (mut exponent, mut last_dropped) = (-places, 0);
        let mut is_too_long = |number: &BigUint, exponent: i64| match self.request.precision {
            Precision::AfterPoint(count) => Ok(exponent < -(count as i64)),
            Precision::Significant(count) => reaches_power_of_ten(context, number, count as u32),
        };
        while is_too_long(&floor, exponent)? {
            exact &= last_dropped == 0;
            let (quotient, digit) = floor.div_rem(&10u8.into());
            (floor, last_dropped) = (quotient, digit.iter_u32_digits().next().unwrap_or(0));
            exponent += 1;
        }
        let tail = match (last_dropped, exact) {
            (0, true) => Tail::Nothing,
            (..5, _) => Tail::BelowHalf,
            (5, true) => Tail::Half,
            _ => Tail::AboveHalf,
        };
        let away = tail.rounds_away(self.request.rounding, self.negative, floor.bit(0).into());
        floor += u8::from(away);
        if away && is_too_long(&floor, exponent)? {
            floor /= 10u8;
            exponent += 1;
        }
        Ok(self.value(floor, exponent, tail, away))
    }

    #[inline(always)]
    fn value(self, significand: BigUint, exponent: i64, tail: Tail, away: bool) -> Value {
        Value {
            negative: self.negative && significand != BigUint::ZERO,
            significand,
            exponent,
            base: self.request.base,
            ternary: tail.ternary(away, self.negative),
        }
    }
}

/// Whether a positive `number` is at least 10^`count`. Only a close call needs the power itself.
fn reaches_power_of_ten(
    context: &mut Context,
    number: &BigUint,
    count: u32,
) -> Result<bool, Error> {
    /// Far more than the rounding errors in logarithms of up to 2^32.
    const MARGIN: f64 = 1e-4;
    let mut words = number.iter_u64_digits().rev();
    let leading =
        (words.by_ref().take(2)).fold(0.0, |high, word| high * (1u128 << 64) as f64 + word as f64);
    let excess =
        libm::log2(leading) + 64.0 * words.len() as f64 - f64::from(count) * Base::Decimal.log2();
    if excess.abs() > MARGIN {
        return Ok(excess > 0.0);
    }
    Ok(number >> count >= *context.five_to(count)?.0)
}
