//! A primality test that is exact for 64-bit numbers.

/// With 2, these bases expose every composite below 2^64 (found by Jim Sinclair in 2011, and
/// checked against Feitsma's complete list of base-2 pseudoprimes).
const FURTHER_BASES: [u64; 6] = [325, 9_375, 28_178, 450_775, 9_780_504, 1_795_265_022];

/// Whether `n`, which must be odd and above every base, is prime.
pub(crate) fn is_prime(n: u64) -> bool {
    let modulus = Montgomery::new(n);
    modulus.is_strong_probable_prime([2]) && modulus.is_strong_probable_prime(FURTHER_BASES)
}

/// Arithmetic modulo an odd `n` without division, on residues scaled by 2^64.
struct Montgomery {
    n: u64,
    /// The inverse of `n` modulo 2^64.
    inverse: u64,
    one: u64,
}

impl Montgomery {
    fn new(n: u64) -> Self {
        // An odd number is its own inverse modulo 8, and each Newton step doubles the good bits.
        let inverse = (0..5).fold(n, |x, _| {
            x.wrapping_mul(2u64.wrapping_sub(n.wrapping_mul(x)))
        });
        Self {
            n,
            inverse,
            one: n.wrapping_neg() % n,
        }
    }

    fn residue(&self, value: u64) -> u64 {
        ((u128::from(value) << 64) % u128::from(self.n)) as u64
    }

    #[inline]
    fn mul(&self, a: u64, b: u64) -> u64 {
        let product = u128::from(a) * u128::from(b);
        // This multiple of n has the product's low word, so the difference is in the high words.
        let multiple = u128::from((product as u64).wrapping_mul(self.inverse)) * u128::from(self.n);
        let (difference, borrowed) =
            ((product >> 64) as u64).overflowing_sub((multiple >> 64) as u64);
        difference.wrapping_add(core::hint::select_unpredictable(borrowed, self.n, 0))
    }

    /// Raises all the bases in step, so that their multiplications overlap in the processor.
    fn is_strong_probable_prime<const COUNT: usize>(&self, bases: [u64; COUNT]) -> bool {
        let twos = (self.n - 1).trailing_zeros();
        let odd = (self.n - 1) >> twos;
        let bases = bases.map(|base| self.residue(base));
        let mut powers = bases;
        for bit in (0..odd.ilog2()).rev() {
            for power in &mut powers {
                *power = self.mul(*power, *power);
            }
            if (odd >> bit) & 1 == 1 {
                for (power, &base) in powers.iter_mut().zip(&bases) {
                    *power = self.mul(*power, base);
                }
            }
        }
        let minus_one = self.n - self.one;
        powers.into_iter().all(|power| {
            let squares = core::iter::successors(Some(power), |&x| Some(self.mul(x, x)));
            power == self.one || squares.take(twos as usize).any(|x| x == minus_one)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each fools base 2, so only the further bases can expose it.
    #[test]
    fn strong_pseudoprimes_are_composite() {
        for factors in [
            [151, 751, 28_351],
            [6_763, 10_627, 29_947],
            [1_303, 16_927, 157_543],
            [1, 10_670_053, 32_010_157],
            [149_491, 747_451, 34_233_211],
        ] {
            let n = factors.iter().product();
            assert!(Montgomery::new(n).is_strong_probable_prime([2]), "{n}");
            assert!(!is_prime(n), "{n}");
        }
    }
}
