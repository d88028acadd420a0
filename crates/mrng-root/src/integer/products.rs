//! Powers and products.

use num_bigint::BigUint;

use crate::Error;
use crate::arch::words::Multiplier;
use crate::long::{self, Workspace};
use crate::short::binary;
use crate::short::thresholds::{POWER_BITS, is_short_product};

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

/// Whether the product is one on machine words.
#[inline(always)]
pub(super) fn has_short_product(multiplier: Multiplier, a: &BigUint, b: &BigUint) -> bool {
    let (a, b) = (a.iter_u64_digits().len(), b.iter_u64_digits().len());
    is_short_product(multiplier, a.min(b), a.max(b))
}

pub(crate) fn product(
    workspace: &mut Workspace,
    a: &BigUint,
    b: &BigUint,
) -> Result<BigUint, Error> {
    let multiplier = Multiplier::of(workspace.cpu);
    if has_short_product(multiplier, a, b) {
        Ok(binary::integer_product(multiplier, a, b))
    } else if a == b {
        power(workspace, a, 2)
    } else {
        long::product(workspace, a, b)
    }
}
