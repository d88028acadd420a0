//! Integer roots and their remainders.

use num_bigint::BigUint;

use super::context::Resources;
use super::products::power;
use crate::arch::words::{Multiplier, to_integer, two_words};
use crate::short::binary::{self, root_of_word, sqrt_rem_of_two_words};
use crate::short::thresholds::{
    CBRT_REMAINDER_BITS, FOURTH_ROOT_BITS, POWER_BITS, SCHOOLBOOK_CBRT, SHORTCUTS, integer_bits,
    remainder_bits,
};
use crate::{Error, long};

/// Whether the root has at most `limit` bits.
#[inline(always)]
fn is_short(radicand: &BigUint, degree: u32, limit: u32) -> bool {
    radicand.bits() <= u64::from(limit) * u64::from(degree)
}

#[inline(always)]
pub(crate) fn has_short_sqrt(radicand: &BigUint) -> bool {
    radicand.iter_u64_digits().len() <= integer_bits(2) as usize / 32
}

#[inline(always)]
pub(crate) fn has_short_sqrt_rem(radicand: &BigUint) -> bool {
    radicand.iter_u64_digits().len() <= remainder_bits(2) as usize / 32
}

#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(crate) fn short_sqrt(multiplier: Multiplier, radicand: &BigUint) -> BigUint {
    match two_words(radicand) {
        Some(radicand) => sqrt_of_two_words(radicand).into(),
        None => binary::integer_sqrt(multiplier, radicand),
    }
}

/// It returns a word, so that a caller which inlines [`short_sqrt`] builds the result where it is wanted.
#[inline(never)]
fn sqrt_of_two_words(radicand: u128) -> u64 {
    sqrt_rem_of_two_words(radicand).0
}

#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(crate) fn short_sqrt_rem(multiplier: Multiplier, radicand: &BigUint) -> (BigUint, BigUint) {
    match two_words(radicand).map(sqrt_rem_of_two_words) {
        Some((root, remainder)) => (
            root.into(),
            to_integer(&[remainder as u64, (remainder >> 64) as u64]),
        ),
        None => binary::integer_sqrt_rem(multiplier, radicand),
    }
}

/// Inlined, since a root of a word or two takes little longer than a call.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(crate) fn nth_root(
    mut resources: Resources<'_>,
    radicand: &BigUint,
    degree: u32,
) -> Result<BigUint, Error> {
    match (degree, two_words(radicand)) {
        (0, _) => Err(Error::ZeroDegree),
        (1, _) => Ok(radicand.clone()),
        (2, _) if has_short_sqrt(radicand) => Ok(short_sqrt(resources.multiplier(), radicand)),
        (_, Some(radicand)) if radicand >> 64 == 0 => {
            Ok(root_of_word(radicand as u64, degree).into())
        }
        _ if is_short_cbrt(radicand, degree, integer_bits(3)) => {
            Ok(binary::integer_cbrt(resources.multiplier(), radicand))
        }
        _ => match near_root(&resources, radicand, degree, integer_bits(degree)) {
            Some((floor, false)) => Ok(floor),
            Some((near, true)) => {
                let is_above = less_power(&mut resources, radicand, &near, degree)?.is_none();
                Ok(near - u8::from(is_above))
            }
            None => Ok(long_root(resources, radicand, degree)?.0),
        },
    }
}

#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(crate) fn nth_root_rem(
    resources: Resources<'_>,
    radicand: &BigUint,
    degree: u32,
) -> Result<(BigUint, BigUint), Error> {
    match (degree, two_words(radicand)) {
        (0, _) => Err(Error::ZeroDegree),
        (1, _) => Ok((radicand.clone(), BigUint::ZERO)),
        (2, _) if has_short_sqrt_rem(radicand) => {
            Ok(short_sqrt_rem(resources.multiplier(), radicand))
        }
        (_, Some(radicand)) if radicand >> 64 == 0 => {
            let root = root_of_word(radicand as u64, degree);
            Ok((root.into(), (radicand as u64 - root.pow(degree)).into()))
        }
        _ => higher_root_rem(resources, radicand, degree),
    }
}

fn higher_root_rem(
    mut resources: Resources<'_>,
    radicand: &BigUint,
    degree: u32,
) -> Result<(BigUint, BigUint), Error> {
    if is_short_cbrt(radicand, degree, CBRT_REMAINDER_BITS) && radicand.bits() > 192 {
        return Ok(binary::integer_cbrt_rem(resources.multiplier(), radicand));
    }
    if SHORTCUTS && degree == 4 && FOURTH_ROOT_BITS.contains(&(radicand.bits() / 4)) {
        return Ok(fourth_root_rem(resources.multiplier(), radicand));
    }
    let Some((mut root, _)) = near_root(&resources, radicand, degree, remainder_bits(degree))
    else {
        return resources
            .with_workspace(|workspace| long::integer_root_rem(workspace, radicand, degree));
    };
    // The root is the floor, or the integer after it.
    loop {
        match less_power(&mut resources, radicand, &root, degree)? {
            Some(remainder) => return Ok((root, remainder)),
            None => root -= 1u8,
        }
    }
}

/// If a = s² + r and s = x² + t, then a − x⁴ = r + t·(2s − t).
#[inline(never)]
fn fourth_root_rem(multiplier: Multiplier, radicand: &BigUint) -> (BigUint, BigUint) {
    let (square_root, first) = binary::integer_sqrt_rem(multiplier, radicand);
    let (root, second) = binary::integer_sqrt_rem(multiplier, &square_root);
    let factor = (square_root << 1u8) - &second;
    (
        root,
        binary::integer_product(multiplier, &factor, &second) + &first,
    )
}

/// Whether this is a cube root of at most `limit` bits, on a target that has a method for those.
#[inline(always)]
pub(super) fn is_short_cbrt(radicand: &BigUint, degree: u32, limit: u32) -> bool {
    SCHOOLBOOK_CBRT && degree == 3 && is_short(radicand, 3, limit)
}

/// For a root of degree 3 or more and at most `limit` bits: an integer less than 1 from it, and
/// whether there is doubt that the root lies strictly between that and the next.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn near_root(
    resources: &Resources<'_>,
    radicand: &BigUint,
    degree: u32,
    limit: u32,
) -> Option<(BigUint, bool)> {
    if degree < 3 || !is_short(radicand, degree, limit) {
        return None;
    }
    let mut is_in_doubt = false;
    let near = binary::near_root(resources.multiplier(), radicand, degree, &mut is_in_doubt)?;
    Some((near, is_in_doubt))
}

/// `number` − `base`^`exponent`, unless that is negative. The base is at most 1 from the root.
pub(super) fn less_power(
    resources: &mut Resources<'_>,
    number: &BigUint,
    base: &BigUint,
    exponent: u32,
) -> Result<Option<BigUint>, Error> {
    if base.bits() == 1 {
        return Ok(Some(number - 1u8));
    }
    if number.bits() <= POWER_BITS {
        return Ok(binary::less_power(
            resources.multiplier(),
            number,
            base,
            exponent,
        ));
    }
    let power = resources.with_workspace(|workspace| power(workspace, base, exponent))?;
    Ok((power <= *number).then(|| number - power))
}

/// The floor, and whether it is exact.
#[inline(never)]
pub(super) fn long_root(
    mut resources: Resources<'_>,
    radicand: &BigUint,
    degree: u32,
) -> Result<(BigUint, bool), Error> {
    resources.with_workspace(|workspace| long::integer_root(workspace, radicand, degree))
}
