//! From an enclosure of the root to its floor on a grid.
//!
//! If the enclosure holds no point of the grid, its floor is the root's. If it holds one, c, then
//! comparing the radicand with c^n may tell the side. Otherwise there is no answer.

use core::cmp::Ordering;

use super::float::{Enclosure, Float};
use super::radix::{BASE, WIDTH, power_of_ten};

/// The integer with these limbs, from 0 to B − 1, but for the last `dropped` digits. The first limb
/// may be B or more.
pub(super) struct Floor<'s> {
    pub(super) limbs: &'s [i64],
    pub(super) dropped: u32,
    /// Whether it is the scaled root itself.
    pub(super) exact: bool,
}

/// The floor of `root`·10^`places`, in `out`, which has K limbs. `compare` tells how the radicand
/// compares with the power of a point of the grid.
#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub(super) fn floor<'s>(
    root: Enclosure<'_>,
    places: i64,
    out: &'s mut [i64],
    compare: impl FnOnce(Float<'_>) -> Option<Ordering>,
) -> Option<Floor<'s>> {
    // The digits of the floor. With none left, a mantissa below 2 leaves the floor 0 whatever their number is.
    let digits = (root.exponent + places).max(-1);
    // The limb that holds the last of them. The next would do too, with more digits dropped.
    let last = (digits - 1).max(0) as usize / WIDTH as usize;
    let dropped = ((last as i64 + 1) * i64::from(WIDTH) - digits) as u32;
    // The spacing of the grid, in the place of limb `last`.
    let unit = power_of_ten(dropped);
    make_unsigned(root.limbs.iter().copied().zip(out.iter_mut()));

    let (kept, tail) = out.split_at_mut_checked(last + 1)?;
    let rest = kept[last] % unit;
    // How far the midpoint is above the grid, and one less than how far it is below.
    let (mut above, mut below) = (rest as u128, (unit - 1 - rest) as u128);
    for &limb in tail.iter() {
        let append = |high: u128, limb: i64| {
            high.saturating_mul(BASE as u128)
                .saturating_add(limb as u128)
        };
        (above, below) = (append(above, limb), append(below, BASE - 1 - limb));
    }
    let exact = match (above > root.radius, below >= root.radius) {
        (true, true) => false,
        (false, false) => return None,
        // The point that the enclosure holds is above the midpoint if `is_below_point`.
        (is_below_point, _) => {
            add_to_last(kept, if is_below_point { unit - rest } else { -rest });
            let side = compare(Float::new(kept, root.exponent, 0)?)?;
            add_to_last(kept, if side.is_lt() { -unit } else { 0 });
            side.is_eq()
        }
    };
    Some(Floor {
        limbs: kept,
        dropped,
        exact,
    })
}

/// Copies each limb to its slot, and carries so that all but the first are from 0 to B − 1.
#[inline(always)]
fn make_unsigned<'a>(mut pairs: impl DoubleEndedIterator<Item = (i64, &'a mut i64)>) {
    let Some((first, first_slot)) = pairs.next() else {
        return;
    };
    let mut carry = 0;
    for (limb, slot) in pairs.rev() {
        // The carry out hardly ever depends on the carry in, so the limbs need not wait in line.
        let positive = (limb + 2 * BASE) as u64;
        *slot = (positive % BASE as u64) as i64 + carry;
        carry = (positive / BASE as u64) as i64 - 2;
        if !(0..BASE).contains(slot) {
            carry += wrap(slot);
        }
    }
    *first_slot = first + carry;
}

/// Brings a limb into that range, and returns the carry.
#[cold]
fn wrap(limb: &mut i64) -> i64 {
    let carry = limb.div_euclid(BASE);
    *limb -= carry * BASE;
    carry
}

/// Adds `amount` to the last of unsigned limbs.
#[cold]
fn add_to_last(limbs: &mut [i64], mut amount: i64) {
    for limb in limbs[1..].iter_mut().rev() {
        if amount == 0 {
            break;
        }
        *limb += amount;
        amount = wrap(limb);
    }
    limbs[0] += amount;
}
