//! The first pass, which reads limbs, and its inverse, which writes rounded coefficients.
//!
//! Each sees the transform as two or four rows of cells, and works on a strip of columns. The limbs
//! make twice as many rows: those of the real parts, then those of the imaginary parts.

use core::mem;
use core::ops::Range;

use super::butterfly::Butterfly;
use super::complex::{Complex, cells, cells_mut};
use super::{Length, Twiddles};
use crate::arch::{Kernel, Limb, MAX_LANES, Vector};

/// Limbs, continued with zeros, as the complex coefficients of a transform.
struct Input<'a, L, V> {
    limbs: &'a [L],
    /// The last limbs, which do not fill a vector.
    partial: V,
    /// The vectors of real parts, after which those of the imaginary parts start.
    cells: usize,
}

impl<'a, L: Limb, V: Vector> Input<'a, L, V> {
    #[inline(always)]
    fn new(limbs: &'a [L], cells: usize) -> Self {
        let (rest, mut padded) = (
            &limbs[limbs.len() / V::LANES * V::LANES..],
            [L::default(); MAX_LANES],
        );
        padded[..rest.len()].copy_from_slice(rest);
        let partial = V::load(&padded);
        Self {
            limbs,
            partial,
            cells,
        }
    }

    /// Reads a vector, and adds its square to `squares`.
    #[inline(always)]
    fn vector(&self, index: usize, squares: &mut V) -> V {
        let whole = self.limbs.len() / V::LANES;
        let vector = if index < whole {
            match L::as_doubles(self.limbs) {
                Some(doubles) => V::cast(doubles)[index],
                None => V::load(&self.limbs[index * V::LANES..]),
            }
        } else if index == whole {
            self.partial
        } else {
            return V::splat(0.0);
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

/// Fills the strip `rows`, which starts at `column`, and returns the sum of its limbs' squares.
pub(super) struct FirstPass<'a, L> {
    pub(super) length: Length,
    pub(super) twiddles: &'a Twiddles,
    pub(super) limbs: &'a [L],
    pub(super) column: usize,
    pub(super) rows: [&'a mut [f64]; 4],
}

impl<L: Limb> Kernel for FirstPass<'_, L> {
    type Output = f64;

    #[inline(always)]
    fn run<V: Vector>(self) -> f64 {
        let input = Input::<L, V>::new(self.limbs, self.length.limbs() / 2 / V::LANES);
        let row = input.cells / self.length.first_radix();
        let root = &self.twiddles.upper(0)[0];
        let columns = self.column / V::LANES..;
        let [a, b, c, d] = self.rows;
        let (a, b) = (cells_mut::<V>(a), cells_mut::<V>(b));
        let mut squares = [V::splat(0.0); 2];
        // A factor of a full product fills about half of the length, so it has no imaginary parts.
        let is_real = self.limbs.len() <= self.length.limbs() / 2;
        if self.length.first_radix() == 2 {
            let w = Complex::splat(root[1]);
            for ((low, high), index) in a.iter_mut().zip(b).zip(columns) {
                let a = input.get(index, &mut squares[0]);
                let b = match is_real {
                    true => w.scaled(input.vector(row + index, &mut squares[1])),
                    false => input.get(row + index, &mut squares[1]) * w,
                };
                (*low, *high) = ((a + b).cell(), (a - b).cell());
            }
        } else {
            let butterfly = Butterfly::splat(root);
            let (c, d) = (cells_mut::<V>(c), cells_mut::<V>(d));
            for ((((a, b), c), d), index) in a.iter_mut().zip(b).zip(c).zip(d).zip(columns) {
                let output = match is_real {
                    true => butterfly.forward_real([
                        input.vector(index, &mut squares[0]),
                        input.vector(row + index, &mut squares[1]),
                        input.vector(2 * row + index, &mut squares[0]),
                        input.vector(3 * row + index, &mut squares[1]),
                    ]),
                    false => butterfly.forward([
                        input.get(index, &mut squares[0]),
                        input.get(row + index, &mut squares[1]),
                        input.get(2 * row + index, &mut squares[0]),
                        input.get(3 * row + index, &mut squares[1]),
                    ]),
                };
                (*a, *b, *c, *d) = (
                    output[0].cell(),
                    output[1].cell(),
                    output[2].cell(),
                    output[3].cell(),
                );
            }
        }

        (squares[0] + squares[1]).lanes().iter().sum()
    }
}

/// The part of a stretch of coefficients that is to be written: the `values` after the first `skipped`.
pub(super) struct OutputWindow<'a, L = f64> {
    pub(super) skipped: usize,
    pub(super) values: &'a mut [L],
}

impl<L> OutputWindow<'_, L> {
    /// Takes away the first `len` of the stretch.
    pub(super) fn split_off(&mut self, len: usize) -> Self {
        let skipped = self.skipped.min(len);
        let all = mem::take(&mut self.values);
        let values;
        (values, self.values) = all.split_at_mut((len - skipped).min(all.len()));
        self.skipped -= skipped;
        Self { skipped, values }
    }
}

impl OutputWindow<'_> {
    /// Rounds `value`·`scale` into vector number `index` of the stretch, if that is in the window.
    #[inline(always)]
    fn put<V: Vector>(&mut self, index: usize, value: V, scale: V) {
        let index = index.wrapping_sub(self.skipped / V::LANES);
        if let Some(slot) = V::cast_mut(self.values).get_mut(index) {
            *slot = value.mul_round(scale);
        }
    }
}

/// Writes what is `wanted` of each row of coefficients within `columns`, times `sign`.
pub(super) struct LastPass<'a> {
    pub(super) length: Length,
    pub(super) twiddles: &'a Twiddles,
    pub(super) data: &'a [f64],
    pub(super) columns: Range<usize>,
    pub(super) wanted: [OutputWindow<'a>; 8],
    pub(super) sign: f64,
}

impl Kernel for LastPass<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        let mut wanted = self.wanted;
        assert!(
            wanted
                .iter()
                .all(|row| (row.skipped | row.values.len()) % V::LANES == 0)
        );
        let scale = V::splat(self.sign / self.length.leaves() as f64);
        let root = &self.twiddles.upper(0)[0];
        let row_len = self.data.len() / self.length.first_radix();
        let strip = 2 * self.columns.start..2 * self.columns.end;
        let row = |row: usize| cells::<V>(&self.data[row * row_len..][strip.clone()]);
        if self.length.first_radix() == 2 {
            let w = Complex::splat(root[1]);
            for (index, (a, b)) in row(0).iter().zip(row(1)).enumerate() {
                let (a, b) = (Complex::load(a), Complex::load(b));
                let (a, b) = (a + b, (a - b).mul_conjugate(w));
                wanted[0].put(index, a.re, scale);
                wanted[1].put(index, b.re, scale);
                wanted[2].put(index, a.im, scale);
                wanted[3].put(index, b.im, scale);
            }
        } else {
            let butterfly = Butterfly::splat(root);
            let rows = row(0).iter().zip(row(1)).zip(row(2)).zip(row(3));
            for (index, (((a, b), c), d)) in rows.enumerate() {
                let [a, b, c, d] = butterfly.inverse([
                    Complex::load(a),
                    Complex::load(b),
                    Complex::load(c),
                    Complex::load(d),
                ]);
                wanted[0].put(index, a.re, scale);
                wanted[1].put(index, b.re, scale);
                wanted[2].put(index, c.re, scale);
                wanted[3].put(index, d.re, scale);
                wanted[4].put(index, a.im, scale);
                wanted[5].put(index, b.im, scale);
                wanted[6].put(index, c.im, scale);
                wanted[7].put(index, d.im, scale);
            }
        }
    }
}
