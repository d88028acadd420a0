//! The radicand as floats, and its comparison with a power.

use core::cmp::Ordering;

use num_bigint::BigUint;

use super::convert::OVERHANG;
use super::float::Float;
use super::import::Digits;
use super::longhand::quotient;
use super::power::{KeptPower, power};
use super::product::mul;
use super::radix::{Radix, wide};
use super::scratch::{Arena, with_arena};
use crate::arch::Cpu;
use crate::number::radicand::{Magnitude, Power};
use crate::short::thresholds::SHORT_COMPARISON_LIMBS;

/// `numerator` / `denominator` · r^`shift` · `power`.
#[derive(Clone, Copy)]
pub(super) struct Operand<'a> {
    numerator: Digits<'a>,
    denominator: Option<Digits<'a>>,
    shift: i64,
    power: Power,
}

impl<'a> Operand<'a> {
    #[inline(always)]
    pub(super) fn new<R: Radix>(magnitude: &'a Magnitude) -> Self {
        let (shift, power) = magnitude.scale(R::IS_DECIMAL);
        let denominator = &magnitude.denominator;
        Self {
            numerator: (&magnitude.numerator).into(),
            denominator: (!denominator.is_one()).then(|| denominator.into()),
            shift,
            power,
        }
    }

    #[inline(always)]
    pub(super) fn integer(value: &'a BigUint, bits: u64) -> Self {
        Self {
            numerator: Digits::Binary(value, bits),
            denominator: None,
            shift: 0,
            power: Power::ONE,
        }
    }

    /// The bits that are lost in forming powers, and the scratch that [`value`](Self::value) needs
    /// as a number of buffers and of limbs besides.
    #[inline(always)]
    pub(super) fn needs<R: Radix>(&self) -> (u32, usize, usize) {
        let (mut exponents, mut buffers, mut overhang) = (self.power.exponent.unsigned_abs(), 0, 0);
        for digits in [Some(self.numerator), self.denominator]
            .into_iter()
            .flatten()
        {
            buffers += 1;
            if !digits.is_native::<R>() {
                (exponents, buffers, overhang) =
                    (exponents + digits.bits(), buffers + 4, overhang + OVERHANG);
            }
        }
        buffers += usize::from(self.power.exponent != 0);
        buffers += usize::from(self.denominator.is_some());
        // The first squarings are exact.
        ((exponents / 32 + 1).ilog2(), buffers, overhang)
    }

    /// The numerator and the denominator, with the power in one of them.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    fn sides<'k, 's: 'k, R: Radix>(
        &self,
        kept: &'k mut KeptPower,
        arena: &mut Arena<'s, '_>,
    ) -> Option<(Float<'k, R>, Option<Float<'k, R>>)> {
        let mut above = self.numerator.import::<R>(arena)?;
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

    #[inline(always)]
    pub(super) fn value<'k, 's: 'k, R: Radix>(
        &self,
        kept: &'k mut KeptPower,
        arena: &mut Arena<'s, '_>,
    ) -> Option<Float<'k, R>> {
        match self.sides(kept, arena)? {
            (above, Some(below)) => quotient(above, below, arena.take(), arena.columns),
            (above, None) => Some(above),
        }
    }

    /// Compares the value with `candidate`^`degree`, on enough limbs for both to be exact if they
    /// are equal: see `newton/fraction.rs`. The root was found on `limbs`.
    #[cold]
    pub(super) fn compare<R: Radix>(
        &self,
        candidate: Float<'_, R>,
        degree: u32,
        limbs: usize,
        cpu: Option<Cpu>,
    ) -> Option<Ordering> {
        let power_bits = (self.power.log2() as u64).min(4 * limbs as u64 * u64::from(R::BITS));
        let bits =
            self.numerator.bits() + 4 * self.denominator.map_or(0, Digits::bits) + power_bits;
        let limbs = bits / u64::from(R::BITS) + 4;
        let least_length = candidate.limbs.len().saturating_sub(2) as u64 * u64::from(degree);
        if limbs > SHORT_COMPARISON_LIMBS as u64 || least_length > 2 * limbs {
            return None;
        }
        let (limbs, (_, buffers, overhang)) =
            (candidate.limbs.len().max(limbs as usize), self.needs::<R>());
        with_arena(limbs, (buffers + 3, overhang), cpu, |arena| {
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
pub(super) fn order<R: Radix>(a: Float<'_, R>, b: Float<'_, R>, limbs: usize) -> Option<Ordering> {
    // Two mantissas are less than a factor 4r ≤ r³ apart, their errors included.
    let gap = a.exponent - b.exponent;
    if gap.abs() >= 3 {
        return Some(gap.cmp(&0));
    }
    let scales = [gap, -gap].map(|gap| R::power(gap.max(0) as u32));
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
        difference = difference * i128::from(R::BASE) + next;
    }
    (doubt == 0 || difference.unsigned_abs() > doubt).then(|| difference.cmp(&0))
}
