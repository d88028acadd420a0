//! Exact convolution of limbs by a floating-point transform.
//!
//! A polynomial modulo x^2N + 1 with real coefficients is the same thing as one modulo x^N − i
//! with complex ones: the upper half becomes the imaginary parts. The transform splits that
//! modulus along a binary tree, x^2k − c² = (x^k − c)(x^k + c), two levels a pass, and stops at
//! leaves of a few coefficients, which are multiplied directly. So there is no weighting and no bit
//! reversal, and N may be 3, 4, 5 or 7 times a power of two.
//!
//! Rounding the result gives the exact integers whenever [`Length::rounds_exactly`] says so.

mod base_case;
mod bound;
mod butterfly;
mod complex;
mod depth_first;
mod fixed_point;
mod leaf;
mod length;
mod outer_passes;
#[cfg(test)]
mod tests;
mod transform;
mod twiddles;

pub(crate) use length::Length;
pub(crate) use transform::Transform;
pub(crate) use twiddles::Twiddles;
