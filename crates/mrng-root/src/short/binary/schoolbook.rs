//! Schoolbook products and squares, whole or short, several rows at a time.
//!
//! Column c of a product holds the terms a_i·b_j with i + j = c, each worth B^c. A short product
//! may leave out the columns below `skip`, and their words of `out` then mean nothing. Each pass of rows
//! leaves out less than B^(skip + 1), and there are no more passes than words in `b`. At the other
//! end, the product is taken modulo B to the length of `out`.

use crate::arch::words::{Multiplier, accumulate};

/// The rows in one pass. More would not fit the registers.
const ROWS: usize = if cfg!(target_pointer_width = "64") {
    8
} else {
    4
};

/// From this many words, a square saves more products than its doubling costs.
const MIN_SQUARE_WORDS: usize = 10;

/// Runs `$body` with the slice `$words`, of 1 to [`ROWS`], as the array `$rows`.
macro_rules! with_rows {
    ($words:ident, |$rows:ident| $body:expr) => {
        with_rows!(@of $words, $rows, $body, 1 2 3 4 5 6 7 8)
    };
    (@of $words:ident, $rows:ident, $body:expr, $($len:literal)*) => {
        match $words.len() {
            $($len if $len <= ROWS => {
                let $rows: &[u64; $len] = &$words.as_chunks().0[0];
                $body
            })*
            _ => unreachable!(),
        }
    };
}

/// a·b, a column at a time and in line, for lengths that are known at compile time.
#[cfg_attr(target_pointer_width = "64", inline(always))]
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
    let (first, blocks) = in_passes(b);
    with_rows!(first, |rows| pass::<_, true>(
        multiplier, out, a, rows, skip
    ));
    let mut place = first.len();
    for block in blocks {
        let Some(out) = out.get_mut(place..) else {
            break;
        };
        pass::<ROWS, false>(multiplier, out, a, block, skip.saturating_sub(place));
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
    let doubled = &mut scratch[..=a.len()];
    for (slot, pair) in doubled[1..].iter_mut().zip(a.windows(2)) {
        *slot = pair[1] << 1 | pair[0] >> 63;
    }
    doubled[a.len()] = a[a.len() - 1] >> 63;

    let (first, blocks) = in_passes(a);
    with_rows!(first, |rows| square_pass::<_, true>(
        multiplier, out, doubled, rows, skip
    ));
    let mut place = first.len();
    for block in blocks {
        let Some(out) = out.get_mut(2 * place..) else {
            break;
        };
        let skip = skip.saturating_sub(2 * place);
        square_pass::<ROWS, false>(multiplier, out, &mut doubled[place..], block, skip);
        place += ROWS;
    }
}

/// The rows of the first pass, of which there are from 1 to [`ROWS`], and those of the others.
#[inline(always)]
fn in_passes(words: &[u64]) -> (&[u64], &[[u64; ROWS]]) {
    let (first, rest) = words.split_at((words.len() - 1) % ROWS + 1);
    (first, rest.as_chunks().0)
}

#[inline(always)]
fn square_pass<const K: usize, const FIRST: bool>(
    multiplier: Multiplier,
    out: &mut [u64],
    doubled: &mut [u64],
    block: &[u64; K],
    skip: usize,
) {
    doubled[..K].copy_from_slice(block);
    // The bit that doubling moved out of the block.
    doubled[K] &= !1;
    pass::<K, FIRST>(multiplier, out, doubled, block, skip);
}

/// Adds a·b to the words of `out` that the passes before have written, which end with those of `a`.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn pass<const K: usize, const FIRST: bool>(
    multiplier: Multiplier,
    out: &mut [u64],
    a: &[u64],
    b: &[u64; K],
    skip: usize,
) {
    let end = a.len().min(out.len());
    let start = skip.saturating_sub(ROWS - 1).min(end);
    let (sum, above) = out.split_at_mut(end);
    let (sum, a) = (&mut sum[start..], &a[start..end]);
    let carried = match FIRST {
        true => multiplier.mul_rows(sum, a, b),
        false => multiplier.mul_add_rows::<K, false>(sum, a, b),
    };
    for (row, word) in carried.into_iter().enumerate() {
        if let Some(slot) = above.get_mut(row) {
            *slot = word;
        }
    }
}
