//! The inner loop of a product with AVX2, which multiplies 48-bit limbs exactly as doubles.
//!
//! Start h at 2^100, where doubles are 2^48 apart. Then h' = a·b + h is rounded by less than 2^48, and a
//! second fused multiply-add finds that error, a·b + (h − h'), exactly. After four products, h is still
//! below 2^101, and the errors added to 3·2^51 are from 2^52 to 2^53. In those ranges a double's bits
//! count its value in steps of 2^48 and of 1, so both go on as integers. This holds in any rounding mode.

use core::arch::x86_64::*;

use super::columns::{COLUMNS, ColumnSums, Factors};

const HIGH: f64 = (1u128 << 100) as f64;
const LOW: f64 = (3u64 << 51) as f64;

/// The rows that are summed as doubles, and the columns that they are summed for. More of either
/// would not fit the registers.
const ROWS: usize = 4;
const WIDTH: usize = 8;

/// [`Factors::new`] by shuffles of bytes. With `AS_DOUBLES`, each limb is the bits of its double.
#[target_feature(enable = "avx2")]
pub(super) fn factors<'a, const AS_DOUBLES: bool>(
    words: (&[u64], &[u64]),
    scratch: &'a mut [u64],
) -> Factors<'a> {
    // The lower half of a vector takes 12 bytes from the first word on, and the upper half the last 12.
    // An index of −1 gives a zero.
    let from_byte = |first: i64| (0xffff_0504_0302_0100u64 as i64) + first * 0x0101_0101_0101;
    let bytes = _mm256_setr_epi64x(from_byte(0), from_byte(6), from_byte(4), from_byte(10));
    Factors::new(words, scratch, |triple| {
        // SAFETY: each load is of two of the three words.
        let halves =
            unsafe { _mm256_loadu2_m128i(triple[1..].as_ptr().cast(), triple.as_ptr().cast()) };
        let mut limbs = _mm256_shuffle_epi8(halves, bytes);
        if AS_DOUBLES {
            let offset = _mm256_set1_pd(LOW);
            let raised = _mm256_or_pd(_mm256_castsi256_pd(limbs), offset);
            limbs = _mm256_castpd_si256(_mm256_sub_pd(raised, offset));
        }
        // SAFETY: a vector is as large as four words, and any bits are words.
        unsafe { core::mem::transmute(limbs) }
    })
}

/// The twin of [`columns::sum`](super::columns::sum), for [`factors`] as doubles.
#[target_feature(enable = "avx2,fma")]
pub(super) fn sum_columns(factors: Factors<'_>, column: usize) -> ColumnSums {
    let [mut lows, mut highs] = [[_mm256_setzero_si256(); COLUMNS / 4]; 2];
    for part in 0..COLUMNS / WIDTH {
        let (rows, mut limbs) = factors.terms(column + part * WIDTH, WIDTH);
        let (singles, groups) = rows.as_rchunks::<ROWS>();
        // The offsets are taken off in advance. A unit of 2^48 for each row moves from the high sum to
        // the low one, which keeps that from being negative.
        let start = |offset: f64, for_each_row: i64| {
            let offsets =
                (offset.to_bits() as i64).wrapping_mul((singles.len() + groups.len()) as i64);
            _mm256_set1_epi64x((for_each_row * rows.len() as i64).wrapping_sub(offsets))
        };
        let mut sums = [[start(LOW, 1 << 48), start(HIGH, -1)]; WIDTH / 4];
        for group in groups.iter().rev() {
            add_rows(&mut sums, group, &limbs[..ROWS + WIDTH - 1]);
            limbs = &limbs[ROWS..];
        }
        for &row in singles.iter().rev() {
            add_rows(&mut sums, &[row], &limbs[..WIDTH]);
            limbs = &limbs[1..];
        }
        for (index, sum) in (part * WIDTH / 4..).zip(sums) {
            [lows[index], highs[index]] = split_at_52_bits(sum);
        }
    }
    // SAFETY: four vectors are as large as sixteen words, and any bits are words.
    unsafe { core::mem::transmute([lows, highs]) }
}

#[inline]
#[target_feature(enable = "avx2,fma")]
fn add_rows<const COUNT: usize>(
    sums: &mut [[__m256i; 2]; WIDTH / 4],
    rows: &[u64; COUNT],
    limbs: &[u64],
) {
    for (part, [lows, highs]) in sums.iter_mut().enumerate() {
        let (mut high, mut low) = (_mm256_set1_pd(HIGH), _mm256_setzero_pd());
        for (index, &row) in rows.iter().rev().enumerate() {
            let row = _mm256_set1_pd(f64::from_bits(row));
            // SAFETY: the slice has the four words that are read.
            let limbs = unsafe { _mm256_loadu_pd(limbs[4 * part + index..][..4].as_ptr().cast()) };
            // The first error comes with the offset of the low sum.
            let before = if index == 0 {
                _mm256_set1_pd(HIGH + LOW)
            } else {
                high
            };
            high = _mm256_fmadd_pd(row, limbs, high);
            let error = _mm256_fmadd_pd(row, limbs, _mm256_sub_pd(before, high));
            low = if index == 0 {
                error
            } else {
                _mm256_add_pd(low, error)
            };
        }
        *lows = _mm256_add_epi64(*lows, _mm256_castpd_si256(low));
        *highs = _mm256_add_epi64(*highs, _mm256_castpd_si256(high));
    }
}

/// Splits `low` + `high`·2^48, where only `high` may be negative, and the sum is not.
#[inline]
#[target_feature(enable = "avx2,fma")]
fn split_at_52_bits([low, high]: [__m256i; 2]) -> [__m256i; 2] {
    let above_48 = _mm256_add_epi64(high, _mm256_srli_epi64::<48>(low));
    let low_word = _mm256_add_epi64(low, _mm256_slli_epi64::<48>(high));
    [
        _mm256_and_si256(low_word, _mm256_set1_epi64x((1 << 52) - 1)),
        _mm256_srli_epi64::<4>(above_48),
    ]
}
