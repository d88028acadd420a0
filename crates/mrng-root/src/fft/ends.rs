//! The first pass, which reads limbs, and its inverse, which writes rounded coefficients.

use super::butterfly::{Butterfly, quarters};
use super::complex::{Cell, Complex};
use super::{Length, Twiddles};
use crate::simd::{MAX_LANES, Vector, apart};

/// Limbs, continued with zeros, as the complex coefficients of a transform.
struct Input<'a, V> {
    whole: &'a [V],
    partial: V,
    cells: usize,
}

impl<'a, V: Vector> Input<'a, V> {
    #[inline(always)]
    fn new(limbs: &'a [f64], cells: usize) -> Self {
        let whole = V::cast(limbs);
        let rest = &limbs[whole.len() * V::LANES..];
        let mut padded = [0.0; MAX_LANES];
        padded[..rest.len()].copy_from_slice(rest);
        Self {
            whole,
            partial: V::cast(&padded)[0],
            cells,
        }
    }

    #[inline(always)]
    fn vector(&self, index: usize, squares: &mut V) -> V {
        let vector = match self.whole.get(index) {
            Some(&vector) => vector,
            None if index == self.whole.len() => self.partial,
            None => return V::splat(0.0),
        };
        *squares = vector.mul_add(vector, *squares);
        vector
    }

    /// Reads a cell, and adds its squared modulus to `squares`.
    #[inline(always)]
    fn get(&self, index: usize, squares: &mut V) -> Complex<V> {
        Complex {
            re: self.vector(index, squares),
            im: self.vector(self.cells + index, squares),
        }
    }
}

/// Fills `data` from `limbs` and returns their 2-norm.
pub(super) fn first_pass<V: Vector>(
    limbs: &[f64],
    data: &mut [Cell<V>],
    length: Length,
    twiddles: &Twiddles,
) -> f64 {
    assert!(limbs.len() <= length.limbs());
    apart!(V, {
        let input = Input::<V>::new(limbs, data.len());
        let root = &twiddles.upper(0)[0];
        let mut squares = [V::splat(0.0); 4];
        if length.starts_with_halves() {
            let w = Complex::splat(root[1]);
            let (low, high) = data.split_at_mut(data.len() / 2);
            let half = low.len();
            for (index, (low, high)) in low.iter_mut().zip(high).enumerate() {
                let a = input.get(index, &mut squares[0]);
                let b = input.get(half + index, &mut squares[1]) * w;
                (*low, *high) = ((a + b).cell(), (a - b).cell());
            }
        } else {
            let butterfly = Butterfly::splat(root);
            let [a, b, c, d] = quarters(data);
            let quarter = a.len();
            for (index, (((a, b), c), d)) in a.iter_mut().zip(b).zip(c).zip(d).enumerate() {
                let output = butterfly.forward([
                    input.get(index, &mut squares[0]),
                    input.get(quarter + index, &mut squares[1]),
                    input.get(2 * quarter + index, &mut squares[2]),
                    input.get(3 * quarter + index, &mut squares[3]),
                ]);
                (*a, *b, *c, *d) = (
                    output[0].cell(),
                    output[1].cell(),
                    output[2].cell(),
                    output[3].cell(),
                );
            }
        }
        let [a, b, c, d] = squares;
        libm::sqrt((a + b + c + d).lanes().iter().sum())
    })
}

/// The wanted stretch of a product's real coefficients.
struct Output<'a, V> {
    wanted: &'a mut [V],
    skipped: usize,
    cells: usize,
    scale: V,
}

impl<V: Vector> Output<'_, V> {
    #[inline(always)]
    fn put(&mut self, index: usize, value: Complex<V>) {
        let index = index.wrapping_sub(self.skipped);
        if let Some(slot) = self.wanted.get_mut(index) {
            *slot = value.re.mul_round(self.scale);
        }
        if let Some(slot) = self.wanted.get_mut(index.wrapping_add(self.cells)) {
            *slot = value.im.mul_round(self.scale);
        }
    }
}

/// Writes the coefficients from number `first` on. Both ends must be on whole vectors.
pub(super) fn last_pass<V: Vector>(
    data: &mut [Cell<V>],
    first: usize,
    coefficients: &mut [f64],
    length: Length,
    twiddles: &Twiddles,
) {
    assert!(first.is_multiple_of(V::LANES) && coefficients.len().is_multiple_of(V::LANES));
    assert!(first + coefficients.len() <= length.limbs());
    apart!(V, {
        let mut output = Output {
            wanted: V::cast_mut(coefficients),
            skipped: first / V::LANES,
            cells: data.len(),
            scale: V::splat(1.0 / length.leaves() as f64),
        };
        let root = &twiddles.upper(0)[0];
        if length.starts_with_halves() {
            let w = Complex::splat(root[1]);
            let (low, high) = data.split_at(data.len() / 2);
            for (index, (a, b)) in low.iter().zip(high).enumerate() {
                let (a, b) = (Complex::load(a), Complex::load(b));
                output.put(index, a + b);
                output.put(low.len() + index, (a - b).mul_conjugate(w));
            }
        } else {
            let butterfly = Butterfly::splat(root);
            let [a, b, c, d] = quarters(data);
            let quarter = a.len();
            for (index, (((a, b), c), d)) in a.iter().zip(b).zip(c).zip(d).enumerate() {
                let input = [
                    Complex::load(a),
                    Complex::load(b),
                    Complex::load(c),
                    Complex::load(d),
                ];
                let [a, b, c, d] = butterfly.inverse(input);
                output.put(index, a);
                output.put(quarter + index, b);
                output.put(2 * quarter + index, c);
                output.put(3 * quarter + index, d);
            }
        }
    })
}
