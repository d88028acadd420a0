//! Powers, products and decimal text of long integers.

use alloc::vec::Vec;
use core::f64::consts::LOG2_10;

use num_bigint::BigUint;

use super::ball::EXACT;
use super::limbs::Notation;

use super::workspace::Workspace;
use crate::Error;

/// `base`^`exponent`, for an exponent of at least 1.
pub(crate) fn power(
    workspace: &mut Workspace,
    base: &BigUint,
    exponent: u32,
) -> Result<BigUint, Error> {
    let factor_bits = base.bits().saturating_sub(1) * u64::from(exponent) / 2;
    workspace.try_run(Notation::Binary, factor_bits as f64, |arithmetic| {
        let power = arithmetic.power(arithmetic.binary(base)?.view(), exponent, EXACT)?;
        arithmetic.export_binary(power, 0)
    })
}

pub(crate) fn product(
    workspace: &mut Workspace,
    a: &BigUint,
    b: &BigUint,
) -> Result<BigUint, Error> {
    let operand_bits = libm::sqrt(a.bits() as f64 * b.bits() as f64);
    workspace.try_run(Notation::Binary, operand_bits, |arithmetic| {
        let (a, b) = (arithmetic.binary(a)?, arithmetic.binary(b)?);
        arithmetic.export_binary(arithmetic.mul(a.view(), b.view(), EXACT)?, 0)
    })
}

/// The integer with these ASCII digits.
pub(crate) fn from_digits(workspace: &mut Workspace, digits: &[u8]) -> Result<BigUint, Error> {
    // The geometric mean of the high half and its weight, which is a power of five but for its zeros.
    let operand_bits = digits.len() as f64 * LOG2_10 * 0.42;
    workspace.try_run(Notation::Binary, operand_bits, |arithmetic| {
        arithmetic.export_binary(arithmetic.decimal(digits)?, 0)
    })
}

/// The ASCII digits of a positive integer.
pub(crate) fn to_digits(workspace: &mut Workspace, number: &BigUint) -> Result<Vec<u8>, Error> {
    let operand_bits = number.bits() as f64 / 2.0;
    workspace.try_run(Notation::Decimal, operand_bits, |arithmetic| {
        arithmetic.decimal_text(arithmetic.binary(number)?, 0)
    })
}
