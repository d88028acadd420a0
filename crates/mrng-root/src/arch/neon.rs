//! Two lanes with NEON.

use core::arch::aarch64::*;

use super::{MAX_LANES, Vector};

register_vector!(Neon(float64x2_t): vaddq_f64, vsubq_f64, vmulq_f64);

// SAFETY: the type is two doubles, packed to their alignment.
unsafe impl Vector for Neon {
    const LANES: usize = 2;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        // SAFETY: this module is compiled only for targets that have NEON.
        Self(unsafe { vdupq_n_f64(value) })
    }

    #[inline(always)]
    fn shift_up(self, carry: &mut Self) -> Self {
        let below = core::mem::replace(carry, self);
        // SAFETY: as in `splat`.
        Self(unsafe { vextq_f64::<1>(below.0, self.0) })
    }

    #[inline(always)]
    fn transpose(rows: &mut [Self; MAX_LANES]) {
        let (upper, lower) = (rows[0].0, rows[1].0);
        // SAFETY: as in `splat`.
        unsafe {
            rows[0] = Self(vzip1q_f64(upper, lower));
            rows[1] = Self(vzip2q_f64(upper, lower));
        }
    }

    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        // SAFETY: as in `splat`.
        Self(unsafe { vfmaq_f64(addend.0, self.0, factor.0) })
    }

    #[inline(always)]
    fn neg_mul_add(self, factor: Self, addend: Self) -> Self {
        // SAFETY: as in `splat`.
        Self(unsafe { vfmsq_f64(addend.0, self.0, factor.0) })
    }
}
