//! The integer nth root of a long integer a, and its remainder.
//!
//! The root needs only the leading limbs of a, and factors no longer than itself. The remainder
//! a − cⁿ of a candidate c needs all of a, and factors up to n − 1 times as long. So they are two
//! jobs, each in the widest radix that suits it: the longer products of a perfect power can never
//! make the root start again.

use core::cmp::Ordering;

use num_bigint::BigUint;

use super::ball::{Arithmetic, Ball, BallResult, EXACT, Upper};
use super::limbs::Notation;
use super::newton::{
    GUARD_BITS, enclose_root, is_narrow, longest_operand, longest_operand_of_power,
};
use super::workspace::Workspace;
use crate::Error;

/// The floor of the `degree`th root, and whether that is the root itself.
pub(crate) fn integer_root(
    workspace: &mut Workspace,
    radicand: &BigUint,
    degree: u32,
) -> Result<(BigUint, bool), Error> {
    let (candidate, is_below_root) = candidate(workspace, radicand, degree)?;
    if is_below_root {
        return Ok((candidate, false));
    }
    let sign = |_: &Arithmetic<'_>, remainder: Ball<'_>| Ok(remainder.view().sign());
    let sign = with_remainder(workspace, radicand, &candidate, degree, sign)?;
    let floor = candidate - u8::from(sign == Some(Ordering::Less));
    Ok((floor, sign == Some(Ordering::Equal)))
}

/// The floor of the `degree`th root, and by how much `radicand` exceeds its power.
pub(crate) fn integer_root_rem(
    workspace: &mut Workspace,
    radicand: &BigUint,
    degree: u32,
) -> Result<(BigUint, BigUint), Error> {
    let export = |arithmetic: &Arithmetic<'_>, remainder: Ball<'_>| match remainder.view().sign() {
        Some(Ordering::Less) => Ok(None),
        _ => arithmetic.export_binary(remainder, 0).map(Some),
    };
    let (mut root, _) = candidate(workspace, radicand, degree)?;
    loop {
        match with_remainder(workspace, radicand, &root, degree, export)? {
            Some(remainder) => return Ok((root, remainder)),
            // At most once, and only for a radicand just below a perfect power.
            None => root -= 1u8,
        }
    }
}

/// An integer less than 1 from the root, and whether it is surely below the root. The argument is
/// that of `newton/certify.rs`.
fn candidate(
    workspace: &mut Workspace,
    radicand: &BigUint,
    degree: u32,
) -> Result<(BigUint, bool), Error> {
    debug_assert!(degree >= 1);
    if radicand.bits() == 0 {
        return Ok((BigUint::ZERO, false));
    }
    let radicand_bits = radicand.bits() as f64;
    let operand_bits = longest_operand(radicand_bits, degree, 0.0);
    workspace.try_run(Notation::Binary, operand_bits, |arithmetic| {
        let mut bits = radicand_bits / f64::from(degree) + GUARD_BITS;
        loop {
            let leading = arithmetic.leading_binary(radicand, bits)?;
            let root = enclose_root(arithmetic, leading.view(), degree, bits)?;
            drop(leading);
            if is_narrow(arithmetic, root.view(), 0) {
                let side = root.view().split_at(0).1.sign();
                let candidate = arithmetic.cut_at(root, 0, side == Some(Ordering::Less))?;
                let is_below_root = side.is_some_and(Ordering::is_ne);
                return Ok((arithmetic.export_binary(candidate, 0)?, is_below_root));
            }
            bits *= 2.0;
        }
    })
}

/// Gives `finish` the exact a − cⁿ, for a `candidate` c that is at most 1 from the root ρ.
///
/// By the mean value theorem, |a − cⁿ| ≤ n·max(ρ, c)^(n−1) ≤ n·(a + cⁿ)/c. That bound lets the last
/// product wrap around.
fn with_remainder<T>(
    workspace: &mut Workspace,
    radicand: &BigUint,
    candidate: &BigUint,
    degree: u32,
    finish: impl Fn(&Arithmetic<'_>, Ball<'_>) -> BallResult<T>,
) -> Result<T, Error> {
    let operand_bits = longest_operand_of_power(candidate.bits() as f64, degree);
    workspace.try_run(Notation::Binary, operand_bits, |arithmetic| {
        finish(
            arithmetic,
            remainder(arithmetic, radicand, candidate, degree)?,
        )
    })
}

fn remainder<'p>(
    arithmetic: &Arithmetic<'p>,
    radicand: &BigUint,
    candidate: &BigUint,
    degree: u32,
) -> BallResult<Ball<'p>> {
    let (a, c) = (arithmetic.binary(radicand)?, arithmetic.binary(candidate)?);
    let (a, c) = (a.view(), c.view());
    let remainder = match degree {
        1 => arithmetic.sub(a, c)?,
        _ => arithmetic.with_last_factors(c, degree, EXACT, |factors| {
            let larger = a.upper() + factors.0.upper() * factors.1.upper();
            let a_priori = c.lower().map(|c| Upper::of(degree.into()) * larger / c);
            arithmetic.residual(a, factors, EXACT, a_priori)
        })?,
    };
    debug_assert!(remainder.view().radius() == Upper::ZERO);
    Ok(remainder)
}
