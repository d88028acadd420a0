//! An enclosure of a float's root, by the method for its degree and length.

use super::float::{Float, MAX_ERROR};
use super::floor::Enclosure;
use super::shift::fill_from_top;
use super::{cbrt, logarithm, newton, sqrt};
use crate::arch::words::Multiplier;
use crate::short::thresholds::{SCHOOLBOOK_CBRT, prefers_logarithm};

/// The words of scratch for a root of `len` words.
#[inline(always)]
pub(super) fn scratch_words(len: usize, degree: u32) -> usize {
    match degree {
        ..=2 => 2 * len,
        3 if SCHOOLBOOK_CBRT => cbrt::scratch_words(len),
        _ => newton::scratch_words(len),
    }
}

/// The root, in `out`, which has as many words as the radicand. It is meant for a floor of `bits`.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn root<'s>(
    multiplier: Multiplier,
    radicand: &Float<'_>,
    (degree, bits): (u32, u32),
    out: &'s mut [u64],
    scratch: &mut [u64],
) -> Option<Enclosure<'s>> {
    match degree {
        _ if radicand.error >= MAX_ERROR => None,
        ..=3 if degree < 3 || SCHOOLBOOK_CBRT => {
            Some(by_schoolbook(multiplier, radicand, degree, out, scratch))
        }
        _ if prefers_logarithm((degree, 1), out.len()) => {
            logarithm::power(multiplier, radicand, (degree, 1), 0, out)
        }
        _ => newton::root(multiplier, radicand, (degree, bits), out, scratch),
    }
}

/// For a degree of at most 3.
#[inline(never)]
fn by_schoolbook<'s>(
    multiplier: Multiplier,
    radicand: &Float<'_>,
    degree: u32,
    out: &'s mut [u64],
    scratch: &mut [u64],
) -> Enclosure<'s> {
    let (len, words) = (out.len(), || radicand.significand().iter().copied());
    // A root shrinks a relative error. To that comes the distance from the floor to the root.
    let (exponent, to_floor) = match degree {
        1 => {
            out.copy_from_slice(radicand.words);
            (radicand.exponent, 0)
        }
        3 if SCHOOLBOOK_CBRT => {
            let exponent = (radicand.exponent + 2).div_euclid(3);
            let zeros = (6 + 3 * exponent - radicand.exponent) as i32;
            let load = &|out: &mut [u64]| fill_from_top(out, words(), zeros);
            scratch.fill(0);
            cbrt::cbrt(multiplier, load, true, scratch, out);
            (exponent + 2, 1)
        }
        _ => {
            let zeros = 2 + (radicand.exponent & 1) as i32;
            let load = |out: &mut [u64]| fill_from_top(out, words(), zeros);
            sqrt::sqrt::<true>(multiplier, load, &mut scratch[..2 * len], out);
            // This is twice the floor.
            ((radicand.exponent + 1) >> 1, 2)
        }
    };
    Enclosure {
        words: out,
        exponent,
        radius: u128::from(radicand.error) + to_floor,
    }
}
