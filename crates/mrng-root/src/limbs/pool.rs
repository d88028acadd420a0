//! Reuse of buffers, so that a root spends no time on allocation or page faults.

use alloc::vec;
use alloc::vec::Vec;
use core::cell::RefCell;
use core::mem;
use core::ops::{Deref, DerefMut, Range};

/// Doubles in a cache line.
const LINE: usize = 8;

/// Buffers up to this length are interchangeable.
const SMALLEST: usize = 256;

/// Idle buffers, by the logarithm of their length.
#[derive(Default)]
pub(crate) struct Pool(Vec<Vec<Vec<f64>>>);

impl Pool {
    #[cfg(feature = "std")]
    pub(crate) fn bytes(&self) -> usize {
        self.0
            .iter()
            .flatten()
            .map(|storage| size_of_val(storage.as_slice()))
            .sum()
    }

    fn class(&mut self, len: usize) -> &mut Vec<Vec<f64>> {
        let class = (len / SMALLEST).ilog2() as usize;
        if self.0.len() <= class {
            self.0.resize_with(class + 1, Vec::new);
        }
        &mut self.0[class]
    }
}

/// Doubles that go back to their pool when dropped.
pub(crate) struct Buffer<'p> {
    storage: Vec<f64>,
    range: Range<usize>,
    pool: &'p RefCell<Pool>,
}

impl<'p> Buffer<'p> {
    /// A buffer that starts on a cache line and holds arbitrary values.
    pub(crate) fn new(pool: &'p RefCell<Pool>, len: usize) -> Self {
        // Lengths are rounded up, since the next root's will differ by a few limbs.
        let needed = (len + LINE).max(SMALLEST);
        let needed = needed.next_multiple_of(1 << (needed.ilog2() - 4));
        let idle = pool
            .borrow_mut()
            .class(needed)
            .pop()
            .filter(|idle| idle.len() >= needed);
        let storage = idle.unwrap_or_else(|| vec![0.0; needed]);
        let start = storage.as_ptr().align_offset(LINE * size_of::<f64>()) % LINE;
        Self {
            storage,
            range: start..start + len,
            pool,
        }
    }

    /// Shrinks the buffer to a part of itself.
    pub(crate) fn keep(&mut self, part: Range<usize>) {
        assert!(part.start <= part.end && part.end <= self.range.len());
        self.range = self.range.start + part.start..self.range.start + part.end;
    }
}

impl Drop for Buffer<'_> {
    fn drop(&mut self) {
        let storage = mem::take(&mut self.storage);
        self.pool.borrow_mut().class(storage.len()).push(storage);
    }
}

impl Deref for Buffer<'_> {
    type Target = [f64];

    fn deref(&self) -> &[f64] {
        &self.storage[self.range.clone()]
    }
}

impl DerefMut for Buffer<'_> {
    fn deref_mut(&mut self) -> &mut [f64] {
        &mut self.storage[self.range.clone()]
    }
}
