//! Eight lanes with AVX-512F.

use core::arch::x86_64::*;

use super::{Kernel, MAX_LANES, Vector};

cpufeatures::new!(features, "avx512f", "avx2", "fma");
pub(super) use features::get as is_available;

#[target_feature(enable = "avx512f,avx2,fma")]
pub(super) fn run<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<Avx512>()
}

register_vector!(Avx512(__m512d): _mm512_add_pd, _mm512_sub_pd, _mm512_mul_pd);

// SAFETY: the type is eight doubles, packed to their alignment.
unsafe impl Vector for Avx512 {
    const LANES: usize = 8;

    #[inline(never)]
    fn enter<T>(work: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx512f,avx2,fma")]
        fn with_features<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: as in `splat`.
        unsafe { with_features(work) }
    }

    #[inline(always)]
    fn splat(value: f64) -> Self {
        // SAFETY: only `run` hands out this type, and it needs AVX-512F.
        Self(unsafe { _mm512_set1_pd(value) })
    }

    #[inline(always)]
    fn shift_up(self, carry: &mut Self) -> Self {
        let below = core::mem::replace(carry, self);
        // SAFETY: as in `splat`.
        unsafe {
            let (high, low) = (_mm512_castpd_si512(self.0), _mm512_castpd_si512(below.0));
            Self(_mm512_castsi512_pd(_mm512_alignr_epi64::<7>(high, low)))
        }
    }

    #[inline(always)]
    fn transpose(rows: &mut [Self; MAX_LANES]) {
        // SAFETY: as in `splat`.
        unsafe {
            for row in [0, 2, 4, 6] {
                let (upper, lower) = (rows[row].0, rows[row + 1].0);
                rows[row] = Self(_mm512_unpacklo_pd(upper, lower));
                rows[row + 1] = Self(_mm512_unpackhi_pd(upper, lower));
            }
            // What remains is to transpose two 4 × 4 squares of 128-bit pairs.
            for (rows_above, distance) in [([0, 1, 4, 5], 2), ([0, 1, 2, 3], 4)] {
                for row in rows_above {
                    let (upper, lower) = (rows[row].0, rows[row + distance].0);
                    rows[row] = Self(_mm512_shuffle_f64x2::<0b10_00_10_00>(upper, lower));
                    rows[row + distance] =
                        Self(_mm512_shuffle_f64x2::<0b11_01_11_01>(upper, lower));
                }
            }
        }
    }

    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        // SAFETY: as in `splat`.
        Self(unsafe { _mm512_fmadd_pd(self.0, factor.0, addend.0) })
    }

    #[inline(always)]
    fn neg_mul_add(self, factor: Self, addend: Self) -> Self {
        // SAFETY: as in `splat`.
        Self(unsafe { _mm512_fnmadd_pd(self.0, factor.0, addend.0) })
    }
}
