//! The radicand, exactly, in the radix of the work.

use core::cmp::Ordering;

use super::reciprocal::reciprocal;
use crate::ball::{Arithmetic, Attempt, Ball, EXACT, View};
use crate::limbs::Notation;
use crate::radicand::Magnitude;

/// Limbs to spare when a number is known to fit: those that are partly used at both ends of two
/// factors, and those that a product keeps for its carries.
const SPARE_LIMBS: f64 = 8.0;

/// A quotient of exact balls. Only a decimal fraction in a binary radix has a denominator.
pub(crate) struct Fraction<'p> {
    numerator: Ball<'p>,
    denominator: Option<Ball<'p>>,
}

impl<'p> From<Ball<'p>> for Fraction<'p> {
    fn from(numerator: Ball<'p>) -> Self {
        Self {
            numerator,
            denominator: None,
        }
    }
}

impl<'p> Fraction<'p> {
    pub(crate) fn new(arithmetic: &Arithmetic<'p>, magnitude: &Magnitude) -> Attempt<Self> {
        let (digits, exponent) = match magnitude {
            Magnitude::Word(value) => return Ok(arithmetic.integer(*value).into()),
            Magnitude::Binary(value) => return Ok(arithmetic.binary(value)?.into()),
            Magnitude::Decimal { digits, exponent } => (arithmetic.decimal(digits)?, *exponent),
        };
        let width = i64::from(arithmetic.radix.width);
        let (numerator, exponent) = match arithmetic.radix.notation {
            Notation::Decimal => (
                digits.shifted(exponent.div_euclid(width)),
                exponent.rem_euclid(width),
            ),
            Notation::Binary => (digits, exponent),
        };
        if exponent == 0 {
            return Ok(numerator.into());
        }
        let ten = arithmetic.integer(10);
        let scale = arithmetic.power(ten.view(), exponent.unsigned_abs() as u32, EXACT)?;
        Ok(match exponent > 0 {
            true => arithmetic
                .mul(numerator.view(), scale.view(), EXACT)?
                .into(),
            false => Self {
                numerator,
                denominator: Some(scale),
            },
        })
    }

    pub(super) fn is_zero(&self) -> bool {
        self.numerator.view().sign() == Some(Ordering::Equal)
    }

    /// The base-2 logarithm, to within a few bits.
    pub(super) fn rough_log2(&self) -> f64 {
        let log2 = |ball: &Ball<'_>| ball.view().upper().log2();
        log2(&self.numerator) - self.denominator.as_ref().map_or(0.0, log2)
    }

    /// Gives `work` a ball around the value, with `bits` of precision or more.
    pub(super) fn with_value<T>(
        &self,
        arithmetic: &Arithmetic<'p>,
        bits: f64,
        work: impl FnOnce(View<'_>) -> Attempt<T>,
    ) -> Attempt<T> {
        let Some(denominator) = &self.denominator else {
            return work(self.numerator.view());
        };
        let inverse = reciprocal(arithmetic, denominator.view(), bits)?;
        work(
            arithmetic
                .mul(self.numerator.view(), inverse.view(), bits)?
                .view(),
        )
    }

    /// Compares the value with `candidate`^`degree`, which must be near it, at a cost in
    /// proportion to the numerator's length.
    ///
    /// Equality is always found. For if the two are equal, the significant digits of each lower
    /// power and of the denominator divide those of the numerator, so that no product is truncated.
    pub(super) fn compare_with_power(
        &self,
        arithmetic: &Arithmetic<'p>,
        candidate: View<'_>,
        degree: u32,
    ) -> Attempt<Option<Ordering>> {
        let bits = self.numerator.view().bits() + SPARE_LIMBS * arithmetic.radix.log2 + 64.0;
        let mut power = arithmetic.power(candidate, degree, bits)?;
        if let Some(denominator) = &self.denominator {
            power = arithmetic.mul(power.view(), denominator.view(), bits)?;
        }
        Ok(arithmetic
            .sub(self.numerator.view(), power.view())
            .view()
            .sign())
    }
}
