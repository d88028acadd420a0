//! Linear and quadratic work on limbs.
//!
//! A limb is an integer in an `f64`; the least significant comes first. Limbs are *balanced*: of
//! either sign, and at most [`Radix::max_limb`], three quarters of the radix, in absolute value.
//! Signs keep a transform's error small, and the slack lets carries stop after a few places.

mod buffer;
mod carry;
mod combination;
mod decimal;
mod divide;
mod pool;
mod radix;
mod schoolbook;
mod unsigned;
mod weighted_sum;
mod words;

pub(crate) use buffer::Buffer;
pub(crate) use carry::{Carry, absorb, ripple};
pub(crate) use combination::{COMBINATION_BLOCK, Combination};
pub(crate) use decimal::WriteDecimal;
pub(crate) use divide::{DIVIDE_BLOCK, MAX_DIVISOR_BITS, divide};
pub(crate) use pool::{AllocError, Pool};
pub(crate) use radix::{Notation, Radix};
pub(crate) use schoolbook::{SCHOOLBOOK_BLOCK, Schoolbook};
pub(crate) use unsigned::MakeUnsigned;
pub(crate) use weighted_sum::{Term, WeightedSum};
pub(crate) use words::{MAX_SPLIT_WIDTH, SPLIT_GROUP, SplitBits, SplitDigits, join_bits};
