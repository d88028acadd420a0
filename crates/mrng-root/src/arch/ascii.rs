//! ASCII digits, eight at a time: they are the bytes of one word with the leading digit lowest (SWAR).

use alloc::string::String;
use alloc::vec::Vec;

/// The bits of eight ASCII digits that hold their values.
pub(crate) const DIGIT_VALUES: u64 = 0x0f0f_0f0f_0f0f_0f0f;

/// The number whose digits are the bytes of `ones`.
#[inline(always)]
pub(crate) fn eight_digits(ones: u64) -> u64 {
    let twos = (ones * 10 + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos * 100 + (twos >> 16)) & 0x0000_ffff_0000_ffff;
    (fours & 0xffff) * 10_000 + (fours >> 32)
}

/// The ASCII digits of a number below 10^8. Each step halves the fields of the word, with a
/// product that gives the exact quotient for fields that small: 5243 is ⌈2^19/100⌉, and 103 is ⌈2^10/10⌉.
#[inline(always)]
pub(crate) fn spell_eight(value: u64) -> [u8; 8] {
    debug_assert!(value < 100_000_000);
    let high = u64::from(value as u32 / 10_000);
    let fours = high | (value - high * 10_000) << 32;
    let high = (fours * 5243) >> 19 & 0x0000_007f_0000_007f;
    let twos = high | (fours - high * 100) << 16;
    let high = (twos * 103) >> 10 & 0x000f_000f_000f_000f;
    (high | (twos - high * 10) << 8 | 0x3030_3030_3030_3030).to_le_bytes()
}

/// ASCII as a string. The check for that takes a fraction of the time of one for UTF-8.
#[inline]
pub(crate) fn into_string(text: Vec<u8>) -> String {
    assert!(text.is_ascii());
    // SAFETY: ASCII is UTF-8.
    unsafe { String::from_utf8_unchecked(text) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_half_of_a_word_is_spelled_and_read() {
        for value in (0..10_000).map(|half| half * 10_000 + 9_999 - half) {
            let digits = spell_eight(value);
            assert_eq!(digits, alloc::format!("{value:08}").as_bytes());
            assert_eq!(
                eight_digits(u64::from_le_bytes(digits) & DIGIT_VALUES),
                value
            );
        }
    }
}
