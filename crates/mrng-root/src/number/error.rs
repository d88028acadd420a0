//! What can go wrong, and the limits.

use core::fmt;

use crate::Backend;

/// The most digits that a root may have after the point, or as significant digits.
pub const MAX_DIGITS: usize = 1_000_000_000;

/// The most decimal digits that a [`Radicand`](crate::Radicand) may have.
pub const MAX_RADICAND_DIGITS: usize = 100_000_000;

/// The largest exponent, of either sign, in a radicand written like `9e-30` or `0x9p-30`.
pub const MAX_EXPONENT: u32 = 10_000_000;

/// Why an argument was refused.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The degree is 0.
    ZeroDegree,
    /// The radicand is negative, and the degree is even or in lowest terms has an even numerator.
    EvenRootOfNegative,
    /// The radicand is negative and the result is an unsigned integer.
    NegativeRadicand,
    /// More than [`MAX_DIGITS`] digits were asked for.
    TooManyDigits,
    /// The radicand has more than [`MAX_RADICAND_DIGITS`] digits.
    RadicandTooLong,
    /// The radicand's exponent is beyond [`MAX_EXPONENT`].
    ExponentOutOfRange,
    /// The text is not a number in any form that [`Radicand`](crate::Radicand) reads.
    InvalidRadicand,
    /// The base is not one of [`Base`](crate::Base).
    UnsupportedBase,
    /// The text names no [`Rounding`](crate::Rounding).
    UnknownRounding,
    /// The text names no [`Backend`].
    UnknownBackend,
    /// This machine or this build lacks the back end.
    BackendUnavailable(Backend),
    /// The radicand is a fraction over 0.
    ZeroDenominator,
    /// The radicand is a NaN or an infinity.
    NotFinite,
    /// No significant digit was asked for.
    NoSignificantDigits,
    /// The radicand is 0 and the degree negative.
    NegativeDegreeOfZero,
    /// The degree, or a term of a fractional one in lowest terms, is beyond `u32::MAX` in size.
    DegreeOutOfRange,
    /// The text is not an unsigned decimal integer.
    InvalidInteger,
    /// The system refused the memory for the work.
    OutOfMemory {
        /// About how much the whole job needs.
        bytes: u64,
    },
    /// The host program has changed how the CPU rounds, and no digit could be trusted.
    RoundingMode,
    /// The text is not a number in any form that [`Degree`](crate::Degree) reads.
    InvalidDegree,
    /// The degree is a fraction over 0, which is to say that the request's
    /// [`power`](crate::Request::power) is 0.
    ZeroPower,
    /// A fractional degree gives more than [`MAX_DIGITS`] digits before the point.
    ResultTooLong,
    /// A fractional degree gives a result beyond 2^(2^62), or below its reciprocal.
    ResultOutOfRange,
}

// By hand, since a derive macro would add a fifth to a dependent's clean build.
impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ZeroDegree => formatter.write_str("there is no root of degree 0; use a degree of 1 or more"),
            Self::EvenRootOfNegative => formatter.write_str("a negative radicand has no real root of even degree; use an odd degree or drop the sign"),
            Self::NegativeRadicand => formatter.write_str("a scaled root has no sign; use a radicand of 0 or more"),
            Self::TooManyDigits => write!(formatter, "too many digits; ask for at most {MAX_DIGITS}"),
            Self::RadicandTooLong => write!(formatter, "the radicand is too long; use at most {MAX_RADICAND_DIGITS} digits"),
            Self::ExponentOutOfRange => write!(formatter, "the radicand's exponent is out of range; keep it between -{MAX_EXPONENT} and {MAX_EXPONENT}"),
            Self::InvalidRadicand => formatter.write_str("the radicand is not a number; write an integer, a decimal, a fraction or hexadecimal, such as 5, 0.51, 9e-30, 8/27 or 0x1.8p-3"),
            Self::UnsupportedBase => formatter.write_str("unsupported base; use 2, 10 or 16"),
            Self::UnknownRounding => formatter.write_str("unknown rounding; use down, up, floor, ceiling, nearest, half-up or half-down"),
            Self::UnknownBackend => formatter.write_str("unknown back end; use portable, avx2, avx512, neon or simd128"),
            Self::BackendUnavailable(backend) => write!(formatter, "the {backend} back end is not available on this machine; use {best}", best = Backend::detect()),
            Self::ZeroDenominator => formatter.write_str("the radicand divides by zero; use another denominator"),
            Self::NotFinite => formatter.write_str("the radicand is NaN or infinite; use a finite number"),
            Self::NoSignificantDigits => formatter.write_str("a root needs a significant digit; ask for 1 or more"),
            Self::NegativeDegreeOfZero => formatter.write_str("0 has no root of negative degree, which would divide by it; use a positive degree"),
            Self::DegreeOutOfRange => write!(formatter, "the degree is out of range; keep it between -{max} and {max}, and both terms too if it is a fraction or a decimal", max = u32::MAX),
            Self::InvalidInteger => formatter.write_str("not an unsigned integer; use only the digits 0 to 9"),
            Self::OutOfMemory { bytes } => write!(formatter, "not enough memory: this needs about {} MB; ask for fewer digits, or allow more memory", bytes.div_ceil(1_000_000)),
            Self::RoundingMode => formatter.write_str("the CPU is not rounding to nearest; restore its default rounding mode before the call"),
            Self::InvalidDegree => formatter.write_str("the degree is not a number; write an integer, a fraction or a decimal, such as 3, -2, 3/2 or 2.5"),
            Self::ZeroPower => formatter.write_str("the degree divides by zero; use a denominator of 1 or more"),
            Self::ResultTooLong => write!(formatter, "the result is too long to write, with over {MAX_DIGITS} digits before the point; ask for significant digits"),
            Self::ResultOutOfRange => formatter.write_str("the result's exponent is out of range; use a degree further from 0, or a radicand nearer to 1"),
        }
    }
}

impl core::error::Error for Error {}
