//! The inner loop of a product with AVX-512 IFMA, which multiplies eight pairs of 52-bit limbs at once.

use core::arch::x86_64::*;

use super::columns::{ColumnSums, LANES, Terms};

cpufeatures::new!(features, "avx2", "avx512f", "avx512ifma");
pub(super) use features::get as is_available;

/// The twin of [`columns::sum`](super::columns::sum). The two terms of a pair have sums of
/// their own, so that neither waits for the other.
#[target_feature(enable = "avx512f,avx512ifma")]
pub(super) fn sum_columns(limbs: &[u64], terms: Terms) -> ColumnSums {
    // SAFETY: the slice has the eight words that are read.
    let load = |limbs: &[u64]| unsafe { _mm512_loadu_epi64(limbs[..LANES].as_ptr().cast()) };
    let add_term = |[low, high]: &mut [__m512i; 2], a, b| {
        *low = _mm512_madd52lo_epu64(*low, a, b);
        *high = _mm512_madd52hi_epu64(*high, a, b);
    };
    let [mut sums, mut others] = [[[_mm512_setzero_si512(); 2]; 2]; 2];
    terms.for_each_pair(limbs, |a, b| {
        for parity in 0..2 {
            add_term(&mut sums[parity], load(a), load(&b[parity + 1..]));
            add_term(&mut others[parity], load(&a[1..]), load(&b[parity..]));
        }
    });
    for (sum, &other) in (sums.as_flattened_mut().iter_mut()).zip(others.as_flattened()) {
        *sum = _mm512_add_epi64(*sum, other);
    }
    if terms.is_square {
        for sum in sums.as_flattened_mut() {
            *sum = _mm512_add_epi64(*sum, *sum);
        }
        let diagonal = load(&limbs[terms.falling..]);
        add_term(&mut sums[0], diagonal, diagonal);
    }
    for [_, high] in &mut sums {
        *high = _mm512_slli_epi64::<{ 52 - 48 }>(*high);
    }
    // SAFETY: a vector is as large as eight words, and any bits are words.
    unsafe { core::mem::transmute(sums) }
}
