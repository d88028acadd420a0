//! Short roots in base 10, so that their digits need no conversion.
//!
//! A number is a [`Float`] of signed limbs in the radix B = 10^15, the most significant
//! first. K is the number of limbs that the work keeps. The slack in a limb lets a whole column of
//! products add up in an `i128`, with no carry to wait for.
//!
//! | From the top down | Files |
//! |---|---|
//! | From a radicand to digits | this one, [`operand`], [`certify`], [`export`] |
//! | Roots and quotients | [`newton`], [`schoolbook`], [`remainder`] |
//! | Integers and powers as floats | [`convert`], [`power`], [`import`] |
//! | Products | [`product`], [`columns`], [`sums`] |
//! | Numbers and their memory | [`float`], [`radix`], [`arena`] |
//!
//! Each function gives `None` where a check fails. The larger steps are inlined only on 64-bit
//! targets: on WebAssembly and microcontrollers, size counts for more.

mod arena;
mod certify;
mod columns;
mod convert;
mod export;
mod float;
mod import;
mod newton;
mod operand;
mod power;
mod product;
mod radix;
mod remainder;
mod schoolbook;
mod sums;
#[cfg(test)]
mod tests;

use alloc::vec::Vec;

pub(crate) use power::KeptPower;

use arena::with_arena;
use float::{Float, MAX_LIMBS};
use operand::Operand;
use radix::BITS;

use crate::arch::Cpu;
use crate::number::{Expansion, Question};

/// The precision beyond the last place, for the limbs and for the steps of a higher root. They leave
/// fewer than one floor in a few hundred in doubt at any length, and far fewer at most.
const GUARD_BITS: u32 = 33;
const STEP_GUARD_BITS: u32 = 17;

/// The floor that `question` asks for, unless finding it takes more than `limit` bits.
#[inline(always)]
pub(crate) fn decimal_digits(
    question: &Question<'_>,
    limit: u32,
    kept: &mut KeptPower,
    cpu: Cpu,
) -> Option<Expansion> {
    let (mut bits, mut text) = ((question.bits as u32).saturating_add(1), Vec::new());
    // Ziv's strategy: a root that is close to the grid without being on it may need more precision.
    for _ in 0..2 {
        if bits > limit {
            break;
        }
        if let Some(exact) = attempt(question, bits, (kept, cpu), &mut text) {
            return Some(Expansion {
                text,
                places: question.places,
                exact,
            });
        }
        bits = 2 * bits + 2 * BITS;
    }
    None
}

/// One try at a floor of at most `bits`. Writes its digits to `text`, and tells whether it is exact.
#[inline(never)]
fn attempt(
    question: &Question<'_>,
    bits: u32,
    (kept, cpu): (&mut KeptPower, Cpu),
    text: &mut Vec<u8>,
) -> Option<bool> {
    let Question {
        radicand,
        degree,
        places,
        ..
    } = *question;
    let operand = Operand::new(radicand);
    let (lost, buffers, overhang) = operand.needs();
    let limbs = (((bits + lost + GUARD_BITS) / BITS) as usize + 1).max(2);
    if limbs > MAX_LIMBS {
        return None;
    }
    // Besides the radicand's: those of the root, and one for the floor.
    let buffers = buffers + 1 + if degree > 2 { newton::BUFFERS } else { 1 };
    with_arena(
        limbs,
        (buffers, overhang),
        Some(cpu),
        #[inline(always)]
        |arena| {
            let value = operand.value(kept, arena)?;
            let root = match degree {
                1 => value.enclosure(limbs),
                2 => schoolbook::square_root(value, arena.take(), arena.columns)?.enclosure(limbs),
                _ => newton::root(value, degree, bits + STEP_GUARD_BITS, arena)?,
            };
            // To borrow `operand` here would hide its form from the optimiser, and slow the shortest
            // roots by a third.
            let compare = |candidate: Float<'_>| {
                Operand::new(radicand).compare(candidate, degree, limbs, Some(cpu))
            };
            let floor = certify::floor(root, places, arena.take(), compare)?;
            *text = floor.to_ascii();
            Some(floor.exact)
        },
    )
}
