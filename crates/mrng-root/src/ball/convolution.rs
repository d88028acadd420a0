//! The exact coefficients of a product, by the schoolbook or by a checked transform.

use super::{Arithmetic, Attempt, RadixTooWide, View};
use crate::fft::{Convolve, Forward, Length};
use crate::limbs::{SCHOOLBOOK_BLOCK, Schoolbook};

/// The schoolbook is used while its products number at most this many for each limb of the
/// operands. Found by timing roots of 1,000 to 10,000 digits with AVX2.
pub(super) const SCHOOLBOOK_PRODUCTS_PER_LIMB: u64 = 80;

pub(super) fn prefers_schoolbook(a: View<'_>, b: View<'_>) -> bool {
    let (a, b) = (a.limbs.len() as u64, b.limbs.len() as u64);
    a * b <= SCHOOLBOOK_PRODUCTS_PER_LIMB * (a + b)
}

impl Arithmetic<'_> {
    /// A bound on any coefficient of the product that needs no look at the limbs.
    pub(super) fn coefficient_bound(&self, a: View<'_>, b: View<'_>) -> f64 {
        a.limbs.len().min(b.limbs.len()) as f64 * self.radix.max_limb() * self.radix.max_limb()
    }

    /// Writes the coefficients from number `first` on, and returns a bound on them.
    pub(super) fn schoolbook(
        &self,
        (a, b): (View<'_>, View<'_>),
        first: usize,
        coefficients: &mut [f64],
    ) -> f64 {
        let mut operands = [a.limbs, b.limbs];
        operands.sort_unstable_by_key(|limbs| limbs.len());
        let [short, long] = operands;
        let scratch = &mut self.buffer(long.len() + 2 * SCHOOLBOOK_BLOCK);
        self.cpu.run(Schoolbook {
            short,
            long,
            first,
            coefficients,
            scratch,
        });
        self.coefficient_bound(a, b)
    }

    pub(super) fn length_for(&self, limbs: usize) -> Length {
        Length::at_least(limbs, self.cpu.lanes())
    }

    /// Like [`schoolbook`](Self::schoolbook), but modulo x^`length` + 1.
    pub(super) fn transform(
        &self,
        (a, b): (View<'_>, View<'_>),
        length: Length,
        first: usize,
        coefficients: &mut [f64],
    ) -> Attempt<f64> {
        let mut twiddles = self.twiddles.borrow_mut();
        twiddles.prepare(length, self.cpu.lanes());
        let twiddles = &*twiddles;

        let other = (!a.shares_limbs(b)).then(|| {
            let mut data = self.buffer(length.limbs());
            let norm = self.cpu.run(Forward {
                length,
                twiddles,
                limbs: b.limbs,
                data: &mut data,
            });
            (data, norm)
        });
        let data = &mut self.buffer(length.limbs());
        let norm = self.cpu.run(Convolve {
            operand: Forward {
                length,
                twiddles,
                limbs: a.limbs,
                data,
            },
            other: other.as_ref().map(|(spectrum, _)| &**spectrum),
            first,
            coefficients,
        });

        let norm_product = norm * other.map_or(norm, |(_, norm)| norm);
        // Cauchy–Schwarz bounds the coefficients; the margin is for the rounding of the norms.
        length
            .rounds_exactly(norm_product)
            .then_some(norm_product * 1.001)
            .ok_or(RadixTooWide)
    }
}
