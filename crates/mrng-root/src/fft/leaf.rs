//! Products of short polynomials modulo x^M − c, one to a lane.

use super::complex::{Cell, Complex};
use crate::simd::Vector;

/// Repeats `$body` with `$index` from 0 to below `$count`, which is at most 7. The compiler would
/// leave some of these loops rolled, with their values in memory.
macro_rules! unrolled {
    ($index:ident < $count:expr, $body:block) => {
        unrolled!(@each $index, $count, $body, 0 1 2 3 4 5 6)
    };
    (@each $index:ident, $count:expr, $body:block, $($value:literal)*) => {$(
        let $index: usize = $value;
        if $index < $count $body
    )*};
}

/// A sum of products that spends no addition on its first term.
#[derive(Clone, Copy)]
struct Sum<V>(Option<Complex<V>>);

impl<V: Vector> Sum<V> {
    #[inline(always)]
    fn add(&mut self, a: Complex<V>, b: Complex<V>) {
        self.0 = Some(match self.0 {
            Some(sum) => a.mul_add(b, sum),
            None => a * b,
        });
    }
}

/// Replaces `leaf` with its product by `other`, or with its square when `SQUARE` is set.
#[inline(always)]
pub(super) fn multiply<V: Vector, const M: usize, const SQUARE: bool>(
    leaf: &mut [Cell<V>; M],
    other: &[Cell<V>; M],
    c: Complex<V>,
) {
    let own = *leaf;
    let other = if SQUARE { &own } else { other };
    unrolled!(k < M, {
        let (mut direct, mut wrapped) = (Sum(None), Sum(None));
        unrolled!(i < M, {
            let j = (k + M - i) % M;
            let (a, b) = (Complex::load(&own[i % M]), Complex::load(&other[j]));
            let sum = if i <= k { &mut direct } else { &mut wrapped };
            if !SQUARE || i == j {
                sum.add(a, b);
            } else if i < j {
                sum.add(a + a, b);
            }
        });
        if let Sum(Some(wrapped)) = wrapped {
            direct.add(wrapped, c);
        }
        if let Sum(Some(coefficient)) = direct {
            leaf[k % M] = coefficient.cell();
        }
    });
}
