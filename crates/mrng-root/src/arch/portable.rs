//! Vectors as plain arrays, for any target.

use core::array::from_fn;
use core::ops::{Add, Mul, Sub};

use super::{MAX_LANES, Vector};

#[derive(Clone, Copy)]
#[repr(transparent)]
pub(super) struct Portable<const LANES: usize>([f64; LANES]);

macro_rules! lanewise {
    ($($operator:ident $method:ident),*) => {$(
        impl<const LANES: usize> $operator for Portable<LANES> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(from_fn(|lane| self.0[lane].$method(other.0[lane])))
            }
        }
    )*};
}
lanewise!(Add add, Sub sub, Mul mul);

// SAFETY: the type is a transparent wrapper of `[f64; LANES]`.
unsafe impl<const LANES: usize> Vector for Portable<LANES> {
    const LANES: usize = LANES;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self([value; LANES])
    }

    #[inline(always)]
    fn shift_up(self, carry: &mut Self) -> Self {
        let below = core::mem::replace(carry, self);
        Self(from_fn(|lane| match lane {
            0 => below.0[LANES - 1],
            _ => self.0[lane - 1],
        }))
    }

    #[inline(always)]
    fn transpose(rows: &mut [Self; MAX_LANES]) {
        let original = *rows;
        for (index, row) in rows[..LANES].iter_mut().enumerate() {
            *row = Self(from_fn(|lane| original[lane].0[index]));
        }
    }
}
