//! The last pass of a product, which writes only the coefficients that are wanted.
//!
//! The coefficients make four or eight rows (see `outer_passes`). A thread takes a strip of columns,
//! and so a stretch of each row.

use alloc::vec;
use alloc::vec::Vec;
use core::array;
use core::ops::Range;

use super::Transform;
use super::outer_passes::{LastPass, OutputWindow};
use crate::arch::Aligned;
use crate::long::thread_pool::ThreadPool;

/// The columns of a run. Eight rows of them take half of the fastest cache.
const RUN: usize = 256;

type Rows<'a, L> = [OutputWindow<'a, L>; 8];

impl Transform<'_> {
    /// Writes the product's rounded coefficients from number `first` on, times a `sign` of ±1. Both
    /// ends must be on whole vectors.
    pub(crate) fn finish(self, data: &[f64], sign: f64, first: usize, coefficients: &mut [f64]) {
        self.threads
            .for_each(self.strips(first, coefficients), |(columns, wanted)| {
                self.last_pass(data, sign, columns, wanted)
            });
    }

    /// The same a run at a time, so that the coefficients are never all in memory. `store` takes a
    /// run, the carry into it and its place in `limbs`, and returns the carry out of it.
    ///
    /// Returns the carries out of the stretches, each after the index of the limb that it belongs to.
    pub(crate) fn finish_in_runs<L: Send>(
        self,
        data: &[f64],
        first: usize,
        limbs: &mut [L],
        store: impl Fn(&mut [f64], f64, &mut [L]) -> f64 + Sync,
    ) -> Vec<(usize, f64)> {
        let strips = self.strips(first, limbs);
        let mut carries = vec![[(0, 0.0); 8]; strips.len()];
        self.threads.for_each(
            strips.zip(&mut carries),
            |((columns, mut rows), carries)| {
                let runs = &mut Aligned([[0.0; RUN]; 8]).0;
                for start in columns.clone().step_by(RUN) {
                    let places = rows.each_mut().map(|row| row.split_off(RUN));
                    let mut room = runs.iter_mut();
                    let wanted = places.each_ref().map(|place| OutputWindow {
                        skipped: place.skipped,
                        values: &mut room.next().expect("there are eight")[..place.values.len()],
                    });
                    self.last_pass(data, 1.0, start..columns.end.min(start + RUN), wanted);
                    for (row, OutputWindow { skipped, values }) in places.into_iter().enumerate() {
                        if !values.is_empty() {
                            let end = row * self.columns() + start + skipped + values.len() - first;
                            let run = &mut runs[row][..values.len()];
                            carries[row] = (end, store(run, carries[row].1, values));
                        }
                    }
                }
            },
        );
        carries.into_flattened()
    }

    /// A row of the transform gives two rows of coefficients: its real and its imaginary parts.
    fn columns(self) -> usize {
        self.length.limbs() / self.length.first_radix() / 2
    }

    /// The columns of each strip, and its share of `output`, which starts at coefficient `first`.
    fn strips<L>(
        self,
        first: usize,
        output: &mut [L],
    ) -> impl ExactSizeIterator<Item = (Range<usize>, Rows<'_, L>)> {
        assert!(first + output.len() <= self.length.limbs());
        let columns = self.columns();
        let mut rest = OutputWindow {
            skipped: first,
            values: output,
        };
        let mut rows: Rows<'_, L> = array::from_fn(|_| rest.split_off(columns));
        let width = ThreadPool::part_len(columns, self.parts());
        (0..columns).step_by(width).map(move |start| {
            let stretches = rows.each_mut().map(|row| row.split_off(width));
            (start..columns.min(start + width), stretches)
        })
    }

    fn last_pass(self, data: &[f64], sign: f64, columns: Range<usize>, wanted: Rows<'_, f64>) {
        self.cpu.run(LastPass {
            length: self.length,
            twiddles: self.twiddles,
            data,
            columns,
            wanted,
            sign,
        });
    }
}
