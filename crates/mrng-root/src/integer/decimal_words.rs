//! Short integers to and from decimal digits, 19 of them to a machine word.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::modular::wide;
use crate::arch::ascii::{DIGIT_VALUES, eight_digits, spell_eight};
use crate::short::thresholds::{READ_WORDS, WRITTEN_WORDS};

pub(super) const MAX_WRITTEN_BITS: u64 = 64 * WRITTEN_WORDS as u64;
pub(super) const MAX_READ_DIGITS: usize = GROUP_DIGITS * READ_WORDS;

const GROUP_DIGITS: usize = 19;
const GROUP: u64 = 10u64.pow(GROUP_DIGITS as u32);

/// Numbers of up to this many words get smaller arrays, which take less time to clear.
const FEW_WORDS: usize = 16;

/// The value of at most [`MAX_READ_DIGITS`] ASCII digits.
pub(super) fn read(digits: &[u8]) -> BigUint {
    match digits.len().div_ceil(GROUP_DIGITS) {
        ..=1 => parse(digits).into(),
        2..=FEW_WORDS => read_within::<FEW_WORDS>(digits),
        _ => read_within::<READ_WORDS>(digits),
    }
}

fn read_within<const WORDS: usize>(digits: &[u8]) -> BigUint {
    let mut words = [0; WORDS];
    let mut length = 0;
    for group in digits.rchunks(GROUP_DIGITS).rev() {
        let mut carry = parse(group);
        for word in &mut words[..length] {
            let sum = wide(*word) * wide(GROUP) + wide(carry);
            (*word, carry) = (sum as u64, (sum >> 64) as u64);
        }
        words[length] = carry;
        length += 1;
    }
    let mut halves = [[0; 2]; WORDS];
    for (pair, &word) in halves.iter_mut().zip(&words[..length]) {
        *pair = [word as u32, (word >> 32) as u32];
    }
    BigUint::from_slice(halves[..length].as_flattened())
}

/// The value of at most 19 ASCII digits.
#[inline]
fn parse(digits: &[u8]) -> u64 {
    let (head, eights) = digits.as_rchunks::<8>();
    let head = (head.iter()).fold(0, |high, digit| high * 10 + u64::from(digit & 0x0f));
    eights.iter().fold(head, |high, &eight| {
        high * 100_000_000 + eight_digits(u64::from_le_bytes(eight) & DIGIT_VALUES)
    })
}

/// The ASCII digits of a number of at most [`MAX_WRITTEN_BITS`].
pub(super) fn write(number: &BigUint) -> Vec<u8> {
    match number.iter_u64_digits().len() {
        ..=FEW_WORDS => write_within::<FEW_WORDS>(number),
        _ => write_within::<WRITTEN_WORDS>(number),
    }
}

fn write_within<const WORDS: usize>(number: &BigUint) -> Vec<u8> {
    let mut words = [0; WORDS];
    let mut length = number.iter_u64_digits().len();
    for (slot, word) in words.iter_mut().zip(number.iter_u64_digits()) {
        *slot = word;
    }
    // A word holds 19.3 digits, so twice as many groups always suffice.
    let mut groups = [[0; 2]; WORDS];
    let (groups, mut count) = (groups.as_flattened_mut(), 0);
    while length > 1 {
        if length > 4 {
            groups[count..][..4].copy_from_slice(&take_groups::<4>(&mut words[..length]));
            count += 4;
        } else {
            [groups[count]] = take_groups(&mut words[..length]);
            count += 1;
        }
        while words[length - 1] == 0 {
            length -= 1;
        }
    }

    let leading = words[0].checked_ilog10().unwrap_or(0) as usize + 1;
    let mut text = Vec::with_capacity(leading + count * GROUP_DIGITS);
    text.extend_from_slice(&spell(words[0]).as_flattened()[24 - leading..]);
    for &group in groups[..count].iter().rev() {
        text.extend_from_slice(&spell(group).as_flattened()[24 - GROUP_DIGITS..]);
    }
    text
}

/// Divides `words` by 10^19 `COUNT` times, and returns the remainders. In one pass the divisions
/// overlap, where each alone would wait for its last remainder.
#[inline]
fn take_groups<const COUNT: usize>(words: &mut [u64]) -> [u64; COUNT] {
    let mut remainders = [0; COUNT];
    for word in words.iter_mut().rev() {
        for remainder in &mut remainders {
            (*word, *remainder) = divide(*remainder, *word);
        }
    }
    remainders
}

/// The quotient and remainder of two words by 10^19, which is above `high`. This is algorithm 4 of
/// Möller and Granlund, *IEEE Trans. Computers* 60 (2011).
#[inline(always)]
fn divide(high: u64, low: u64) -> (u64, u64) {
    const RECIPROCAL: u64 = (u128::MAX / GROUP as u128) as u64;
    let estimate = wide(high) * wide(RECIPROCAL) + (wide(high) << 64 | wide(low));
    let quotient = ((estimate >> 64) as u64).wrapping_add(1);
    let remainder = low.wrapping_sub(quotient.wrapping_mul(GROUP));
    let too_large = remainder > estimate as u64;
    let quotient = quotient.wrapping_sub(too_large.into());
    let remainder =
        core::hint::select_unpredictable(too_large, remainder.wrapping_add(GROUP), remainder);
    match remainder.checked_sub(GROUP) {
        Some(less) => (quotient + 1, less),
        None => (quotient, remainder),
    }
}

/// A word as 24 digits.
#[inline]
fn spell(word: u64) -> [[u8; 8]; 3] {
    const EIGHT: u64 = 100_000_000;
    [word / EIGHT / EIGHT, word / EIGHT % EIGHT, word % EIGHT].map(spell_eight)
}
