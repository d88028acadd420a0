//! ASCII digits, eight at a time: they are the bytes of one word with the leading digit lowest (SWAR).

use alloc::string::String;
use alloc::vec::Vec;

/// The bits of eight ASCII digits that hold their values.
pub(crate) const DIGIT_VALUES: u64 = 0x0f0f_0f0f_0f0f_0f0f;

/// Whether there are ASCII digits, and nothing else.
#[inline(always)]
pub(crate) fn are_digits(text: &[u8]) -> bool {
    const ONES: u64 = u64::MAX / 0xff;
    // One of the two sets the top bit of the first byte that is no digit.
    let faults = |eight: &[u8; 8]| {
        let word = u64::from_le_bytes(*eight);
        word.wrapping_sub(ONES * u64::from(b'0')) | word.wrapping_add(ONES * u64::from(0x7f - b'9'))
    };
    let Some(last) = text.last_chunk() else {
        return !text.is_empty() && text.iter().all(u8::is_ascii_digit);
    };
    // With no early exit, the loop is vectorised.
    let all = (text.as_chunks().0.iter()).fold(faults(last), |all, eight| all | faults(eight));
    all & (ONES << 7) == 0
}

/// The number whose digits are the bytes of `ones`. Each product adds every field, times its weight,
/// to the next.
#[inline(always)]
pub(crate) fn eight_digits(ones: u64) -> u64 {
    let twos = (ones.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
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

/// [`spell_eight`] for two numbers, the leading one first.
#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
#[inline(always)]
pub(crate) fn spell_sixteen(high: u64, low: u64) -> [[u8; 8]; 2] {
    [spell_eight(high), spell_eight(low)]
}

/// [`spell_eight`] for two numbers, the leading one first. The steps are the same, on the fields of a
/// vector: 0xd1b7_1759 is ⌈2^45/10^4⌉, and 6554 is ⌈2^16/10⌉.
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[inline(always)]
pub(crate) fn spell_sixteen(high: u64, low: u64) -> [[u8; 8]; 2] {
    use core::arch::x86_64::*;
    // SAFETY: the target has SSE2, and any vector is sixteen bytes.
    unsafe {
        let eights = _mm_set_epi64x(low as i64, high as i64);
        let high = _mm_srli_epi64::<45>(_mm_mul_epu32(eights, _mm_set1_epi64x(0xd1b7_1759)));
        let low = _mm_sub_epi32(eights, _mm_mul_epu32(high, _mm_set1_epi64x(10_000)));
        let fours = _mm_or_si128(high, _mm_slli_epi64::<32>(low));
        let high = _mm_srli_epi16::<3>(_mm_mulhi_epu16(fours, _mm_set1_epi16(5243)));
        let low = _mm_sub_epi16(fours, _mm_mullo_epi16(high, _mm_set1_epi16(100)));
        let twos = _mm_or_si128(high, _mm_slli_epi32::<16>(low));
        let high = _mm_mulhi_epu16(twos, _mm_set1_epi16(6554));
        let low = _mm_sub_epi16(twos, _mm_mullo_epi16(high, _mm_set1_epi16(10)));
        let ones = _mm_or_si128(high, _mm_slli_epi16::<8>(low));
        core::mem::transmute(_mm_or_si128(ones, _mm_set1_epi8(b'0' as i8)))
    }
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
    fn any_other_byte_is_found_at_any_place() {
        assert!(!are_digits(b""));
        for (len, digit) in (1..40).flat_map(|len| [(len, b'0'), (len, b'9')]) {
            for (place, byte) in (0..len).flat_map(|place| (0..=255).map(move |byte| (place, byte)))
            {
                let mut text = alloc::vec![digit; len];
                text[place] = byte;
                assert_eq!(are_digits(&text), byte.is_ascii_digit());
            }
        }
    }

    #[test]
    fn every_half_of_a_word_is_spelled_and_read() {
        // Each upper half with a different lower one, and with the largest.
        let values = |half: u64| [half * 10_000 + 9_999 - half, half * 10_000 + 9_999];
        for value in (0..10_000).flat_map(values) {
            let digits = spell_eight(value);
            assert_eq!(digits, alloc::format!("{value:08}").as_bytes());
            let other = 99_999_999 - value;
            assert_eq!(spell_sixteen(value, other), [digits, spell_eight(other)]);
            assert_eq!(
                eight_digits(u64::from_le_bytes(digits) & DIGIT_VALUES),
                value
            );
        }
    }
}
