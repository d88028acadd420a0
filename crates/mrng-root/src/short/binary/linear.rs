//! Sums and comparisons of unsigned integers, as words from the least significant up.

use core::cmp::Ordering;
use core::mem;

use crate::arch::words::{add_words, add_words_into, mul_add_rows, mul_wide};

/// Splits the next `len` words off the scratch.
#[inline(always)]
pub(super) fn take<'s>(scratch: &mut &'s mut [u64], len: usize) -> &'s mut [u64] {
    let taken;
    (taken, *scratch) = mem::take(scratch).split_at_mut(len);
    taken
}

/// Two words as one number.
#[inline(always)]
pub(super) fn join(high: u64, low: u64) -> u128 {
    u128::from(high) << 64 | u128::from(low)
}

/// The two words of a number, the low one first.
#[inline(always)]
pub(super) fn halves(value: u128) -> [u64; 2] {
    [value as u64, (value >> 64) as u64]
}

/// The leading `len` words.
#[inline(always)]
pub(super) fn top(words: &[u64], len: usize) -> &[u64] {
    &words[words.len() - len..]
}

#[inline(always)]
pub(super) fn without_leading_zeros(mut words: &[u64]) -> &[u64] {
    while let [rest @ .., 0] = words {
        words = rest;
    }
    words
}

#[inline(always)]
pub(super) fn is_zero(words: &[u64]) -> bool {
    without_leading_zeros(words).is_empty()
}

/// The order of two equally long numbers.
#[inline]
pub(super) fn compare(a: &[u64], b: &[u64]) -> Ordering {
    debug_assert_eq!(a.len(), b.len());
    a.iter().rev().cmp(b.iter().rev())
}

/// Adds one word, and returns the carry.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn add_word(sum: &mut [u64], mut word: u64) -> bool {
    for slot in sum {
        let carry;
        (*slot, carry) = slot.overflowing_add(word);
        if !carry {
            return false;
        }
        word = 1;
    }
    word != 0
}

/// Subtracts one word, and returns the borrow.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn sub_word(difference: &mut [u64], mut word: u64) -> bool {
    for slot in difference {
        let borrow;
        (*slot, borrow) = slot.overflowing_sub(word);
        if !borrow {
            return false;
        }
        word = 1;
    }
    word != 0
}

/// Adds a `term` that is no longer than `sum`, and returns the carry.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn add(sum: &mut [u64], term: &[u64]) -> bool {
    let (low, high) = sum.split_at_mut(term.len());
    let carry = add_words::<false>(low, term);
    add_word(high, carry.into())
}

/// Subtracts a `term` that is no longer than `difference`, and returns the borrow.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn sub(difference: &mut [u64], term: &[u64]) -> bool {
    let (low, high) = difference.split_at_mut(term.len());
    let borrow = add_words::<true>(low, term);
    sub_word(high, borrow.into())
}

/// Writes |`low` − `high`|, for a `high` that is no longer, and tells whether `high` is the larger.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn distance(out: &mut [u64], low: &[u64], high: &[u64]) -> bool {
    let (shared, rest) = low.split_at(high.len());
    let is_negative = is_zero(rest) && compare(shared, high).is_lt();
    let (larger, smaller) = match is_negative {
        true => (high, shared),
        false => (shared, high),
    };
    let (out, above) = out.split_at_mut(high.len());
    let mut borrow = add_words_into::<true>(out, larger, smaller);
    for (slot, word) in above.iter_mut().zip(rest) {
        (*slot, borrow) = word.overflowing_sub(borrow.into());
    }
    is_negative
}

/// Adds or subtracts a shorter `term` times one word, modulo B to the length of `sum`.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn add_multiple<const SUBTRACT: bool>(sum: &mut [u64], term: &[u64], factor: u64) {
    let (low, high) = sum.split_at_mut(term.len());
    let [carry] = mul_add_rows::<1, SUBTRACT>(low, term, &[factor]);
    match SUBTRACT {
        true => sub_word(high, carry),
        false => add_word(high, carry),
    };
}

/// Writes the product with one word to the start of `out`, and returns the word that is carried out.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn mul_word(out: &mut [u64], words: &[u64], factor: u64) -> u64 {
    let mut carry = 0;
    for (slot, &word) in out.iter_mut().zip(words) {
        [*slot, carry] = halves(mul_wide(word, factor) + u128::from(carry));
    }
    carry
}
