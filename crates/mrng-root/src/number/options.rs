//! How a root is written: its base and its rounding.

use core::fmt;
use core::str::FromStr;

use crate::{Backend, Error};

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

impl Base {
    /// The bits that a digit is worth.
    pub(crate) fn log2(self) -> f64 {
        match self {
            Self::Binary => 1.0,
            Self::Decimal => core::f64::consts::LOG2_10,
            Self::Hexadecimal => 4.0,
        }
    }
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

/// How the last digit is chosen. The exact root is rounded, once.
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
    /// Towards minus infinity.
    Floor,
    /// Towards plus infinity.
    Ceiling,
    /// To the nearest; a tie goes away from zero.
    HalfUp,
    /// To the nearest; a tie goes towards zero.
    HalfDown,
}

impl Rounding {
    /// Every rounding.
    pub const ALL: &'static [Self] = &[
        Self::Down,
        Self::Up,
        Self::Floor,
        Self::Ceiling,
        Self::Nearest,
        Self::HalfUp,
        Self::HalfDown,
    ];

    fn name(self) -> &'static str {
        match self {
            Self::Down => "down",
            Self::Nearest => "nearest",
            Self::Up => "up",
            Self::Floor => "floor",
            Self::Ceiling => "ceiling",
            Self::HalfUp => "half-up",
            Self::HalfDown => "half-down",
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
        Self::ALL
            .iter()
            .copied()
            .find(|rounding| rounding.name().eq_ignore_ascii_case(name))
            .ok_or(Error::UnknownRounding)
    }
}

impl FromStr for Backend {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let mut all = Self::ALL.iter().copied();
        all.find(|backend| backend.name().eq_ignore_ascii_case(name))
            .ok_or(Error::UnknownBackend)
    }
}
