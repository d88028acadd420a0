//! Roots, powers and products of `BigUint`s, each by the method that suits its size.

use num_bigint::BigUint;

use crate::Error;
use crate::arch::Cpu;
use crate::long::{self, Workspace};
use crate::short;
use crate::short::thresholds::{PRODUCT_BITS, SHORT_POWER_BITS};

/// The root by the method for its size. `long` is asked for one that needs [`long_root`].
#[inline]
pub(crate) fn nth_root(
    radicand: &BigUint,
    degree: u32,
    cpu: Option<Cpu>,
    long: impl FnOnce(Option<BigUint>) -> Result<BigUint, Error>,
) -> Result<BigUint, Error> {
    match (degree, u64::try_from(radicand)) {
        (0, _) => Err(Error::ZeroDegree),
        (1, _) => Ok(radicand.clone()),
        // Kept apart and inlined, since a root of one word takes little longer than a call.
        (_, Ok(radicand)) => Ok(short::root_of_word(radicand, degree).into()),
        _ => {
            let mut is_floor = true;
            match short::integer_root(radicand, degree, cpu, &mut is_floor) {
                Some(root) if is_floor => Ok(root),
                near => long(near),
            }
        }
    }
}

/// `near`, if it is known, is less than 1 from the root.
pub(crate) fn long_root(
    workspace: &mut Workspace,
    radicand: &BigUint,
    degree: u32,
    near: Option<BigUint>,
) -> Result<BigUint, Error> {
    if let Some(near) = near {
        let is_above = power(workspace, &near, degree)? > *radicand;
        return Ok(near - u8::from(is_above));
    }
    long::integer_root(workspace, radicand, degree).map(|(floor, _)| floor)
}

pub(crate) fn nth_root_rem(
    workspace: &mut Workspace,
    radicand: &BigUint,
    degree: u32,
) -> Result<(BigUint, BigUint), Error> {
    if degree > 1
        && radicand.bits() / u64::from(degree) > short::thresholds::integer_bits(degree).into()
    {
        return long::integer_root_rem(workspace, radicand, degree);
    }
    let root = nth_root(radicand, degree, Some(workspace.cpu), |near| {
        long_root(workspace, radicand, degree, near)
    })?;
    let remainder = radicand - power(workspace, &root, degree)?;
    Ok((root, remainder))
}

pub(crate) fn power(
    workspace: &mut Workspace,
    base: &BigUint,
    exponent: u32,
) -> Result<BigUint, Error> {
    let factor_bits = base.bits().saturating_sub(1) * u64::from(exponent) / 2;
    if factor_bits < SHORT_POWER_BITS.start {
        return Ok(base.pow(exponent));
    }
    if factor_bits < SHORT_POWER_BITS.end
        && let Some(power) = short::integer_power(base, exponent, workspace.cpu)
    {
        return Ok(power);
    }
    long::power(workspace, base, exponent)
}

pub(crate) fn product(
    workspace: &mut Workspace,
    a: &BigUint,
    b: &BigUint,
) -> Result<BigUint, Error> {
    if a.bits().min(b.bits()) < PRODUCT_BITS {
        return Ok(a * b);
    }
    if a == b {
        return power(workspace, a, 2);
    }
    long::product(workspace, a, b)
}

/// For a function that returns no error: `slowly` works on integers alone, so in any rounding mode.
#[inline]
pub(crate) fn or_else<T>(result: Result<T, Error>, slowly: impl FnOnce() -> T) -> T {
    match result {
        Ok(value) => value,
        Err(Error::RoundingMode) => slowly(),
        Err(error) => panic!("{error}"),
    }
}
