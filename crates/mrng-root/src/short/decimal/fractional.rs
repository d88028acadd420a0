//! The floor of a power of a short root, for a fractional degree.

use core::cmp::Ordering;

use super::arena::with_arena;
use super::certify;
use super::float::MAX_LIMBS;
use super::import::Digits;
use super::power::power;
use super::radix::WIDTH;
use crate::arch::Cpu;
use crate::number::Expansion;

/// The digits of `root`^`exponent`·10^`places`, unless the digits of `root` leave them in doubt.
pub(crate) fn decimal_power(
    root: &Expansion,
    exponent: u32,
    places: i64,
    cpu: Cpu,
) -> Option<Expansion> {
    let digits = &root.text[root.text.iter().position(|&digit| digit != b'0')?..];
    // The limbs hold fewer digits than there are. So the import cuts them, and the error that it
    // allows for that covers the root's further digits too. Only an exact root may shed its zeros.
    let limbs = (digits.len() - 1) / WIDTH as usize;
    let kept = match root.exact {
        true => digits.iter().rposition(|&digit| digit != b'0')? + 1,
        false => digits.len(),
    };
    if !(2..=MAX_LIMBS).contains(&limbs) {
        return None;
    }
    // One buffer for the root, two for its power and one for the floor.
    with_arena(limbs, (4, 0), Some(cpu), |arena| {
        let mut base = Digits::Decimal(&digits[..kept]).import(arena)?;
        base.exponent += (digits.len() - kept) as i64 - root.places;
        let raised = power(base, exponent, arena)?.enclosure(limbs);
        // With no radius, a point of the grid that is within reach is the power itself.
        let side = (raised.radius == 0).then_some(Ordering::Equal);
        let floor = certify::floor(raised, places, arena.take(), |_| side)?;
        Some(Expansion {
            text: floor.to_ascii(),
            places,
            exact: floor.exact,
        })
    })
}
