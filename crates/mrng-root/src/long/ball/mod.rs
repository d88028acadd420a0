//! Ball arithmetic: a midpoint in limbs, and a radius that is sure to reach the true value.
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
#[cfg(test)]
pub(crate) mod tests;
mod view;
mod weighted_sum;

use core::cell::RefCell;

pub(crate) use bound::{Lower, Upper};
pub(crate) use divide::Word;
pub(crate) use view::View;

use crate::arch::Cpu;
use crate::long::fft::Twiddles;
use crate::long::limbs::{AllocError, Buffer, Pool, Radix};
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
}

/// A ball that owns its limbs. See [`View`] for the fields' meaning.
pub(crate) struct Ball<'p> {
    limbs: Buffer<'p>,
    exponent: i64,
    radius: Upper,
    radix: Radix,
}

impl Ball<'_> {
    pub(crate) fn view(&self) -> View<'_> {
        let Self {
            exponent, radius, ..
        } = *self;
        View {
            limbs: &self.limbs,
            exponent,
            radius,
            radix: &self.radix,
        }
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
    fn buffer(&self, len: usize) -> BallResult<Buffer<'p>> {
        Ok(Buffer::new(self.pool, len)?)
    }

    /// A ball from balanced limbs, which may have zeros at either end.
    fn ball(&self, mut limbs: Buffer<'p>, exponent: i64, radius: Upper) -> Ball<'p> {
        let kept = view::without_outer_zeros(&limbs);
        let exponent = exponent + kept.start as i64;
        limbs.keep(kept);
        Ball {
            limbs,
            exponent,
            radius,
            radix: self.radix,
        }
    }

    fn zero(&self, radius: Upper) -> BallResult<Ball<'p>> {
        Ok(self.ball(self.buffer(0)?, 0, radius))
    }
}
