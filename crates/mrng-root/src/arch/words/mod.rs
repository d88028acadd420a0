//! The inner loops of arithmetic on 64-bit words, least significant first, and scratch for them.
//!
//! Compilers lose the carry flag between the rounds of a loop, so x86-64 has these in assembly.
//! Each has a portable twin that gives the same number.

mod columns;
mod factors;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod fma;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod ifma;
mod integer;
mod portable;
mod scratch;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod sse2;
#[cfg(test)]
mod tests;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86_64;

pub(crate) use columns::{COLUMNS, ColumnSums};
pub(crate) use factors::{Factors, VectorUnit};
pub(crate) use integer::{assign, assign_halves, to_integer, two_words};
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

/// Chooses between the machine's instructions for products and their portable twins.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Multiplier {
    /// Set only if the CPU has BMI2 and ADX.
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    has_mulx: bool,
    /// The widest back end that may be used if it is there. The shortest work need not look that up.
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    widest: Backend,
    /// With eight portable lanes, every machine tests the methods that only a vector unit makes worth while.
    #[cfg(test)]
    emulates_ifma: bool,
}

impl Multiplier {
    #[inline(always)]
    pub(crate) fn fastest() -> Self {
        Self::new(Backend::Avx512)
    }

    #[inline(always)]
    pub(crate) fn of(cpu: Cpu) -> Self {
        Self {
            #[cfg(test)]
            emulates_ifma: cpu.backend() == Backend::Portable && cpu.lanes() == 8,
            ..Self::new(cpu.backend())
        }
    }

    #[inline(always)]
    fn new(_widest: Backend) -> Self {
        Self {
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            has_mulx: _widest != Backend::Portable && x86_64::has_mulx(),
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            widest: _widest,
            #[cfg(test)]
            emulates_ifma: false,
        }
    }

    /// What [`Factors::sum_columns`] runs on. It is slow with none.
    #[inline(always)]
    pub(crate) fn vector_unit(self) -> Option<VectorUnit> {
        #[cfg(test)]
        if self.emulates_ifma {
            return Some(VectorUnit::Ifma);
        }
        self.present_unit()
    }

    #[inline(always)]
    fn present_unit(self) -> Option<VectorUnit> {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        match self.widest {
            Backend::Avx512 if ifma::is_available() => return Some(VectorUnit::Ifma),
            Backend::Avx512 | Backend::Avx2 if super::avx2::is_available() => {
                return Some(VectorUnit::Fma);
            }
            _ => {}
        }
        None
    }

    /// Gives `work` room for a first factor of `len` words, beside `b`, or with none, for its square.
    #[inline(always)]
    pub(crate) fn with_factors<T>(
        self,
        len: usize,
        b: Option<&[u64]>,
        work: impl FnOnce(&mut Factors<'_>) -> T,
    ) -> T {
        // SAFETY: `present_unit` found it.
        unsafe { Factors::with(self.present_unit(), (len, b), work) }
    }

    /// [`mul_add_rows`], for K from 1 to 8.
    #[inline(always)]
    pub(crate) fn mul_add_rows<const K: usize, const SUBTRACT: bool>(
        self,
        sum: &mut [u64],
        a: &[u64],
        b: &[u64; K],
    ) -> [u64; K] {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if self.has_mulx {
            // SAFETY: `new` found BMI2 and ADX.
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
            // SAFETY: `new` found BMI2 and ADX.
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
