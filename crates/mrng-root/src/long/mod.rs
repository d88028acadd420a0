//! Long roots: Newton's iteration in ball arithmetic, on products by a floating-point FFT.

pub(crate) mod ball;
mod digits;
pub(crate) mod fft;
pub(crate) mod limbs;
pub(crate) mod newton;
mod progress;
pub(crate) mod thread_pool;
pub(crate) mod workspace;

pub(crate) use digits::{decimal_digits, scaled_by_bits};
