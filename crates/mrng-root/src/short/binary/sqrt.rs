//! The schoolbook square root, one word or four at a time, with its remainder or without.
//!
//! With S the root of the words so far, D = 2S and R the remainder, the next words Q are guessed as
//! those of R/D. They take Q·(D·B^K + Q) from R, where K is their number. S then moves by units
//! until 0 ≤ R ≤ D, which a good guess makes rare. So A = S² + R holds whatever the guesses were.
//!
//! The short form is half the work. Each step leaves out the words of D whose product with Q is
//! below B^(N − 1), for a root of N words. So R comes out too large, by less than N·B^(N − 1). If
//! its leading word is at least N and below that of D, then S is still the floor, and not exact.
//!
//! A long remainder costs less as a [wrapped square](super::residual) after the short form. And with a vector
//! unit, only the leading words of a long root are found by steps, and [the others by a division](super::wide_sqrt).

use alloc::vec;

use super::divide::Divisor;
use super::inverse::{BLOCK, guess, refine_inverse};
use super::linear::{add, add_word, compare, halves, is_zero, sub, sub_word};
use super::product::{UNROLLED_WORDS, unroll};
use super::shift::shift_down;
use super::small_sqrt::sqrt_rem_of_four_words;
use super::{residual, vector_product, wide_sqrt};
use crate::arch::words::{Multiplier, mul_add_rows};
use crate::short::thresholds::{WRAP_WORDS, WRAPPED_SQUARES, is_wide_sqrt};

/// The words in twice a root of `bits`.
#[inline(always)]
pub(super) fn root_words(bits: u64) -> usize {
    ((bits / 64) as usize + 1).max(2)
}

/// What is done next with the radicand.
#[derive(Clone, Copy, PartialEq)]
enum Pass {
    /// Steps that leave the whole remainder.
    Full,
    /// The short form.
    Short,
    /// The square of the short form's root is taken from it.
    Residual,
    /// The method for a vector unit, short or not.
    Wide,
}

/// Writes twice the root to `doubled`, which has N ≥ 2 words, and tells whether it is exact. `load` writes
/// the radicand to a `scratch` of 2N zeros, with 2 or 3 leading zero bits. The lowest N are left with the
/// remainder, unless `SHORT` allows the short form to be enough.
#[inline(always)]
pub(super) fn sqrt<const SHORT: bool>(
    multiplier: Multiplier,
    load: impl Fn(&mut [u64]),
    scratch: &mut [u64],
    doubled: &mut [u64],
) -> bool {
    let len = doubled.len();
    let mut pass = match len {
        ..=UNROLLED_WORDS => Pass::Full,
        ..=vector_product::MAX_WORDS if is_wide_sqrt(multiplier, len, SHORT) => Pass::Wide,
        _ if SHORT || WRAPPED_SQUARES && len >= WRAP_WORDS => Pass::Short,
        _ => Pass::Full,
    };
    loop {
        let unread = if pass == Pass::Short {
            unread_words(len)
        } else {
            0
        };
        load(&mut scratch[unread..]);
        match pass {
            Pass::Full if len <= UNROLLED_WORDS => _ = first_words(scratch, doubled),
            Pass::Full => _ = by_steps::<false>(multiplier, scratch, doubled),
            Pass::Residual => take_square(multiplier, scratch, doubled),
            Pass::Wide => on_vectors(multiplier, scratch, doubled, SHORT),
            Pass::Short => {
                let is_found = by_steps::<true>(multiplier, scratch, doubled);
                if SHORT && is_found && scratch[len - 1] >= len as u64 {
                    return false;
                }
                pass = if WRAPPED_SQUARES && is_found {
                    Pass::Residual
                } else {
                    Pass::Full
                };
                scratch.fill(0);
                continue;
            }
        }
        return is_zero(&scratch[..len]);
    }
}

/// The lower words of the radicand, which the short form does not read.
#[inline(always)]
fn unread_words(len: usize) -> usize {
    (len - BLOCK - 1).min(2 * (len - UNROLLED_WORDS))
}

/// Turns the radicand into the remainder, after the short form. That may have left the root too large by 1.
#[inline(never)]
fn take_square(multiplier: Multiplier, remainder: &mut [u64], doubled: &mut [u64]) {
    let len = doubled.len();
    let spare = &mut vec![0; len + residual::scratch_words(len + 1)];
    let (root, scratch) = spare.split_at_mut(len);
    root.copy_from_slice(doubled);
    shift_down(root, 1);
    residual::less_square(multiplier, remainder, root, len + 1, scratch);
    if remainder[len] != 0 {
        correct(&mut remainder[..=len], true, doubled);
    }
}

/// The leading words by steps, and the others on the vector unit.
#[inline(never)]
pub(super) fn on_vectors(
    multiplier: Multiplier,
    remainder: &mut [u64],
    doubled: &mut [u64],
    is_short: bool,
) {
    let lower = wide_sqrt::lower_words(doubled.len());
    by_steps::<false>(
        multiplier,
        &mut remainder[2 * lower..],
        &mut doubled[lower..],
    );
    wide_sqrt::last_words(multiplier, remainder, doubled, is_short);
}

/// Up to [`UNROLLED_WORDS`] leading words: two, and then one at a time. Returns the inverse of their double.
#[inline(never)]
pub(super) fn first_words(remainder: &mut [u64], doubled: &mut [u64]) -> [u64; 2] {
    let len = doubled.len();
    let remainder = &mut remainder[..2 * len];
    let leading = remainder.last_chunk_mut().expect("there are four words");
    let first = sqrt_rem_of_four_words(*leading);
    [leading[0], leading[1]] = halves(first.remainder);
    [doubled[len - 2], doubled[len - 1]] = halves(2 * first.root);
    if len == 2 {
        return [0; 2];
    }
    let inverse = refine_inverse(2 * first.rough, first.slope);
    unroll!(words in [3, 4, 5, 6, 7, 8] {
        if words > len {
            return inverse;
        }
        let (remainder, doubled) = (&mut remainder[2 * (len - words)..][..2 * words], &mut doubled[len - words..][..words]);
        #[allow(clippy::redundant_closure, reason = "the function itself is not always inlined")]
        step::<1, 2, false>(&inverse, remainder, doubled, 0, #[inline(always)] |sum, a, b| mul_add_rows::<1, true>(sum, a, b));
    });
    inverse
}

/// A longer root. The short form gives up, and returns false, where the root might have to move.
#[inline(never)]
pub(super) fn by_steps<const SHORT: bool>(
    multiplier: Multiplier,
    remainder: &mut [u64],
    doubled: &mut [u64],
) -> bool {
    debug_assert_eq!(remainder.len(), 2 * doubled.len());
    let len = doubled.len();
    // A block needs a root of BLOCK + 1 words to divide by.
    let mut place = (len - BLOCK - 1) / BLOCK * BLOCK;
    let inverse = first_words(&mut remainder[2 * place..], &mut doubled[place..]);
    let words = &*doubled;
    let inverse = Divisor { words, inverse }.block_inverse();
    while place > 0 {
        place -= BLOCK;
        if !step::<BLOCK, { BLOCK + 1 }, SHORT>(
            &inverse,
            remainder,
            doubled,
            place,
            #[inline(always)]
            |sum, a, b| multiplier.mul_add_rows::<BLOCK, true>(sum, a, b),
        ) {
            return false;
        }
    }
    true
}

/// Finds the K words of the root from `place` up.
#[inline(always)]
pub(super) fn step<const K: usize, const W: usize, const SHORT: bool>(
    inverse: &[u64; W],
    remainder: &mut [u64],
    doubled: &mut [u64],
    place: usize,
    subtract_product: impl FnOnce(&mut [u64], &[u64], &[u64; K]) -> [u64; K],
) -> bool {
    let len = doubled.len();
    let first = if SHORT {
        len.saturating_sub(place + W).max(place)
    } else {
        place
    };
    let window = &mut remainder[place + first..place + len + K];
    let digits = guess::<K, W>(window.last_chunk().expect("the root has W words"), inverse);

    doubled[place..][..K].copy_from_slice(&digits);
    let (low, high) = window.split_at_mut(len - first);
    // Q is read from its place, since a second copy in memory would wait for the first.
    let rows = &doubled[place..].as_chunks().0[0];
    let borrowed = subtract_product(low, &doubled[first..], rows);
    // D is even, so it has room for the bit that doubling moves out of Q.
    let fresh = &mut doubled[place..][..W];
    fresh[K] |= digits[K - 1] >> 63;
    for index in 0..K {
        fresh[index] =
            digits[index] << 1 | index.checked_sub(1).map_or(0, |below| digits[below] >> 63);
    }

    if (0..K).any(|index| high[index] != borrowed[index])
        || low[len - first - 1] >= doubled[len - 1]
    {
        if SHORT {
            return false;
        }
        let is_negative = sub(high, &borrowed);
        correct(window, is_negative, &mut doubled[place..]);
    }
    true
}

/// Moves the root by units until the remainder in `window` is from 0 to twice the root.
#[cold]
#[inline(never)]
fn correct(window: &mut [u64], mut is_negative: bool, doubled: &mut [u64]) {
    // Two successive squares differ by the odd number between the doubles of their roots.
    while is_negative {
        sub_word(doubled, 1);
        is_negative = !add(window, doubled);
        doubled[0] -= 1;
    }
    while !is_zero(&window[doubled.len()..]) || compare(&window[..doubled.len()], doubled).is_gt() {
        doubled[0] += 1;
        sub(window, doubled);
        add_word(doubled, 1);
    }
}
