//! Shifts of many words, four at a time. The compiler's own loop moves each word between lanes.

use core::arch::x86_64::*;

use super::portable;

/// The twin of [`portable::shift_long_down`].
#[inline(never)]
pub(crate) fn shift_long_down(mut words: &mut [u64], bits: u32) {
    while let Some(five) = words.first_chunk_mut::<5>() {
        let four = across(five, bits);
        five[..4].copy_from_slice(&four);
        words = &mut words[4..];
    }
    portable::shift_long_down(words, bits);
}

/// The twin of [`portable::shift_long_up`].
#[inline(never)]
pub(crate) fn shift_long_up(mut words: &mut [u64], bits: u32) {
    while let Some(five) = words.last_chunk_mut::<5>() {
        let four = across(five, 64 - bits);
        five[1..].copy_from_slice(&four);
        let rest = words.len() - 4;
        words = &mut words[..rest];
    }
    portable::shift_long_up(words, bits);
}

/// The four words from bit `start` on.
#[inline(always)]
fn across(words: &[u64; 5], start: u32) -> [u64; 4] {
    let mut out = [0u64; 4];
    // SAFETY: each access is to two words within its array, and needs no alignment. This module is
    // compiled only where there is SSE2.
    unsafe {
        let (down, up) = (
            _mm_cvtsi32_si128(start as i32),
            _mm_cvtsi32_si128(64 - start as i32),
        );
        for index in [0, 2] {
            let low = _mm_loadu_si128(words[index..].as_ptr().cast());
            let high = _mm_loadu_si128(words[index + 1..].as_ptr().cast());
            let joined = _mm_or_si128(_mm_srl_epi64(low, down), _mm_sll_epi64(high, up));
            _mm_storeu_si128(out[index..].as_mut_ptr().cast(), joined);
        }
    }
    out
}
