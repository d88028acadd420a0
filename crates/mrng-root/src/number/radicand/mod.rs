//! The number under the root sign.

mod convert;
mod integer;
mod magnitude;
mod parse;

pub(crate) use integer::Integer;
pub(crate) use magnitude::{Magnitude, Power};

use crate::{Error, MAX_EXPONENT};

/// The largest size of `tens` or `twos` in a radicand that is built from others. It is more than a
/// fraction of two written numbers can reach, and little enough that the sum of both fits a `u32`.
const MAX_SCALE: i64 = 1 << 30;

/// A rational number of either sign, held exactly.
///
/// Make one from any integer type, from a float, or with [`fraction`](Self::fraction); or parse
/// one such as `5`, `-0.51`, `9e-30`, `1_000`, `-8/27`, `0xff`, `0x1.8p-3` or `0b101`:
///
/// ```
/// use mrng_root::{Radicand, root};
///
/// let radicand: Radicand = "-1.25e-1".parse()?;
/// assert_eq!(root(&radicand, 3, 2)?.as_str(), "-0.50");
///
/// // A float counts by its exact value.
/// let tenth = Radicand::try_from(0.1)?;
/// assert_eq!(root(tenth, 1, 20)?.as_str(), "0.10000000000000000555");
/// # Ok::<(), mrng_root::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Radicand {
    pub(crate) negative: bool,
    pub(crate) magnitude: Magnitude,
}

impl Radicand {
    /// Zero gets no sign.
    #[inline]
    fn new(negative: bool, magnitude: Magnitude) -> Self {
        Self {
            negative: negative && !magnitude.is_zero(),
            magnitude,
        }
    }

    /// `significand` · 2^`exponent`: a binary float of any length.
    ///
    /// ```
    /// use mrng_root::{Radicand, root};
    ///
    /// assert_eq!(root(Radicand::binary(9, -4)?, 2, 2)?.as_str(), "0.75");
    /// # Ok::<(), mrng_root::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::ExponentOutOfRange`] if the exponent is beyond [`MAX_EXPONENT`] in size.
    #[inline]
    pub fn binary(significand: impl Into<Self>, exponent: i64) -> Result<Self, Error> {
        check_exponent(exponent)?;
        let mut radicand = significand.into();
        radicand.magnitude.twos = add_exponent(radicand.magnitude.twos, exponent)?;
        Ok(radicand)
    }

    /// `significand` · 10^`exponent`: a decimal of any length.
    ///
    /// ```
    /// use mrng_root::{Radicand, root};
    ///
    /// assert_eq!(root(Radicand::decimal(-125, -3)?, 3, 2)?.as_str(), "-0.50");
    /// # Ok::<(), mrng_root::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::ExponentOutOfRange`] if the exponent is beyond [`MAX_EXPONENT`] in size.
    #[inline]
    pub fn decimal(significand: impl Into<Self>, exponent: i64) -> Result<Self, Error> {
        check_exponent(exponent)?;
        let mut radicand = significand.into();
        radicand.magnitude.tens = add_exponent(radicand.magnitude.tens, exponent)?;
        Ok(radicand)
    }

    /// The quotient. `product` is asked only for factors of which neither is 1, so only if an
    /// operand is a fraction itself.
    pub(crate) fn divide(
        self,
        divisor: Self,
        product: fn(Integer, Integer) -> Result<Integer, Error>,
    ) -> Result<Self, Error> {
        let (a, b) = (self.magnitude, divisor.magnitude);
        if b.is_zero() {
            return Err(Error::ZeroDenominator);
        }
        if a.is_too_long() || b.is_too_long() {
            return Err(Error::RadicandTooLong);
        }
        let (tens, twos) = (a.tens - b.tens, a.twos - b.twos);
        if tens.abs().max(twos.abs()) > MAX_SCALE {
            return Err(Error::ExponentOutOfRange);
        }
        let product = |a: Integer, b: Integer| match (a.is_one(), b.is_one()) {
            (true, _) => Ok(b),
            (_, true) => Ok(a),
            _ => product(a, b),
        };
        let magnitude = Magnitude {
            numerator: product(a.numerator, b.denominator)?,
            denominator: product(a.denominator, b.numerator)?,
            tens,
            twos,
        };
        Ok(Self::new(self.negative != divisor.negative, magnitude))
    }
}

/// It comes before the radicand is made. With nothing to drop on an error, that is built in its place.
#[inline]
fn check_exponent(exponent: i64) -> Result<(), Error> {
    match exponent.unsigned_abs() <= MAX_EXPONENT.into() {
        true => Ok(()),
        false => Err(Error::ExponentOutOfRange),
    }
}

/// `scale` + a checked `exponent`, if that is within its limit.
#[inline]
fn add_exponent(scale: i64, exponent: i64) -> Result<i64, Error> {
    match (scale + exponent).abs() <= MAX_SCALE {
        true => Ok(scale + exponent),
        false => Err(Error::ExponentOutOfRange),
    }
}
