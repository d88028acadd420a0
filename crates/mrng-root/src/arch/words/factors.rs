//! The factors of a product or of a square, as limbs in the form that the vector unit takes.

use core::ops::Range;

use super::columns::{self, ColumnSums, PADDING, Terms};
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

/// Where the limbs of the factors will stand.
pub(crate) struct Layout {
    /// Set only if the CPU has it.
    unit: Option<VectorUnit>,
    /// A square has one factor, in the place of both.
    a: Range<usize>,
    b: Range<usize>,
}

impl Layout {
    /// For factors of so many words, or with no second, for a square.
    ///
    /// # Safety
    ///
    /// The CPU must have the `unit`.
    #[inline(always)]
    pub(super) unsafe fn new(unit: Option<VectorUnit>, a: usize, b: Option<usize>) -> Self {
        let above = |end: usize, words: usize| {
            let start = end.next_multiple_of(4) + PADDING;
            start..start + (4 * words).div_ceil(3)
        };
        let a = above(0, a);
        let b = b.map_or(a.clone(), |words| above(a.end, words));
        Self { unit, a, b }
    }

    /// The limbs with their padding. The last four stay as they are.
    #[inline(always)]
    fn limbs(&self) -> usize {
        self.b.end.next_multiple_of(4) + PADDING + 4
    }

    /// Products of doubles also keep two sums for each limb.
    #[inline(always)]
    pub(crate) fn scratch_words(&self) -> usize {
        match self.unit {
            Some(VectorUnit::Fma) => 3 * self.limbs(),
            _ => self.limbs(),
        }
    }
}

/// Factors that are written from the top down. A block of columns reads only the limbs that its terms
/// have, so the leading columns of a square can be summed before its lower words are known.
pub(crate) struct Factors<'a> {
    layout: Layout,
    limbs: &'a mut [u64],
    _sums: &'a mut [u64],
    /// The limbs from this place up are ready.
    ready: usize,
}

impl<'a> Factors<'a> {
    /// `scratch` has the [zeros that the layout needs](Layout::scratch_words). `b` is the second factor, or
    /// empty for a square.
    #[inline(always)]
    pub(crate) fn new(layout: Layout, b: &[u64], scratch: &'a mut [u64]) -> Self {
        let (limbs, _sums) = scratch.split_at_mut(layout.limbs());
        let mut factors = Self {
            ready: limbs.len() - 4,
            layout,
            limbs,
            _sums,
        };
        if !b.is_empty() {
            factors.cut(factors.layout.b.start, b);
        }
        factors
    }

    /// Writes the words of the first factor from `place` on, which is a multiple of 3. Those above
    /// them must have been written. A `carry` out of them makes their highest limb 2^48, which must be 0 without it.
    #[inline(always)]
    pub(crate) fn write(&mut self, place: usize, words: &[u64], carry: bool) {
        debug_assert!(place.is_multiple_of(3));
        let start = self.layout.a.start + place / 3 * 4;
        self.cut(start, words);
        if carry {
            self.limbs[self.ready - 1] += 1 << 48;
        }
        let start = if place == 0 { 0 } else { start };
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if self.layout.unit == Some(VectorUnit::Fma) {
            // SAFETY: the layout's maker found AVX2 and FMA.
            unsafe { fma::raise(self.limbs, self._sums, start..self.ready) }
        }
        self.ready = start;
    }

    #[inline(always)]
    fn cut(&mut self, start: usize, words: &[u64]) {
        match self.layout.unit {
            // SAFETY: the layout's maker found AVX2, which both units include.
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Some(_) => unsafe { fma::cut(words, &mut self.limbs[start..]) },
            _ => columns::cut_all(words, &mut self.limbs[start..], columns::cut),
        }
    }

    /// The block of columns from an even `column` of the product on. One factor has at most 2^10 limbs.
    #[inline(always)]
    pub(crate) fn sum_columns(&self, column: usize) -> ColumnSums {
        let terms = Terms::new(&self.layout.a, &self.layout.b, column);
        debug_assert!(column.is_multiple_of(2) && terms.falling - terms.count >= self.ready);
        match self.layout.unit {
            // SAFETY: the layout's maker found AVX-512F and IFMA.
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Some(VectorUnit::Ifma) => unsafe { ifma::sum_columns(self.limbs, terms) },
            // SAFETY: the layout's maker found AVX2 and FMA.
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            Some(VectorUnit::Fma) => unsafe { fma::sum_columns(self.limbs, self._sums, terms) },
            _ => columns::sum(self.limbs, terms),
        }
    }
}
