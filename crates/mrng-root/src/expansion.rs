//! The digits of a root in each base, before rounding.

use alloc::vec;
use core::f64::consts::LOG2_10;

use crate::Base;
use crate::limbs::Notation;
use crate::newton::{Fraction, floor_root, longest_operand};
use crate::radicand::Magnitude;
use crate::root::Expansion;
use crate::workspace::Workspace;

/// The truncated root with at least `digits` ≥ 1 digits after the point.
pub(crate) fn expand(
    workspace: &mut Workspace,
    radicand: &Magnitude,
    degree: u32,
    digits: usize,
    base: Base,
) -> Expansion {
    match base {
        Base::Decimal => in_decimal(workspace, radicand, degree, digits),
        Base::Binary | Base::Hexadecimal => {
            in_bits(workspace, radicand, degree, digits, base.into())
        }
    }
}

fn in_decimal(
    workspace: &mut Workspace,
    radicand: &Magnitude,
    degree: u32,
    digits: usize,
) -> Expansion {
    let operand_bits = longest_operand(radicand.rough_log2(), degree, digits as f64 * LOG2_10);
    workspace.run(Notation::Decimal, operand_bits, |arithmetic| {
        let places = digits.div_ceil(arithmetic.radix.width as usize);
        let floor = floor_root(
            arithmetic,
            &Fraction::new(arithmetic, radicand)?,
            degree,
            places,
        )?;
        Ok(Expansion {
            text: arithmetic.export_decimal(floor.value, places),
            exact: floor.exact,
        })
    })
}

fn in_bits(
    workspace: &mut Workspace,
    radicand: &Magnitude,
    degree: u32,
    digits: usize,
    base: u32,
) -> Expansion {
    let bits = digits * base.ilog2() as usize;
    let operand_bits = longest_operand(radicand.rough_log2(), degree, bits as f64);
    let (scaled, exact) = workspace.run(Notation::Binary, operand_bits, |arithmetic| {
        let width = arithmetic.radix.width as usize;
        let places = bits.div_ceil(width);
        let floor = floor_root(
            arithmetic,
            &Fraction::new(arithmetic, radicand)?,
            degree,
            places,
        )?;
        let (value, excess) = (
            arithmetic.export_binary(floor.value, places),
            places * width - bits,
        );
        let exact = floor.exact
            && value
                .trailing_zeros()
                .is_none_or(|zeros| zeros >= excess as u64);
        Ok((value >> excess, exact))
    });

    let significant = scaled.to_str_radix(base);
    let mut text = vec![b'0'; (digits + 1).saturating_sub(significant.len())];
    text.reserve_exact(significant.len() + 1);
    text.extend_from_slice(significant.as_bytes());
    text.insert(text.len() - digits, b'.');
    Expansion { text, exact }
}
