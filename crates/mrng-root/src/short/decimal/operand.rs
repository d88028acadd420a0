//! The radicand as floats, and its comparison with a power.

use core::cmp::Ordering;

use super::arena::{Arena, with_heap_arena};
use super::convert::OVERHANG;
use super::float::Float;
use super::import::Digits;
use super::power::{KeptPower, power};
use super::product::mul;
use super::radix::{BASE, BITS, power_of_ten, wide};
use super::schoolbook::quotient;
use crate::arch::Cpu;
use crate::number::radicand::{Magnitude, Power};
use crate::short::thresholds::SHORT_COMPARISON_LIMBS;

/// `numerator` / `denominator` · 10^`shift` · `power`.
#[derive(Clone, Copy)]
pub(super) struct Operand<'a> {
    numerator: Digits<'a>,
    denominator: Option<Digits<'a>>,
    shift: i64,
    power: Power,
}

impl<'a> Operand<'a> {
    #[inline(always)]
    pub(super) fn new(magnitude: &'a Magnitude) -> Self {
        let (shift, power) = magnitude.scale(true);
        let denominator = &magnitude.denominator;
        Self {
            numerator: (&magnitude.numerator).into(),
            denominator: (!denominator.is_one()).then(|| denominator.into()),
            shift,
            power,
        }
    }

    /// The bits that are lost in forming powers, and the scratch that [`value`](Self::value) needs
    /// as a number of buffers and of limbs besides.
    #[inline(always)]
    pub(super) fn needs(&self) -> (u32, usize, usize) {
        let (mut exponents, mut buffers, mut overhang) = (self.power.exponent.unsigned_abs(), 0, 0);
        for digits in [Some(self.numerator), self.denominator]
            .into_iter()
            .flatten()
        {
            buffers += 1;
            if !digits.is_decimal() {
                (exponents, buffers, overhang) =
                    (exponents + digits.bits(), buffers + 4, overhang + OVERHANG);
            }
        }
        buffers += usize::from(self.power.exponent != 0);
        buffers += usize::from(self.denominator.is_some());
        // The error of a power grows with its exponent, but the first squarings are exact.
        ((exponents / 32 + 1).ilog2(), buffers, overhang)
    }

    /// The numerator and the denominator, with the power in one of them.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    fn sides<'k, 's: 'k>(
        &self,
        kept: &'k mut KeptPower,
        arena: &mut Arena<'s, '_>,
    ) -> Option<(Float<'k>, Option<Float<'k>>)> {
        let mut above = self.numerator.import(arena)?;
        above.exponent += self.shift;
        let below = match self.denominator {
            Some(digits) => Some(digits.import(arena)?),
            None => None,
        };
        if self.power.exponent == 0 {
            return Some((above, below));
        }
        let power = kept.get(self.power, arena.limbs, arena.columns.cpu)?;
        Some(match below {
            _ if self.power.exponent > 0 => {
                (mul(above, power, arena.take(), arena.columns)?, below)
            }
            Some(below) => (above, Some(mul(below, power, arena.take(), arena.columns)?)),
            None => (above, Some(power)),
        })
    }

    /// The radicand as one float.
    #[inline(always)]
    pub(super) fn value<'k, 's: 'k>(
        &self,
        kept: &'k mut KeptPower,
        arena: &mut Arena<'s, '_>,
    ) -> Option<Float<'k>> {
        match self.sides(kept, arena)? {
            (above, Some(below)) => quotient(above, below, arena.take(), arena.columns),
            (above, None) => Some(above),
        }
    }

    /// Compares the value with `candidate`^`degree`, on enough limbs for both to be exact if they
    /// are equal: see `long/newton/fraction.rs`. The root was found on `limbs`.
    #[cold]
    pub(super) fn compare(
        &self,
        candidate: Float<'_>,
        degree: u32,
        limbs: usize,
        cpu: Option<Cpu>,
    ) -> Option<Ordering> {
        // A power far longer than the root cannot cancel, and need not be exact.
        let power_bits = (self.power.log2() as u64).min(4 * limbs as u64 * u64::from(BITS));
        let bits =
            self.numerator.bits() + 4 * self.denominator.map_or(0, Digits::bits) + power_bits;
        let limbs = bits / u64::from(BITS) + 4;
        // A power that is far too long to be exact would show no more than a second try at the root.
        let least_length = candidate.limbs.len().saturating_sub(2) as u64 * u64::from(degree);
        if limbs > SHORT_COMPARISON_LIMBS as u64 || least_length > 2 * limbs {
            return None;
        }
        let (limbs, (_, buffers, overhang)) =
            (candidate.limbs.len().max(limbs as usize), self.needs());
        with_heap_arena(limbs, (buffers + 3, overhang), cpu, |arena| {
            let kept = &mut KeptPower::default();
            let (above, below) = self.sides(kept, arena)?;
            let mut power = power(candidate, degree, arena)?;
            if let Some(below) = below {
                power = mul(power, below, arena.take(), arena.columns)?;
            }
            order(above, power, limbs)
        })
    }
}

/// How `a` compares with `b`, if their errors on `limbs` limbs leave no doubt.
pub(super) fn order(a: Float<'_>, b: Float<'_>, limbs: usize) -> Option<Ordering> {
    // Two mantissas are less than a factor 40 apart, their errors included.
    let gap = a.exponent - b.exponent;
    if gap.abs() >= 3 {
        return Some(gap.cmp(&0));
    }
    let scales = [gap, -gap].map(|gap| power_of_ten(gap.max(0) as u32));
    let (a, b) = (a.enclosure(limbs), b.enclosure(limbs));
    let doubt = a.radius * scales[0] as u128 + b.radius * scales[1] as u128;
    let limb = |limbs: &[i64], index| limbs.get(index).copied().unwrap_or(0);
    let mut difference: i128 = 0;
    for index in 0..limbs {
        // Past 2^64 it outweighs the doubt, and the limbs to come cannot bring it back.
        if difference.unsigned_abs() >> 64 != 0 {
            break;
        }
        let next = wide(limb(a.limbs, index), scales[0]) - wide(limb(b.limbs, index), scales[1]);
        difference = difference * i128::from(BASE) + next;
    }
    (doubt == 0 || difference.unsigned_abs() > doubt).then(|| difference.cmp(&0))
}
