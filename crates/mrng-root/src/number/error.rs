//! What can go wrong, and the limits.

use crate::Backend;

/// The most digits that a root may have after the point, or as significant digits.
pub const MAX_DIGITS: usize = 1_000_000_000;

/// The most decimal digits that a [`Radicand`](crate::Radicand) may have.
pub const MAX_RADICAND_DIGITS: usize = 100_000_000;

/// The largest exponent, of either sign, in a radicand written like `9e-30` or `0x9p-30`.
pub const MAX_EXPONENT: u32 = 10_000_000;

/// Why an argument was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The degree is 0.
    #[error("there is no root of degree 0; use a degree of 1 or more")]
    ZeroDegree,
    /// The radicand is negative, and the degree is even or in lowest terms has an even numerator.
    #[error(
        "a negative radicand has no real root of even degree; use an odd degree or drop the sign"
    )]
    EvenRootOfNegative,
    /// The radicand is negative and the result is an unsigned integer.
    #[error("a scaled root has no sign; use a radicand of 0 or more")]
    NegativeRadicand,
    /// More than [`MAX_DIGITS`] digits were asked for.
    #[error("too many digits; ask for at most {MAX_DIGITS}")]
    TooManyDigits,
    /// The radicand has more than [`MAX_RADICAND_DIGITS`] digits.
    #[error("the radicand is too long; use at most {MAX_RADICAND_DIGITS} digits")]
    RadicandTooLong,
    /// The radicand's exponent is beyond [`MAX_EXPONENT`].
    #[error(
        "the radicand's exponent is out of range; keep it between -{MAX_EXPONENT} and {MAX_EXPONENT}"
    )]
    ExponentOutOfRange,
    /// The text is not a number in any form that [`Radicand`](crate::Radicand) reads.
    #[error(
        "the radicand is not a number; write an integer, a decimal, a fraction or hexadecimal, such as 5, 0.51, 9e-30, 8/27 or 0x1.8p-3"
    )]
    InvalidRadicand,
    /// The base is not one of [`Base`](crate::Base).
    #[error("unsupported base; use 2, 10 or 16")]
    UnsupportedBase,
    /// The text names no [`Rounding`](crate::Rounding).
    #[error("unknown rounding; use down, up, floor, ceiling, nearest, half-up or half-down")]
    UnknownRounding,
    /// The text names no [`Backend`].
    #[error("unknown back end; use portable, avx2, avx512, neon or simd128")]
    UnknownBackend,
    /// This machine or this build lacks the back end.
    #[error("the {0} back end is not available on this machine; use {best}", best = Backend::detect())]
    BackendUnavailable(Backend),
    /// The radicand is a fraction over 0.
    #[error("the radicand divides by zero; use another denominator")]
    ZeroDenominator,
    /// The radicand is a NaN or an infinity.
    #[error("the radicand is NaN or infinite; use a finite number")]
    NotFinite,
    /// No significant digit was asked for.
    #[error("a root needs a significant digit; ask for 1 or more")]
    NoSignificantDigits,
    /// The radicand is 0 and the degree negative.
    #[error("0 has no root of negative degree, which would divide by it; use a positive degree")]
    NegativeDegreeOfZero,
    /// The degree, or a term of a fractional one in lowest terms, is beyond `u32::MAX` in size.
    #[error("the degree is out of range; keep it between -{max} and {max}, and both terms too if it is a fraction or a decimal", max = u32::MAX)]
    DegreeOutOfRange,
    /// The text is not an unsigned decimal integer.
    #[error("not an unsigned integer; use only the digits 0 to 9")]
    InvalidInteger,
    /// The system refused the memory for the work.
    #[error("not enough memory: this needs about {} MB; ask for fewer digits, or allow more memory", bytes.div_ceil(1_000_000))]
    OutOfMemory {
        /// About how much the whole job needs.
        bytes: u64,
    },
    /// The host program has changed how the CPU rounds, and no digit could be trusted.
    #[error(
        "the CPU is not rounding to nearest; restore its default rounding mode before the call"
    )]
    RoundingMode,
    /// The text is not a number in any form that [`Degree`](crate::Degree) reads.
    #[error(
        "the degree is not a number; write an integer, a fraction or a decimal, such as 3, -2, 3/2 or 2.5"
    )]
    InvalidDegree,
    /// The degree is a fraction over 0, which is to say that the request's
    /// [`power`](crate::Request::power) is 0.
    #[error("the degree divides by zero; use a denominator of 1 or more")]
    ZeroPower,
    /// A fractional degree gives more than [`MAX_DIGITS`] digits before the point.
    #[error(
        "the result is too long to write, with over {MAX_DIGITS} digits before the point; ask for significant digits"
    )]
    ResultTooLong,
    /// A fractional degree gives a result beyond 2^(2^62), or below its reciprocal.
    #[error(
        "the result's exponent is out of range; use a degree further from 0, or a radicand nearer to 1"
    )]
    ResultOutOfRange,
}
