//! Long roots: Newton's iteration in ball arithmetic, on products by a floating-point FFT.
//!
//! From the top down, [`newton`] encloses a root and decides its floor, [`ball`] is midpoint-radius
//! arithmetic as in Arb, [`limbs`] is the counterpart of GMP's `mpn`, and [`fft`] is the exact
//! convolution. A [`Workspace`] runs each job in the widest radix for which that is sure to be exact.
//!
//! These symbols mean the same in every file:
//!
//! | Symbol | Is |
//! |---|---|
//! | a, n | The radicand and the degree |
//! | x, ρ | An approximation, which is an exact number, and the true root |
//! | B | The radix of the limbs: 10^2 to 10^5, or 2^4 to 2^20 |
//! | A place, or an `exponent` | A power of B; the limb at place k is worth B^k |
//! | `bits` | A relative precision, whatever the radix |
//! | L | The real coefficients of a transform, which multiplies modulo x^L + 1 |
//! | ε | In `fft`, the unit roundoff 2^−53 |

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
