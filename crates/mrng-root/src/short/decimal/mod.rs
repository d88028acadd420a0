//! Short roots on machine words: integers, digits and scaled roots alike.
//!
//! A number is a [`Float`](float::Float) of signed limbs in a binary or a decimal radix, so a root
//! is found in the base that it is wanted in. The slack in a limb lets a whole column of products
//! add up in an `i128`, with no carry to wait for. Floating point only ever suggests a limb.
//!
//! Each function gives `None` where a check fails, the floor stays in doubt or the root is too
//! long. The caller then turns to the long layer, which answers everything.
//!
//! The larger steps are inlined only on 64-bit targets. On WebAssembly and microcontrollers, size
//! counts for more.

mod certify;
mod columns;
mod convert;
mod export;
mod float;
mod fractional;
mod import;
mod longhand;
mod newton;
mod operand;
mod power;
mod product;
mod radix;
mod residual;
mod scratch;
mod sums;
#[cfg(test)]
mod tests;

use core::cmp::Ordering;

use num_bigint::BigUint;

pub(crate) use fractional::decimal_power;
pub(crate) use power::KeptPower;

use certify::Floor;
use float::{Float, MAX_LIMBS};
use import::Digits;
use operand::Operand;
use radix::{Binary, Decimal, Radix};
use scratch::with_arena;

use crate::arch::Cpu;
use crate::number::{Expansion, Question};
use crate::short::thresholds;

pub(crate) fn decimal_digits(
    question: &Question<'_>,
    limit: u32,
    kept: &mut KeptPower,
    cpu: Cpu,
) -> Option<Expansion> {
    answer::<Decimal, _>(question, limit, kept, cpu, |floor| Expansion {
        text: floor.to_ascii(),
        places: question.places,
        exact: floor.exact,
    })
}

#[inline(always)]
fn answer<R: Radix, T>(
    question: &Question<'_>,
    limit: u32,
    kept: &mut KeptPower,
    cpu: Cpu,
    finish: impl Fn(Floor<'_>) -> T,
) -> Option<T> {
    let Question {
        radicand,
        degree,
        places,
        ..
    } = *question;
    let operand = Operand::new::<R>(radicand);
    let mut bits = (question.bits as u32).saturating_add(1);
    // A root that is close to the grid without being on it may need twice the precision.
    for _ in 0..2 {
        if bits > limit {
            break;
        }
        let compare = |candidate: Float<'_, R>, limbs| {
            Operand::new::<R>(radicand).compare(candidate, degree, limbs, Some(cpu))
        };
        let context = (&mut *kept, Some(cpu));
        if let Some(answer) = attempt(&operand, degree, (places, bits), context, compare, &finish) {
            return Some(answer);
        }
        bits = 2 * bits + 2 * R::BITS;
    }
    None
}

/// One try at the floor of the root times r^`places`, which has at most `bits`. `compare` is asked
/// for the side of a point of the grid that the work on so many limbs leaves in doubt. It must not borrow
/// `operand`, which would hide its form from the optimiser and slow the shortest roots by a third.
#[inline(always)]
fn attempt<R: Radix, T>(
    operand: &Operand<'_>,
    degree: u32,
    (places, bits): (i64, u32),
    (kept, cpu): (&mut KeptPower, Option<Cpu>),
    compare: impl FnOnce(Float<'_, R>, usize) -> Option<Ordering>,
    finish: impl FnOnce(Floor<'_>) -> T,
) -> Option<T> {
    // These leave the floor in doubt for fewer than one root in a few hundred at any length, and
    // far fewer at most: the first covers the errors of the limbs, the second that of a step.
    let (guard, step_guard) = if R::IS_DECIMAL { (33, 17) } else { (24, 14) };
    let (lost, buffers, overhang) = operand.needs::<R>();
    let limbs = (((bits + lost + guard) / R::BITS) as usize + 1).max(2);
    if limbs > MAX_LIMBS {
        return None;
    }
    let buffers = buffers + 1 + if degree > 2 { newton::BUFFERS } else { 1 };
    with_arena(
        limbs,
        (buffers, overhang),
        cpu,
        #[inline(always)]
        |arena| {
            let radicand = operand.value::<R>(kept, arena)?;
            let root = match degree {
                1 => radicand.enclosure(limbs),
                2 => longhand::square_root(radicand, arena.take(), arena.columns)?.enclosure(limbs),
                _ => newton::root(radicand, degree, bits + step_guard, arena)?,
            };
            let compare = |candidate: Float<'_, R>| compare(candidate, limbs);
            certify::floor(root, places, arena.take(), compare).map(finish)
        },
    )
}
