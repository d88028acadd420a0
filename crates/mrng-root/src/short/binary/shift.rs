//! Shifts of unsigned integers, as words from the least significant up.

use core::mem;

use super::linear::is_zero;
use crate::arch::words::{shift_long_down, shift_long_up, shift_wide};
use crate::short::thresholds::is_shifted_on_vectors;

/// Fills `out` with `words`, with their leading ends together, moved down by `bits`, from −63 to 64.
/// What does not fit is dropped, and what is left of `out` is cleared.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn fill_from_top(
    out: &mut [u64],
    words: impl DoubleEndedIterator<Item = u64> + ExactSizeIterator,
    bits: i32,
) {
    debug_assert!((-63..=64).contains(&bits));
    if is_shifted_on_vectors(out.len().min(words.len())) {
        return copy_and_shift(out, words, bits);
    }
    let mut words = words.rev();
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

#[inline(never)]
fn copy_and_shift(out: &mut [u64], mut words: impl ExactSizeIterator<Item = u64>, bits: i32) {
    let end = out.len() - usize::from(bits == 64);
    out[end..].fill(0);
    let next = (words.len().checked_sub(end + 1)).and_then(|skipped| words.nth(skipped));
    let start = end - words.len();
    out[..start].fill(0);
    (out[start..end].iter_mut().zip(words)).for_each(|(slot, word)| *slot = word);
    match bits {
        1..64 => shift_long_down(&mut out[start.saturating_sub(1)..], bits as u32),
        ..=-1 => {
            shift_long_up(&mut out[start..], bits.unsigned_abs());
            out[0] |= next.unwrap_or(0) >> (64 + bits);
        }
        _ => {}
    }
}

/// Shifts up by `bits` < 64, and returns those that leave.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn shift_up(words: &mut [u64], bits: u32) -> u64 {
    if is_shifted_on_vectors(words.len()) && bits > 0 {
        let leaving = words[words.len() - 1] >> (64 - bits);
        shift_long_up(words, bits);
        return leaving;
    }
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
    if is_shifted_on_vectors(words.len()) {
        return shift_long_down(words, bits);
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
