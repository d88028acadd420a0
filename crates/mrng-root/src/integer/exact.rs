//! Remainders of roots, and roots that have none.

use num_bigint::BigUint;

use super::context::with_thread_context;
use super::residues::{may_be_power, may_be_square};
use super::roots::{self, or_else};
use crate::Error;

fn nth_root_rem(radicand: &BigUint, degree: u32) -> Result<(BigUint, BigUint), Error> {
    with_thread_context(|context| roots::nth_root_rem(&mut context.workspace, radicand, degree))
}

/// The integer square root, and by how much `radicand` exceeds its square.
///
/// ```
/// assert_eq!(mrng_root::sqrt_rem(&30u32.into()), (5u32.into(), 5u32.into()));
/// ```
#[inline]
pub fn sqrt_rem(radicand: &BigUint) -> (BigUint, BigUint) {
    root_rem(radicand, 2)
}

/// The integer whose `degree`th power is `radicand`, if there is one. Most other radicands are
/// turned away by their residues, for far less than the cost of a root.
///
/// ```
/// use mrng_root::exact_root;
///
/// assert_eq!(exact_root(&243u32.into(), 5)?, Some(3u32.into()));
/// assert_eq!(exact_root(&244u32.into(), 5)?, None);
/// # Ok::<(), mrng_root::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`nth_root_rem`](crate::nth_root_rem).
pub fn exact_root(radicand: &BigUint, degree: u32) -> Result<Option<BigUint>, Error> {
    if degree > 1 && !may_be_power(radicand, degree) {
        return Ok(None);
    }
    nth_root_rem(radicand, degree).map(if_exact)
}

/// Whether `number` is the square of an integer, as 0 and 1 are.
///
/// ```
/// assert!(mrng_root::is_perfect_square(&5041u32.into()));
/// assert!(!mrng_root::is_perfect_square(&5040u32.into()));
/// ```
#[inline]
pub fn is_perfect_square(number: &BigUint) -> bool {
    may_be_square(number) && root_if_exact(number, 2).is_some()
}

/// [`exact_root`] for a degree above 0, with no look at the residues.
pub(super) fn root_if_exact(radicand: &BigUint, degree: u32) -> Option<BigUint> {
    if_exact(root_rem(radicand, degree))
}

fn if_exact((root, remainder): (BigUint, BigUint)) -> Option<BigUint> {
    (remainder == BigUint::ZERO).then_some(root)
}

/// [`nth_root_rem`] for a degree above 0, by `num-bigint` where the engine refuses to work.
#[inline]
pub(super) fn root_rem(radicand: &BigUint, degree: u32) -> (BigUint, BigUint) {
    or_else(nth_root_rem(radicand, degree), || {
        let root = radicand.nth_root(degree);
        let remainder = radicand - root.pow(degree);
        (root, remainder)
    })
}
