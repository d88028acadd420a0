//! Binary integers as floats.

use super::arena::Arena;
use super::float::Float;
use super::power::small_power;
use super::product::mul;
use super::radix::{BASE, BITS, WIDTH, power_of_ten, split, wide};
use crate::number::radicand::Power;
use crate::short::thresholds::SHORT_CONVERSION_LIMBS;

/// The limbs by which a converted integer may exceed the precision.
pub(super) const OVERHANG: usize = 3;

/// The positive integer with these 32-bit digits, the least significant first. Leading ones that are
/// worth more than B^K are converted, and multiplied by the place of the last.
#[inline(never)]
pub(super) fn convert<'s>(
    digits: impl DoubleEndedIterator<Item = u32> + ExactSizeIterator,
    arena: &mut Arena<'s, '_>,
) -> Option<Float<'s>> {
    // The first digit may be as small as 1.
    let count = ((arena.limbs * (BITS as usize + 1)).div_ceil(32) + 1).min(digits.len());
    if 32 * count > SHORT_CONVERSION_LIMBS * BITS as usize {
        return None;
    }
    let exponent = 32 * (digits.len() - count) as i64;
    let mut leading = horner(
        digits.rev().take(count),
        arena.take_exactly(arena.limbs + OVERHANG),
    )?;
    if exponent == 0 {
        return Some(leading);
    }
    // For the digits that were cut. No test can miss this unit beside the error of the product.
    leading.error = 1;
    mul(
        leading,
        small_power(Power { base: 2, exponent }, arena)?,
        arena.take(),
        arena.columns,
    )
}

/// Horner's rule, on digits from the most significant, which must not be 0.
fn horner(digits: impl Iterator<Item = u32>, out: &mut [i64]) -> Option<Float<'_>> {
    let times = |limbs: &mut [i64], factor: i64, mut carry: i128| {
        for limb in limbs.iter_mut().rev() {
            (carry, *limb) = split(wide(*limb, factor), carry);
        }
        carry as i64
    };
    let mut start = out.len();
    for digit in digits {
        let carry = times(&mut out[start..], 1 << 32, digit.into());
        if carry != 0 {
            start = start.checked_sub(1)?;
            out[start] = carry;
        }
    }
    // The leading digit moves up to the start of the first limb.
    let (first, rest) = out[start..].split_first_mut()?;
    let top = wide(*first, BASE) + i128::from(rest.first().copied().unwrap_or(0));
    let shift = 2 * WIDTH - (top.ilog10() + 1);
    *first = *first * power_of_ten(shift) + times(rest, power_of_ten(shift), 0);
    let length = (out.len() - start) as i64 * i64::from(WIDTH) - i64::from(shift);
    Float::new(&out[start..], length, 0)
}
