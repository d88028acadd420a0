//! The lower words of a long square root on a vector unit, by a division.
//!
//! Split the root as H·B^M + L, where H has about 15 words. Then A − H²·B^2M = 2H·B^M·L + L² + R, so L is
//! a quotient by 2H, and nearly all the work is in L². The two take turns, twelve words at a time: the
//! [columns](super::vector_product) of L² that the known words give are taken from the dividend, and the
//! next words are found. H is so long that the columns are at least two words ahead of the division.
//!
//! The columns still to come are less than a unit of the word above them. Each division leaves such a
//! unit aside, so the remainder never becomes negative. But the quotient may then be too small by 1, and
//! the next one makes up for it with a carry. That stays in its highest limb, since the others are in use.

use alloc::vec;

use super::divide::Divisor;
use super::linear::{add_word, compare, is_zero, sub, sub_word, take};
use super::shift::shift_up;
use super::vector_product::{WORDS, sum_words};
use crate::arch::words::{Factors, Multiplier};

/// M, for a root of `len` words. It is a multiple of 3.
#[inline(always)]
pub(super) fn lower_words(len: usize) -> usize {
    (len - 2) / 3 * 3 - WORDS
}

/// Finds the lower words of twice the root, and the remainder, once 2H and its remainder are in place.
///
/// With `is_short`, the columns below the last unit are left out if the remainder is already in range.
/// They could make it neither negative nor 0.
#[inline(never)]
pub(super) fn last_words(
    multiplier: Multiplier,
    remainder: &mut [u64],
    doubled: &mut [u64],
    is_short: bool,
) {
    let (len, lower) = (doubled.len(), lower_words(doubled.len()));
    let (root, head) = doubled.split_at_mut(lower);
    let layout = multiplier.layout(lower, None);
    let mut scratch = &mut vec![0; layout.scratch_words() + len][..];
    let columns = take(&mut scratch, len);
    let mut square = Factors::new(layout, &[], scratch);
    let mut take_columns = |square: &Factors<'_>, remainder: &mut [u64], place, words: usize| {
        columns[words] = sum_words(square, place, &mut columns[..words]);
        let is_negative = sub(&mut remainder[place..], &columns[..=words]);
        assert!(!is_negative, "enough was left aside");
    };

    root.fill(0);
    let divisor = Divisor::new(head);
    let inverse = divisor.block_inverse();
    let mut end = lower;
    while end > 0 {
        // The words of L from `start` to `end` are next. Only the `live` words of the remainder count.
        let start = (end - 1) / WORDS * WORDS;
        let (live, first_column) = (&mut remainder[..=len + end], lower + start + WORDS);
        if end < lower {
            take_columns(&square, live, first_column, WORDS);
        }
        // Less than a unit is left only if L is 0 so far. Then so are these words.
        let mut carry = false;
        if !is_zero(&live[first_column + 1..]) {
            sub_word(&mut live[first_column + 1..], 1);
            let leading = &mut live[lower + end..];
            carry = !is_below(leading, head);
            if carry {
                sub(leading, head);
                add_word(&mut root[end..], 1);
            }
            assert!(is_below(leading, head), "only a unit was left aside");
            let dividend = &mut live[lower + start..len + end];
            divisor.divide_by(multiplier, &inverse, dividend, &mut root[start..end]);
            live[len + start] = 0;
            add_word(&mut live[first_column + 1..], 1);
        }
        square.write(start, &root[start..end], carry);
        end = start;
    }
    // 2H is even, so it has room for the bit that doubling moves out of L.
    head[0] |= shift_up(root, 1);
    let remainder = &mut remainder[..=len];
    if is_short && is_below(&remainder[len - 1..], &doubled[len - 1..]) {
        return;
    }
    take_columns(&square, remainder, 0, lower + WORDS);

    // The next square is larger by 2S + 1.
    doubled[0] += 1;
    if is_below(remainder, doubled) {
        doubled[0] -= 1;
    } else {
        sub(remainder, doubled);
        add_word(doubled, 1);
    }
}

/// Whether a number is below one that has a word less.
#[inline(always)]
fn is_below(number: &[u64], other: &[u64]) -> bool {
    number[other.len()] == 0 && compare(&number[..other.len()], other).is_lt()
}
