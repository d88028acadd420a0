//! Arithmetic modulo an odd number without division, on residues scaled by 2^64.

use core::hint::select_unpredictable;

pub(crate) struct Montgomery {
    pub(crate) modulus: u64,
    /// The inverse of the modulus modulo 2^64.
    inverse: u64,
}

impl Montgomery {
    pub(crate) fn new(modulus: u64) -> Self {
        // An odd number is its own inverse modulo 8, and each Newton step doubles the good bits.
        let refine = |x: u64, _| x.wrapping_mul(2u64.wrapping_sub(modulus.wrapping_mul(x)));
        Self {
            modulus,
            inverse: (0..5).fold(modulus, refine),
        }
    }

    pub(crate) fn residue(&self, value: u64) -> u64 {
        ((u128::from(value) << 64) % u128::from(self.modulus)) as u64
    }

    /// `b` may also be the modulus itself.
    #[inline]
    pub(crate) fn sub(&self, a: u64, b: u64) -> u64 {
        let (difference, borrowed) = a.overflowing_sub(b);
        select_unpredictable(borrowed, difference.wrapping_add(self.modulus), difference)
    }

    #[inline]
    pub(crate) fn double(&self, a: u64) -> u64 {
        self.sub(a, self.modulus - a)
    }

    #[inline]
    pub(crate) fn mul(&self, a: u64, b: u64) -> u64 {
        let product = u128::from(a) * u128::from(b);
        // This multiple has the product's low word, so their difference is in the high words.
        let multiple =
            u128::from((product as u64).wrapping_mul(self.inverse)) * u128::from(self.modulus);
        self.sub((product >> 64) as u64, (multiple >> 64) as u64)
    }
}
