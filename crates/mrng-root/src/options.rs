//! How a root is written: its base and its rounding.

use core::fmt;
use core::str::FromStr;

use crate::Error;

/// The base of a root's digits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Base {
    /// Base 2.
    Binary,
    /// Base 10.
    #[default]
    Decimal,
    /// Base 16, in lower case.
    Hexadecimal,
}

impl From<Base> for u32 {
    fn from(base: Base) -> u32 {
        match base {
            Base::Binary => 2,
            Base::Decimal => 10,
            Base::Hexadecimal => 16,
        }
    }
}

impl TryFrom<u32> for Base {
    type Error = Error;

    fn try_from(base: u32) -> Result<Self, Error> {
        match base {
            2 => Ok(Self::Binary),
            10 => Ok(Self::Decimal),
            16 => Ok(Self::Hexadecimal),
            _ => Err(Error::UnsupportedBase),
        }
    }
}

impl fmt::Display for Base {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        u32::from(*self).fmt(formatter)
    }
}

impl FromStr for Base {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        text.parse::<u32>()
            .map_err(|_| Error::UnsupportedBase)?
            .try_into()
    }
}

/// How the last digit is chosen. A negative root is rounded like its absolute value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// Towards zero: the digits are truncated.
    #[default]
    Down,
    /// To the nearest; a tie goes to the even digit.
    Nearest,
    /// Away from zero.
    Up,
}

impl Rounding {
    fn name(self) -> &'static str {
        match self {
            Self::Down => "down",
            Self::Nearest => "nearest",
            Self::Up => "up",
        }
    }
}

impl fmt::Display for Rounding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Rounding {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        [Self::Down, Self::Nearest, Self::Up]
            .into_iter()
            .find(|rounding| rounding.name().eq_ignore_ascii_case(name))
            .ok_or(Error::UnknownRounding)
    }
}
