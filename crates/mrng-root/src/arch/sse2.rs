//! Two lanes with SSE2, which every x86-64 CPU has. There it is the portable back end: the compiler would
//! make the same instructions of plain arrays, but takes longer to find them.

use core::arch::x86_64::*;

use super::{MAX_LANES, Vector};

register_vector!(Sse2(__m128d): _mm_add_pd, _mm_sub_pd, _mm_mul_pd);

// SAFETY: the type is two doubles, packed to their alignment.
unsafe impl Vector for Sse2 {
    const LANES: usize = 2;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        // SAFETY: this module is compiled only for targets that have SSE2.
        Self(unsafe { _mm_set1_pd(value) })
    }

    #[inline(always)]
    fn shift_up(self, carry: &mut Self) -> Self {
        let below = core::mem::replace(carry, self);
        // SAFETY: as in `splat`.
        Self(unsafe { _mm_shuffle_pd::<0b01>(below.0, self.0) })
    }

    #[inline(always)]
    fn transpose(rows: &mut [Self; MAX_LANES]) {
        let (upper, lower) = (rows[0].0, rows[1].0);
        // SAFETY: as in `splat`.
        unsafe {
            rows[0] = Self(_mm_unpacklo_pd(upper, lower));
            rows[1] = Self(_mm_unpackhi_pd(upper, lower));
        }
    }
}
