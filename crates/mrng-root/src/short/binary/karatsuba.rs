//! Karatsuba's product, in its subtractive form.
//!
//! Split a = a0 + a1·X and b = b0 + b1·X. Then
//! a·b = a0·b0 + (a0·b0 + a1·b1 − (a0 − a1)·(b0 − b1))·X + a1·b1·X²: three products for four.

use core::ptr;

use super::linear::{add, add_word, distance, sub, take};
use super::schoolbook;
use crate::arch::words::{Multiplier, add_words_into, with_scratch};
use crate::short::thresholds::{KARATSUBA_SQUARE_WORDS, KARATSUBA_WORDS};

/// The whole product. If both factors are the same slice, it is found as a square.
#[inline(never)]
pub(super) fn mul(multiplier: Multiplier, out: &mut [u64], a: &[u64], b: &[u64]) {
    // Each level takes two words more than its longer factor, which then halves.
    let longer = a.len().max(b.len());
    with_scratch(2 * longer + 4 * longer.ilog2() as usize, |scratch| {
        recurse(multiplier, out, a, b, scratch)
    });
}

fn recurse(multiplier: Multiplier, out: &mut [u64], a: &[u64], b: &[u64], mut scratch: &mut [u64]) {
    debug_assert_eq!(out.len(), a.len() + b.len());
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let is_square = ptr::eq(a, b);
    if is_square && a.len() < KARATSUBA_SQUARE_WORDS {
        return schoolbook::square(multiplier, out, a, 0, scratch);
    }
    if b.len() < KARATSUBA_WORDS {
        return schoolbook::mul(multiplier, out, a, b, 0);
    }
    let half = a.len().div_ceil(2);
    if b.len() <= half {
        // Only `a` is long enough to split, in the end into pieces about as long as `b`.
        let pieces = (a.len() + b.len() / 2) / b.len();
        let (a0, a1) = a.split_at(a.len() * (pieces / 2) / pieces);
        recurse(multiplier, &mut out[..a0.len() + b.len()], a0, b, scratch);
        let overlap = take(&mut scratch, b.len());
        overlap.copy_from_slice(&out[a0.len()..][..b.len()]);
        recurse(multiplier, &mut out[a0.len()..], a1, b, scratch);
        add(&mut out[a0.len()..], overlap);
        return;
    }
    let (a0, a1) = a.split_at(half);

    // 1. The product of the differences, which stand in `out` for the while.
    let (b0, b1) = b.split_at(half);
    let middle = take(&mut scratch, 2 * half);
    let (first, second) = out[..2 * half].split_at_mut(half);
    let mut is_negative = distance(first, a0, a1);
    if is_square {
        is_negative = false;
        recurse(multiplier, middle, first, first, scratch);
    } else {
        is_negative ^= distance(second, b0, b1);
        recurse(multiplier, middle, first, second, scratch);
    }

    // 2. The outer products.
    let (low, high) = out.split_at_mut(2 * half);
    recurse(multiplier, low, a0, b0, scratch);
    recurse(multiplier, high, a1, b1, scratch);

    // 3. With halves l0, l1, h0 and h1 of those, the two middle quarters become l0 + l1 + h0 and
    // l1 + h0 + h1, which share a sum. All is modulo B to the length of `out`, where the product fits.
    let ((l0, l1), (h0, h1)) = (low.split_at_mut(half), high.split_at_mut(half));
    let shared = u64::from(add(h0, l1));
    let into_third = shared + u64::from(add_words_into::<false>(l1, h0, l0));
    let into_fourth = shared + u64::from(add(h0, h1));
    add_word(high, into_third);
    add_word(&mut high[half..], into_fourth);
    match is_negative {
        true => add(&mut out[half..], middle),
        false => sub(&mut out[half..], middle),
    };
}
