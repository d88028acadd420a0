//! A root of degree 3 or more, by the method for its length.

use super::float::Float;
use super::floor::Enclosure;
use super::{cbrt, newton};
use crate::arch::words::Multiplier;
use crate::short::thresholds::CBRT_WORDS;

/// As [`newton::root`].
#[inline(always)]
pub(super) fn root<'s>(
    multiplier: Multiplier,
    radicand: &Float<'_>,
    (degree, bits): (u32, u32),
    out: &'s mut [u64],
    scratch: &mut [u64],
) -> Option<Enclosure<'s>> {
    match degree == 3 && CBRT_WORDS.is_some_and(|least| out.len() >= least) {
        true => cbrt::enclose(multiplier, radicand, out),
        false => newton::root(multiplier, radicand, (degree, bits), out, scratch),
    }
}
