//! The number under the root sign.

mod magnitude;
mod parse;

use num_bigint::{BigInt, BigUint, Sign};

pub(crate) use magnitude::{Integer, Magnitude, Power};

use crate::{Error, MAX_EXPONENT};

/// The largest power of ten or two in a radicand that is built from others. It is more than two
/// written numbers can reach, and little enough for every power of it.
const MAX_SCALE: i64 = 1 << 30;

/// A rational number of either sign, held exactly.
///
/// Make one from any integer type, from a float, or with [`fraction`](Self::fraction); or parse
/// one such as `5`, `-0.51`, `9e-30`, `1_000`, `-8/27`, `0xff` or `0x1.8p-3`:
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

#[inline]
fn add_exponent(scale: i64, exponent: i64) -> Result<i64, Error> {
    match exponent.unsigned_abs() <= MAX_EXPONENT.into() && (scale + exponent).abs() <= MAX_SCALE {
        true => Ok(scale + exponent),
        false => Err(Error::ExponentOutOfRange),
    }
}

impl Magnitude {
    /// `value` · 2^`twos`.
    fn dyadic(value: BigUint, twos: i64) -> Self {
        let zeros = value.trailing_zeros().unwrap_or(0);
        Self {
            twos: twos + zeros as i64,
            ..Integer::from(value >> zeros).into()
        }
    }
}

macro_rules! from_primitives {
    ($($integer:ty),*) => {$(
        impl From<$integer> for Radicand {
            #[inline]
            fn from(value: $integer) -> Self {
                Self::new(value.cmp(&0).is_lt(), Integer::Word(value.abs_diff(0) as u128).into())
            }
        }
    )*};
}
from_primitives!(
    u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize
);

impl TryFrom<f64> for Radicand {
    type Error = Error;

    /// The exact value, or [`Error::NotFinite`].
    fn try_from(value: f64) -> Result<Self, Error> {
        if !value.is_finite() {
            return Err(Error::NotFinite);
        }
        let (field, fraction) = (value.abs().to_bits() >> 52, value.to_bits() % (1 << 52));
        let significand = fraction | u64::from(field != 0) << 52;
        let magnitude = Magnitude::dyadic(significand.into(), field.max(1) as i64 - 1075);
        Ok(Self::new(value.is_sign_negative(), magnitude))
    }
}

impl TryFrom<f32> for Radicand {
    type Error = Error;

    /// The exact value, or [`Error::NotFinite`].
    fn try_from(value: f32) -> Result<Self, Error> {
        f64::from(value).try_into()
    }
}

impl From<BigUint> for Radicand {
    fn from(value: BigUint) -> Self {
        Self::new(false, Integer::from(value).into())
    }
}

impl From<BigInt> for Radicand {
    fn from(value: BigInt) -> Self {
        let (sign, magnitude) = value.into_parts();
        Self::new(sign == Sign::Minus, Integer::from(magnitude).into())
    }
}

macro_rules! from_references {
    ($($owned:ty),*) => {$(
        impl From<&$owned> for Radicand {
            fn from(value: &$owned) -> Self {
                value.clone().into()
            }
        }
    )*};
}
from_references!(BigUint, BigInt, Radicand);
