//! Ball, or midpoint-radius, arithmetic as in Arb: a midpoint in limbs of the radix B, and a radius
//! that is sure to reach the true value. [`View`] is a borrowed [`Ball`], and has the invariants.
//!
//! Every operation returns a ball that contains the result for all values in its operands' balls.
//! Its `bits` argument, the relative precision to aim for, only decides how much work is done:
//! whatever is left out goes into the radius. With [`EXACT`] nothing is.

mod add;
mod bound;
mod carry;
mod convert;
mod convolution;
mod divide;
mod export;
mod import;
mod multiply;
mod power;
mod residual;
mod spectrum;
#[cfg(test)]
pub(crate) mod tests;
mod view;
mod weighted_sum;

use alloc::vec::Vec;
use core::cell::RefCell;

pub(crate) use bound::{Lower, MAX_LOG2, Upper};
pub(crate) use divide::Word;
pub(crate) use view::View;

use self::spectrum::Spectrum;
use crate::arch::{Cpu, Limb};
use crate::long::fft::Twiddles;
use crate::long::limbs::{AllocError, Buffer, Pool, PowerTable, Radix};
use crate::long::progress::Progress;
use crate::long::thread_pool::ThreadPool;

/// The precision at which nothing is dropped.
pub(crate) const EXACT: f64 = f64::INFINITY;

/// Why the work stopped.
#[derive(Debug, PartialEq, Eq)]
pub(crate) enum BallError {
    /// A transform's error bound failed for the limbs at hand. The work must start again in a
    /// narrower radix.
    RadixTooWide,
    /// The system refused memory, of which the work needs about this many bytes.
    OutOfMemory(u64),
}

impl From<AllocError> for BallError {
    fn from(AllocError(bytes): AllocError) -> Self {
        Self::OutOfMemory(bytes)
    }
}

pub(crate) type BallResult<T> = Result<T, BallError>;

/// The context of a computation: its radix, instruction set, threads, tables and scratch.
#[derive(Clone, Copy)]
pub(crate) struct Arithmetic<'p> {
    pub(crate) radix: Radix,
    pub(crate) cpu: Cpu,
    pub(crate) threads: &'p ThreadPool,
    pub(crate) progress: &'p Progress<'p>,
    pub(crate) pool: &'p RefCell<Pool>,
    pub(crate) twiddles: &'p RefCell<Twiddles>,
    pub(crate) power_tables: &'p RefCell<Vec<PowerTable>>,
}

/// A ball that owns its limbs. See [`View`] for the fields' meaning.
pub(crate) struct Ball<'p, L = f64> {
    limbs: Buffer<'p, L>,
    exponent: i64,
    radius: Upper,
    radix: Radix,
    spectrum: Option<Spectrum<'p>>,
}

impl<L: Limb> Ball<'_, L> {
    pub(crate) fn view(&self) -> View<'_, L> {
        View {
            limbs: &self.limbs,
            exponent: self.exponent,
            radius: self.radius,
            radix: &self.radix,
            spectrum: self.spectrum.as_ref(),
        }
    }

    /// The exact ball at the midpoint.
    pub(crate) fn into_midpoint(mut self) -> Self {
        self.radius = Upper::ZERO;
        self
    }

    /// [`View::truncated`], in place.
    pub(crate) fn truncated(mut self, bits: f64) -> Self {
        self.spectrum = None;
        let kept = self.view().truncated(bits);
        let (cut, len) = (self.limbs.len() - kept.limbs.len(), self.limbs.len());
        (self.exponent, self.radius) = (kept.exponent, kept.radius);
        self.limbs.keep(cut..len);
        self
    }

    pub(crate) fn widened(mut self, error: Upper) -> Self {
        self.radius = self.radius + error;
        self
    }

    /// Multiplies by a power of the radix.
    pub(crate) fn shifted(mut self, limbs: i64) -> Self {
        self.exponent += limbs;
        self.radius = self.radius * Upper::power(&self.radix, limbs);
        self
    }
}

impl<'p> Arithmetic<'p> {
    /// The same context in a narrower radix, if this one is too wide for factors of `operand_bits`.
    pub(crate) fn narrowed_for(&self, operand_bits: f64) -> Option<Self> {
        let radix = Radix::all(self.radix.notation).find(|radix| radix.suits(operand_bits))?;
        (radix.width < self.radix.width).then_some(Self { radix, ..*self })
    }

    fn buffer(&self, len: usize) -> BallResult<Buffer<'p>> {
        self.buffer_of(len)
    }

    fn buffer_of<L: Limb>(&self, len: usize) -> BallResult<Buffer<'p, L>> {
        assert!(L::PER_DOUBLE == 1 || self.radix.fits_i16());
        Ok(Buffer::new(self.pool, len)?)
    }

    /// A ball from balanced limbs, which may have zeros at either end.
    fn ball<L: Limb>(&self, mut limbs: Buffer<'p, L>, exponent: i64, radius: Upper) -> Ball<'p, L> {
        let kept = view::without_outer_zeros(&limbs);
        let exponent = exponent + kept.start as i64;
        limbs.keep(kept);
        Ball {
            limbs,
            exponent,
            radius,
            radix: self.radix,
            spectrum: None,
        }
    }

    fn zero<L: Limb>(&self, radius: Upper) -> BallResult<Ball<'p, L>> {
        Ok(self.ball(self.buffer_of(0)?, 0, radius))
    }
}
