//! Two lanes with WebAssembly SIMD.

use core::arch::wasm32::*;

use super::{MAX_LANES, Vector};

register_vector!(Simd128(v128): f64x2_add, f64x2_sub, f64x2_mul);

// SAFETY: the type is two doubles, packed to their alignment.
unsafe impl Vector for Simd128 {
    const LANES: usize = 2;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self(f64x2_splat(value))
    }

    #[inline(always)]
    fn shift_up(self, carry: &mut Self) -> Self {
        let below = core::mem::replace(carry, self);
        Self(i64x2_shuffle::<1, 2>(below.0, self.0))
    }

    #[inline(always)]
    fn transpose(rows: &mut [Self; MAX_LANES]) {
        let (upper, lower) = (rows[0].0, rows[1].0);
        rows[0] = Self(i64x2_shuffle::<0, 2>(upper, lower));
        rows[1] = Self(i64x2_shuffle::<1, 3>(upper, lower));
    }
}
