//! The factors of a product or of a square, as limbs in the form that the vector unit takes.

use core::mem::MaybeUninit;
use core::ops::Range;

use super::columns::{self, ColumnSums, PADDING, Terms};
use super::scratch::{filled, with_room};
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use super::{fma, ifma};

/// The instructions that sum columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    not(all(target_arch = "x86_64", target_feature = "sse2")),
    allow(dead_code)
)]
pub(crate) enum VectorUnit {
    /// Eight lanes of 52-bit integers.
    Ifma,
    /// Four lanes of doubles.
    Fma,
}

/// Two factors, of which the first is written from the top down. A block of columns reads only the limbs
/// of its terms, so the leading columns of a square can be summed before its lower words are known.
pub(crate) struct Factors<'a> {
    /// Set only if the CPU has it.
    unit: Option<VectorUnit>,
    /// The places of their limbs. A square has one factor, in the place of both.
    a: Range<usize>,
    b: Range<usize>,
    limbs: &'a mut [u64],
    /// Only products of doubles have these.
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    sums: fma::RunningSums<'a>,
    /// The limbs from this place up are ready.
    ready: usize,
}

impl Factors<'_> {
    /// [`with_factors`](super::Multiplier::with_factors) for this `unit`.
    ///
    /// # Safety
    ///
    /// The CPU must have the `unit`.
    #[inline(always)]
    pub(super) unsafe fn with<T>(
        unit: Option<VectorUnit>,
        (len, b): (usize, Option<&[u64]>),
        work: impl FnOnce(&mut Factors<'_>) -> T,
    ) -> T {
        let above = |end: usize, words: usize| {
            let start = end.next_multiple_of(4) + PADDING;
            start..start + (4 * words).div_ceil(3)
        };
        let first = above(0, len);
        let second = b.map_or(first.clone(), |b| above(first.end, b.len()));
        let ready = above(second.end, 0).start;
        // The running sums start from four more limbs.
        let limbs = ready + 4;
        let arrays = if unit == Some(VectorUnit::Fma) { 3 } else { 1 };
        // That is enough for factors of 1,000 digits, and leaves a short root's power within 8 KB of stack.
        with_room::<552, _, _>(arrays * limbs, |room: &mut [MaybeUninit<u64>]| {
            let (limbs, _sums) = room.split_at_mut(limbs);
            let mut factors = Factors {
                unit,
                a: first,
                b: second,
                limbs: filled(limbs, 0),
                #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
                sums: fma::RunningSums::new(_sums),
                ready,
            };
            if let Some(b) = b {
                factors.cut(factors.b.start, b);
            }
            work(&mut factors)
        })
    }

    /// Writes the words of the first factor from `place` up to those that are there already. `place` is a
    /// multiple of 3. A `carry` out of them makes their highest limb 2^48, and it must be 0 without that.
    #[inline(always)]
    pub(crate) fn write(&mut self, place: usize, words: &[u64], carry: bool) {
        debug_assert!(place.is_multiple_of(3));
        let start = self.a.start + place / 3 * 4;
        self.cut(start, words);
        if carry {
            self.limbs[self.ready - 1] += 1 << 48;
        }
        // The padding below is ready with the lowest words.
        self.ready = if place == 0 { 0 } else { start };
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if self.unit == Some(VectorUnit::Fma) {
            // SAFETY: the CPU has the unit, that is AVX2 and FMA.
            unsafe { self.sums.raise(self.limbs, self.ready) }
        }
    }

    #[inline(always)]
    fn cut(&mut self, start: usize, words: &[u64]) {
        match self.unit {
            // SAFETY: the CPU has the unit, and both include AVX2.
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Some(_) => unsafe { fma::cut(words, &mut self.limbs[start..]) },
            _ => columns::cut_all(words, &mut self.limbs[start..], columns::cut),
        }
    }

    /// The block of columns from an even `column` of the product on. One factor has at most 2^10 limbs.
    #[inline(always)]
    pub(crate) fn sum_columns(&self, column: usize) -> ColumnSums {
        debug_assert!(column.is_multiple_of(2));
        // A term with a limb that is not ready would be out of bounds.
        let limbs = &self.limbs[self.ready..];
        let terms = Terms::new(&self.a, &self.b, column).counted_from(self.ready);
        match self.unit {
            // SAFETY: the CPU has the unit, that is AVX-512F and IFMA.
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Some(VectorUnit::Ifma) => unsafe { ifma::sum_columns(limbs, terms) },
            // SAFETY: the CPU has the unit, that is AVX2 and FMA.
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Some(VectorUnit::Fma) => unsafe { fma::sum_columns(limbs, &self.sums, terms) },
            _ => columns::sum(limbs, terms),
        }
    }
}
