//! The exact coefficients of a product, by the schoolbook or by a checked transform.

use super::{Arithmetic, BallError, BallResult};
use crate::long::fft::{Length, Transform};
use crate::long::limbs::{Buffer, SCHOOLBOOK_BLOCK, Schoolbook};

/// The schoolbook is used while its products number at most this many for each limb of the
/// operands. Found by timing roots of 1,000 to 10,000 digits with AVX2.
pub(super) const SCHOOLBOOK_PRODUCTS_PER_LIMB: u64 = 80;

pub(super) fn prefers_schoolbook(a: usize, b: usize) -> bool {
    let (a, b) = (a as u64, b as u64);
    a * b <= SCHOOLBOOK_PRODUCTS_PER_LIMB * (a + b)
}

/// Limbs, transformed.
pub(super) struct Spectrum<'p> {
    data: Buffer<'p>,
    length: Length,
    norm: f64,
}

/// A product modulo x^L + 1 that has passed the error check, and lacks only its last pass.
pub(super) struct Convolution<'p> {
    data: Buffer<'p>,
    length: Length,
    /// A bound on the coefficients.
    pub(super) bound: f64,
}

impl<'p> Arithmetic<'p> {
    /// A bound on any coefficient of a product of so many limbs.
    pub(super) fn coefficient_bound(&self, a: usize, b: usize) -> f64 {
        a.min(b) as f64 * self.radix.max_limb() * self.radix.max_limb()
    }

    /// Writes the coefficients from number `first` on, and returns a bound on them.
    pub(super) fn schoolbook(
        &self,
        (a, b): (&[f64], &[f64]),
        first: usize,
        coefficients: &mut [f64],
    ) -> BallResult<f64> {
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        let scratch = &mut self.buffer(long.len() + 2 * SCHOOLBOOK_BLOCK)?;
        self.cpu.run(Schoolbook {
            short,
            long,
            first,
            coefficients,
            scratch,
        });
        Ok(self.coefficient_bound(a.len(), b.len()))
    }

    pub(super) fn spectrum(&self, limbs: &[f64], length: Length) -> BallResult<Spectrum<'p>> {
        self.prepare(length)?;
        let mut data = self.buffer(length.limbs())?;
        let norm = self.transform(length, |transform| transform.forward(limbs, &mut data));
        Ok(Spectrum { data, length, norm })
    }

    /// `a` × `b`, which is a square if they are the very same limbs in memory.
    pub(super) fn convolve(
        &self,
        (a, b): (&[f64], &[f64]),
        length: Length,
    ) -> BallResult<Convolution<'p>> {
        match core::ptr::eq(a, b) {
            true => self.checked_product(a, None, length),
            false => self.convolve_with(a, &self.spectrum(b, length)?),
        }
    }

    pub(super) fn convolve_with(
        &self,
        limbs: &[f64],
        other: &Spectrum<'_>,
    ) -> BallResult<Convolution<'p>> {
        self.checked_product(limbs, Some(other), other.length)
    }

    /// Writes the coefficients from number `first` on, times a `sign` of ±1.
    pub(super) fn write_coefficients(
        &self,
        product: Convolution<'_>,
        sign: f64,
        first: usize,
        coefficients: &mut [f64],
    ) {
        self.transform(product.length, |transform| {
            transform.finish(&product.data, sign, first, coefficients)
        });
    }

    fn checked_product(
        &self,
        limbs: &[f64],
        other: Option<&Spectrum<'_>>,
        length: Length,
    ) -> BallResult<Convolution<'p>> {
        self.prepare(length)?;
        let mut data = Buffer::scratch(self.pool, length.limbs())?;
        let norm = self.transform(length, |transform| {
            transform.convolve(limbs, other.map(|other| &*other.data), &mut data)
        });
        let norm_product = norm * other.map_or(norm, |other| other.norm);
        if !length.rounds_exactly(norm_product) {
            return Err(BallError::RadixTooWide);
        }
        // Cauchy–Schwarz bounds the coefficients; the margin is for the rounding of the norms.
        let bound = norm_product * 1.001;
        Ok(Convolution {
            data,
            length,
            bound,
        })
    }

    fn prepare(&self, length: Length) -> BallResult<()> {
        let prepared = self.twiddles.borrow_mut().prepare(length, self.cpu.lanes());
        let bytes = length.limbs().saturating_mul(size_of::<f64>());
        Ok(prepared.map_err(|_| self.pool.borrow().alloc_error(bytes))?)
    }

    fn transform<T>(&self, length: Length, work: impl FnOnce(Transform<'_>) -> T) -> T {
        let result = work(Transform {
            length,
            twiddles: &self.twiddles.borrow(),
            cpu: self.cpu,
            threads: self.threads,
        });
        self.progress.advance(length.limbs());
        result
    }
}
