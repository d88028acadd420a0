//! Four lanes with AVX2 and FMA.

use core::arch::x86_64::*;

use super::{Kernel, MAX_LANES, Vector};

cpufeatures::new!(features, "avx2", "fma");
pub(super) use features::get as is_available;

#[target_feature(enable = "avx2,fma")]
pub(super) fn run<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<Avx2>()
}

register_vector!(Avx2(__m256d): _mm256_add_pd, _mm256_sub_pd, _mm256_mul_pd);

// SAFETY: the type is four doubles, packed to their alignment.
unsafe impl Vector for Avx2 {
    const LANES: usize = 4;
    const CARRY_LANE: usize = 0;

    #[inline(never)]
    fn enter<T>(work: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx2,fma")]
        fn with_features<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: as in `splat`.
        unsafe { with_features(work) }
    }

    #[inline(always)]
    fn splat(value: f64) -> Self {
        // SAFETY: only `run` hands out this type, and it needs AVX2 and FMA.
        Self(unsafe { _mm256_set1_pd(value) })
    }

    #[inline(always)]
    fn shift_up(self, carry: &mut Self) -> Self {
        // One permutation and a blend cost less than the two shuffles that join two vectors.
        // SAFETY: as in `splat`.
        unsafe {
            let rotated = _mm256_permute4x64_pd::<0b10_01_00_11>(self.0);
            let below = core::mem::replace(carry, Self(rotated));
            Self(_mm256_blend_pd::<0b0001>(rotated, below.0))
        }
    }

    #[inline(always)]
    fn transpose(rows: &mut [Self; MAX_LANES]) {
        // SAFETY: as in `splat`.
        unsafe {
            let upper_even = _mm256_unpacklo_pd(rows[0].0, rows[1].0);
            let upper_odd = _mm256_unpackhi_pd(rows[0].0, rows[1].0);
            let lower_even = _mm256_unpacklo_pd(rows[2].0, rows[3].0);
            let lower_odd = _mm256_unpackhi_pd(rows[2].0, rows[3].0);
            rows[0] = Self(_mm256_permute2f128_pd::<0x20>(upper_even, lower_even));
            rows[1] = Self(_mm256_permute2f128_pd::<0x20>(upper_odd, lower_odd));
            rows[2] = Self(_mm256_permute2f128_pd::<0x31>(upper_even, lower_even));
            rows[3] = Self(_mm256_permute2f128_pd::<0x31>(upper_odd, lower_odd));
        }
    }

    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        // SAFETY: as in `splat`.
        Self(unsafe { _mm256_fmadd_pd(self.0, factor.0, addend.0) })
    }

    #[inline(always)]
    fn neg_mul_add(self, factor: Self, addend: Self) -> Self {
        // SAFETY: as in `splat`.
        Self(unsafe { _mm256_fnmadd_pd(self.0, factor.0, addend.0) })
    }
}
