//! The roots as plain functions. With `std` they share one context for each thread.

use num_bigint::BigUint;

use crate::integer::{self, with_thread_context};
use crate::{Base, Error, Radicand, Request, Root, Rounding, Value, digits};

/// The `degree`th root of `radicand`, truncated to `digits` decimals.
///
/// ```
/// assert_eq!(mrng_root::root(2, 2, 10)?.as_str(), "1.4142135623");
/// assert_eq!(mrng_root::root(-27, 3, 0)?.as_str(), "-3");
/// # Ok::<(), mrng_root::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::ZeroDegree`], [`Error::EvenRootOfNegative`], [`Error::TooManyDigits`],
/// [`Error::RadicandTooLong`], [`Error::OutOfMemory`] or [`Error::RoundingMode`].
pub fn root(radicand: impl Into<Radicand>, degree: u32, digits: usize) -> Result<Root, Error> {
    root_as(radicand, degree.into(), Request::digits(digits))
}

/// The `degree`th root of `radicand`, rounded to `digits` digits after the point in `base`.
///
/// ```
/// use mrng_root::{Base, Rounding, root_with};
///
/// assert_eq!(root_with(2, 2, 8, Base::Hexadecimal, Rounding::Nearest)?.as_str(), "1.6a09e668");
/// # Ok::<(), mrng_root::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`root`].
pub fn root_with(
    radicand: impl Into<Radicand>,
    degree: u32,
    digits: usize,
    base: Base,
    rounding: Rounding,
) -> Result<Root, Error> {
    let request = Request::digits(digits).base(base).rounding(rounding);
    root_as(radicand, degree.into(), request)
}

/// The `degree`th root of `radicand`, in the form that `request` gives. A negative degree gives
/// the reciprocal of the root, and [`Request::power`] makes the degree a fraction.
///
/// ```
/// use mrng_root::{Radicand, Request, Rounding, root_as};
///
/// let request = Request::significant(5).rounding(Rounding::Floor);
/// let root = root_as("-8/27".parse::<Radicand>()?, 3, request)?;
/// assert_eq!(root.as_str(), "-6.6667e-1");
/// assert!(root.ternary().is_lt());
/// # Ok::<(), mrng_root::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::NoSignificantDigits`], [`Error::NegativeDegreeOfZero`], [`Error::DegreeOutOfRange`],
/// and those of [`root`]. With a power, also [`Error::ZeroPower`], [`Error::ResultTooLong`] and
/// [`Error::ResultOutOfRange`].
pub fn root_as(
    radicand: impl Into<Radicand>,
    degree: i64,
    request: Request,
) -> Result<Root, Error> {
    let radicand = &mut radicand.into();
    with_thread_context(|context| digits::root(context, radicand, degree, request))
}

/// The number that [`root_as`] gives, with no text on the way in or out.
///
/// ```
/// use mrng_root::{Base, Radicand, Request, root_value};
///
/// let value = root_value(Radicand::binary(3, -1)?, 2, Request::significant(8).base(Base::Binary))?;
/// assert_eq!((value.significand(), value.exponent()), (&0b1001_1100u32.into(), -7));
/// # Ok::<(), mrng_root::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`root_as`].
pub fn root_value(
    radicand: impl Into<Radicand>,
    degree: i64,
    request: Request,
) -> Result<Value, Error> {
    let radicand = &mut radicand.into();
    with_thread_context(|context| digits::root_value(context, radicand, degree, request))
}

/// The digits of [`root`] as one integer: the floor of the root times 10^`digits`.
///
/// ```
/// assert_eq!(mrng_root::scaled_root(5, 3, 4)?, 17099u32.into());
/// # Ok::<(), mrng_root::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::NegativeRadicand`], and those of [`root`].
pub fn scaled_root(
    radicand: impl Into<Radicand>,
    degree: u32,
    digits: usize,
) -> Result<BigUint, Error> {
    let radicand = &mut radicand.into();
    with_thread_context(|context| digits::scaled_root(context, radicand, degree, digits))
}

/// The largest integer whose `degree`th power is at most `radicand`, as
/// `num_integer::Roots::nth_root` gives it. Only memory limits the radicand.
///
/// ```
/// use mrng_root::{BigUint, nth_root};
///
/// let just_below = BigUint::from(2_147_483_645u32).pow(24) - 1u32;
/// assert_eq!(nth_root(&just_below, 24)?, 2_147_483_644u32.into());
/// # Ok::<(), mrng_root::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::ZeroDegree`], where `Roots` would panic; [`Error::OutOfMemory`] or
/// [`Error::RoundingMode`].
#[inline]
pub fn nth_root(radicand: &BigUint, degree: u32) -> Result<BigUint, Error> {
    integer::nth_root(radicand, degree, None, |near| {
        with_thread_context(|context| {
            integer::long_root(&mut context.workspace, radicand, degree, near)
        })
    })
}

/// [`nth_root`], and by how much `radicand` exceeds its `degree`th power.
///
/// ```
/// assert_eq!(mrng_root::nth_root_rem(&30u32.into(), 3)?, (3u32.into(), 3u32.into()));
/// # Ok::<(), mrng_root::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`nth_root`].
pub fn nth_root_rem(radicand: &BigUint, degree: u32) -> Result<(BigUint, BigUint), Error> {
    with_thread_context(|context| integer::nth_root_rem(&mut context.workspace, radicand, degree))
}

/// The integer square root, as `num_integer::Roots::sqrt` gives it.
///
/// ```
/// assert_eq!(mrng_root::sqrt(&9_999_999_999_999_999u64.into()), 99_999_999u32.into());
/// ```
///
/// # Panics
///
/// If there is not enough memory, which [`nth_root`] returns as an error.
#[inline]
pub fn sqrt(radicand: &BigUint) -> BigUint {
    integer::or_else(nth_root(radicand, 2), || radicand.sqrt())
}

/// The integer cube root, as `num_integer::Roots::cbrt` gives it.
///
/// ```
/// assert_eq!(mrng_root::cbrt(&999u32.into()), 9u32.into());
/// ```
///
/// # Panics
///
/// If there is not enough memory, which [`nth_root`] returns as an error.
#[inline]
pub fn cbrt(radicand: &BigUint) -> BigUint {
    integer::or_else(nth_root(radicand, 3), || radicand.cbrt())
}
