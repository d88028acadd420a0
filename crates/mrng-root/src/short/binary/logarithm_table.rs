//! ln(1 + 2^−k) for k from 0 to 32, truncated.
//!
//! `logarithm_table.in` has a line of words for each. They would take the compiler
//! seconds to work out, so a test does that.

use super::linear::top;
use crate::short::thresholds::LOGARITHM_WORDS;

pub(super) const LAST_ROW: u32 = 32;

static TABLE: [[u64; LOGARITHM_WORDS]; LAST_ROW as usize + 1] = include!("logarithm_table.in");

/// The leading `len` words of ln(1 + 2^−`k`).
#[inline(always)]
pub(super) fn row(k: u32, len: usize) -> &'static [u64] {
    top(&TABLE[k as usize], len)
}
