//! From a radicand to certified digits.
//!
//! [`iterate`] encloses the root in a ball, and [`certify`] turns the ball into a floor.

mod certify;
mod cost;
mod estimate;
mod fraction;
mod fractional;
mod iterate;
mod reciprocal;
mod series;
mod short_square_root;
mod start;
#[cfg(test)]
mod tests;

pub(crate) use certify::{Floor, floor_root};
pub(crate) use cost::{longest_operand, longest_operand_of_square_root, needs_reciprocal};
pub(crate) use fraction::Fraction;
pub(crate) use fractional::floor_power;

pub(crate) use certify::{GUARD_BITS, is_narrow};
pub(crate) use iterate::enclose_root;
