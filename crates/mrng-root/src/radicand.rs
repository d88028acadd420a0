//! The number under the root sign.

use alloc::vec::Vec;
use core::num::IntErrorKind;
use core::str::FromStr;

use num_bigint::{BigInt, BigUint, Sign};

use crate::{Error, MAX_EXPONENT, MAX_RADICAND_DIGITS};

/// An integer or a finite decimal, of either sign, held exactly.
///
/// Make one from any integer type, or parse one:
///
/// ```
/// use mrng_root::{Radicand, root};
///
/// let radicand: Radicand = "-1.25e-1".parse()?;
/// assert_eq!(root(&radicand, 3, 2)?.as_str(), "-0.50");
/// # Ok::<(), mrng_root::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Radicand {
    pub(crate) negative: bool,
    pub(crate) magnitude: Magnitude,
}

/// An absolute value in the base it came in, since a conversion can cost more than the root.
#[derive(Clone, Debug)]
pub(crate) enum Magnitude {
    Word(u128),
    Binary(BigUint),
    /// ASCII `digits` that neither start nor end with 0, times 10^`exponent`.
    Decimal {
        digits: Vec<u8>,
        exponent: i64,
    },
}

impl Magnitude {
    pub(crate) fn is_too_long(&self) -> bool {
        const MAX_BITS: u64 = (MAX_RADICAND_DIGITS as f64 * core::f64::consts::LOG2_10) as u64 + 1;
        matches!(self, Self::Binary(value) if value.bits() > MAX_BITS)
    }

    /// Roughly the base-2 logarithm; it serves only to size the work.
    pub(crate) fn rough_log2(&self) -> f64 {
        match self {
            Self::Word(value) => f64::from(u128::BITS - value.leading_zeros()),
            Self::Binary(value) => value.bits() as f64,
            Self::Decimal { digits, exponent } => {
                (digits.len() as i64 + exponent) as f64 * core::f64::consts::LOG2_10
            }
        }
    }
}

impl FromStr for Radicand {
    type Err = Error;

    /// Reads an optional sign, digits with an optional point, and an optional exponent.
    fn from_str(text: &str) -> Result<Self, Error> {
        let text = text.trim_ascii();
        let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
        let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
        let (integer, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let written = || integer.bytes().chain(fraction.bytes());

        let count = integer.len() + fraction.len();
        if count == 0 || !written().all(|byte| byte.is_ascii_digit()) {
            return Err(Error::InvalidRadicand);
        }
        if count > MAX_RADICAND_DIGITS {
            return Err(Error::RadicandTooLong);
        }
        let exponent = parse_exponent(exponent)?;

        let trailing_zeros = written().rev().take_while(|&digit| digit == b'0').count();
        if trailing_zeros == count {
            return Ok(Self::from(0u8));
        }
        let digits = written()
            .take(count - trailing_zeros)
            .skip_while(|&digit| digit == b'0');
        let magnitude = Magnitude::Decimal {
            digits: digits.collect(),
            exponent: exponent + trailing_zeros as i64 - fraction.len() as i64,
        };
        Ok(Self {
            negative: text.starts_with('-'),
            magnitude,
        })
    }
}

fn parse_exponent(text: &str) -> Result<i64, Error> {
    use IntErrorKind::{NegOverflow, PosOverflow};
    match text.parse::<i64>() {
        Ok(exponent) if exponent.unsigned_abs() <= u64::from(MAX_EXPONENT) => Ok(exponent),
        Err(error) if !matches!(error.kind(), PosOverflow | NegOverflow) => {
            Err(Error::InvalidRadicand)
        }
        _ => Err(Error::ExponentOutOfRange),
    }
}

macro_rules! from_primitives {
    ($($integer:ty),*) => {$(
        impl From<$integer> for Radicand {
            fn from(value: $integer) -> Self {
                let magnitude = Magnitude::Word(value.abs_diff(0) as u128);
                Self { negative: value.cmp(&0).is_lt(), magnitude }
            }
        }
    )*};
}
from_primitives!(
    u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize
);

impl From<BigUint> for Radicand {
    fn from(value: BigUint) -> Self {
        Self {
            negative: false,
            magnitude: Magnitude::Binary(value),
        }
    }
}

impl From<BigInt> for Radicand {
    fn from(value: BigInt) -> Self {
        let (sign, magnitude) = value.into_parts();
        Self {
            negative: sign == Sign::Minus,
            magnitude: Magnitude::Binary(magnitude),
        }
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
