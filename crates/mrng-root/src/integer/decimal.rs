//! Integers to and from decimal text.
//!
//! A short one is divided or multiplied by powers of ten, on words. A long one is evaluated in the
//! radix of the other notation, which takes products alone.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::context::Resources;
use crate::arch::ascii::are_digits;
use crate::short::binary;
use crate::short::thresholds::{READ_DIGITS, WRITTEN_BITS};
use crate::{Error, long};

/// The ASCII digits of a number.
#[inline]
pub(crate) fn to_digits(number: &BigUint) -> Result<Vec<u8>, Error> {
    let mut resources = Resources::OfThread;
    match number.bits() {
        ..=WRITTEN_BITS => Ok(binary::write(resources.multiplier(), number)),
        _ => resources.with_workspace(|workspace| long::to_digits(workspace, number)),
    }
}

/// The integer with these ASCII digits.
#[inline]
pub(crate) fn from_digits(mut resources: Resources<'_>, digits: &[u8]) -> Result<BigUint, Error> {
    match digits.len() {
        ..=READ_DIGITS => Ok(binary::read(resources.multiplier(), digits)),
        _ => resources.with_workspace(|workspace| long::from_digits(workspace, digits)),
    }
}

/// The same after an optional `+`, and with `_` anywhere after the first digit.
#[inline]
pub(crate) fn parse(text: &str) -> Result<BigUint, Error> {
    let text = text.strip_prefix('+').unwrap_or(text).as_bytes();
    if are_digits(text) {
        return from_digits(Resources::OfThread, text);
    }
    let mut digits = text.to_vec();
    digits.retain(|&byte| byte != b'_');
    match are_digits(&digits) && text[0] != b'_' {
        true => from_digits(Resources::OfThread, &digits),
        false => Err(Error::InvalidInteger),
    }
}
