//! From a radicand to certified digits. The symbols are those of [`long`](super).
//!
//! [`iterate`] chooses an iteration, which encloses the root in a ball. [`certify`] turns the ball
//! into a floor, by Ziv's strategy: if the ball is too wide to decide, it tries a higher precision.

mod certify;
mod cost;
mod coupled;
mod estimate;
mod fraction;
mod fractional;
mod high_order;
mod iterate;
mod reciprocal;
mod reciprocal_square_root;
mod series;
mod short_square_root;
mod start;
#[cfg(test)]
mod tests;

pub(crate) use certify::{Floor, floor_root};
pub(crate) use cost::{
    longest_operand, longest_operand_of_power, longest_operand_of_square_root, needs_reciprocal,
};
pub(crate) use fraction::Fraction;
pub(crate) use fractional::floor_power;

pub(crate) use certify::{GUARD_BITS, is_narrow};
pub(crate) use iterate::enclose_root;
pub(crate) use short_square_root::MAX_RADICAND_BITS;
