//! From an enclosure of the root to its floor on a grid.
//!
//! If the enclosure holds no point of the grid, its floor is the root's. If it holds one, c, then
//! comparing the radicand with c^n may tell the side. Otherwise there is no answer.

use core::cmp::Ordering;

use super::float::{Enclosure, Float};
use super::radix::Radix;

/// The integer with these limbs, from 0 to B − 1, but for the last `dropped` digits. The first limb
/// may be B or more.
pub(super) struct Floor<'s> {
    pub(super) limbs: &'s [i64],
    pub(super) dropped: u32,
    /// Whether it is the scaled root itself.
    pub(super) exact: bool,
}

/// The floor of `root`·r^`places`, in `out`, which has as many limbs as the work.
#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub(super) fn floor<'s, R: Radix>(
    root: Enclosure<'_>,
    places: i64,
    out: &'s mut [i64],
    compare: impl FnOnce(Float<'_, R>) -> Option<Ordering>,
) -> Option<Floor<'s>> {
    // With no digit left, a mantissa below 2 leaves the floor 0 whatever their number is.
    let digits = (root.exponent + places).max(-1);
    let last = (digits - 1).max(0) as usize / R::WIDTH as usize;
    let dropped = ((last as i64 + 1) * i64::from(R::WIDTH) - digits) as u32;
    let unit = R::power(dropped);
    make_unsigned::<R>(root.limbs.iter().copied().zip(out.iter_mut()));

    let (kept, tail) = out.split_at_mut_checked(last + 1)?;
    let rest = if R::IS_DECIMAL {
        kept[last] % unit
    } else {
        kept[last] & (unit - 1)
    };
    // How far the midpoint is above the grid, and one less than how far it is below.
    let (mut above, mut below) = (rest as u128, (unit - 1 - rest) as u128);
    for &limb in tail.iter() {
        let append = |high: u128, limb: i64| {
            high.saturating_mul(R::BASE as u128)
                .saturating_add(limb as u128)
        };
        (above, below) = (append(above, limb), append(below, R::BASE - 1 - limb));
    }
    let exact = match (above > root.radius, below >= root.radius) {
        (true, true) => false,
        (false, false) => return None,
        (is_under, _) => {
            nudge::<R>(kept, if is_under { unit - rest } else { -rest });
            let side = compare(Float::new(kept, root.exponent, 0)?)?;
            nudge::<R>(kept, if side.is_lt() { -unit } else { 0 });
            side.is_eq()
        }
    };
    Some(Floor {
        limbs: kept,
        dropped,
        exact,
    })
}

/// Copies each limb to its slot, and carries.
#[inline(always)]
fn make_unsigned<'a, R: Radix>(mut pairs: impl DoubleEndedIterator<Item = (i64, &'a mut i64)>) {
    let Some((first, first_slot)) = pairs.next() else {
        return;
    };
    let mut carry = 0;
    for (limb, slot) in pairs.rev() {
        // The carry out hardly ever depends on the carry in, so the limbs need not wait in line.
        let positive = (limb + 2 * R::BASE) as u64;
        *slot = (positive % R::BASE as u64) as i64 + carry;
        carry = (positive / R::BASE as u64) as i64 - 2;
        if !(0..R::BASE).contains(slot) {
            carry += wrap::<R>(slot);
        }
    }
    *first_slot = first + carry;
}

#[cold]
fn wrap<R: Radix>(limb: &mut i64) -> i64 {
    let carry = limb.div_euclid(R::BASE);
    *limb -= carry * R::BASE;
    carry
}

/// Adds `amount` to the last of unsigned limbs.
#[cold]
fn nudge<R: Radix>(limbs: &mut [i64], mut amount: i64) {
    for limb in limbs[1..].iter_mut().rev() {
        if amount == 0 {
            break;
        }
        *limb += amount;
        amount = wrap::<R>(limb);
    }
    limbs[0] += amount;
}
