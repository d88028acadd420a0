//! The forward transform of a ball's limbs, kept so that it can serve several products.

use crate::long::fft::Length;
use crate::long::limbs::Buffer;

pub(super) struct Spectrum<'p> {
    pub(super) data: Buffer<'p>,
    pub(super) length: Length,
    /// The 2-norm of the limbs, which the error check of each product needs.
    pub(super) norm: f64,
}
