//! Radicands from integers and floats.

use num_bigint::{BigInt, BigUint, Sign};

use super::{Integer, Magnitude, Radicand};
use crate::Error;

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

/// Floats are taken apart as bits: a CPU that flushes subnormals would read one as 0 in any arithmetic,
/// even in widening it.
macro_rules! from_floats {
    ($($float:ty),*) => {$(
        impl TryFrom<$float> for Radicand {
            type Error = Error;

            /// The exact value, or [`Error::NotFinite`].
            fn try_from(value: $float) -> Result<Self, Error> {
                const FRACTION_BITS: u32 = <$float>::MANTISSA_DIGITS - 1;
                const NOT_FINITE: i64 = 2 * <$float>::MAX_EXP as i64 - 1;
                /// What the exponent's field exceeds the place of the last bit by.
                const BIAS: i64 = NOT_FINITE / 2 + FRACTION_BITS as i64;
                let bits = value.to_bits();
                let field = (bits >> FRACTION_BITS) as i64 & NOT_FINITE;
                if field == NOT_FINITE {
                    return Err(Error::NotFinite);
                }
                // A subnormal has the field 0, the scale of the field 1, and no leading bit.
                let leading = if field == 0 { 0 } else { 1 << FRACTION_BITS };
                let significand = leading + bits % (1 << FRACTION_BITS);
                let magnitude = Magnitude::dyadic(significand.into(), field.max(1) - BIAS);
                Ok(Self::new(value.is_sign_negative(), magnitude))
            }
        }
    )*};
}
from_floats!(f32, f64);

impl From<BigUint> for Radicand {
    #[inline]
    fn from(value: BigUint) -> Self {
        Self::new(false, Integer::from(value).into())
    }
}

impl From<&BigUint> for Radicand {
    #[inline]
    fn from(value: &BigUint) -> Self {
        Self::new(false, Integer::from(value).into())
    }
}

impl From<BigInt> for Radicand {
    #[inline]
    fn from(value: BigInt) -> Self {
        let (sign, magnitude) = value.into_parts();
        Self::new(sign == Sign::Minus, Integer::from(magnitude).into())
    }
}

impl From<&BigInt> for Radicand {
    #[inline]
    fn from(value: &BigInt) -> Self {
        Self::new(
            value.sign() == Sign::Minus,
            Integer::from(value.magnitude()).into(),
        )
    }
}

impl From<&Radicand> for Radicand {
    fn from(value: &Radicand) -> Self {
        value.clone()
    }
}
