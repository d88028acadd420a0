//! Schoolbook products and squares, whole or short, four rows at a time.
//!
//! Column c of a product holds the terms a_i·b_j with i + j = c, each worth B^c. A short product
//! may leave out the columns below `skip`. Each pass of rows then leaves out less than B^(skip + 1),
//! and there are no more passes than words in `b`. At the other end, the product is taken modulo B
//! to the length of `out`.

use crate::arch::words::{Multiplier, accumulate};

/// The rows in one pass. More would not fit the registers.
pub(super) const ROWS: usize = 4;

/// From this many words, a square saves more products than its doubling costs.
const MIN_SQUARE_WORDS: usize = 10;

/// a·b, a column at a time and in line, for lengths that are known at compile time.
#[inline(always)]
pub(super) fn mul_unrolled(out: &mut [u64], a: &[u64], b: &[u64], skip: usize) {
    debug_assert_eq!(out.len(), a.len() + b.len());
    let mut sum = [0; 3];
    for (column, slot) in out.iter_mut().enumerate() {
        for (index, &word) in a.iter().enumerate() {
            if let Some(&factor) = b.get(column.wrapping_sub(index)).filter(|_| column >= skip) {
                sum = accumulate(sum, word, factor);
            }
        }
        (*slot, sum) = (sum[0], [sum[1], sum[2], 0]);
    }
}

/// a·b, in an `out` that is no longer than both together.
pub(super) fn mul(multiplier: Multiplier, out: &mut [u64], a: &[u64], b: &[u64], skip: usize) {
    debug_assert!(out.len() <= a.len() + b.len());
    out.fill(0);
    let (first, blocks) = b.as_rchunks::<ROWS>();
    match *first {
        [b0] => add_rows(multiplier, out, a, &[b0], skip),
        [b0, b1] => add_rows(multiplier, out, a, &[b0, b1], skip),
        [b0, b1, b2] => add_rows(multiplier, out, a, &[b0, b1, b2], skip),
        _ => {}
    }
    let mut place = first.len();
    for block in blocks {
        let Some(out) = out.get_mut(place..) else {
            break;
        };
        add_rows(multiplier, out, a, block, skip.saturating_sub(place));
        place += ROWS;
    }
}

/// a², with one more word than `a` in `scratch`.
///
/// If a block of words has the value v, and those above it the value u, then the square is the sum
/// of v·(v + 2u·B^ROWS) over all blocks, each at twice its own place.
pub(super) fn square(
    multiplier: Multiplier,
    out: &mut [u64],
    a: &[u64],
    skip: usize,
    scratch: &mut [u64],
) {
    if a.len() < MIN_SQUARE_WORDS {
        return mul(multiplier, out, a, a, skip);
    }
    out.fill(0);
    let doubled = &mut scratch[..=a.len()];
    for (slot, pair) in doubled[1..].iter_mut().zip(a.windows(2)) {
        *slot = pair[1] << 1 | pair[0] >> 63;
    }
    doubled[a.len()] = a[a.len() - 1] >> 63;

    let (first, blocks) = a.as_rchunks::<ROWS>();
    match *first {
        [a0] => add_square_rows(multiplier, out, doubled, &[a0], skip),
        [a0, a1] => add_square_rows(multiplier, out, doubled, &[a0, a1], skip),
        [a0, a1, a2] => add_square_rows(multiplier, out, doubled, &[a0, a1, a2], skip),
        _ => {}
    }
    let mut place = first.len();
    for block in blocks {
        let Some(out) = out.get_mut(2 * place..) else {
            break;
        };
        let skip = skip.saturating_sub(2 * place);
        add_square_rows(multiplier, out, &mut doubled[place..], block, skip);
        place += ROWS;
    }
}

#[inline(always)]
fn add_square_rows<const K: usize>(
    multiplier: Multiplier,
    out: &mut [u64],
    doubled: &mut [u64],
    block: &[u64; K],
    skip: usize,
) {
    doubled[..K].copy_from_slice(block);
    // The bit that doubling moved out of the block.
    doubled[K] &= !1;
    add_rows(multiplier, out, doubled, block, skip);
}

/// Adds a·b to `out`, which must be 0 from the length of `a` up.
#[cfg_attr(target_pointer_width = "64", inline(always))]
fn add_rows<const K: usize>(
    multiplier: Multiplier,
    out: &mut [u64],
    a: &[u64],
    b: &[u64; K],
    skip: usize,
) {
    let end = a.len().min(out.len());
    let start = skip.saturating_sub(K - 1).min(end);
    let (sum, above) = out.split_at_mut(end);
    let carried = multiplier.mul_add_rows::<K, false>(&mut sum[start..], &a[start..end], b);
    for (row, word) in carried.into_iter().enumerate() {
        if let Some(slot) = above.get_mut(row) {
            *slot = word;
        }
    }
}
