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

use super::divide::Divisor;
use super::linear::{add_word, compare, is_zero, sub, sub_word};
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
    multiplier.with_factors(lower, None, |square| {
        let (root, head) = doubled.split_at_mut(lower);
        divide(multiplier, square, remainder, head, root);
        // 2H is even, so it has room for the bit that doubling moves out of L.
        head[0] |= shift_up(root, 1);

        let (remainder, spare) = remainder.split_at_mut(len + 1);
        if is_short && is_below(&remainder[len - 1..], &doubled[len - 1..]) {
            return;
        }
        take_columns(square, remainder, 0, &mut spare[..=lower + WORDS]);
        // The next square is larger by 2S + 1.
        doubled[0] += 1;
        if is_below(remainder, doubled) {
            doubled[0] -= 1;
        } else {
            sub(remainder, doubled);
            add_word(doubled, 1);
        }
    })
}

/// Finds L, which may be too small by 1, and writes it to `square` too. `head` is 2H.
#[inline(always)]
fn divide(
    multiplier: Multiplier,
    square: &mut Factors<'_>,
    remainder: &mut [u64],
    head: &[u64],
    root: &mut [u64],
) {
    let (lower, len) = (root.len(), root.len() + head.len());
    let divisor = Divisor::new(head);
    let inverse = divisor.block_inverse();
    root.fill(0);
    remainder[len + lower] = 0;
    for start in (0..lower).step_by(WORDS).rev() {
        let end = lower.min(start + WORDS);
        // The words above the `live` ones have cancelled.
        let (live, spare) = remainder.split_at_mut(len + end + 1);
        let first_column = lower + start + WORDS;
        if end < lower {
            take_columns(square, live, first_column, &mut spare[..=WORDS]);
        }
        // Less than a unit is left only if L is 0 so far. Then so are these words.
        let (unit, mut carry) = (first_column + 1, false);
        if !is_zero(&live[unit..]) {
            sub_word(&mut live[unit..], 1);
            let leading = &mut live[lower + end..];
            carry = !is_below(leading, head);
            if carry {
                sub(leading, head);
                add_word(&mut root[end..], 1);
                assert!(is_below(leading, head), "only a unit was left aside");
            }
            let dividend = &mut live[lower + start..len + end];
            divisor.divide_by(multiplier, &inverse, dividend, &mut root[start..end]);
            live[len + start] = 0;
            add_word(&mut live[unit..], 1);
        }
        square.write(start, &root[start..end], carry);
    }
}

/// Takes from the remainder the columns of the words from `place` up. `scratch` has one word more than those.
#[inline(never)]
fn take_columns(square: &Factors<'_>, remainder: &mut [u64], place: usize, scratch: &mut [u64]) {
    let (carry, words) = scratch.split_last_mut().expect("one word more");
    *carry = sum_words(square, place, words);
    let is_negative = sub(&mut remainder[place..], scratch);
    assert!(!is_negative, "enough was left aside");
}

/// Whether a number is below one that has a word less.
#[inline(always)]
fn is_below(number: &[u64], other: &[u64]) -> bool {
    number[other.len()] == 0 && compare(&number[..other.len()], other).is_lt()
}
