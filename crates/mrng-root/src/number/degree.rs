//! A degree that may be a fraction, as people write it.

use core::fmt;
use core::str::FromStr;

use num_bigint::BigUint;
use num_integer::Integer as _;

use super::radicand::{Integer, Magnitude};
use crate::{Error, Radicand};

/// The most bits in a term before the fraction is reduced, which takes quadratic time. It is room for
/// more than a thousand digits.
const MAX_TERM_BITS: f64 = 4096.0;

/// A degree read from text such as `3`, `-2`, `3/2` or `2.5`, in lowest terms.
///
/// Its numerator is the degree to give [`root_as`](crate::root_as), and its denominator is the
/// request's [`power`](crate::Request::power):
///
/// ```
/// use mrng_root::{Degree, Request, root_as};
///
/// let degree: Degree = "1.5".parse()?;
/// let request = Request::digits(3).power(degree.denominator());
/// assert_eq!(root_as(27, degree.numerator(), request)?.as_str(), "9.000");
/// assert_eq!(degree.to_string(), "3/2");
/// # Ok::<(), mrng_root::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Degree {
    numerator: i64,
    denominator: u32,
}

impl Degree {
    /// The numerator, which has the sign. It is not 0, and at most `u32::MAX` in size.
    pub const fn numerator(self) -> i64 {
        self.numerator
    }

    /// The denominator, which is 1 for a whole degree.
    pub const fn denominator(self) -> u32 {
        self.denominator
    }
}

impl FromStr for Degree {
    type Err = Error;

    /// Reads every form that a [`Radicand`] has. The errors are [`Error::InvalidDegree`],
    /// [`Error::ZeroDegree`], [`Error::ZeroPower`] and [`Error::DegreeOutOfRange`].
    fn from_str(text: &str) -> Result<Self, Error> {
        let number: Radicand = text.parse().map_err(|error| match error {
            Error::InvalidRadicand => Error::InvalidDegree,
            Error::ZeroDenominator => Error::ZeroPower,
            _ => Error::DegreeOutOfRange,
        })?;
        if number.magnitude.is_zero() {
            return Err(Error::ZeroDegree);
        }
        let (size, denominator) = lowest_terms(&number.magnitude).ok_or(Error::DegreeOutOfRange)?;
        Ok(Self {
            numerator: i64::from(size) * if number.negative { -1 } else { 1 },
            denominator,
        })
    }
}

impl fmt::Display for Degree {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.denominator {
            1 => self.numerator.fmt(formatter),
            below => formatter.pad(&alloc::format!("{}/{below}", self.numerator)),
        }
    }
}

fn lowest_terms(number: &Magnitude) -> Option<(u32, u32)> {
    // A term takes those powers of ten and two whose exponents have its sign.
    let term = |integer: &Integer, sign: i64| {
        let [tens, twos] = [number.tens, number.twos].map(|exponent| (sign * exponent).max(0));
        let bits = integer.log2_range().1 + tens as f64 * core::f64::consts::LOG2_10 + twos as f64;
        if bits > MAX_TERM_BITS {
            return None;
        }
        let value = match integer {
            Integer::Word(value) => BigUint::from(*value),
            Integer::Binary(value) => value.clone(),
            // `parse_bytes` would add its code for every base to the JavaScript package.
            Integer::Decimal(digits) => digits.iter().fold(BigUint::ZERO, |high, digit| {
                high * 10u32 + u32::from(digit - b'0')
            }),
        };
        Some((value * BigUint::from(10u8).pow(tens as u32)) << twos)
    };
    let (above, below) = (term(&number.numerator, 1)?, term(&number.denominator, -1)?);
    let common = above.gcd(&below);
    let reduced = |term: BigUint| u32::try_from(term / &common).ok();
    Some((reduced(above)?, reduced(below)?))
}
