//! A number less a square that nearly cancels it, for half the cost of the square's lower half.
//!
//! A difference of N words is known from its residues modulo B^J and modulo B^M − 1, for J + M = N.
//! The first takes a short square. For the second, with X = B^(M/2) and a = a0 + a1·X,
//!
//! ```text
//! 2a² ≡ (a0 + a1)²·(1 + X) + (a0 − a1)²·(1 − X)    (mod X² − 1).
//! ```
//!
//! There the first square counts only modulo X − 1, which is the same problem at half the length.
//! This is the wrap-around trick (Brent and Zimmermann, *Modern Computer Arithmetic*, 3.4).

use super::linear::{add, add_word, distance, sub, sub_word, take};
use super::product::Loops;
use super::shift::shift_down;
use crate::arch::words::{Multiplier, add_words_into};
use crate::short::thresholds::{HALVED_WRAP_WORDS, WRAP_WORDS, WRAPPED_SQUARES};

/// M, which is 0 where the short square alone is faster.
#[inline(always)]
fn wrapped_words(len: usize) -> usize {
    match WRAPPED_SQUARES && len >= WRAP_WORDS {
        true => (len * 3 / 5).next_multiple_of(4),
        false => 0,
    }
}

#[inline(always)]
pub(super) fn scratch_words(len: usize) -> usize {
    (2 * len).max(len + 2 * wrapped_words(len)) + 1
}

/// Puts `number` − `root`² in the lowest `len` words of `number`, in two's complement. The
/// difference must be below B^`len`/4 in size, and the root have `len` − 1 words.
#[inline(never)]
pub(super) fn less_square(
    multiplier: Multiplier,
    number: &mut [u64],
    root: &[u64],
    len: usize,
    mut scratch: &mut [u64],
) {
    let wrapped = wrapped_words(len);
    let (low, high) = number.split_at_mut(len - wrapped);
    let (low_square, low_root) = (take(&mut scratch, low.len()), low.len().min(root.len()));
    Loops::Called(multiplier).square(low_square, &root[..low_root], 0, scratch);
    let borrow = sub(low, low_square);
    if wrapped == 0 {
        return;
    }

    // What is left of the square is a multiple of B^J, and to divide its residue by that is to rotate it.
    let square = take(&mut scratch, wrapped);
    square.copy_from_slice(&root[..wrapped]);
    add_around(square, &root[wrapped..]);
    square_around(multiplier, square, scratch);
    sub_around(square, low_square);
    square.rotate_left(low.len());

    let (residue, rest) = high.split_at_mut(wrapped);
    for part in rest.chunks(wrapped) {
        add_around(residue, part);
    }
    sub_around(residue, square);
    sub_around(residue, &[borrow.into()]);
    // From one's complement to two's.
    let is_negative = residue[wrapped - 1] >> 63;
    add_word(residue, is_negative);
}

/// Squares M words in place, modulo B^M − 1. If it halves them, 2M + 1 words of scratch are enough.
fn square_around(multiplier: Multiplier, a: &mut [u64], mut scratch: &mut [u64]) {
    let (len, half, loops) = (a.len(), a.len() / 2, Loops::Called(multiplier));
    if len % 2 == 1 || len < HALVED_WRAP_WORDS {
        let square = take(&mut scratch, 2 * len);
        loops.square(square, a, 0, scratch);
        let carry = add_words_into::<false>(a, &square[..len], &square[len..]);
        add_word(a, carry.into());
        return;
    }
    let (a0, a1) = a.split_at_mut(half);
    let difference = take(&mut scratch, half);
    distance(difference, a0, a1);
    add_around(a0, a1);
    square_around(multiplier, a0, scratch);

    // Since X·(1 − X) ≡ −(1 − X), the second square counts as the difference of its halves.
    let square = take(&mut scratch, len);
    loops.square(square, difference, 0, scratch);
    let is_negative = distance(difference, &square[..half], &square[half..]);
    // A carry out of the upper half goes to the lowest word.
    let ((carry, carry_place), (borrow, borrow_place)) = if is_negative {
        let carry = add_words_into::<false>(a1, a0, difference);
        ((carry, 0), (sub(a0, difference), half))
    } else {
        let borrow = add_words_into::<true>(a1, a0, difference);
        ((add(a0, difference), half), (borrow, 0))
    };
    let carry = add_word(&mut a[carry_place..], carry.into());
    add_word(a, carry.into());
    let borrow = sub_word(&mut a[borrow_place..], borrow.into());
    sub_word(a, borrow.into());

    // To halve a residue is to rotate it by a bit.
    let lowest_bit = a[0] << 63;
    shift_down(a, 1);
    a[len - 1] |= lowest_bit;
}

/// A sum with its carry added back in, which cannot carry again.
fn add_around(sum: &mut [u64], term: &[u64]) {
    let carry = add(sum, term);
    add_word(sum, carry.into());
}

fn sub_around(difference: &mut [u64], term: &[u64]) {
    let borrow = sub(difference, term);
    sub_word(difference, borrow.into());
}
