//! Long roots: Newton's iteration in ball arithmetic, on products by a floating-point FFT.

mod ball;
mod digits;
mod fft;
mod integer_root;
mod integers;
mod limbs;
mod newton;
mod progress;
mod scaled;
#[cfg(test)]
mod tests;
mod thread_pool;
mod workspace;

pub(crate) use digits::{decimal_digits, scaled_by_bits};
pub(crate) use integer_root::{integer_root, integer_root_rem};
pub(crate) use integers::{from_digits, power, product, to_digits};
pub(crate) use newton::needs_reciprocal;
pub(crate) use scaled::scaled_by_decimals;
pub(crate) use thread_pool::ThreadPool;
pub(crate) use workspace::Workspace;
