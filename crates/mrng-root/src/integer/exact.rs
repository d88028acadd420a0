//! Roots that have no remainder.

use num_bigint::BigUint;

use super::context::{Resources, or_else};
use super::residues::{may_be_power, may_be_square};
use super::roots::{
    has_short_sqrt_rem, is_short_cbrt, less_power, long_root, near_root, nth_root_rem,
};
use crate::Error;
use crate::arch::words::{Multiplier, two_words};
use crate::short::binary::{self, sqrt_rem_of_two_words};
use crate::short::thresholds::{CBRT_REMAINDER_BITS, SHORTCUTS, integer_bits};

#[inline]
pub(crate) fn exact_root(radicand: &BigUint, degree: u32) -> Result<Option<BigUint>, Error> {
    match degree {
        2 if !may_be_square(radicand) => Ok(None),
        3.. if !may_be_power(radicand, degree) => Ok(None),
        _ => unfiltered_root(radicand, degree),
    }
}

#[inline]
pub(crate) fn is_perfect_square(number: &BigUint) -> bool {
    may_be_square(number) && is_square(number)
}

fn is_square(number: &BigUint) -> bool {
    match two_words(number) {
        Some(number) => sqrt_rem_of_two_words(number).1 == 0,
        None if has_short_sqrt_rem(number) => binary::is_square(Multiplier::fastest(), number),
        None => root_if_exact(number, 2).is_some(),
    }
}

/// For a degree above 0, with no look at the residues, and by `num-bigint` where the engine refuses.
#[inline]
pub(super) fn root_if_exact(radicand: &BigUint, degree: u32) -> Option<BigUint> {
    or_else(unfiltered_root(radicand, degree), || {
        Some(radicand.nth_root(degree)).filter(|root| root.pow(degree) == *radicand)
    })
}

#[inline]
fn unfiltered_root(radicand: &BigUint, degree: u32) -> Result<Option<BigUint>, Error> {
    match (degree, two_words(radicand)) {
        (2, Some(radicand)) => {
            let (root, remainder) = sqrt_rem_of_two_words(radicand);
            Ok((remainder == 0).then(|| root.into()))
        }
        (2, _) if has_short_sqrt_rem(radicand) => {
            Ok(binary::exact_sqrt(Multiplier::fastest(), radicand))
        }
        _ if is_short_cbrt(radicand, degree, CBRT_REMAINDER_BITS) && radicand.bits() > 64 => {
            Ok(binary::exact_cbrt(Multiplier::fastest(), radicand))
        }
        _ => higher_root(radicand, degree),
    }
}

fn higher_root(radicand: &BigUint, degree: u32) -> Result<Option<BigUint>, Error> {
    // Two short square roots take less time than a fourth root and its power.
    if SHORTCUTS && degree == 4 && has_short_sqrt_rem(radicand) {
        let square = unfiltered_root(radicand, 2)?;
        return square.map_or(Ok(None), |square| unfiltered_root(&square, 2));
    }
    let mut resources = Resources::OfThread;
    let (root, exact) = if degree < 2 || radicand.bits() <= 64 {
        let (root, remainder) = nth_root_rem(resources, radicand, degree)?;
        (root, remainder == BigUint::ZERO)
    } else if let Some((near, is_in_doubt)) =
        near_root(&resources, radicand, degree, integer_bits(degree))
    {
        let exact = is_in_doubt
            && less_power(&mut resources, radicand, &near, degree)? == Some(BigUint::ZERO);
        (near, exact)
    } else {
        long_root(resources, radicand, degree)?
    };
    Ok(exact.then_some(root))
}
