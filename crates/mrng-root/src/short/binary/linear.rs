//! Sums, shifts and comparisons of unsigned integers, as words from the least significant up.

use core::cmp::Ordering;
use core::mem;

use crate::arch::words::{add_words, add_words_into, mul_add_rows, mul_wide, shift_wide};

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

/// Fills `out` from the top with `words`, which come from the top too, moved down by `bits`, from
/// −63 to 64. What does not fit is dropped, and what is left of `out` is cleared.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn fill_from_top(
    out: &mut [u64],
    mut words: impl ExactSizeIterator<Item = u64>,
    bits: i32,
) {
    debug_assert!((-63..=64).contains(&bits));
    // A move down is one by a whole word, and then up.
    let up = bits.wrapping_neg() as u32 % 64;
    let mut pending = match bits {
        ..=0 => shift_wide(words.next().unwrap_or(0), up)[0],
        _ => 0,
    };
    let (rest, filled) = out.split_at_mut(out.len().saturating_sub(words.len()));
    for (slot, word) in filled.iter_mut().rev().zip(words) {
        let [low, high] = shift_wide(word, up);
        (*slot, pending) = (pending | high, low);
    }
    for slot in rest.iter_mut().rev() {
        *slot = mem::take(&mut pending);
    }
}

/// Shifts up by `bits` < 64, and returns those that leave.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn shift_up(words: &mut [u64], bits: u32) -> u64 {
    let mut carry = 0;
    for word in words {
        let [low, high] = shift_wide(*word, bits);
        (*word, carry) = (low | carry, high);
    }
    carry
}

/// Shifts down by `bits` < 64.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn shift_down(words: &mut [u64], bits: u32) {
    if bits == 0 {
        return;
    }
    let mut carry = 0;
    for word in words.iter_mut().rev() {
        let [low, high] = shift_wide(*word, 64 - bits);
        (*word, carry) = (high | carry, low);
    }
}

/// The words of the floor of the number over 2^`bits`.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn drop_bits(words: &mut [u64], bits: u64) -> &mut [u64] {
    let dropped = (bits / 64).min(words.len() as u64) as usize;
    let kept = &mut words[dropped..];
    shift_down(kept, bits as u32 % 64);
    kept
}

/// Whether the number is a multiple of 2^`bits`.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn ends_in_zeros(words: &[u64], bits: u64) -> bool {
    let (low, high) = words.split_at((bits / 64).min(words.len() as u64) as usize);
    let partial = high
        .first()
        .map_or(0, |word| word & ((1 << (bits % 64)) - 1));
    partial == 0 && is_zero(low)
}
