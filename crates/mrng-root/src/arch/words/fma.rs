//! The inner loop of a product with AVX2, which multiplies 48-bit limbs exactly as doubles.
//!
//! **One product.** For x and y up to 2^49 and R = 2^51, p = (R + x)·(R + y) is from 2^102 to 1.6·2^102,
//! where doubles are 2^50 apart. With c = 6·2^50, h = p + c is rounded by less than 2^50, in any mode. So
//! l = h − p is an integer from 2^52 to 2^53, which a second fused multiply-add finds exactly. In those
//! ranges a double's bits count its value in steps of 2^50 and of 1, so both add up as integers.
//!
//! **Two terms for one product.** With p(x, y) for that product, Winograd's inner product is
//!
//! ```text
//! a·b + a′·b′ = p(a + b′, a′ + b) − p(a, a′) − p(b, b′) + p(0, 0).
//! ```
//!
//! In a column, a and a′ are neighbours, as are b and b′. So the products of neighbours serve every
//! column, and their sums over one are differences of running sums.

use core::arch::x86_64::*;
use core::mem::MaybeUninit;
use core::slice;

use super::columns::{ColumnSums, LANES, Terms, cut_all};

const RAISE: f64 = (1u64 << 51) as f64;
const C: f64 = (6u64 << 50) as f64;

/// The bits of l and of h, or sums of them, in four lanes.
type Halves = [__m256i; 2];

/// [`cut_all`] by shuffles of bytes.
#[target_feature(enable = "avx2")]
pub(super) fn cut(words: &[u64], limbs: &mut [u64]) {
    // The lower half of a vector takes 12 bytes from the first word on, and the upper half the last 12.
    // An index of −1 gives a zero.
    let from_byte = |first: i64| (0xffff_0504_0302_0100u64 as i64) + first * 0x0101_0101_0101;
    let bytes = _mm256_setr_epi64x(from_byte(0), from_byte(6), from_byte(4), from_byte(10));
    cut_all(words, limbs, |triple| {
        // SAFETY: each load is of two of the three words.
        let halves =
            unsafe { _mm256_loadu2_m128i(triple[1..].as_ptr().cast(), triple.as_ptr().cast()) };
        lanes(_mm256_shuffle_epi8(halves, bytes))
    })
}

/// For l and for h, place k has the sum for the neighbours k and k + 1, k + 2 and k + 3, and so on up. They
/// are not cleared first, which would take a twelfth of a product of 2,000 digits.
pub(super) struct RunningSums<'a> {
    /// Equally long.
    halves: [&'a mut [MaybeUninit<u64>]; 2],
    /// Both have been written from this place up.
    start: usize,
}

impl<'a> RunningSums<'a> {
    /// `room` is twice as long as the limbs, which come in fours. The last four stay as they are.
    #[inline(always)]
    pub(super) fn new(room: &'a mut [MaybeUninit<u64>]) -> Self {
        let len = room.len() / 2;
        let (lows, highs) = room[..2 * len].split_at_mut(len);
        let start = len.saturating_sub(4);
        lows[start..].fill(MaybeUninit::new(0));
        highs[start..].fill(MaybeUninit::new(0));
        Self {
            halves: [lows, highs],
            start,
        }
    }

    /// Those that have been written.
    #[inline(always)]
    fn written(&self, half: usize) -> &[u64] {
        let sums = &self.halves[half][self.start..];
        // SAFETY: `new` and `raise` write all from `start` up.
        unsafe { slice::from_raw_parts(sums.as_ptr().cast(), sums.len()) }
    }

    /// Goes on down to `start`, and turns each limb x on the way into the bits of the double R/2 + x. The sum
    /// of two limbs is then raised by R.
    #[target_feature(enable = "avx2,fma")]
    pub(super) fn raise(&mut self, limbs: &mut [u64], start: usize) {
        let (end, half) = (self.start, _mm256_castpd_si256(_mm256_set1_pd(RAISE / 2.0)));
        assert!((end - start).is_multiple_of(4));
        for limbs in limbs[start..end].as_chunks_mut::<4>().0 {
            // A unit of R/2 + x is worth 4 in its bits.
            *limbs = lanes(_mm256_or_si256(_mm256_slli_epi64::<2>(load(limbs)), half));
        }

        let above = |half| _mm256_permute4x64_epi64::<0x44>(load(self.written(half)));
        let mut totals = [above(0), above(1)];
        let neighbours = (limbs[start..end].as_chunks::<4>().0.iter())
            .zip(limbs[start + 1..=end].as_chunks::<4>().0);
        let [lows, highs] = &mut self.halves;
        let sums = (lows[start..end].as_chunks_mut::<4>().0.iter_mut())
            .zip(highs[start..end].as_chunks_mut().0);
        for ((these, next), (low, high)) in neighbours.zip(sums).rev() {
            let terms = product(raised(these), raised(next));
            for ((total, term), out) in totals.iter_mut().zip(terms).zip([low, high]) {
                let both = _mm256_add_epi64(term, _mm256_permute2x128_si256::<0x01>(term, term));
                let sums = _mm256_add_epi64(*total, _mm256_blend_epi32::<0x0f>(term, both));
                // SAFETY: the store is of the four words.
                unsafe { _mm256_storeu_si256(out.as_mut_ptr().cast(), sums) };
                *total = _mm256_add_epi64(*total, both);
            }
        }
        self.start = start;
    }
}

/// The twin of [`columns::sum`](super::columns::sum), for the `limbs` that have been [raised](RunningSums::raise).
#[target_feature(enable = "avx2,fma")]
pub(super) fn sum_columns(limbs: &[u64], sums: &RunningSums<'_>, terms: Terms) -> ColumnSums {
    // For each four lanes, the even columns and the odd ones.
    let mut totals = [[[_mm256_setzero_si256(); 2]; 2]; LANES / 4];
    for half in 0..2 {
        let sums = &sums.written(half)[..limbs.len()];
        let of_zeros = [C, RAISE * RAISE + C][half].to_bits();
        let of_zeros = _mm256_set1_epi64x(of_zeros.wrapping_mul(terms.count as u64 / 2) as i64);
        let (a, b) = (
            ends(sums, terms.rising, terms.count),
            ends(sums, terms.falling - terms.count, terms.count),
        );
        for (part, totals) in totals.iter_mut().enumerate() {
            let shared = _mm256_sub_epi64(of_zeros, between(a, 4 * part));
            for (parity, total) in totals.iter_mut().enumerate() {
                total[half] = _mm256_sub_epi64(shared, between(b, 4 * part + parity));
            }
        }
    }

    terms.for_each_pair(limbs, |a, b| {
        for (part, totals) in totals.iter_mut().enumerate() {
            for (parity, total) in totals.iter_mut().enumerate() {
                let sum = |index: usize| {
                    let lane = 4 * part + index;
                    _mm256_add_pd(load_doubles(&a[lane..]), load_doubles(&b[lane + parity..]))
                };
                *total = add(*total, product(sum(0), sum(1)));
            }
        }
    });

    let mut out = ColumnSums::default();
    for (part, [mut even, mut odd]) in totals.into_iter().enumerate() {
        if terms.is_square {
            even = add(add(even, even), square(&limbs[terms.falling + 4 * part..]));
            odd = add(odd, odd);
        }
        for (out, total) in out.iter_mut().zip([even, odd]) {
            for (out, half) in out.iter_mut().zip(split_at_48_bits(total)) {
                out.as_chunks_mut().0[part] = lanes(half);
            }
        }
    }
    out
}

/// The running sums at either end of the `count` limbs from `start`, for each lane and one more.
#[inline(always)]
fn ends(sums: &[u64], start: usize, count: usize) -> [&[u64; LANES + 1]; 2] {
    let sums = &sums[start..start + count + LANES + 1];
    let (Some(first), Some(last)) = (sums.first_chunk(), sums.last_chunk()) else {
        unreachable!()
    };
    [first, last]
}

/// The sums for the pairs of neighbours between those ends, in four lanes from `lane` on.
#[inline]
#[target_feature(enable = "avx2")]
fn between([first, last]: [&[u64; LANES + 1]; 2], lane: usize) -> __m256i {
    _mm256_sub_epi64(load(&first[lane..]), load(&last[lane..]))
}

/// The squares of the first four limbs: x² = p(x, x) − p(0, 0) − 4x·2^50.
#[inline]
#[target_feature(enable = "avx2,fma")]
fn square(limbs: &[u64]) -> Halves {
    let (half, raise) = (_mm256_set1_pd(RAISE / 2.0), _mm256_set1_pd(RAISE));
    let ([low, high], of_zeros) = (product(raised(limbs), raised(limbs)), product(raise, raise));
    let quadrupled = _mm256_sub_epi64(load(limbs), _mm256_castpd_si256(half));
    [
        _mm256_sub_epi64(low, of_zeros[0]),
        _mm256_sub_epi64(high, _mm256_add_epi64(of_zeros[1], quadrupled)),
    ]
}

/// R + x for the first four limbs.
#[inline]
#[target_feature(enable = "avx2")]
fn raised(limbs: &[u64]) -> __m256d {
    _mm256_add_pd(load_doubles(limbs), _mm256_set1_pd(RAISE / 2.0))
}

#[inline]
#[target_feature(enable = "avx2")]
fn add(a: Halves, b: Halves) -> Halves {
    [_mm256_add_epi64(a[0], b[0]), _mm256_add_epi64(a[1], b[1])]
}

/// l and h, for factors that have been raised by R.
#[inline]
#[target_feature(enable = "avx2,fma")]
fn product(x: __m256d, y: __m256d) -> Halves {
    let high = _mm256_fmadd_pd(x, y, _mm256_set1_pd(C));
    let low = _mm256_fnmadd_pd(x, y, high);
    [_mm256_castpd_si256(low), _mm256_castpd_si256(high)]
}

/// `high`·2^50 − `low`, which is not negative, in the form of [`ColumnSums`]. Either may be negative, and `low`
/// is below 2^62 in size.
#[inline]
#[target_feature(enable = "avx2")]
fn split_at_48_bits([low, high]: Halves) -> Halves {
    let low = _mm256_sub_epi64(_mm256_set1_epi64x(1 << 62), low);
    let high = _mm256_sub_epi64(_mm256_slli_epi64::<2>(high), _mm256_set1_epi64x(1 << 14));
    [
        _mm256_and_si256(low, _mm256_set1_epi64x((1 << 48) - 1)),
        _mm256_add_epi64(high, _mm256_srli_epi64::<48>(low)),
    ]
}

/// The first four words.
#[inline]
#[target_feature(enable = "avx2")]
fn load(words: &[u64]) -> __m256i {
    // SAFETY: the slice has the four words that are read.
    unsafe { _mm256_loadu_si256(words[..4].as_ptr().cast()) }
}

#[inline]
#[target_feature(enable = "avx2")]
fn load_doubles(words: &[u64]) -> __m256d {
    _mm256_castsi256_pd(load(words))
}

#[inline(always)]
fn lanes(vector: __m256i) -> [u64; 4] {
    // SAFETY: a vector is as large as four words, and any bits are words.
    unsafe { core::mem::transmute(vector) }
}
