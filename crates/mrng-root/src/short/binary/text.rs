//! Integers to and from ASCII decimal digits.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::floor::Floor;
use super::groups::{GROUP_DIGITS, to_groups, to_words};
use super::linear::without_leading_zeros;
use super::shift::drop_bits;
use crate::arch::ascii::{DIGIT_VALUES, eight_digits, spell_eight, spell_sixteen};
use crate::arch::words::{Multiplier, to_integer, with_scratch, with_scratch_within};
use crate::number::SPARE_TEXT;

/// The value of ASCII digits.
pub(crate) fn read(multiplier: Multiplier, digits: &[u8]) -> BigUint {
    if digits.len() <= GROUP_DIGITS {
        return parse_leading(digits, digits.len()).into();
    }
    with_scratch(
        digits.len().div_ceil(GROUP_DIGITS),
        #[inline(always)]
        |groups| {
            let (head, whole) = digits.as_rchunks();
            for (slot, group) in groups.iter_mut().zip(whole.iter().rev()) {
                *slot = parse_group(group);
            }
            if let Some(slot) = groups.get_mut(whole.len()) {
                *slot = parse_leading(digits, head.len());
            }
            to_words(multiplier, groups);
            to_integer(groups)
        },
    )
}

/// The value of 19 ASCII digits: the first three, and twice eight.
#[inline(always)]
fn parse_group(digits: &[u8; GROUP_DIGITS]) -> u64 {
    let eight = |start: usize| {
        u64::from_le_bytes(*digits[start..].first_chunk().expect("eight digits")) & DIGIT_VALUES
    };
    let high = eight_digits(eight(0) << 40) * 100_000_000 + eight_digits(eight(3));
    high * 100_000_000 + eight_digits(eight(11))
}

/// The value of the first `len` ≤ 19 of these ASCII digits.
#[cfg_attr(target_pointer_width = "64", inline(always))]
fn parse_leading(digits: &[u8], len: usize) -> u64 {
    let values = |eight: &[u8; 8]| u64::from_le_bytes(*eight) & DIGIT_VALUES;
    let (head, eights) = digits[..len].as_rchunks();
    let head = match digits.first_chunk() {
        // The shift drops the digits after the head.
        Some(first) => eight_digits(values(first) << 8 << (56 - 8 * head.len())),
        None => (head.iter()).fold(0, |high, digit| high * 10 + u64::from(digit & 0x0f)),
    };
    (eights.iter()).fold(head, |high, eight| {
        high * 100_000_000 + eight_digits(values(eight))
    })
}

/// The ASCII digits of a number.
pub(crate) fn write(multiplier: Multiplier, number: &BigUint) -> Vec<u8> {
    if let Ok(word) = u64::try_from(number) {
        return write_groups(&[word], 0, 0);
    }
    // A group is worth more than 63 bits.
    with_scratch(number.bits().div_ceil(63) as usize, |groups| {
        groups
            .iter_mut()
            .zip(number.iter_u64_digits())
            .for_each(|(slot, word)| *slot = word);
        to_groups(multiplier, groups);
        write_groups(groups, 0, 0)
    })
}

/// The ASCII digits of a floor, after one zero, with room to finish the text.
pub(crate) fn write_floor(multiplier: Multiplier, floor: Floor<'_>) -> Vec<u8> {
    let words = without_leading_zeros(drop_bits(floor.words, floor.fraction));
    // Less room than usual, since the root's own scratch lies under it.
    with_scratch_within::<64, _, _>(words.len() + words.len() / 63 + 1, |groups| {
        groups[..words.len()].copy_from_slice(words);
        to_groups(multiplier, groups);
        write_groups(groups, 1, SPARE_TEXT)
    })
}

/// The digits of groups after so many `zeros`, which are 0 or 1, with room for `spare` more. The
/// leading group may be any word.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn write_groups(groups: &[u64], zeros: usize, spare: usize) -> Vec<u8> {
    const EIGHT: u64 = 100_000_000;
    let (&first, others) = without_leading_zeros(groups)
        .split_last()
        .unwrap_or((&0, &[]));
    // A word has up to 20 digits, and they are written eight at a time.
    let mut text = Vec::with_capacity(zeros + 20 + others.len() * GROUP_DIGITS + spare.max(8));
    if zeros > 0 {
        text.push(b'0');
    }
    let eights = |word: u64| [word / EIGHT / EIGHT, word / EIGHT % EIGHT, word % EIGHT];
    match eights(first) {
        [0, 0, low] => push_leading(&mut text, low),
        [0, middle, low] => {
            push_leading(&mut text, middle);
            text.extend_from_slice(&spell_eight(low));
        }
        [high, middle, low] => {
            push_leading(&mut text, high);
            text.extend_from_slice(spell_sixteen(middle, low).as_flattened());
        }
    }
    for &group in others.iter().rev() {
        let [high, middle, low] = eights(group);
        push_without(&mut text, spell_eight(high), 24 - GROUP_DIGITS);
        text.extend_from_slice(spell_sixteen(middle, low).as_flattened());
    }
    text
}

/// Appends a number below 10^8 with no zeros in front.
#[cfg_attr(target_pointer_width = "64", inline(always))]
fn push_leading(text: &mut Vec<u8>, value: u64) {
    let digits = spell_eight(value);
    let zeros = (u64::from_le_bytes(digits) & DIGIT_VALUES | 1 << 56).trailing_zeros() / 8;
    push_without(text, digits, zeros as usize);
}

/// Appends all but the first few digits. A copy of a fixed length needs no call.
#[inline(always)]
fn push_without(text: &mut Vec<u8>, digits: [u8; 8], skipped: usize) {
    text.extend_from_slice(&(u64::from_le_bytes(digits) >> (8 * skipped)).to_le_bytes());
    text.truncate(text.len() - skipped);
}
