//! The integer roots for the `BigUint` of `num-bigint` 0.4, which is another type than that of 0.5.
//!
//! Each function copies its argument and its results, in linear time.
//!
//! ```
//! use mrng_root::num_bigint_04::{BigUint, sqrt};
//!
//! assert_eq!(sqrt(&BigUint::from(99u32)), BigUint::from(9u32));
//! ```

pub use ::num_bigint_04::BigUint;

use crate::Error;

/// [`sqrt`](crate::sqrt) for `num-bigint` 0.4.
pub fn sqrt(radicand: &BigUint) -> BigUint {
    to_old(&crate::sqrt(&to_new(radicand)))
}

/// [`cbrt`](crate::cbrt) for `num-bigint` 0.4.
pub fn cbrt(radicand: &BigUint) -> BigUint {
    to_old(&crate::cbrt(&to_new(radicand)))
}

/// [`nth_root`](crate::nth_root) for `num-bigint` 0.4.
///
/// # Errors
///
/// Those of that function.
pub fn nth_root(radicand: &BigUint, degree: u32) -> Result<BigUint, Error> {
    Ok(to_old(&crate::nth_root(&to_new(radicand), degree)?))
}

/// [`nth_root_rem`](crate::nth_root_rem) for `num-bigint` 0.4.
///
/// # Errors
///
/// Those of that function.
pub fn nth_root_rem(radicand: &BigUint, degree: u32) -> Result<(BigUint, BigUint), Error> {
    let (root, remainder) = crate::nth_root_rem(&to_new(radicand), degree)?;
    Ok((to_old(&root), to_old(&remainder)))
}

fn to_new(number: &BigUint) -> crate::BigUint {
    u64::try_from(number).map_or_else(|_| crate::BigUint::new(number.to_u32_digits()), Into::into)
}

fn to_old(number: &crate::BigUint) -> BigUint {
    u64::try_from(number).map_or_else(|_| BigUint::new(number.to_u32_digits()), Into::into)
}
