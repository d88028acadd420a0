//! Schoolbook products and squares, whole or short, on a vector unit.
//!
//! Three words are cut into four limbs of 48 bits. Sixteen columns of the limbs' product are summed at
//! a time, exactly, and then carried into words.
//!
//! A short product leaves out columns that start below B^`skip`. No column reaches 2^106, so they come
//! to less than B^(skip + 1)/32, which is within the bound of [`product`](super::product).

use core::ptr;

use crate::arch::words::{COLUMNS, ColumnSums, Factors, Multiplier};

/// The most words in one of the factors. A column then has at most 2^10 terms.
pub(super) const MAX_WORDS: usize = 768;

/// The words that a block of columns makes.
pub(super) const WORDS: usize = COLUMNS / 4 * 3;

/// a·b, modulo B to the length of `out`, for a `b` of at most [`MAX_WORDS`]. If both factors are the same
/// slice, it is found as a square.
#[inline(never)]
pub(super) fn mul(multiplier: Multiplier, out: &mut [u64], a: &[u64], b: &[u64], skip: usize) {
    assert!(b.len() <= MAX_WORDS);
    multiplier.with_factors(a.len(), (!ptr::eq(a, b)).then_some(b), |factors| {
        factors.write(0, a, false);
        sum_words(factors, skip / 3 * 3, &mut out[skip / 3 * 3..]);
    })
}

/// The sum of the columns that start in the words of `out`, which stand for those from `place` up. That is
/// a multiple of 3. If their number is one too, the word above them is returned.
#[inline(never)]
pub(super) fn sum_words(factors: &Factors<'_>, place: usize, out: &mut [u64]) -> u64 {
    let (mut column, mut carry) = (place / 3 * 4, 0);
    let (blocks, rest) = out.as_chunks_mut::<WORDS>();
    for block in blocks {
        let sums = factors.sum_columns(column);
        for (group, triple) in block.as_chunks_mut().0.iter_mut().enumerate() {
            *triple = to_words(&sums, group, &mut carry);
        }
        column += COLUMNS;
    }
    if !rest.is_empty() {
        let sums = factors.sum_columns(column);
        for (group, words) in rest.chunks_mut(3).enumerate() {
            let triple = to_words(&sums, group, &mut carry);
            words
                .iter_mut()
                .zip(triple)
                .for_each(|(slot, word)| *slot = word);
        }
    }
    carry
}

/// The words of a `group` of four columns. It adds the `carry` of the columns below, and leaves that of these.
#[inline(always)]
fn to_words(sums: &ColumnSums, group: usize, carry: &mut u64) -> [u64; 3] {
    let half = |half: usize, column: usize| sums[column % 2][half][2 * group + column / 2];
    let (mut words, mut sum) = ([0; 3], u128::from(*carry + half(0, 0)));
    for (index, word) in words.iter_mut().enumerate() {
        sum += u128::from(half(0, index + 1) + half(1, index)) << (48 - 16 * index);
        (*word, sum) = (sum as u64, sum >> 64);
    }
    *carry = sum as u64 + half(1, 3);
    words
}
