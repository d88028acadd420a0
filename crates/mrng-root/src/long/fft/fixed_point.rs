//! Roots of unity in fixed point, from integer arithmetic alone.
//!
//! In units of 2^−63, a principal root is within 2 of the truth and a product adds 0.71. So a
//! product of up to 30 principal roots is within 82, and its cube within 250, which is 2^−55.

use alloc::collections::TryReserveError;
use alloc::vec::Vec;
use core::ops::Range;

pub(super) const FRACTION_BITS: u32 = 63;
const HALF_SCALE: f64 = (1u64 << (FRACTION_BITS - 1)) as f64;

#[derive(Clone, Copy)]
pub(super) struct Fixed {
    pub(super) re: i128,
    pub(super) im: i128,
}

/// Entry s has the angle 2^−(s+2) turns.
pub(super) const PRINCIPAL_ROOTS: [Fixed; 32] = {
    let mut roots = [Fixed {
        re: 0,
        im: 1 << FRACTION_BITS,
    }; 32];
    let mut index = 1;
    while index < roots.len() {
        roots[index] = roots[index - 1].half_angle();
        index += 1;
    }
    roots
};

impl Fixed {
    pub(super) const ONE: Self = Self {
        re: 1 << FRACTION_BITS,
        im: 0,
    };

    /// cos θ/2 = √((1 + cos θ) / 2) and sin θ/2 = sin θ / (2 cos θ/2), each rounded to nearest.
    const fn half_angle(self) -> Self {
        let square = ((1 << FRACTION_BITS) + self.re) << (FRACTION_BITS - 1);
        let floor = square.isqrt();
        let re = floor + (square - floor * floor > floor) as i128;
        Self {
            re,
            im: ((self.im << (FRACTION_BITS - 1)) + re / 2) / re,
        }
    }

    fn mul(self, other: Self) -> Self {
        let round = |wide: i128| (wide + (1 << (FRACTION_BITS - 1))) >> FRACTION_BITS;
        Self {
            re: round(self.re * other.re - self.im * other.im),
            im: round(self.re * other.im + self.im * other.re),
        }
    }

    /// This, its square and its cube.
    pub(super) fn powers(self) -> [Self; 3] {
        let square = self.mul(self);
        [self, square, square.mul(self)]
    }

    /// The nearest doubles.
    pub(super) fn rounded(self) -> [f64; 2] {
        // Halving makes the value fit an `i64`, which converts much faster.
        [self.re, self.im].map(|part| (part >> 1) as i64 as f64 / HALF_SCALE)
    }

    /// What [`rounded`](Self::rounded) leaves out, which doubles hold exactly.
    pub(super) fn remainder(self) -> [f64; 2] {
        [self.re, self.im].map(|part| {
            let halved = (part >> 1) as i64;
            (halved - halved as f64 as i64) as f64 / HALF_SCALE
        })
    }

    pub(super) fn less_one(self) -> Self {
        Self {
            re: self.re - Self::ONE.re,
            ..self
        }
    }
}

/// The products of `start` with every subset of the principal roots `factors`. Bit b of a product's
/// number says whether it has the bth of them.
pub(super) fn products(start: Fixed, factors: Range<u32>) -> Result<Vec<Fixed>, TryReserveError> {
    let mut products = Vec::new();
    products.try_reserve_exact(1 << factors.len())?;
    products.push(start);
    for factor in factors {
        for index in 0..products.len() {
            products.push(products[index].mul(PRINCIPAL_ROOTS[factor as usize]));
        }
    }
    Ok(products)
}
