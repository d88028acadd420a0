//! Powers by squaring, and those of 2 and 5 that the radix does not absorb.

use alloc::vec::Vec;
use core::mem;

use super::arena::{Arena, with_heap_arena};
use super::float::Float;
use super::product::{mul, square};
use super::radix::BITS;
use crate::Backend;
use crate::arch::Cpu;
use crate::number::radicand::Power;

/// `base`^`exponent`, for an exponent of at least 1, in two buffers from `arena`.
#[inline(never)]
pub(super) fn power<'b, 's: 'b>(
    base: Float<'b>,
    exponent: u32,
    arena: &mut Arena<'s, '_>,
) -> Option<Float<'b>> {
    if exponent == 1 {
        return Some(base);
    }
    extend_power(base, base, exponent, exponent.ilog2(), arena)
}

/// `start`^(2^`bits`) times `base` to the power of the low `bits` ≥ 1 of `exponent`.
#[cfg_attr(target_pointer_width = "64", inline(always))]
#[cfg_attr(not(target_pointer_width = "64"), inline(never))]
pub(super) fn extend_power<'s>(
    start: Float<'_>,
    base: Float<'_>,
    exponent: u32,
    bits: u32,
    arena: &mut Arena<'s, '_>,
) -> Option<Float<'s>> {
    // The limbs are let go between products, so that the two buffers can change places.
    let release = |float: Float<'_>| {
        (
            float.limbs.len(),
            Float {
                limbs: &[],
                ..float
            },
        )
    };
    let (mut front, mut back) = (arena.take(), arena.take());
    let (mut len, mut last) = release(square(start, front, arena.columns)?);
    for bit in (0..bits).rev() {
        if exponent >> bit & 1 == 1 {
            mem::swap(&mut front, &mut back);
            (len, last) = release(mul(
                Float {
                    limbs: &back[..len],
                    ..last
                },
                base,
                front,
                arena.columns,
            )?);
        }
        if bit > 0 {
            mem::swap(&mut front, &mut back);
            (len, last) = release(square(
                Float {
                    limbs: &back[..len],
                    ..last
                },
                front,
                arena.columns,
            )?);
        }
    }
    Some(Float {
        limbs: &front[..len],
        ..last
    })
}

/// The power with the exponent's sign left out, in up to three buffers.
pub(super) fn small_power<'s>(power: Power, arena: &mut Arena<'s, '_>) -> Option<Float<'s>> {
    let exponent = u32::try_from(power.exponent.unsigned_abs()).ok()?;
    // The leading bits of the exponent are done in one limb. A factor of 5 takes less than 7/3 bits.
    let in_limb = if power.base == 2 {
        BITS - 1
    } else {
        BITS * 3 / 7
    };
    let mut bits = exponent.ilog2().saturating_sub(in_limb.ilog2());
    bits += u32::from(exponent >> bits > in_limb);
    let [first, second, ..] = arena.take() else {
        return None;
    };
    let start = Float::from_limb(i64::from(power.base).pow(exponent >> bits), first)?;
    if bits == 0 {
        return Some(start);
    }
    extend_power(
        start,
        Float::from_limb(power.base.into(), second)?,
        exponent,
        bits,
        arena,
    )
}

/// The last power that was needed. A run of calls with one scale would otherwise spend more on it
/// than on the roots.
#[derive(Default)]
pub(crate) struct KeptPower {
    key: Option<Power>,
    /// The limbs of the work that found it.
    precision: usize,
    limbs: Vec<i64>,
    exponent: i64,
    error: u64,
}

impl KeptPower {
    /// The power with the exponent's sign left out, for work on `limbs` limbs.
    #[inline(always)]
    pub(super) fn get(
        &mut self,
        power: Power,
        limbs: usize,
        cpu: Option<Cpu>,
    ) -> Option<Float<'_>> {
        if self.key != Some(power) || self.precision < limbs {
            self.find(power, limbs, cpu)?;
        }
        // An error counted in a finer place only overstates. A cut loses 2 of a mantissa above 0.05.
        let cut = if self.limbs.len() > limbs { 42 } else { 0 };
        Float::new(
            &self.limbs[..limbs.min(self.limbs.len())],
            self.exponent,
            self.error + cut,
        )
    }

    fn find(&mut self, power: Power, limbs: usize, cpu: Option<Cpu>) -> Option<()> {
        with_heap_arena(
            limbs,
            (3, 0),
            cpu.or(Cpu::new(Backend::Portable)),
            |arena| {
                let fresh = small_power(power, arena)?;
                self.limbs.clear();
                self.limbs.extend_from_slice(fresh.limbs);
                (self.key, self.precision) = (Some(power), limbs);
                (self.exponent, self.error) = (fresh.exponent, fresh.error);
                Some(())
            },
        )
    }
}
