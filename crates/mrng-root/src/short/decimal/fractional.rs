//! The digits of x^(q/p), for a fractional degree p/q.
//!
//! Here the power comes first, as a float like any other radicand: its exponent has an `i64` to itself,
//! the first squarings of a short x are exact and cheap, and the root divides the error by p.

use core::cmp::Ordering;

use super::arena::with_arena;
use super::float::MAX_LIMBS;
use super::operand::Operand;
use super::power::{KeptPower, power};
use super::radix::BITS;
use super::{GUARD_BITS, STEP_GUARD_BITS, certify, newton, schoolbook};
use crate::arch::Cpu;
use crate::number::{Expansion, Question};

/// The digits that `question` asks for, of its root raised to `exponent`. There are none if the
/// enclosure holds a point of the grid, unless it is that point alone.
pub(crate) fn decimal_power(question: &Question<'_>, exponent: u32, cpu: Cpu) -> Option<Expansion> {
    let Question {
        radicand,
        degree,
        places,
        ..
    } = *question;
    let operand = Operand::new(radicand);
    let (lost, buffers, overhang) = operand.needs();
    let bits = question.bits as u32 + 1;
    // A relative error grows `exponent`/`degree` times.
    let growth = (exponent.ilog2() + 1).saturating_sub(degree.ilog2());
    let limbs = (((bits + lost + growth + GUARD_BITS) / BITS) as usize + 1).max(2);
    if limbs > MAX_LIMBS {
        return None;
    }
    // Two buffers for the power and one for the floor.
    let buffers = buffers + 3 + newton::BUFFERS;
    with_arena(limbs, (buffers, overhang), Some(cpu), |arena| {
        let kept = &mut KeptPower::default();
        let base = operand.value(kept, arena)?;
        // The base has an exponent below 2^31 in size, so that of its power fits.
        let raised = power(base, exponent, arena)?;
        let root = match degree {
            1 => raised.enclosure(limbs),
            2 => schoolbook::square_root(raised, arena.take(), arena.columns)?.enclosure(limbs),
            _ => newton::root(raised, degree, bits + STEP_GUARD_BITS, arena)?,
        };
        let side = (root.radius == 0).then_some(Ordering::Equal);
        let floor = certify::floor(root, places, arena.take(), |_| side)?;
        Some(Expansion {
            text: floor.to_ascii(),
            places,
            exact: floor.exact,
        })
    })
}
