//! Signed hexadecimal text, the only form that JavaScript turns a `bigint` to and from in linear time.
//!
//! num-bigint converts a digit at a time, which would cost as much as a short root. This takes a word
//! at a time, with one digit in each byte of a `u64`.

use mrng_root::{BigInt, BigUint};

const EACH_BYTE: u64 = 0x0101_0101_0101_0101;

/// The number whose `toString(16)` is `text`.
pub(crate) fn parse(text: &str) -> BigInt {
    let (negative, digits) = text
        .strip_prefix('-')
        .map_or((false, text), |rest| (true, rest));
    let (leading, whole_words) = digits.as_bytes().as_rchunks();
    let mut top = [b'0'; 8];
    top[8 - leading.len()..].copy_from_slice(leading);
    let words = whole_words.iter().rev().chain([&top]).map(word_of);
    let magnitude = BigInt::from(BigUint::new(words.collect()));
    if negative { -magnitude } else { magnitude }
}

/// The digits of `number`, some leading zeros included, after `0x` or `-0x`.
pub(crate) fn format(number: BigInt) -> String {
    let words = number.iter_u32_digits();
    let mut text = Vec::with_capacity(8 * words.len() + 4);
    text.extend_from_slice(if number < BigInt::ZERO {
        b"-0x0"
    } else {
        b"0x0"
    });
    for word in words.rev() {
        text.extend_from_slice(&digits_of(word));
    }
    String::from_utf8(text).expect("the digits are ASCII")
}

fn word_of(digits: &[u8; 8]) -> u32 {
    let ascii = u64::from_be_bytes(*digits);
    // A letter has bit 6 set, and its low four bits are 9 short of its value.
    let nibbles = (ascii & (0xf * EACH_BYTE)) + 9 * (ascii >> 6 & EACH_BYTE);
    let bytes = (nibbles | nibbles >> 4) & 0x00ff_00ff_00ff_00ff;
    let halves = (bytes | bytes >> 8) & 0x0000_ffff_0000_ffff;
    (halves | halves >> 16) as u32
}

fn digits_of(word: u32) -> [u8; 8] {
    let word = u64::from(word);
    let halves = (word | word << 16) & 0x0000_ffff_0000_ffff;
    let bytes = (halves | halves << 8) & 0x00ff_00ff_00ff_00ff;
    let nibbles = (bytes | bytes << 4) & (0xf * EACH_BYTE);
    // Adding 6 carries into bit 4 from 10 up.
    let letters = (nibbles + 6 * EACH_BYTE) >> 4 & EACH_BYTE;
    (nibbles + u64::from(b'0') * EACH_BYTE + u64::from(b'a' - b'0' - 10) * letters).to_be_bytes()
}
