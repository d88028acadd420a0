//! Integer roots of a [`BigInt`], with GMP's signs: a root is truncated towards zero, and both it
//! and the remainder have the sign of the radicand.
//!
//! ```
//! use mrng_root::{BigInt, signed};
//!
//! let (root, remainder) = signed::nth_root_rem(&BigInt::from(-30), 3)?;
//! assert_eq!((root, remainder), (BigInt::from(-3), BigInt::from(-3)));
//! assert!(signed::sqrt(&BigInt::from(-4)).is_err());
//! # Ok::<(), mrng_root::Error>(())
//! ```

use num_bigint::{BigInt, BigUint, Sign};

use crate::Error;
use crate::integer::largest_power;

/// The integer square root.
///
/// # Errors
///
/// [`Error::EvenRootOfNegative`].
#[inline]
pub fn sqrt(radicand: &BigInt) -> Result<BigInt, Error> {
    /// In line, the error's one byte would split the first word of every result, and double the shortest root's time.
    #[cold]
    #[inline(never)]
    fn refuse() -> Result<BigInt, Error> {
        Err(Error::EvenRootOfNegative)
    }
    match radicand.sign() {
        Sign::Minus => refuse(),
        _ => Ok(crate::sqrt(radicand.magnitude()).into()),
    }
}

/// [`sqrt`], and by how much `radicand` exceeds its square.
///
/// # Errors
///
/// [`Error::EvenRootOfNegative`].
#[inline]
pub fn sqrt_rem(radicand: &BigInt) -> Result<(BigInt, BigInt), Error> {
    let (root, remainder) = crate::sqrt_rem(magnitude(radicand, 2)?);
    Ok((root.into(), remainder.into()))
}

/// The cube root, truncated towards zero.
#[inline]
pub fn cbrt(radicand: &BigInt) -> BigInt {
    with_sign_of(radicand, crate::cbrt(radicand.magnitude()))
}

/// The `degree`th root, truncated towards zero.
///
/// # Errors
///
/// [`Error::EvenRootOfNegative`], and those of [`nth_root`](crate::nth_root).
#[inline]
pub fn nth_root(radicand: &BigInt, degree: u32) -> Result<BigInt, Error> {
    let root = crate::nth_root(magnitude(radicand, degree)?, degree)?;
    Ok(with_sign_of(radicand, root))
}

/// [`nth_root`], and `radicand` minus its `degree`th power.
///
/// # Errors
///
/// Those of [`nth_root`].
#[inline]
pub fn nth_root_rem(radicand: &BigInt, degree: u32) -> Result<(BigInt, BigInt), Error> {
    let both = crate::nth_root_rem(magnitude(radicand, degree)?, degree)?;
    Ok((
        with_sign_of(radicand, both.0),
        with_sign_of(radicand, both.1),
    ))
}

/// The integer whose `degree`th power is `radicand`, if there is one; of two, the positive one.
///
/// # Errors
///
/// Those of [`nth_root`].
#[inline]
pub fn exact_root(radicand: &BigInt, degree: u32) -> Result<Option<BigInt>, Error> {
    let root = crate::exact_root(magnitude(radicand, degree)?, degree)?;
    Ok(root.map(|root| with_sign_of(radicand, root)))
}

/// Whether `number` is the square of an integer, as 0 and 1 are and no negative number is.
#[inline]
pub fn is_perfect_square(number: &BigInt) -> bool {
    number.sign() != Sign::Minus && crate::is_perfect_square(number.magnitude())
}

/// The base and the largest exponent above 1 of which `number` is the power, if there are any.
///
/// The base has the sign of `number`, so a negative number has an odd exponent. Of the many that
/// fit them, 0 and 1 get the exponent 2, and −1 gets 3.
///
/// ```
/// use mrng_root::signed::perfect_power;
///
/// assert_eq!(perfect_power(&64.into()), Some((2.into(), 6)));
/// assert_eq!(perfect_power(&(-64).into()), Some(((-4).into(), 3)));
/// assert_eq!(perfect_power(&(-16).into()), None);
/// ```
pub fn perfect_power(number: &BigInt) -> Option<(BigInt, u32)> {
    let (base, exponent) = match number.sign() {
        Sign::Minus => largest_power(number.magnitude(), 3)?,
        _ => crate::perfect_power(number.magnitude())?,
    };
    Some((with_sign_of(number, base), exponent))
}

/// The magnitude of a radicand that has a root of this degree.
#[inline]
fn magnitude(radicand: &BigInt, degree: u32) -> Result<&BigUint, Error> {
    match (degree, radicand.sign()) {
        (0, _) => Err(Error::ZeroDegree),
        (_, Sign::Minus) if degree.is_multiple_of(2) => Err(Error::EvenRootOfNegative),
        _ => Ok(radicand.magnitude()),
    }
}

#[inline]
fn with_sign_of(number: &BigInt, magnitude: BigUint) -> BigInt {
    BigInt::from_biguint(number.sign(), magnitude)
}
