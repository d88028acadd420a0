//! ln(1 + 2^−k) for k from 0 to 32, truncated.
//!
//! `logarithm_table.txt` has a line of hexadecimal places for each. They would take the compiler
//! seconds to work out, so a test does that.

use super::linear::top;
use crate::short::thresholds::LOGARITHM_WORDS;

pub(super) const LAST_ROW: u32 = 32;

static TABLE: [[u64; LOGARITHM_WORDS]; LAST_ROW as usize + 1] = {
    let mut table = [[0; LOGARITHM_WORDS]; LAST_ROW as usize + 1];
    let (mut text, mut row) = (include_str!("logarithm_table.txt"), 0);
    while row < table.len() {
        let mut index = LOGARITHM_WORDS;
        while index > 0 {
            let digits;
            (digits, text) = text.split_at(16);
            let Ok(word) = u64::from_str_radix(digits, 16) else {
                panic!("a line is too short")
            };
            index -= 1;
            table[row][index] = word;
        }
        (text, row) = (text.trim_ascii_start(), row + 1);
    }
    table
};

/// The leading `len` words of ln(1 + 2^−`k`).
#[inline(always)]
pub(super) fn row(k: u32, len: usize) -> &'static [u64] {
    top(&TABLE[k as usize], len)
}
