//! Powers and products.

use num_bigint::BigUint;

use crate::Error;
use crate::arch::words::Multiplier;
use crate::long::{self, Workspace};
use crate::short::binary;
use crate::short::thresholds::{COPIED_PRODUCT_BITS, POWER_BITS, PRODUCT_BITS};

/// The power of a positive base.
pub(crate) fn power(
    workspace: &mut Workspace,
    base: &BigUint,
    exponent: u32,
) -> Result<BigUint, Error> {
    match base.bits() * u64::from(exponent) {
        0 => Ok(BigUint::ONE),
        1..=POWER_BITS => Ok(binary::integer_power(
            Multiplier::of(workspace.cpu),
            base,
            exponent,
        )),
        _ => long::power(workspace, base, exponent),
    }
}

#[inline]
pub(crate) fn product(
    workspace: &mut Workspace,
    a: &BigUint,
    b: &BigUint,
) -> Result<BigUint, Error> {
    let shorter = a.bits().min(b.bits());
    if shorter < COPIED_PRODUCT_BITS {
        Ok(a * b)
    } else if shorter < PRODUCT_BITS {
        Ok(binary::integer_product(Multiplier::of(workspace.cpu), a, b))
    } else if a == b {
        power(workspace, a, 2)
    } else {
        long::product(workspace, a, b)
    }
}
