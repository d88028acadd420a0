//! Integers to and from decimal text.
//!
//! A short one is converted word by word, in quadratic time. A long one is evaluated in the radix
//! of the other notation, which takes products alone: see `ball/convert.rs`.

use alloc::string::String;

use num_bigint::BigUint;

use super::context::with_thread_context;
use super::decimal_words::{MAX_READ_DIGITS, MAX_WRITTEN_BITS, read, write};
use super::roots::or_else;
use crate::Error;
use crate::long::{self, Workspace};

/// The decimal digits of `number`, as `to_string` gives them, but far sooner for a long number.
///
/// ```
/// use mrng_root::{BigUint, to_decimal};
///
/// assert_eq!(to_decimal(&(BigUint::from(1u32) << 70)), "1180591620717411303424");
/// ```
///
/// # Panics
///
/// If there is not enough memory.
pub fn to_decimal(number: &BigUint) -> String {
    let digits = match number.bits() {
        ..=MAX_WRITTEN_BITS => write(number),
        _ => {
            let long =
                with_thread_context(|context| long::to_digits(&mut context.workspace, number));
            or_else(long, || number.to_str_radix(10).into_bytes())
        }
    };
    String::from_utf8(digits).expect("digits are ASCII")
}

/// The integer that `text` spells, as `parse` gives it, but far sooner for a long text. As there, a
/// `+` may come first, and `_` anywhere after the first digit.
///
/// ```
/// assert_eq!(mrng_root::from_decimal("1_000_003")?, 1_000_003u32.into());
/// # Ok::<(), mrng_root::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::InvalidInteger`] for any other text, white space and `-` included. A long text may
/// also meet [`Error::OutOfMemory`] or [`Error::RoundingMode`].
pub fn from_decimal(text: &str) -> Result<BigUint, Error> {
    let text = text.strip_prefix('+').unwrap_or(text).as_bytes();
    // With no early exit, the loop is vectorised.
    let are_digits = |text: &[u8]| {
        matches!(
            text.iter().map(|byte| byte.wrapping_sub(b'0')).max(),
            Some(..10)
        )
    };
    if are_digits(text) {
        return from_digits(text);
    }
    let mut digits = text.to_vec();
    digits.retain(|&byte| byte != b'_');
    match are_digits(&digits) && text[0] != b'_' {
        true => from_digits(&digits),
        false => Err(Error::InvalidInteger),
    }
}

/// The integer with these ASCII digits.
pub(crate) fn from_digits(digits: &[u8]) -> Result<BigUint, Error> {
    match digits.len() {
        ..=MAX_READ_DIGITS => Ok(read(digits)),
        _ => with_thread_context(|context| long::from_digits(&mut context.workspace, digits)),
    }
}

/// The same in a workspace that the caller holds.
pub(crate) fn from_digits_in(workspace: &mut Workspace, digits: &[u8]) -> Result<BigUint, Error> {
    if digits.len() <= MAX_READ_DIGITS {
        return Ok(read(digits));
    }
    long::from_digits(workspace, digits)
}
