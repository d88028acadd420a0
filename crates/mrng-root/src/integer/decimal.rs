//! Integers to and from decimal text.
//!
//! A short one is converted word by word, in quadratic time. A long one is evaluated in the radix
//! of the other notation, which takes products alone: see `ball/convert.rs`.

use alloc::string::String;
use alloc::vec::Vec;
use core::f64::consts::LOG2_10;

use num_bigint::BigUint;

use super::decimal_words::{MAX_READ_DIGITS, MAX_WRITTEN_BITS, read, write};
use crate::api::functions::with_engine;
use crate::long::limbs::Notation;
use crate::long::workspace::Workspace;
use crate::{Error, integer};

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
            let long = with_engine(|engine| write_long(&mut engine.workspace, number));
            integer::or_else(long, || number.to_str_radix(10).into_bytes())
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
    let read = |digits: &[u8]| match digits.len() {
        ..=MAX_READ_DIGITS => Ok(read(digits)),
        _ => with_engine(|engine| from_digits(&mut engine.workspace, digits)),
    };
    if are_digits(text) {
        return read(text);
    }
    let mut digits = text.to_vec();
    digits.retain(|&byte| byte != b'_');
    match are_digits(&digits) && text[0] != b'_' {
        true => read(&digits),
        false => Err(Error::InvalidInteger),
    }
}

/// The integer with these ASCII digits.
pub(crate) fn from_digits(workspace: &mut Workspace, digits: &[u8]) -> Result<BigUint, Error> {
    if digits.len() <= MAX_READ_DIGITS {
        return Ok(read(digits));
    }
    let operand_bits = digits.len() as f64 * LOG2_10 / 2.0;
    workspace.try_run(Notation::Binary, operand_bits, |arithmetic| {
        arithmetic.export_binary(arithmetic.decimal(digits)?, 0)
    })
}

fn write_long(workspace: &mut Workspace, number: &BigUint) -> Result<Vec<u8>, Error> {
    let operand_bits = number.bits() as f64 / 2.0;
    workspace.try_run(Notation::Decimal, operand_bits, |arithmetic| {
        arithmetic.decimal_text(arithmetic.binary(number)?, 0)
    })
}
