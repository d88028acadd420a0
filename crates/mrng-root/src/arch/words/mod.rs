//! The inner loops of arithmetic on 64-bit words, least significant first, and scratch for them.
//!
//! Compilers lose the carry flag between the rounds of a loop, so x86-64 has these in assembly.
//! Each has a portable twin that gives the same words.

mod integer;
mod portable;
mod scratch;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod sse2;
#[cfg(test)]
mod tests;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86_64;

pub(crate) use integer::{from_halves, to_integer, two_words};
#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
pub(crate) use portable::{accumulate, shift_long_down, shift_long_up, shift_wide};
pub(crate) use portable::{mul_add_rows, mul_wide};
pub(crate) use scratch::{with_scratch, with_scratch_within};
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
pub(crate) use {
    sse2::{shift_long_down, shift_long_up},
    x86_64::{accumulate, shift_wide},
};

use super::Backend;
use super::cpu::Cpu;

/// Chooses between the assembly for products and its portable twin.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Multiplier {
    /// Set only if the CPU has BMI2.
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    has_mulx: bool,
}

impl Multiplier {
    #[inline(always)]
    pub(crate) fn fastest() -> Self {
        Self::new(true)
    }

    #[inline(always)]
    pub(crate) fn of(cpu: Cpu) -> Self {
        Self::new(cpu.backend() != Backend::Portable)
    }

    #[inline(always)]
    fn new(_may_use_assembly: bool) -> Self {
        Self {
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            has_mulx: _may_use_assembly && x86_64::has_mulx(),
        }
    }

    /// [`mul_add_rows`], for K from 1 to 4.
    #[inline(always)]
    pub(crate) fn mul_add_rows<const K: usize, const SUBTRACT: bool>(
        self,
        sum: &mut [u64],
        a: &[u64],
        b: &[u64; K],
    ) -> [u64; K] {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if self.has_mulx {
            // SAFETY: `new` found BMI2.
            return unsafe { x86_64::mul_add_rows::<K, SUBTRACT, false>(sum, a, b) };
        }
        portable::mul_add_rows_apart::<K, SUBTRACT>(sum, a, b)
    }

    /// The same for a sum of 0: a·b is written over `out`.
    #[inline(always)]
    pub(crate) fn mul_rows<const K: usize>(
        self,
        out: &mut [u64],
        a: &[u64],
        b: &[u64; K],
    ) -> [u64; K] {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if self.has_mulx {
            // SAFETY: `new` found BMI2.
            return unsafe { x86_64::mul_add_rows::<K, false, true>(out, a, b) };
        }
        out.fill(0);
        portable::mul_add_rows_apart::<K, false>(out, a, b)
    }
}

/// Adds `term` to the equally long `sum`, or subtracts it, and returns the carry or the borrow.
/// These are GMP's `mpn_add_n` and `mpn_sub_n`.
#[inline(always)]
pub(crate) fn add_words<const SUBTRACT: bool>(sum: &mut [u64], term: &[u64]) -> bool {
    debug_assert_eq!(sum.len(), term.len());
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    if term.len() > 3 {
        return x86_64::add_words::<SUBTRACT>(sum, None, term);
    }
    portable::add_words::<SUBTRACT>(sum, term)
}

/// The same with the result in `out`, which is as long as both.
#[inline(always)]
pub(crate) fn add_words_into<const SUBTRACT: bool>(
    out: &mut [u64],
    first: &[u64],
    term: &[u64],
) -> bool {
    debug_assert!(out.len() == term.len() && first.len() == term.len());
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    if term.len() > 3 {
        return x86_64::add_words::<SUBTRACT>(out, Some(first), term);
    }
    out.copy_from_slice(first);
    portable::add_words::<SUBTRACT>(out, term)
}
