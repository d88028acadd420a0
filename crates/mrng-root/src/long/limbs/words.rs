//! Limbs from a `BigUint` or from decimal text, and binary limbs back to a `BigUint`.
//!
//! Eight limbs of w bits fill exactly w bytes. So in every such group the limbs lie at the same
//! bytes and shifts, which are worked out once.

use alloc::vec::Vec;
use core::array::from_fn;

use num_bigint::BigUint;

use crate::arch::ascii::{DIGIT_VALUES, eight_digits};
use crate::arch::words::assign_halves;
use crate::arch::{Kernel, Vector, to_integer};

/// The limbs in a group. [`SplitBits`] fills whole groups.
pub(crate) const SPLIT_GROUP: usize = 8;

/// The widest limb: two of them and one more bit must fit a word at any shift within a byte.
pub(crate) const MAX_SPLIT_WIDTH: u32 = 28;

/// The limbs whose bytes are held on the stack at a time.
const BLOCK: usize = 256;
const BLOCK_BYTES: usize = BLOCK / 8 * MAX_SPLIT_WIDTH as usize + 64;

/// An integer below 2^52 in the low bits of this double is added to it. That converts integers on a
/// vector unit that has no instruction for it.
const TWO_TO_52: f64 = (1u64 << 52) as f64;

/// Fills `limbs`, which must hold more bits than `value` has, with its balanced `width`-bit digits.
///
/// A field whose top bit is set is taken as negative, and that bit is added to the next field. So
/// no limb exceeds half the radix, and none waits for a carry.
pub(crate) struct SplitBits<'a> {
    pub(crate) value: &'a BigUint,
    /// The 64-bit words below this one are left out.
    pub(crate) first_word: usize,
    pub(crate) width: u32,
    pub(crate) limbs: &'a mut [f64],
}

impl Kernel for SplitBits<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        let width = self.width as usize;
        assert!(self.width <= MAX_SPLIT_WIDTH && self.limbs.len().is_multiple_of(SPLIT_GROUP));
        // A block's bytes follow the last word of the block before, whose top bit is needed.
        let starts: [usize; 4] = from_fn(|pair| 63 + 2 * pair * width);
        let offsets = starts.map(|start| (start / 8) & 31);
        let shifts = starts.map(|start| start % 8);
        let (mask, half) = ((1 << width) - 1, 1 << (width - 1));
        let balanced = |bits: u64| {
            let raised = (((bits >> 1) & mask) ^ (TWO_TO_52.to_bits() | half)) + (bits & 1);
            f64::from_bits(raised) - (TWO_TO_52 + half as f64)
        };

        let mut words = self.value.iter_u64_digits();
        if let Some(last_skipped) = self.first_word.checked_sub(1) {
            words.nth(last_skipped);
        }
        let (mut bytes, mut pairs) = ([[0; 8]; BLOCK_BYTES / 8], [[0; 4]; BLOCK / 8]);
        let block_words = BLOCK / 64 * width;
        for block in self.limbs.chunks_mut(BLOCK) {
            bytes[0] = bytes[block_words];
            let (filled, rest) = bytes[1..=block_words].split_at_mut(block_words.min(words.len()));
            for (slot, word) in filled.iter_mut().zip(words.by_ref()) {
                *slot = word.to_le_bytes();
            }
            rest.fill([0; 8]);
            // The second loop does the same to every pair, so it is vectorised.
            for (group, pairs) in pairs[..block.len() / SPLIT_GROUP].iter_mut().enumerate() {
                let window = &bytes.as_flattened()[group * width..][..40];
                *pairs = from_fn(|pair| word_at(window, offsets[pair]) >> shifts[pair]);
            }
            for (limbs, &pair) in block
                .as_chunks_mut::<2>()
                .0
                .iter_mut()
                .zip(pairs.as_flattened())
            {
                *limbs = [balanced(pair), balanced(pair >> width)];
            }
        }
    }
}

#[inline(always)]
fn word_at(bytes: &[u8], offset: usize) -> u64 {
    u64::from_le_bytes(bytes[offset..][..8].try_into().expect("eight bytes"))
}

/// Fills `limbs` with the values of the groups of `width` ≤ 8 ASCII `digits`, the last group first.
pub(crate) struct SplitDigits<'a> {
    pub(crate) digits: &'a [u8],
    pub(crate) width: u32,
    pub(crate) limbs: &'a mut [f64],
}

impl Kernel for SplitDigits<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        let (mut digits, width) = (self.digits, self.width as usize);
        assert!(self.limbs.len() == digits.len().div_ceil(width));
        let values = DIGIT_VALUES << (64 - 8 * width);
        // First each limb gets the eight bytes that end with its digits, less the bits of ASCII.
        for block in self.limbs.chunks_mut(BLOCK) {
            for limb in block.iter_mut() {
                let bytes = match digits.last_chunk() {
                    Some(&bytes) => u64::from_le_bytes(bytes),
                    None => (digits.iter()).fold(0, |low, &top| low >> 8 | u64::from(top) << 56),
                };
                *limb = f64::from_bits(bytes & values);
                digits = &digits[..digits.len().saturating_sub(width)];
            }
            for limb in block {
                let eight = eight_digits(limb.to_bits());
                *limb = f64::from_bits(eight | TWO_TO_52.to_bits()) - TWO_TO_52;
            }
        }
    }
}

/// The value of balanced `limbs` of `width` ≤ 20 bits, times 2^`shift`. It must not be negative.
///
/// A signed sum takes two limbs at a time and gives up the bytes below the next two, so borrows
/// need no pass of their own. Two limbs are exact in a double, so the vector unit forms the pairs.
pub(crate) struct JoinBits<'a> {
    pub(crate) limbs: &'a [f64],
    pub(crate) width: u32,
    pub(crate) shift: u64,
}

impl Kernel for JoinBits<'_> {
    type Output = BigUint;

    #[inline(always)]
    fn run<V: Vector>(self) -> BigUint {
        let (width, zeros) = (self.width as usize, (self.shift / 32) as usize);
        // For each pair of a group, and the first of the next: its bit, its byte, and its bit in that byte.
        let starts: [usize; 5] = from_fn(|pair| (self.shift % 32) as usize + 2 * pair * width);
        let offsets = starts.map(|start| (start / 8) & 31);
        let shifts = starts.map(|start| start % 8);
        let steps: [usize; 4] = from_fn(|pair| 8 * (offsets[pair + 1] - offsets[pair]));
        let radix = f64::from(1u32 << width);

        let mut words = Vec::with_capacity(zeros + (self.limbs.len() + BLOCK) * width / 32 + 2);
        words.resize(zeros, 0);
        let (mut bytes, mut pairs) = ([[0; 4]; BLOCK_BYTES / 4], [[0i64; 4]; BLOCK / 8]);
        let (mut sum, mut end) = (0i64, offsets[0]);
        for (index, block) in self.limbs.chunks(BLOCK).enumerate() {
            if index > 0 {
                let block_words = BLOCK / 32 * width;
                words.extend(bytes[..block_words].iter().copied().map(u32::from_le_bytes));
                bytes[0] = bytes[block_words];
            }
            let ((whole, top), count) = (block.as_chunks(), block.len().div_ceil(8));
            let (filled, rest) = pairs[..count].as_flattened_mut().split_at_mut(whole.len());
            for (pair, &[low, high]) in filled.iter_mut().zip(whole) {
                *pair = to_integer(low + high * radix);
            }
            for (index, pair) in rest.iter_mut().enumerate() {
                *pair = top.get(index).map_or(0, |&limb| to_integer(limb));
            }
            for (group, pairs) in pairs[..count].iter().enumerate() {
                let window = &mut bytes.as_flattened_mut()[group * width..][..40];
                for pair in 0..4 {
                    sum += pairs[pair] << shifts[pair];
                    window[offsets[pair]..][..8].copy_from_slice(&sum.to_le_bytes());
                    sum >>= steps[pair] & 63;
                }
            }
            end = count * width + offsets[0];
        }
        assert!(sum >= 0, "the value is negative");
        bytes.as_flattened_mut()[end..][..8].copy_from_slice(&sum.to_le_bytes());
        words.extend(bytes[..=end / 4].iter().copied().map(u32::from_le_bytes));
        let mut number = BigUint::ZERO;
        assign_halves(&mut number, &words);
        number
    }
}
