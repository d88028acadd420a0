//! The floor of a long root times 10^k, as the product of the binary root and that power.

use num_bigint::BigUint;

use super::ball::{Arithmetic, Ball, BallResult, Upper};
use super::limbs::Notation;
use super::newton::{Fraction, floor_root, is_narrow, longest_operand};
use super::workspace::Workspace;
use crate::number::radicand::Magnitude;
use crate::{Base, Error};

/// The bits by which the root is more precise than the result. No digit depends on the precisions
/// here, nor on the first radix: a ball that is too wide gives no floor.
const GUARD_BITS: f64 = 40.0;

/// The floor, unless the root is on or very near the grid.
///
/// The root is at least its floor c on a finer grid of spacing u, and below c + u. So the ball
/// around c·10^k, widened by u·10^k, holds the scaled root. As in `newton/certify.rs`, a radius
/// below 1/8 leaves two integers to choose from, and the sign of the rest chooses.
pub(crate) fn scaled_by_decimals(
    workspace: &mut Workspace,
    radicand: &Magnitude,
    degree: u32,
    (digits, five_to_digits): (usize, &BigUint),
    bits: f64,
) -> Result<Option<BigUint>, Error> {
    let operand_bits =
        libm::sqrt(bits * five_to_digits.bits() as f64).max(longest_operand(0.0, degree, bits));
    workspace.try_run(Notation::Binary, operand_bits, |arithmetic| {
        let (radix, width) = (&arithmetic.radix, arithmetic.radix.width as usize);
        let places = radix.limbs_for(digits as f64 * Base::Decimal.log2() + GUARD_BITS) as i64;
        let root = floor_root(
            arithmetic,
            &Fraction::new(arithmetic, radicand)?,
            degree,
            places,
        )?;
        let root = root.value.widened(Upper::power(radix, -places));
        let power = arithmetic.binary(&(five_to_digits << (digits % width)))?;
        let power = power.shifted((digits / width) as i64);
        let scaled = arithmetic.mul(root.view(), power.view(), bits + GUARD_BITS)?;
        drop((root, power));

        floor_if_sure(arithmetic, scaled)
    })
}

/// The floor of every value in the ball `scaled`, if the ball is narrow and holds no integer.
pub(super) fn floor_if_sure<'p>(
    arithmetic: &Arithmetic<'p>,
    scaled: Ball<'p>,
) -> BallResult<Option<BigUint>> {
    let (_, rest) = scaled.view().split_at(0);
    let Some(side) = rest.sign().filter(|_| is_narrow(arithmetic, rest, 0)) else {
        return Ok(None);
    };
    let floor = arithmetic.cut_at(scaled, 0, side.is_lt())?;
    arithmetic.export_binary(floor, 0).map(Some)
}
