//! The radicand, exactly, in the radix of the work.

use core::cmp::Ordering;

use super::cost::longest_operand_of_power;
use super::iterate::{enclose_reciprocal_square_root, enclose_root};
use super::reciprocal::reciprocal;
use super::short_square_root::MAX_RADICAND_BITS;
use super::start::magnitude;
use crate::long::ball::{Arithmetic, Ball, BallResult, EXACT, View};
use crate::long::limbs::Notation;
use crate::number::radicand::{Integer, Magnitude, Power};

/// Limbs to spare when a number is known to fit: those that are partly used at both ends of two
/// factors, and those that a product keeps for its carries.
const SPARE_LIMBS: f64 = 8.0;

/// The bits that a power loses, for any exponent that fits a `u32`.
const POWER_LOSS: f64 = 48.0;

/// A quotient of exact balls, times a power that the radix does not absorb.
pub(crate) struct Fraction<'p> {
    numerator: Ball<'p>,
    denominator: Option<Ball<'p>>,
    power: Power,
}

impl<'p> From<Ball<'p>> for Fraction<'p> {
    fn from(numerator: Ball<'p>) -> Self {
        Self {
            numerator,
            denominator: None,
            power: Power::ONE,
        }
    }
}

impl<'p> Fraction<'p> {
    pub(crate) fn new(arithmetic: &Arithmetic<'p>, magnitude: &Magnitude) -> BallResult<Self> {
        let import = |integer: &Integer| match integer {
            Integer::Word(value) => Ok(arithmetic.integer(*value)),
            Integer::Binary(value) => arithmetic.binary(value),
            Integer::Decimal(digits) => arithmetic.decimal(digits),
        };
        let in_decimal = arithmetic.radix.notation == Notation::Decimal;
        let (digits, power) = magnitude.scale(in_decimal);
        let width = i64::from(arithmetic.radix.width);
        let mut numerator = import(&magnitude.numerator)?.shifted(digits.div_euclid(width));
        if digits % width != 0 {
            let digit: u128 = if in_decimal { 10 } else { 2 };
            let factor = arithmetic.integer(digit.pow(digits.rem_euclid(width) as u32));
            numerator = arithmetic.weighted_sum([(factor.view(), numerator.view())], EXACT)?;
        }
        let denominator = &magnitude.denominator;
        Ok(Self {
            numerator,
            denominator: (!denominator.is_one())
                .then(|| import(denominator))
                .transpose()?,
            power,
        })
    }

    pub(super) fn is_zero(&self) -> bool {
        self.numerator.view().sign() == Some(Ordering::Equal)
    }

    /// The base-2 logarithm, to within a few bits.
    pub(super) fn rough_log2(&self) -> f64 {
        let log2 = |ball: &Ball<'_>| ball.view().upper().log2();
        log2(&self.numerator) - self.denominator.as_ref().map_or(0.0, log2) + self.power.log2()
    }

    /// Gives `work` balls around the numerator and the denominator, with the power in one of them.
    fn with_sides<T>(
        &self,
        arithmetic: &Arithmetic<'p>,
        bits: f64,
        work: impl FnOnce(View<'_>, Option<View<'_>>) -> BallResult<T>,
    ) -> BallResult<T> {
        let (above, below) = (
            self.numerator.view(),
            self.denominator.as_ref().map(Ball::view),
        );
        let Power { base, exponent } = self.power;
        if exponent == 0 {
            return work(above, below);
        }
        let (base, size) = (
            arithmetic.integer(base.into()),
            exponent.unsigned_abs() as u32,
        );
        let power = arithmetic.power(base.view(), size, bits + POWER_LOSS)?;
        let times_power = |side| arithmetic.mul(side, power.view(), bits);
        match below {
            _ if exponent > 0 => work(times_power(above)?.view(), below),
            Some(below) => work(above, Some(times_power(below)?.view())),
            None => work(above, Some(power.view())),
        }
    }

    /// A ball around the root, with about `bits` of precision.
    pub(super) fn enclose_root(
        &self,
        arithmetic: &Arithmetic<'p>,
        degree: u32,
        bits: f64,
    ) -> BallResult<Ball<'p>> {
        self.with_sides(arithmetic, bits, |above, below| match below {
            None => enclose_root(arithmetic, above, degree, bits),
            // √(p/q) = p/√(p·q), in which both products by a short p take linear time.
            Some(below) if degree == 2 && above.bits() <= MAX_RADICAND_BITS => {
                let times_above = |ball: View<'_>| arithmetic.weighted_sum([(above, ball)], bits);
                let product = times_above(below)?;
                times_above(
                    enclose_reciprocal_square_root(arithmetic, product.view(), bits)?.view(),
                )
            }
            Some(below) => {
                let value =
                    arithmetic.mul(above, reciprocal(arithmetic, below, bits)?.view(), bits)?;
                enclose_root(arithmetic, value.view(), degree, bits)
            }
        })
    }

    /// Compares the value with `candidate`^`degree`, which must be near it, if that can be done
    /// in `bits` more than the numerator and the denominator need.
    ///
    /// If the two are equal, the significant digits of every lower power divide those of the
    /// value. A denominator adds at most 2.4 times its length to them, as 1/2^k = 5^k/10^k. So
    /// unless the value has a long `power`, no product is truncated and equality is found at once.
    pub(super) fn compare_with_power(
        &self,
        arithmetic: &Arithmetic<'p>,
        candidate: View<'_>,
        degree: u32,
        bits: f64,
    ) -> BallResult<Option<Ordering>> {
        let limb = arithmetic.radix.log2;
        let below = self
            .denominator
            .as_ref()
            .map_or(0.0, |ball| ball.view().bits());
        // `clamp` would link the formatting of floats, for its panic.
        let power = self.power.log2().max(0.0).min(2.0 * bits);
        let bits = self.numerator.view().bits() + 4.0 * below + power + SPARE_LIMBS * limb + 64.0;
        // A power that is far too long to be exact would show no more than the root's own ball.
        if (candidate.bits() - 2.0 * limb) * f64::from(degree) > 2.0 * bits {
            return Ok(None);
        }
        // These factors may be far longer than the root's. A failed check would start all again.
        let operand_bits = longest_operand_of_power(candidate.bits(), degree).min(bits);
        if let Some(narrow) = &arithmetic.narrowed_for(operand_bits) {
            let rebased = |ball: View<'_>| -> BallResult<Ball<'p>> {
                Ok(Self::new(narrow, &magnitude(arithmetic, ball)?)?.numerator)
            };
            let denominator = self.denominator.as_ref().map(|ball| rebased(ball.view()));
            let fraction = Self {
                numerator: rebased(self.numerator.view())?,
                denominator: denominator.transpose()?,
                power: self.power,
            };
            return fraction.difference_from_power(
                narrow,
                rebased(candidate)?.view(),
                degree,
                bits,
            );
        }
        self.difference_from_power(arithmetic, candidate, degree, bits)
    }

    /// The sign of the value less `candidate`^`degree`, if `bits` of precision show it.
    fn difference_from_power(
        &self,
        arithmetic: &Arithmetic<'p>,
        candidate: View<'_>,
        degree: u32,
        bits: f64,
    ) -> BallResult<Option<Ordering>> {
        self.with_sides(arithmetic, bits, |above, below| {
            let mut power = arithmetic.power(candidate, degree, bits)?;
            if let Some(below) = below {
                power = arithmetic.mul(power.view(), below, bits)?;
            }
            Ok(arithmetic.sub(above, power.view())?.view().sign())
        })
    }
}
