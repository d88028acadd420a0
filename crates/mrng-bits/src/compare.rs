//! Operator O, eight digit pairs a step.
//!
//! A subtraction in each byte of a word sorts a pair into less (0), equal (1) or greater (2). The
//! eight outcomes, read as a number in base 3, index a table of the bits that they give.

use crate::bit_string::{BitString, WORD_BITS};

const STEP: usize = 8;
const OUTCOMES: usize = 3usize.pow(STEP as u32);
const ONES: u64 = u64::from_ne_bytes([1; 8]);
const TOPS: u64 = ONES << 7;

/// For each eight outcomes, their bits (in the low end of a byte) and how many there are.
static COMPACTED: [[u8; 2]; OUTCOMES] = {
    let mut table = [[0; 2]; OUTCOMES];
    let mut index = 0;
    while index < OUTCOMES {
        let (mut bits, mut count) = (0, 0);
        let mut weight = OUTCOMES / 3;
        while weight > 0 {
            let outcome = (index / weight % 3) as u8;
            if outcome != 1 {
                bits = (bits << 1) | (outcome / 2);
                count += 1;
            }
            weight /= 3;
        }
        table[index] = [bits, count];
        index += 1;
    }
    table
};

/// Operator O on two runs of digits: position by position, 1 where `a`'s is greater, 0 where it is
/// less, and nothing where they are equal.
///
/// The digits are ASCII characters or plain values; the top bit of a byte is ignored. The
/// comparison ends with the shorter run.
///
/// ```
/// assert_eq!(mrng_bits::compare_digits(b"4929", b"6259").to_string(), "010");
/// ```
pub fn compare_digits(a: &[u8], b: &[u8]) -> BitString {
    let len = a.len().min(b.len());
    let (a_words, a_rest) = a[..len].as_chunks();
    let (b_words, b_rest) = b[..len].as_chunks();
    let mut bits = BitString::with_capacity(len);
    for (a, b) in a_words.iter().zip(b_words) {
        push_comparisons(&mut bits, a, b);
    }
    push_comparisons(&mut bits, &padded(a_rest), &padded(b_rest));
    bits
}

/// Equal padding on both sides gives no bits.
fn padded(digits: &[u8]) -> [u8; WORD_BITS] {
    let mut padded = [0; WORD_BITS];
    padded[..digits.len()].copy_from_slice(digits);
    padded
}

#[inline]
fn push_comparisons(bits: &mut BitString, a: &[u8; WORD_BITS], b: &[u8; WORD_BITS]) {
    let (mut word, mut count) = (0u64, 0);
    for (&a, &b) in a.as_chunks::<STEP>().0.iter().zip(b.as_chunks::<STEP>().0) {
        let [new_bits, new_count] =
            COMPACTED[outcomes(u64::from_le_bytes(a), u64::from_le_bytes(b))];
        word = (word << new_count) | u64::from(new_bits);
        count += u32::from(new_count);
    }
    bits.push_high_bits(word.rotate_right(count), count as usize);
}

/// The outcomes of eight pairs in base 3, with the lowest byte's as the most significant.
#[inline]
fn outcomes(a: u64, b: u64) -> usize {
    // Each byte is 128 + a − b, from 1 to 255, so no subtraction borrows from its neighbour.
    let difference = (a | TOPS) - (b & !TOPS);
    let at_least = (difference >> 7) & ONES;
    let greater = ((difference - ONES) >> 7) & ONES;
    // Byte i of the product sums outcomes i − 3 to i, weighted 27, 9, 3, 1: at most 80, so no carry.
    let sums = (at_least + greater).wrapping_mul(u64::from_le_bytes([1, 3, 9, 27, 0, 0, 0, 0]));
    usize::from((sums >> 24) as u8) * 81 + (sums >> 56) as usize
}
